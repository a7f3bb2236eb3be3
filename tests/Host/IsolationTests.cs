namespace Precession.Host.Tests;

public sealed class IsolationTests
{
    private static readonly string[] Allowed =
        ["Precession.Abstractions", "Precession.Formats", "Precession.Reporting", "Precession.Runner"];

    [Fact]
    public void The_host_references_no_plugin_and_no_physics()
    {
        var ours = new[] { typeof(Program), typeof(ExperimentRunner) }.SelectMany(type => type.Assembly.GetReferencedAssemblies())
            .Select(reference => reference.Name!).Where(name => name.StartsWith("Precession", StringComparison.Ordinal));
        Assert.Equal(Allowed, ours.Distinct().Order());
        Assert.Equal(Allowed,
            Directory.GetFiles(Cli.Folder, "Precession.*.dll").Select(Path.GetFileNameWithoutExtension).Order());
    }

    [Fact]
    public void The_runner_cannot_write_to_the_console() => Assert.DoesNotContain(
        typeof(ExperimentRunner).Assembly.GetReferencedAssemblies(), reference => reference.Name == "System.Console");

    [Fact]
    public void Every_plugin_project_has_a_folder_of_its_own()
    {
        var projects = Directory.GetFiles(Repository.PathOf("plugins"), "*.csproj", SearchOption.AllDirectories);
        Assert.NotEmpty(projects);
        Assert.All(projects.Select(Path.GetFileNameWithoutExtension),
            name => Assert.True(File.Exists(Path.Combine(Cli.Folder, "plugins", name!, $"{name}.dll")), name));
    }
}

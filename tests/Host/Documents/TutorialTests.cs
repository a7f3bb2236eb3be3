using System.Diagnostics;

namespace Precession.Host.Tests.Documents;

public sealed class TutorialTests
{
    private static readonly string SearchPath = Environment.GetEnvironmentVariable("PATH") ?? "";

    /// <summary>The plugin needs the packages, so <c>.ci/install-test</c> goes on from there.</summary>
    [PythonFact]
    public void Up_to_its_plugin_the_tutorial_prints_what_it_shows() => Cli.Run(
        new ProcessStartInfo(Repository.PathOf(".ci/tutorial-test"))
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["PATH"] = Cli.Folder + Path.PathSeparator + SearchPath },
        }).Expect(0);

    private sealed class PythonFactAttribute : SlowFactAttribute
    {
        public PythonFactAttribute()
        {
            bool hasPython = SearchPath.Split(Path.PathSeparator).Any(folder => File.Exists(Path.Combine(folder, "python3")));
            Skip = hasPython && !OperatingSystem.IsWindows() ? Skip : "Needs bash and python3 on the PATH.";
        }
    }
}

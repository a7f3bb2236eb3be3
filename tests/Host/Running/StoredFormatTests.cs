using Precession.Host.Cluster;

namespace Precession.Host.Tests.Running;

/// <summary>The folders in format-1 were written by release 0.1.0. Never write them anew: users have folders like them.</summary>
public sealed class StoredFormatTests
{
    private static readonly string Stored = Repository.PathOf("tests/Host/Running/format-1");

    [Fact]
    public void Shards_of_format_1_merge_into_the_results_of_their_day()
    {
        using var folder = new TemporaryFolder();
        Assert.Equal(1, Merger.Merge([$"{Stored}/shard-0", $"{Stored}/shard-1"], folder.Root, [DiceBench.Plugin]));
        Assert.All(
            ["results.csv", "bounces.csv", "failures.csv", "a-0-note.txt"],
            name => Assert.Equal(File.ReadAllText($"{Stored}/whole/{name}"), File.ReadAllText(folder.PathOf(name))));
    }

    [Fact]
    public void The_report_of_a_run_of_format_1_is_written_again()
    {
        using var folder = new TemporaryFolder();
        foreach (string file in Directory.GetFiles($"{Stored}/whole", "*", SearchOption.AllDirectories))
        {
            Disk.Copy(file, folder.PathOf(Path.GetRelativePath($"{Stored}/whole", file)));
        }

        Cli.Run("report", folder.Root).Expect(0);
        Assert.Contains("The sum of all rolls.", File.ReadAllText(folder.PathOf("report.html")), StringComparison.Ordinal);
    }
}

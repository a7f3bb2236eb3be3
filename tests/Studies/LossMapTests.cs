using System.Text.RegularExpressions;

namespace Precession.Studies.Tests;

public sealed class LossMapTests
{
    private static readonly MassCell Cell = new(20, 2);

    [Fact]
    public void A_loud_binary_counts_by_the_volume_in_which_it_is_seen()
    {
        // Volumes 8 and 1, of which 1 and 1/8 are kept.
        Assert.Equal(1 - (8 + 0.125) / 9, Case((1, 2), (0.5, 1)).Loss(Cell).Value, 1e-12);
    }

    [Fact]
    public void The_losses_of_the_causes_add_up_to_the_whole()
    {
        LossCase better = Case((0.99, 2), (0.95, 1), (0.98, 3)), worse = Case((0.9, 2.1), (0.9, 1.2), (0.8, 3));
        Assert.Equal(worse.Loss(Cell).Value, better.Loss(Cell).Value + worse.Loss(Cell, better).Value, 1e-12);
        Assert.Equal(0, worse.Loss(Cell, worse).Error);
    }

    [Fact]
    public void The_error_is_the_scatter_over_fresh_populations()
    {
        var random = new RandomStream(1, "losses");
        LossCase Fresh() => Case([.. Enumerable.Range(0, 100).Select(_ => (random.Between(0.8, 1), random.Between(1, 3)))]);
        var losses = Enumerable.Range(0, 400).Select(_ => Fresh().Loss(Cell)).ToList();
        double mean = losses.Average(loss => loss.Value);
        double scatter = Math.Sqrt(losses.Average(loss => Math.Pow(loss.Value - mean, 2)));
        Assert.Equal(1, losses.Average(loss => loss.Error) / scatter, 0.1);
    }

    [SlowFact]
    public void The_shipped_suite_runs_and_its_cases_search_for_the_same_binaries()
    {
        using var folder = new TemporaryFolder();
        string Small(string name) => folder.Write(name, File.ReadAllText(Repository.PathOf($"experiments/twenty-years/{name}"))
            .Replace("count: 32", "count: 2").Replace("count: 100", "count: 3")
            .Replace("[12.5, 25, 50, 100, 200]", "[50, 100]").Replace("[1, 2, 4, 8]", "[1, 8]")
            .Replace("seed: 1", "seed: 1\noptimizer: {use: simplex, max-evaluations: 100}"));
        Small("losses.yaml");
        Small("estimates.yaml");
        Cli.Run("run", Small("all.yaml"), "--out", folder.PathOf("out")).Expect(0);

        string losses = Path.Combine(folder.PathOf("out"), "losses");

        // A row's id, masses, spins and angles, without the name of its case.
        var binaries = File.ReadLines(Path.Combine(losses, "results.csv")).Skip(1)
            .Select(line => string.Join(',', Regex.Replace(line, ",(\"[^\"]*\"|[a-z][^,]*),", ",").Split(',').Take(12)));
        Assert.Equal(Enumerable.Repeat(4, 8), binaries.CountBy(binary => binary).Select(each => each.Value));
        Assert.Contains("The cause 'higher modes' costs", File.ReadAllText(Path.Combine(losses, "report.html")));
        Assert.True(File.Exists(Path.Combine(losses, "figures", "cause-maps.svg")));
    }

    private static LossCase Case(params (double FittingFactor, double Snr)[] fits)
    {
        var rows = fits.Select((fit, id) => new Row
        {
            ["id"] = $"{id}",
            [MassCell.MassColumn] = Cell.TotalMass,
            [MassCell.RatioColumn] = Cell.MassRatio,
            ["ff"] = fit.FittingFactor,
            ["snr_at_1mpc"] = fit.Snr,
        });
        return new(new("", null!, rows), null, null);
    }
}

using MathNet.Numerics.Statistics;
using Precession.Phenom;

namespace Precession.Search.Tests;

/// <summary>
/// What reports say that noise gives, against simulated noise. <see cref="CoincidenceTests"/> has the false-alarm probability.
/// </summary>
public sealed class ChanceTests : IDisposable
{
    private readonly Searches searches = new();

    public void Dispose() => searches.Dispose();

    [Fact]
    public void In_the_pictures_noise_has_a_mean_energy_of_one_and_a_deviation_of_one_sigma()
    {
        var (strain, template) = (Searches.Whiten(Searches.Noise(120, 2048)), new Trajectory());
        searches.Options.Search.Evolve(Searches.Template, new(40), template);
        double[] times = [.. Enumerable.Range(0, 50).Select(i => 10 + 2.0 * i)];
        var views = times.Select(time => DetectorView.Of(strain, template, new("H1", time, 0, 1), time));

        Assert.Equal(1, times.SelectMany(time => Spectrogram.Of(strain, time, template).Values!).Average(), 0.05);
        Assert.Equal(1, views.SelectMany(view => view.Data.Y).RootMeanSquare(), 0.05);
    }

    [SlowFact]
    public void A_follow_up_gains_from_noise_where_nothing_precesses_and_the_report_claims_no_evidence()
    {
        string experiment = searches.Folder.Write("e.yaml", $$"""
            study: search
            start-frequency: 20
            sample-rate: 1024
            noise: advanced-ligo
            simulate: {duration: 80}
            target: phenom-tp
            population: {count: 4, mass1: 36, mass2: 24, chi1: 0, chi2: 0}
            inject: {sky: true, snr: 14}
            search: phenom-t
            bank: {{searches.Folder.Write("bank.csv", "mass1,mass2\n36,24")}}
            follow-up: {family: phenom-tp, candidates: 4}
            """);
        string said = Cli.Run("run", experiment, "--out", searches.Folder.PathOf("run")).Expect(0).Output;
        var fits = Reference.ReadCsv(searches.Folder.PathOf("run/follow-up.csv"));
        double MeanPower(string fit) => fits.Where(row => row["fit"].Text == fit).Average(row => Math.Pow(row.Number("snr"), 2));

        // One parameter is added, and a count of parameters would promise a gain of 1.
        Assert.InRange(MeanPower("follow-up") - MeanPower("refined"), 4, 20);
        Assert.Contains("that alone is no evidence for what was added", said);
    }

    [SlowFact]
    public void Noise_passes_a_sensitivity_threshold_at_the_stated_rate_and_the_volume_scatters_by_its_error()
    {
        const int Runs = 40;
        const double Seconds = 64, PerDay = 500;
        double[] masses = [.. Enumerable.Range(0, 24).Select(i => 16 * Math.Pow(1.07, i))];
        var options = new SensitivityOptions
        {
            StartFrequency = 40,
            SampleRate = 512,
            SnrThreshold = 4,
            Noise = searches.Options.Noise,
            Target = new PhenomTpTarget(),
            Search = new PhenomTFamily(new()),
            Optimizer = searches.Options.Optimizer,
            Bank = new()
            {
                File = new(searches.Folder.Write("b.csv", "mtotal,eta\n" + string.Concat(
                masses.Select(mass => $"{(Cell)mass},0.25\n"))))
            },
            Simulate = new() { Duration = Seconds },
            FalseAlarmRate = PerDay,
            Spacing = 2,
            Population = new() { Count = 28, TotalMass = masses[10], Eta = 0.25, Chi1 = 0, Chi2 = 0 },
        };
        SensitivityResults[] runs = [.. Enumerable.Range(0, Runs).Select(seed =>
        {
            var search = new SensitivitySearch(options);
            searches.Run(search.ListStages(new(seed, _ => { })), seed);
            return search.Results;
        })];

        // Each run's noise faces the threshold of the next run, whose noise is independent of it.
        int alarms = runs.Zip([.. runs[1..], runs[0]])
            .Sum(pair => pair.First.Noise.Ranked.Count(each => each.Statistic > pair.Second.Threshold));
        double expected = runs.Sum(run => run.Noise.Coverage.CoincidentSeconds) * PerDay / 86400;
        double scatter = runs.Select(run => run.Volume.Value).StandardDeviation();
        Assert.Equal(expected, alarms, 2.5 * Math.Sqrt(expected));
        Assert.InRange(runs.Select(run => run.Volume.Error).RootMeanSquare() / scatter, 0.7, 1.3);
    }
}

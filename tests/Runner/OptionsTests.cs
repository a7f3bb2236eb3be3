using Precession.Banks;
using Precession.DicePlugin;
using Precession.Noise;
using Precession.Optimizers;
using Precession.PostNewtonian;
using Precession.Studies;
using static Precession.Runner.ExperimentRunner;
using static Precession.Runner.ExperimentSource;

namespace Precession.Runner.Tests;

public sealed class OptionsTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    private static FittingFactorStudy.Options Fit => new()
    {
        StartFrequency = 60,
        Noise = new LigoI(),
        Target = new DoubleSpinTarget(new()),
        Search = new SingleSpinFamily(new()),
        Optimizer = new Simplex(new()),
        Population = new() { Count = 1, Mass1 = 12, Mass2 = 8 },
    };

    private RunSettings Kept => new() { Folder = folder.PathOf("run") };

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_bank_is_the_command_s()
    {
        string path = folder.Write("bank.yaml", "{study: bank, seed: 3, start-frequency: 60, minimum-match: 0.8, " +
            "coverage: 0.5, region: {total-mass: [22, 23], eta: [0.24, 0.25], chi: [0, 0.1]}}");
        Cli.Run("run", path, "--out", Kept.Folder!).Expect(0);
        var study = new BankStudy(new()
        {
            StartFrequency = 60,
            Noise = new LigoI(),
            Target = new DoubleSpinTarget(new()),
            Search = new SingleSpinFamily(new()),
            Optimizer = new Simplex(new()),
            Region = new Dictionary<string, Interval>
            {
                ["total-mass"] = new(22, 23),
                ["eta"] = new(0.24, 0.25),
                ["chi"] = new(0, 0.1),
            },
            MinimumMatch = 0.8,
            Coverage = 0.5,
        });
        Assert.Equal(File.ReadAllBytes(folder.PathOf("run/bank.csv")), Run(FromStudy(study, seed: 3)).Files["bank.csv"]);
    }

    [Fact]
    public void Limits_are_checked_at_every_depth()
    {
        var study = new FittingFactorStudy(Fit with { Taper = 2000, Optimizer = new CmaEs(new(MaxEvaluations: -1)) });
        string message = Assert.ThrowsAny<InputException>(() => Run(FromStudy(study), Kept)).Message;
        Assert.Contains("options: 'taper' is 2000, but must be at least 0 and at most 1000 cycles.", message);
        Assert.Contains("options: 'optimizer.max-evaluations' is -1, but must be", message);
        Assert.False(Path.Exists(Kept.Folder));
    }

    [Fact]
    public void A_folder_is_resumed_only_with_equal_options()
    {
        var study = new FittingFactorStudy(Fit);
        Assert.Equal((1, 0, 0), (Computed(study), Computed(study), Computed(new FittingFactorStudy(Fit))));

        AssertRefused(FromStudy(study, seed: 2));
        AssertRefused(FromStudy(new FittingFactorStudy(Fit with { StartFrequency = 61 })));
        AssertRefused(FromStudy(new FittingFactorStudy(Fit with { Target = new DoubleSpinTarget(new() { PnOrder = 1.5 }) })));
    }

    [Fact]
    public void A_folder_tells_apart_what_keeps_no_options()
    {
        static FittingFactorStudy In(double level) => new(Fit with { Noise = new Formula(_ => level) });
        Assert.Equal((1, 0), (Computed(In(1e-46)), Computed(In(1e-46))));
        AssertRefused(FromStudy(In(2e-46)));
    }

    [Fact]
    public void A_folder_tells_apart_the_contents_of_a_table()
    {
        FittingFactorStudy In(string table) =>
            new(Fit with { Noise = new TabulatedNoise(new(new(folder.Write("asd.txt", table)), SpectrumKind.Asd)) });
        Assert.Equal((1, 0), (Computed(In("10 1e-22\n4000 1e-23")), Computed(In("10 1e-22\n4000 1e-23"))));
        AssertRefused(FromStudy(In("10 1e-22\n4000 2e-23")));
    }

    [Theory]
    [InlineData("bonus.txt")]
    [InlineData("named.txt")]
    public void A_folder_tells_apart_the_files_that_a_study_reads_as_it_runs(string changed)
    {
        folder.Write("named.txt", "one");
        var bonus = folder.Write("bonus.txt", "named.txt");
        TournamentStudy Study() => new(new(Count: 2, Rounds: 1, Bonus: new(bonus)));
        var study = Study();
        Assert.Equal((6, 0, 0), (Computed(study), Computed(study), Computed(Study())));
        folder.Write(changed, "two");
        AssertRefused(FromStudy(Study()));
        AssertRefused(FromStudy(study));
    }

    private int Computed(IStudy study)
    {
        Dictionary<string, int> steps = [];
        Run(FromStudy(study), new() { Folder = Kept.Folder, Progress = now => steps[now.Label] = now.Computed });
        return steps.Values.Sum();
    }

    private void AssertRefused(ExperimentSource source) =>
        Assert.Contains("holds a different run", Assert.ThrowsAny<InputException>(() => Run(source, Kept)).Message);

    private sealed class Formula(Func<double, double> psd) : INoiseCurve
    {
        public double Psd(double frequency) => psd(frequency);
    }
}

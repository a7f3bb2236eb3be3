using System.Numerics;
using MathNet.Numerics.IntegralTransforms;
using Precession.Noise;
using Precession.Optimizers;
using Precession.PostNewtonian;

namespace Precession.Search.Tests;

/// <summary>Small searches, run without the host.</summary>
internal sealed class Searches : IDisposable
{
    /// <summary>A precessing binary that the bank's first template matches exactly.</summary>
    public static readonly Population Binary = new()
    {
        Count = 1,
        Mass1 = 14,
        Mass2 = 7,
        Chi1 = 0.8,
        Kappa1 = 0.3,
        Chi2 = 0,
        Inclination = 1.1,
    };

    public static readonly double[] Template = [21, 2.0 / 9, 0.8, 0.3];

    public static readonly FilterSettings Settings = new(2048, new(40, 819.2));

    public Searches() => Options = new()
    {
        StartFrequency = 40,
        Noise = new AdvancedLigo(),
        Target = new DoubleSpinTarget(new()),
        Search = new SingleSpinFamily(new()),
        Optimizer = new Simplex(new(Restarts: 1, Tolerance: 1e-4)),
        Bank = Bank(Template, [30, 0.25, 0, 0], [24, 0.16, 0.9, -0.5]),
    };

    public TemporaryFolder Folder { get; } = new();

    public StrainSearchOptions Options { get; }

    public List<string> Notices { get; } = [];

    public List<string> Failures { get; } = [];

    /// <summary>Gaussian noise of Advanced LIGO.</summary>
    public static double[] Noise(int seconds, int rate = 4096, string detector = "H1")
    {
        double[] samples = new double[seconds * rate];
        new SimulatedStrain(new() { Duration = seconds }, detector, new AdvancedLigo(), new(rate, new(20, 2048)), seed: 1)
            .Read(0, samples);
        return samples;
    }

    /// <summary>Adds the signal of <see cref="Template"/>, so that it ends some seconds after the first sample.</summary>
    public static double[] AddSignal(double[] samples, int rate, double end, double snr)
    {
        var (signal, orientation) = (new Trajectory(), new Orientation(1.1, 0.4, 0.2));
        new SingleSpinFamily(new()).Evolve(Template, new(40), signal);
        double scale = snr / new Matcher(new AdvancedLigo(), Settings.Band).SetSignal(signal, orientation);
        return [.. samples.Select((x, i) =>
            x + scale * Quadrupole.Strain(signal, orientation, (double)i / rate - end + signal.Duration))];
    }

    /// <summary>Adds an orbit's signal to a block, so that it ends at a GPS time with an SNR and a phase.</summary>
    public static void AddSignal(StrainBlock block, Trajectory orbit, Orientation seen, double end, Complex snr)
    {
        const double ToAboutOne = 1e20;
        var signal = new OrbitSignal(orbit, seen.Inclination, seen.CoaPhase);
        var alone = block.Holding(signal, new(end, seen.Polarization, ToAboutOne));
        block.Add(alone.Re, alone.Im, delay: 0, snr / Math.Sqrt(alone.Dot(alone)));
    }

    /// <summary>Filters samples without delay, by a gain that depends on the frequency in Hz.</summary>
    public static double[] Filtered(double[] samples, int rate, Func<double, double> gain)
    {
        Complex[] spectrum = [.. samples.Select(x => new Complex(x, 0))];
        Fourier.Forward(spectrum);
        spectrum = [.. spectrum.Select((bin, k) => bin * gain((double)Math.Min(k, samples.Length - k) * rate / samples.Length))];
        Fourier.Inverse(spectrum);
        return [.. spectrum.Select(x => x.Real)];
    }

    public static WhitenedStrain Whiten(double[] samples, int rate = 2048)
    {
        using var raw = new RawStrain(0, rate, samples.Length);
        samples.CopyTo(raw.Samples);
        return new("H1", raw, new([new Interval(0, (double)samples.Length / rate)]), Settings);
    }

    public BankOptions Bank(params double[][] templates) => new()
    {
        File = new(Folder.Write($"bank{Guid.NewGuid()}.csv", "template_total_mass,template_eta,template_chi,template_kappa\n"
            + string.Concat(templates.Select(template => string.Join(',', template.Select(x => (Cell)x)) + "\n")))),
    };

    public SearchResults Run(params StrainFile[] files) => Run(Options with { Strain = files });

    /// <summary>Runs stages as the host does. Items that throw an input error fail, and so do those named.</summary>
    public void Run(IEnumerable<Stage> stages, long seed, Func<string, bool>? fails = null)
    {
        IEnumerable<Row> Compute(WorkItem item)
        {
            try
            {
                return fails?.Invoke(item.Id) is true ? [] : item.Compute(new(new(seed, item.Id), _ => { }));
            }
            catch (InputException error)
            {
                Failures.Add(error.Message);
                return [];
            }
        }

        foreach (var stage in stages)
        {
            stage.Accept([.. stage.Items.SelectMany(Compute)]);
        }
    }

    public SearchResults Run(StrainSearchOptions options, long seed = 1, Func<string, bool>? fails = null)
    {
        var search = new StrainSearch(options);
        Run(search.ListStages(new(seed, Notices.Add)), seed, fails);
        return search.Results;
    }

    public void Dispose() => Folder.Dispose();
}

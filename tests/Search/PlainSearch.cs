using System.Globalization;
using Precession.Phenom;

namespace Precession.Search.Tests;

/// <summary>A signal in Gaussian noise, found by a whole search and by the plain match. The benchmarks use it too.</summary>
internal static class PlainSearch
{
    /// <summary>The plain filter does not interpolate, so it needs a high rate.</summary>
    private const int Rate = 8192;

    private const int Seconds = 24, Arrival = 17, FadeSeconds = 2;
    private const double Snr = 20, StartFrequency = 20;

    private static readonly FilterSettings Settings = new(1024, new(StartFrequency, 409.6));

    /// <summary>
    /// The reported SNR over the plain one, for a random template of a total mass and a signal with all modes near it. Both use
    /// the noise that the search estimates.
    /// </summary>
    public static double SnrRatio(ISearchFamily family, INoiseCurve noise, double totalMass, Random random)
    {
        Vec3 Spin() => random.Between(0.3, 0.9) * random.Direction();
        var binary = new Binary(totalMass, random.Between(0.15, 0.25), Spin(), Spin());
        double[] template = family.FirstGuesses(binary).First(), strain = Strain(binary, noise, random);
        var exact = new Trajectory();
        family.Evolve(template, new WaveformSettings(StartFrequency) { Tolerance = 1e-9 }, exact);

        // The plain transform would ring at the abrupt ends of the data.
        double Fade(int sample) => Fades.Rise((double)Math.Min(sample, strain.Length - sample) / (FadeSeconds * Rate));
        double[] faded = [.. strain.Select((x, i) => x * Fade(i))];
        var data = new TimeSignal(faded, new double[faded.Length], Rate, start: 0);
        var plain = new PlainMatch(data, polarization: 0, exact, Estimate(strain), Settings.Band);
        double match = exact.IsPlusOnly ? plain.Unconstrained : plain.Constrained();
        return Reported(family, template, strain) / (match * plain.SignalNorm);
    }

    private static double[] Strain(Binary binary, INoiseCurve noise, Random random)
    {
        var seen = random.Orientation();
        var signal = (TimeSignal)new PhenomTphmTarget(new())
            .Generate(new(binary, seen.Inclination, seen.CoaPhase), new WaveformSettings(StartFrequency) { SampleRate = Rate });
        double scale = Snr / new Matcher(noise, Settings.Band).SetSignal(signal, polarization: 0);
        double[] strain = new double[Seconds * Rate];
        new SimulatedStrain(new() { Duration = Seconds }, "H1", noise, Settings with { Rate = Rate }, random.Next())
            .Read(0, strain);
        for (int i = 0, first = Arrival * Rate - signal.Plus.Length; i < signal.Plus.Length; i++)
        {
            strain[first + i] += scale * signal.Plus[i];
        }

        return strain;
    }

    private static Whitener Estimate(double[] strain)
    {
        using var raw = new RawStrain(0, Rate, strain.Length);
        strain.CopyTo(raw.Samples);
        return new WhitenedStrain("H1", raw, new([new Interval(0, Seconds)]), Settings).Whitener;
    }

    private static double Reported(ISearchFamily family, double[] template, double[] strain)
    {
        static string Joined(char between, double[] numbers) =>
            string.Join(between, numbers.Select(number => number.ToString(CultureInfo.InvariantCulture)));

        using var folder = new TemporaryFolder();
        string columns = string.Join(',', family.Parameters.Select(parameter => parameter.Column));
        var search = new StrainSearch(new()
        {
            StartFrequency = StartFrequency,
            SampleRate = Settings.Rate,
            Noise = new Noise.AdvancedLigo(),
            Target = new PhenomTphmTarget(new()),
            Search = family,
            Optimizer = new Optimizers.Simplex(new()),
            Bank = new() { File = new(folder.Write("bank.csv", $"{columns}\n{Joined(',', template)}\n")) },
            Strain = [new() { File = new(folder.Write("a.txt", Joined('\n', strain))), Detector = "H1", Start = 0, Rate = Rate }],
            Cleaning = new() { Gate = false, CorrectDrift = false },
        });
        foreach (var stage in search.ListStages(new(1, _ => { })))
        {
            stage.Accept([.. stage.Items.SelectMany(item => item.Compute(new(new(1, item.Id), _ => { })))]);
        }

        return search.Results.Triggers.Max(trigger => trigger.Snr);
    }
}

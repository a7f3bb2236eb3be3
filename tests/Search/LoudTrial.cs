using Precession.Noise;
using Precession.Optimizers;
using Precession.Phenom;

namespace Precession.Search.Tests;

/// <summary>
/// A random signal in four minutes of Gaussian noise, searched with its own template and all default cleaning. The benchmarks
/// use it too.
/// </summary>
/// <param name="Injection">The signal, and its optimal SNR in each detector.</param>
/// <param name="Found">The first candidate at its time, if there is one.</param>
/// <param name="Results">The whole search.</param>
internal sealed record LoudTrial(Injection Injection, Candidate? Found, SearchResults Results)
{
    private const double Lightest = 1.4, Heaviest = 100;

    /// <summary>A detector hears a signal from this optimal SNR on.</summary>
    private const double Heard = 6;

    private const double Seconds = 240;

    public double Snr => Math.Sqrt(Injection.Arrivals.Sum(arrival => arrival.Snr * arrival.Snr));

    public bool IsHeardTwice => Injection.Arrivals.Count(arrival => arrival.Snr >= Heard) > 1;

    public bool IsConfident => Found is not null && Results.IsConfident(Found);

    /// <summary>The optimal SNR and the trigger of each detector that hears it.</summary>
    public IEnumerable<(double Optimal, Trigger Trigger)> Detectors =>
        from arrival in Injection.Arrivals
        join trigger in Found?.Triggers ?? [] on arrival.Detector equals trigger.Detector
        where arrival.Snr >= Heard
        select (arrival.Snr, trigger);

    /// <summary>Draws the heavier mass too, and the SNR from a range, both evenly in their logarithms.</summary>
    public static LoudTrial Draw(int seed, double leastSnr, double mostSnr)
    {
        var random = new RandomStream(seed, FormattableString.Invariant($"loud {leastSnr}"));
        double LogUniform(double least, double most) => least * Math.Pow(most / least, random.NextDouble());
        return Run(LogUniform(Lightest, Heaviest), LogUniform(leastSnr, mostSnr), random);
    }

    /// <summary>Draws the second mass, the spins, the angles, the time, the detectors and the kind of template.</summary>
    /// <param name="mass">The heavier mass in solar masses.</param>
    /// <param name="snr">The optimal SNR of the network.</param>
    /// <param name="random">The source of all else.</param>
    public static LoudTrial Run(double mass, double snr, Random random)
    {
        bool Toss() => random.Next(2) == 0;
        var (isFromSky, precesses) = (Toss(), Toss());
        string[] detectors = Toss() ? ["H1", "L1"] : ["H1", "L1", "V1"];
        double lighter = Math.Max(Lightest, Toss() ? mass : mass * random.Between(0.25, 1));
        double[] spins = [precesses ? random.Between(0.2, 0.7) : 0, random.Between(-0.7, 0.7), random.Between(-0.7, 0.7)];
        var (inclination, phase, polarization) = random.Orientation();
        double[] row = [mass, lighter, .. spins, inclination, phase, polarization];

        using var folder = new TemporaryFolder();
        InputFile binary = new(folder.Write("binary.csv", "mass1,mass2,spin1x,spin1z,spin2z,inclination,coa_phase,polarization\n"
            + string.Join(',', row.Select(value => (Cell)value))));
        var search = new StrainSearch(new()
        {
            StartFrequency = 23,
            SampleRate = 1024,
            Noise = new AdvancedLigo(),
            Target = new PhenomTpTarget(),
            Search = precesses ? new PhenomTpFamily(new()) : new PhenomTFamily(new()),
            Optimizer = new Simplex(new()),
            Bank = new() { File = binary },
            Population = new() { File = binary },
            Simulate = new() { Duration = Seconds, Detectors = detectors },

            // Neutron stars last 115 s from 23 Hz.
            Inject = new(isFromSky ? snr : snr / Math.Sqrt(detectors.Length), [random.Between(130, 230)]) { Sky = isFromSky },
        });
        long seed = random.Next();
        foreach (var stage in search.ListStages(new(seed, _ => { })))
        {
            stage.Accept([.. stage.Items.SelectMany(item => item.Compute(new(new(seed, item.Id), _ => { })))]);
        }

        var (results, injection) = (search.Results, search.Results.Injections[0]);
        return new(injection, results.Ranked.FirstOrDefault(each => Math.Abs(each.Time - injection.Time) < 0.1), results);
    }
}

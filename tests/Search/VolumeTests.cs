using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using Precession.PostNewtonian;

namespace Precession.Search.Tests;

/// <summary>
/// The sensitive volume of a case that a textbook gives: Newtonian chirps from all over the sky, their own template, Gaussian
/// noise, and a threshold on the SNR that noise never reaches, so that a signal is found if one detector triggers.
/// </summary>
public sealed class VolumeTests : IDisposable
{
    private const double TotalMass = 40, StartFrequency = 30, HighestFrequency = 100, Threshold = 7;

    private readonly Searches searches = new();

    public void Dispose() => searches.Dispose();

    [SlowFact]
    public void The_volume_is_within_a_tenth_of_the_textbooks()
    {
        const int Seed = 1;
        var search = new SensitivitySearch(new()
        {
            StartFrequency = StartFrequency,
            Band = new() { High = HighestFrequency },
            SampleRate = 256,
            Noise = searches.Options.Noise,
            Target = new DoubleSpinTarget(new() { PnOrder = 0 }),
            Search = new SingleSpinFamily(new() { PnOrder = 0 }),
            Optimizer = searches.Options.Optimizer,
            Bank = searches.Bank([TotalMass, 0.25, 0, 0]),
            Simulate = new() { Duration = 2000 },
            SnrThreshold = Threshold,
            FalseAlarmRate = 10,
            Spacing = 2,

            // Binaries that are all seen face on differ less in their reach, so fewer are needed.
            Population = new() { Count = 8000, TotalMass = TotalMass, Eta = 0.25, Chi1 = 0, Chi2 = 0, Inclination = 0 },
        });
        searches.Run(search.ListStages(new(Seed, searches.Notices.Add)), Seed);

        // The tolerance is at least four standard errors, so no seed is lucky.
        var volume = search.Results.Volume;
        Assert.InRange(volume.Error / volume.Value, 0, 0.025);
        Assert.Equal(1, volume.Value / ExpectedVolume(), 0.1);
    }

    /// <summary>
    /// ∫ 4π D² P(found) dD in Mpc³, averaged over a spiral of places in the sky. <see cref="RankingTests"/> holds the antenna
    /// patterns to LALSuite's.
    /// </summary>
    private double ExpectedVolume()
    {
        const int Places = 500;
        const double HopelessSnr = 3;
        double overhead = SnrAtOneMegaparsec();
        return Enumerable.Range(0, Places).Average(place =>
        {
            var sky = new SkyPosition(place / Constants.GoldenRatio % 1 * Math.Tau, Math.Asin((2 * place + 1.0) / Places - 1));
            double SnrIn(string detector)
            {
                var response = Detector.Named(detector)!.Response(sky, polarization: 0, time: 0);
                return overhead * double.Hypot(response.Plus, response.Cross);
            }

            var (hanford, livingston) = (SnrIn("H1"), SnrIn("L1"));
            double Found(double distance) => 1 - Missed(hanford / distance) * Missed(livingston / distance);
            double farthest = Math.Max(hanford, livingston) / HopelessSnr;
            return Integrate.GaussLegendre(distance => 4 * Math.PI * distance * distance * Found(distance), 0, farthest, 64);
        });
    }

    /// <summary>Noise scatters an SNR by 1, and adds 2 to its square by the choice of phase and time.</summary>
    private static double Missed(double snr) => Normal.CDF(Math.Sqrt(snr * snr + 2), 1, Threshold);

    /// <summary>Overhead and face on, by the stationary-phase approximation (Allen et al., gr-qc/0509116).</summary>
    private double SnrAtOneMegaparsec()
    {
        const double SunInSeconds = 4.92549e-6, MegaparsecInSeconds = 1.02927e14;
        double chirpMass = TotalMass * Math.Pow(0.25, 0.6) * SunInSeconds;
        double moment = Integrate.GaussLegendre(
            f => Math.Pow(f, -7.0 / 3) / searches.Options.Noise.Psd(f), StartFrequency, HighestFrequency, 64);
        return Math.Sqrt(5.0 / 6 * Math.Pow(chirpMass, 5.0 / 3) * Math.Pow(Math.PI, -4.0 / 3) * moment) / MegaparsecInSeconds;
    }
}

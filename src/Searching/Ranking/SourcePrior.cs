using MathNet.Numerics.Distributions;

namespace Precession.Searching.Ranking;

/// <summary>
/// How real sources appear in a second detector, given that the first sees them: a sample of delays, each with the ratio of the
/// two complex amplitudes for equal noise. The sources are isotropic and fill space evenly.
/// </summary>
internal sealed class SourcePrior
{
    /// <summary>Seconds. Delays are rounded to this, which blurs the phase at 100 Hz less than noise does at SNR 8.</summary>
    public const double DelayStep = 0.0005;

    /// <summary>The ratios kept for each delay.</summary>
    public const int PerDelay = 32;

    private const int Sources = 40_000;

    /// <summary>One ratio in so many has a random phase, for calibration and for signals that a template fits badly.</summary>
    private const int StrayEvery = 8;

    /// <summary>The seconds by which noise and a template's mismatch shift a delay.</summary>
    private const double TimingError = 0.0005;

    private const double EarthRadius = 6.371e6;

    /// <summary>Draws the sample. A detector of unknown site is put anywhere on the Earth, anew for each source.</summary>
    public SourcePrior(string first, string second)
    {
        var random = new RandomStream(0, $"sources:{first}:{second}");
        var byDelay = Enumerable.Range(0, Sources)
            .Select(_ => Draw(Detector.Named(first) ?? Anywhere(random), Detector.Named(second) ?? Anywhere(random), random))
            .GroupBy(source => (int)Math.Round(source.Delay / DelayStep)).OrderBy(group => group.Key).ToList();
        double total = byDelay.Sum(group => group.Sum(source => source.Volume));
        Delays = [.. byDelay.Select(group => group.Key * DelayStep)];
        LogShares = [.. byDelay.Select(group => (float)Math.Log(group.Sum(source => source.Volume) / total / PerDelay))];
        Complex[] ratios = [.. byDelay.SelectMany(group => Resample([.. group], random))];
        RatioRe = [.. ratios.Select(ratio => (float)ratio.Real)];
        RatioIm = [.. ratios.Select(ratio => (float)ratio.Imaginary)];
    }

    /// <summary>The seconds by which the second detector follows the first.</summary>
    public double[] Delays { get; }

    /// <summary>For each delay, the logarithm of the share of sources that each of its ratios stands for.</summary>
    public float[] LogShares { get; }

    /// <summary>The ratios, <see cref="PerDelay"/> for each delay in turn.</summary>
    public float[] RatioRe { get; }

    /// <inheritdoc cref="RatioRe"/>
    public float[] RatioIm { get; }

    private static Source Draw(Detector first, Detector second, Random random)
    {
        double longitude = Math.Tau * random.NextDouble(), latitude = Math.Asin(2 * random.NextDouble() - 1);
        double polarization = Math.PI * random.NextDouble(), cosInclination = 2 * random.NextDouble() - 1;
        Complex Amplitude(AntennaResponse response) =>
            new(response.Plus * (1 + cosInclination * cosInclination) / 2, response.Cross * cosInclination);

        var one = first.Response(longitude, latitude, polarization);
        var other = second.Response(longitude, latitude, polarization);
        double delay = other.Delay - one.Delay + Normal.Sample(random, 0, TimingError);
        return new(delay, Amplitude(other) / Amplitude(one), Math.Pow(Amplitude(one).Magnitude, 3));
    }

    private static Detector Anywhere(Random random)
    {
        double Component() => Normal.Sample(random, 0, 1);
        Vec3 Direction() => new Vec3(Component(), Component(), Component()).Normalized();
        Vec3 up = Direction(), arm = Vec3.Cross(up, Direction()).Normalized();
        return new(EarthRadius * up, arm, Vec3.Cross(up, arm));
    }

    /// <summary>Ratios at equal steps of the sources' summed volume, in order of phase, so that few cover them evenly.</summary>
    private static IEnumerable<Complex> Resample(Source[] sources, Random random)
    {
        Array.Sort(Array.ConvertAll(sources, source => source.Ratio.Phase), sources);
        double step = sources.Sum(source => source.Volume) / PerDelay, offset = random.NextDouble(), summed = sources[0].Volume;
        for (int i = 0, at = 0; i < PerDelay; i++)
        {
            while (summed < (i + offset) * step && at < sources.Length - 1)
            {
                summed += sources[++at].Volume;
            }

            var ratio = sources[at].Ratio;
            bool isStray = i % StrayEvery == 0;
            yield return isStray ? Complex.FromPolarCoordinates(ratio.Magnitude, Math.Tau * random.NextDouble()) : ratio;
        }
    }

    /// <param name="Delay">In seconds.</param>
    /// <param name="Ratio">The second detector's amplitude over the first's.</param>
    /// <param name="Volume">The volume in which the first detector sees such a source.</param>
    private sealed record Source(double Delay, Complex Ratio, double Volume);
}

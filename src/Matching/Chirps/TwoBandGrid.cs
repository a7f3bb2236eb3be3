namespace Precession.Matching.Chirps;

/// <summary>
/// The frequencies at which a match is summed. A chirp spends nearly all its time at low frequencies, so the inner product is
/// split smoothly in two: a low band from the whole signal at a low rate, and a high band from its last moments at a high one.
/// </summary>
internal sealed class TwoBandGrid
{
    /// <summary>Where the low band hands over to the high one, as fractions of the low rate.</summary>
    public const double CrossoverStart = 0.28, CrossoverEnd = 0.38;

    /// <summary>The samples of the low rate over which a late part fades in, and those left for the crossover to ring.</summary>
    public const int FadeLength = 16, Guard = 16;

    /// <summary>The most samples at the low rate, which bounds the memory that a match takes.</summary>
    public const int MostSamples = 1 << 23;

    /// <summary>
    /// The high band leaves out the click of the abrupt start. It is loud in a short signal, which so gets a higher rate.
    /// </summary>
    private const int LeastLength = 2048;

    /// <summary>Samples that keep the late part, with its fade and guard, shorter than the period.</summary>
    private const int Spare = FadeLength + Guard + 4;

    /// <summary>A period exceeds the signal by this factor, or a template that is a little longer would wrap round.</summary>
    private const double Headroom = 1.04;

    /// <summary>The band's sharp lower edge rings for about this many of its cycles, which must not wrap round either.</summary>
    private const double RingingCycles = 4;

    /// <summary>With fewer cycles of the lowest frequency in a period, bins are too wide for the noise's steep wall.</summary>
    private const double CyclesToResolveEdge = 40;

    /// <summary>Periods come in this many steps for each doubling, so that nearby binaries share a grid.</summary>
    private const int PeriodsPerOctave = 4;

    /// <summary>The high rate exceeds the band's top by this factor, so that what aliases stays out of the band.</summary>
    private const double FineRatePerBand = 2.5;

    /// <summary>It also exceeds the least low rate by this, or a late part cut at its Nyquist frequency would click.</summary>
    private const double FineRatePerLeast = 3.5;

    /// <summary>The most that the band's top exceeds the low rate by. Beyond, peaks are too narrow for the survey.</summary>
    private const double BandPerLeastRate = 12;

    /// <param name="noise">The noise and the band.</param>
    /// <param name="period">The length of the low band's transform in seconds.</param>
    /// <param name="lateLength">The length of the high band's transform in samples of the low rate; a power of two.</param>
    public TwoBandGrid(NoiseWeighting noise, double period, int lateLength)
    {
        (Period, Length, LateLength) = (period, LengthFor(noise, period), lateLength);
        double leastFineRate = Math.Max(FineRatePerBand * noise.Band.High, FineRatePerLeast * LeastRate(noise));
        Decimator = Decimator.OfRatio((int)BitOperations.RoundUpToPowerOf2((uint)Math.Ceiling(leastFineRate / Rate)));
        var lowRange = noise.Band with { High = Math.Min(noise.Band.High, CrossoverEnd * Rate) };
        var highRange = noise.Band with { Low = Math.Max(noise.Band.Low, CrossoverStart * Rate) };
        Low = new(Length, Rate, lowRange, frequency => (1 - HighShare(frequency / Rate)) * noise.Weight(frequency));
        High = new(lateLength * Decimator.Ratio, FineRate, highRange,
            frequency => HighShare(frequency / Rate) * noise.Weight(frequency));
        Carrier = CarrierBin() / lateLength;
    }

    /// <summary>The length of the low band's transform in seconds.</summary>
    public double Period { get; }

    /// <summary>The length of the low band's transform in samples.</summary>
    public int Length { get; }

    /// <summary>The length of the high band's transform in samples of the low rate.</summary>
    public int LateLength { get; }

    /// <summary>The low sample rate in Hz.</summary>
    public double Rate => Length / Period;

    /// <summary>The high sample rate in Hz.</summary>
    public double FineRate => Rate * Decimator.Ratio;

    /// <summary>
    /// The middle of the low band in cycles per sample, on a bin of both transforms. Overlaps vary slowly once it is taken out
    /// of their phase, which changes no power.
    /// </summary>
    public double Carrier { get; }

    public Decimator Decimator { get; }

    public SpectralBand Low { get; }

    public SpectralBand High { get; }

    public int Bins => Low.Weights.Length + High.Weights.Length;

    /// <summary>A period that holds a signal and the ringing of the band's edge, and resolves that edge.</summary>
    public static double PeriodFor(NoiseWeighting noise, double duration)
    {
        double slowestCycle = 1 / noise.Band.Low;
        double seconds = Math.Max(Headroom * duration + RingingCycles * slowestCycle, CyclesToResolveEdge * slowestCycle);
        double samples = seconds * LeastRate(noise) + Spare;
        double roundedUp = double.Exp2(Math.Ceiling(PeriodsPerOctave * Math.Log2(samples)) / PeriodsPerOctave);
        return samples <= MostSamples ? roundedUp / LeastRate(noise) : throw new InvalidOperationException(
            $"A signal of {duration:G3} s needs over {MostSamples} samples. Raise the start frequency.");
    }

    public static int LengthFor(NoiseWeighting noise, double period)
    {
        // A period of exactly 2ⁿ samples must not be rounded up to the next.
        const double LessRounding = 1 - 1e-9;
        return Math.Max(LeastLength, Fft.SizeFor(period * LeastRate(noise) * LessRounding));
    }

    /// <summary>The high band's share of the inner product, at a frequency given as a fraction of the low rate.</summary>
    public static double HighShare(double frequency) =>
        Fades.Rise((frequency - CrossoverStart) / (CrossoverEnd - CrossoverStart));

    /// <summary>The rate whose crossover leaves most of an inspiral's power in the low band.</summary>
    private static double LeastRate(NoiseWeighting noise)
    {
        const double Crossover = (CrossoverStart + CrossoverEnd) / 2;
        return Math.Max(noise.BulkFrequency / Crossover, noise.Band.High / BandPerLeastRate);
    }

    /// <summary>The high band's bin nearest the middle of the low band, but above neither that band nor its own first.</summary>
    private double CarrierBin()
    {
        double toHighBins = (double)LateLength / Length;
        double middle = (Low.FirstBin + Low.Weights.Length / 2.0) * toHighBins;
        double top = (Low.FirstBin + Low.Weights.Length) * toHighBins;
        return Math.Min(Math.Round(middle), Math.Min(High.FirstBin, Math.Floor(top)));
    }
}

namespace Precession.Detectors.Sources;

/// <summary>Evenly sampled strain of one detector, read a part at a time. It serves all threads.</summary>
internal abstract class StrainSource
{
    /// <summary>The most samples in one file: 18 hours at 16 kHz.</summary>
    public const long MostSamples = 1 << 30;

    /// <summary>What messages call it: the path, for a file.</summary>
    public required string Name { get; init; }

    public required string Detector { get; init; }

    /// <summary>The GPS time of the first sample.</summary>
    public required double Start { get; init; }

    /// <summary>The sample rate in Hz, a power of two.</summary>
    public required int Rate { get; init; }

    public required long Length { get; init; }

    public Interval Span => new(Start, TimeOf(Length));

    /// <summary>A rate in Hz as a whole number, if it is one that can be searched.</summary>
    public static int CheckRate(double rate, string path)
    {
        double nearest = Math.Pow(2, Math.Round(Math.Log2(rate)));
        return nearest is >= 256 and <= 16384 && Math.Abs(rate / nearest - 1) < 1e-6 ? (int)nearest : throw new InputException(
            $"{path}: the sample rate is {rate:G6} Hz. Resample to a power of two from 256 to 16384 Hz, such as 4096.");
    }

    /// <summary>A time, if it is small enough for doubles to tell its samples apart.</summary>
    public static double CheckStart(double start, string path) => Math.Abs(start) < 1e10 ? start : throw new InputException(
        $"{path}: the data start at {start:G6}, which is not a GPS time in seconds. Correct the time.");

    public double TimeOf(long sample) => Start + (double)sample / Rate;

    /// <summary>Fills a buffer from a sample on, without passing the end. A missing sample is NaN.</summary>
    public abstract void Read(long first, Span<double> samples);

    /// <summary>The times at which there are data that may be searched.</summary>
    public virtual TimeSet FindUsable() => GapScan.Present(this);
}

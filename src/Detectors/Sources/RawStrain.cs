using System.Buffers;

namespace Precession.Detectors.Sources;

/// <summary>
/// Strain in memory, at the rate at which it was recorded. It is large and soon done with, so disposing of it hands its memory
/// to the next.
/// </summary>
internal sealed class RawStrain : IDisposable
{
    private readonly int length;
    private double[] rented;

    /// <summary>A number of zeros from a GPS time on, at a rate in Hz.</summary>
    public RawStrain(double start, int rate, int length)
    {
        (Start, Rate, this.length, rented) = (start, rate, length, ArrayPool<double>.Shared.Rent(length));
        Samples.Clear();
    }

    public double Start { get; }

    public int Rate { get; }

    public Span<double> Samples => rented.AsSpan(0, length);

    /// <summary>The sample nearest a time, from 0 to their number.</summary>
    public int IndexOf(double time) => (int)Math.Clamp(Math.Round((time - Start) * Rate), 0, length);

    public Span<double> Slice(Interval times) => Samples[IndexOf(times.Low)..IndexOf(times.High)];

    /// <summary>Adds a function of the seconds since an origin, over a range of them.</summary>
    public void Add(double origin, Interval range, Func<double, double> signal)
    {
        for (int i = IndexOf(origin + range.Low), end = IndexOf(origin + range.High + 1.0 / Rate); i < end; i++)
        {
            double time = Start - origin + (double)i / Rate;
            Samples[i] += range.Contains(time) ? signal(time) : 0;
        }
    }

    public void Dispose()
    {
        ArrayPool<double>.Shared.Return(rented);
        rented = [];
    }
}

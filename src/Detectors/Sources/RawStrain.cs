using System.Buffers;

namespace Precession.Detectors.Sources;

/// <summary>How one detector receives a signal.</summary>
/// <param name="Time">The GPS time at which its merger arrives.</param>
/// <param name="Polarization">The angle in radians that mixes h+ and h×.</param>
/// <param name="Gain">The factor on that mixture at 1 Mpc.</param>
internal readonly record struct Reception(double Time, double Polarization, double Gain)
{
    /// <summary>F+ h+ + F× h× is what an ideal detector would record at another polarization angle, times a gain.</summary>
    public static Reception Of(AntennaResponse response, double time) => new(
        time + response.Delay, Math.Atan2(response.Cross, response.Plus) / 2, double.Hypot(response.Plus, response.Cross));

    /// <summary>How a detector with a known site receives a source that has a place, a distance and a time.</summary>
    public static Reception Of(Target source, string detector)
    {
        double time = source.Time!.Value;
        var response = Detector.Named(detector)!.Response(source.Sky!.Value, source.Orientation.Polarization, time);
        return Of(response, time).Scaled(1 / source.Distance!.Value);
    }

    public Reception Scaled(double factor) => this with { Gain = factor * Gain };
}

/// <summary>
/// Strain in memory, at the rate at which it was recorded. It is large and soon done with, so disposing of it hands its memory
/// to the next.
/// </summary>
internal sealed class RawStrain : IDisposable
{
    /// <summary>Seconds. Resampling makes the abrupt ends of a signal ring about this long.</summary>
    private const double Ringing = 0.05;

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

    /// <summary>Adds as much of a signal as falls within these samples.</summary>
    public void Inject(Signal signal, Reception reception)
    {
        var (time, polarization, gain) = reception;
        int first = IndexOf(time + signal.Start - Ringing), end = IndexOf(time + signal.End + Ringing);
        if (end > first)
        {
            var samples = Samples[first..end];
            double[] strain = signal.Resample(Rate, Start - time + (double)first / Rate, samples.Length).Strain(polarization);
            TensorPrimitives.MultiplyAdd(strain, gain, samples, samples);
        }
    }

    public void Dispose()
    {
        ArrayPool<double>.Shared.Return(rented);
        rented = [];
    }
}

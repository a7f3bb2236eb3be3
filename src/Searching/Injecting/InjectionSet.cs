using System.Numerics.Tensors;

namespace Precession.Searching.Injecting;

/// <summary>Injections, and how each appears in a segment's detectors.</summary>
internal sealed class InjectionSet
{
    /// <summary>The seconds before and after its merger in which an injection is loud enough to make triggers.</summary>
    private const double LoudBefore = 1, LoudAfter = 0.5;

    private readonly ExperimentSetup? setup;
    private readonly Interval[] spans = [];
    private readonly bool isFromSky;

    /// <param name="setup">The model of the signals, and the band.</param>
    /// <param name="all">The injections.</param>
    /// <param name="isFromSky">Whether they come from their places in the sky, or are alike in every detector.</param>
    /// <exception cref="InputException">A signal ends below the band.</exception>
    public InjectionSet(ExperimentSetup setup, IReadOnlyList<Injection> all, bool isFromSky)
    {
        (this.setup, All, this.isFromSky) = (setup, all, isFromSky);
        spans = [.. from injection in all
                    let span = SpanOf(setup, injection.Target)
                    select new Interval(injection.Time + span.Low, injection.Time + span.High)];
        Disturbed = new(all.Select(injection => new Interval(injection.Time - LoudBefore, injection.Time + LoudAfter)));
    }

    private InjectionSet()
    {
    }

    public static InjectionSet None { get; } = new();

    public IReadOnlyList<Injection> All { get; } = [];

    /// <summary>The times at which triggers say nothing about the noise.</summary>
    public TimeSet Disturbed { get; } = new([]);

    /// <summary>When a target's signal starts and ends, in seconds after its merger.</summary>
    /// <exception cref="InputException">It ends below the band.</exception>
    public static Interval SpanOf(ExperimentSetup setup, Target target)
    {
        var signal = setup.SignalOf(target);
        return (signal is OrbitSignal orbit ? orbit.Orbit.Reaches(setup.Band.Low) : signal.End > signal.Start)
            ? new(signal.Start, signal.End) : throw new OptionException("population",
                $"injection '{target.Id}' ends below the band. Lower the start frequency and the band, or use lighter masses.");
    }

    /// <summary>The numbers of the injections that reach into some times.</summary>
    public int[] Within(Interval times) => [.. Enumerable.Range(0, All.Count).Where(i =>
        spans[i].Low - Detector.AcrossEarth < times.High && times.Low < spans[i].High + Detector.AcrossEarth)];

    /// <summary>Makes an injection's signal and scales it for the noise of some detectors.</summary>
    /// <param name="number">Its place in <see cref="All"/>.</param>
    /// <param name="detectors">The detectors' data, each with a matcher for its noise.</param>
    public PlacedSignal Place(int number, IReadOnlyList<(SegmentPart Part, Matcher Matcher)> detectors)
    {
        var (target, time, snr) = All[number];
        var signal = setup!.SignalOf(target);
        Reception AtOneMegaparsec(SegmentPart part, Matcher matcher)
        {
            var (gain, polarization, delay) = (1.0, target.Orientation.Polarization, 0.0);
            if (isFromSky)
            {
                // F+ h+ + F× h× is what an ideal detector would record at another polarization angle, times a gain.
                var response = Detector.Named(part.Strain.Detector)!.Response(target.Sky!.Value, polarization, time);
                gain = double.Hypot(response.Plus, response.Cross);
                (polarization, delay) = (Math.Atan2(response.Cross, response.Plus) / 2, response.Delay);
            }

            return new(time + delay, polarization, gain, gain * matcher.SetSignal(signal, polarization));
        }

        Reception[] near = [.. detectors.Select(each => AtOneMegaparsec(each.Part, each.Matcher))];
        if (!isFromSky)
        {
            return new(number, signal, null, [.. near.Select(each => each.Scaled(snr / each.Snr))]);
        }

        // A signal that only starts in this segment may merge where none of its detectors has data.
        var observing = near.Where((_, i) => detectors[i].Part.Usable.Contains(time)).ToList() is [_, ..] some ? some : [.. near];
        double distance = target.Distance ?? Math.Sqrt(observing.Sum(each => each.Snr * each.Snr)) / snr;
        return new(number, signal, distance, [.. near.Select(each => each.Scaled(1 / distance))]);
    }
}

/// <summary>A signal as one detector receives it.</summary>
/// <param name="Time">The GPS time of its merger.</param>
/// <param name="Polarization">The angle in radians that mixes h+ and h×.</param>
/// <param name="Gain">The factor on that mixture at 1 Mpc.</param>
/// <param name="Snr">The optimal signal-to-noise ratio.</param>
internal readonly record struct Reception(double Time, double Polarization, double Gain, double Snr)
{
    public Reception Scaled(double factor) => this with { Gain = factor * Gain, Snr = factor * Snr };
}

/// <summary>An injection by its number, ready to be added to each detector of a segment. Its distance is in Mpc.</summary>
internal sealed record PlacedSignal(int Number, Signal Signal, double? Distance, Reception[] Receptions)
{
    /// <summary>Seconds. Resampling makes abrupt ends ring about this long.</summary>
    private const double Ringing = 0.05;

    public void AddTo(RawStrain strain, int detector)
    {
        var (time, polarization, gain, _) = Receptions[detector];
        int first = strain.IndexOf(time + Signal.Start - Ringing), end = strain.IndexOf(time + Signal.End + Ringing);
        if (end > first)
        {
            double start = strain.Start - time + (double)first / strain.Rate;
            var samples = strain.Samples[first..end];
            double[] signal = Signal.Resample(strain.Rate, start, samples.Length).Strain(polarization);
            TensorPrimitives.MultiplyAdd(signal, gain, samples, samples);
        }
    }
}

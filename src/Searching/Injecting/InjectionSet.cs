namespace Precession.Searching.Injecting;

/// <summary>Injections, and how each appears in a segment's detectors.</summary>
/// <remarks>They come from their places in the sky, or else are alike in every detector.</remarks>
internal sealed class InjectionSet(ExperimentSetup setup, IReadOnlyList<Injection> all, bool isFromSky = false)
{
    /// <summary>The seconds before and after its merger in which an injection is loud enough to make triggers.</summary>
    private const double LoudBefore = 1, LoudAfter = 0.5;

    private readonly Interval[] spans = [.. all.Select(injection => SpanOf(setup, injection.Target))];

    public IReadOnlyList<Injection> All => all;

    /// <summary>The times at which triggers say nothing about the noise.</summary>
    public TimeSet Disturbed { get; } = new(all.Select(each => new Interval(each.Time - LoudBefore, each.Time + LoudAfter)));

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
        all[i].Time + spans[i].Low - Detector.AcrossEarth < times.High
        && times.Low < all[i].Time + spans[i].High + Detector.AcrossEarth)];

    /// <summary>Makes an injection's signal and scales it for the noise of some detectors.</summary>
    /// <param name="number">Its place in <see cref="All"/>.</param>
    /// <param name="detectors">The detectors' data, each with a matcher for its noise.</param>
    public PlacedSignal Place(int number, IReadOnlyList<(StrainPart Part, Matcher Matcher)> detectors)
    {
        var (target, time, snr) = All[number];
        var signal = setup.SignalOf(target);
        Heard AtOneMegaparsec(StrainPart part, Matcher matcher)
        {
            double polarization = target.Orientation.Polarization;
            var reception = !isFromSky ? new(time, polarization, Gain: 1)
                : Reception.Of(Detector.Named(part.Strain.Detector)!.Response(target.Sky!.Value, polarization, time), time);
            return new(reception, reception.Gain * matcher.SetSignal(signal, reception.Polarization));
        }

        Heard[] near = [.. detectors.Select(each => AtOneMegaparsec(each.Part, each.Matcher))];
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

/// <summary>How one detector receives a signal, and the optimal signal-to-noise ratio that it has there.</summary>
internal readonly record struct Heard(Reception Reception, double Snr)
{
    public Heard Scaled(double factor) => new(Reception.Scaled(factor), factor * Snr);
}

/// <summary>An injection by its number, ready to be added to each detector of a segment. Its distance is in Mpc.</summary>
internal sealed record PlacedSignal(int Number, Signal Signal, double? Distance, Heard[] Receptions);

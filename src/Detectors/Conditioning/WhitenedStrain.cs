using System.Collections.Concurrent;

namespace Precession.Analysis;

/// <summary>A few minutes of one detector's strain, whitened, gated and corrected for drift. It serves all threads.</summary>
public sealed class WhitenedStrain
{
    /// <summary>The seconds that a block keeps free around a template, for its ringdown and the whitening to ring out.</summary>
    internal const double Margin = 0.5;

    private readonly ConcurrentDictionary<BlockLayout, Lazy<StrainBlock[]>> blocks = [];
    private readonly WhiteSamples white;
    private readonly LoudCells? loud;

    /// <param name="detector">Whose strain it is.</param>
    /// <param name="strain">The strain, which is overwritten.</param>
    /// <param name="usable">The times at which it is good, enough for <see cref="WindowFor"/>.</param>
    /// <param name="settings">The band and the rate.</param>
    /// <param name="known">The whitener to use; by default one for the noise of this strain.</param>
    internal WhitenedStrain(string detector, RawStrain strain, TimeSet usable, FilterSettings settings, Whitener? known = null)
    {
        double unit = Prepare(strain, usable, settings.Band.Low, known?.Unit);
        Detector = detector;
        if (known is null)
        {
            (var noise, loud) = Welch.Estimate(strain, Settled(usable, settings), settings.Band);
            known = new(noise, unit, settings.Rate);
        }

        Whitener = known;
        white = new(strain.Start, settings.Rate, Whitener.Apply(strain));
        Clean = CleanPart(usable, settings);
        Silence<float>(white.Samples, Clean, white.IndexOf);
    }

    /// <summary>The detector's name, such as H1.</summary>
    public string Detector { get; }

    /// <summary>The noise for which it was whitened.</summary>
    public INoiseCurve Noise => Whitener;

    /// <summary>The glitches that were cut out.</summary>
    public IReadOnlyList<Gate> Gates { get; private set; } = [];

    internal Whitener Whitener { get; }

    internal WhiteSamples White => white;

    /// <summary>The times that no edge of the data has spoilt. All others hold zeros.</summary>
    internal TimeSet Clean { get; }

    internal Drift Drift { get; private set; } = Drift.None;

    /// <summary>The most seconds that are spoilt at an edge of the data.</summary>
    internal static double WidestEdge(FilterSettings filter) => HighPass.Settling(filter.Band.Low) + Welch.LongestWindow / 2.0;

    /// <summary>The window in seconds in which the noise of some usable times is estimated; 0 if they are too short.</summary>
    internal static int WindowFor(TimeSet usable, FilterSettings settings) => Welch.WindowFor(Settled(usable, settings));

    /// <summary>What <see cref="Clean"/> will be for some usable times.</summary>
    internal static TimeSet CleanPart(TimeSet usable, FilterSettings settings)
    {
        double reach = WindowFor(usable, settings) / 2.0;
        return Settled(usable, settings).Trim(reach, reach);
    }

    /// <summary>
    /// The noise-weighted inner products of a signal h with these data d, and with itself. The logarithm of the likelihood
    /// ratio is ⟨d, h⟩ − ⟨h, h⟩/2, and the optimal SNR is √⟨h, h⟩.
    /// </summary>
    /// <param name="signal">The h+ and h× at 1 Mpc.</param>
    /// <param name="response">The response of this <see cref="Analysis.Detector"/> to it.</param>
    /// <param name="time">The GPS time at which its merger reaches the Earth's centre.</param>
    /// <param name="distance">Its distance in Mpc.</param>
    /// <exception cref="InputException">Part of the signal lies outside the data that were conditioned.</exception>
    public (double WithData, double WithItself) InnerProducts(
        Signal signal, AntennaResponse response, double time, double distance)
    {
        var reception = Reception.Of(response, time);
        var span = new Interval(reception.Time + signal.Start, reception.Time + signal.End);
        if (!Clean.Covers(span))
        {
            throw new InputException($"{Detector}: the signal lasts from GPS {span.Low:F2} to {span.High:F2}, but not all of "
                + "that has conditioned data. Condition all those times, or start the signal at a higher frequency.");
        }

        var data = Around(span, duration: 0);
        var model = data.Holding(signal, reception.Scaled(Drift.GainAt(reception.Time) / (distance * Whitener.Unit)));
        return (data.Dot(model), model.Dot(model));
    }

    /// <summary>The bursts that reach a signal-to-noise ratio, whether glitches or signals.</summary>
    internal IEnumerable<Gate> Bursts(double snr) => Gating.Find(Detector, white, snr);

    internal void Apply(IReadOnlyList<Gate> gates)
    {
        Gates = gates;
        foreach (var gate in gates)
        {
            Gating.Apply(white, gate);
        }
    }

    /// <summary>Rescales the strain by a known drift, or by default by its own.</summary>
    internal void CorrectDrift(Drift? known = null)
    {
        Drift = known ?? MeasureDrift(Gates);
        Drift.Apply(white);
    }

    /// <summary>The drift of the noise outside some gates.</summary>
    internal Drift MeasureDrift(IEnumerable<Gate> gates)
    {
        var faded = new TimeSet(gates.Select(gate => gate.Times)).Trim(-Gating.Fade, -Gating.Fade);
        return Drift.Measure(white, Clean.Without(faded), Whitener, loud);
    }

    /// <summary>
    /// Overlapping blocks, in order. Each of the layout's times belongs to the <see cref="StrainBlock.Ends"/> of one.
    /// </summary>
    internal StrainBlock[] Blocks(BlockLayout layout) => blocks.GetOrAdd(layout, _ => new(() => Cut(layout))).Value;

    /// <summary>One block in which templates of up to a duration in seconds may arrive within a range of times.</summary>
    internal StrainBlock Around(Interval ends, double duration)
    {
        int size = Fft.SizeFor(Math.Max(duration + ends.Width + 2 * Margin, 2 * Whitener.Reach) * white.Rate);
        return Block((int)((ends.High + Margin - white.Start) * white.Rate) - size, size, ends);
    }

    /// <summary>The usable times without those in which the high-pass filter fades in and out.</summary>
    private static TimeSet Settled(TimeSet usable, FilterSettings settings) =>
        usable.Trim(HighPass.Settling(settings.Band.Low), HighPass.Settling(settings.Band.Low));

    private static void Silence<T>(Span<T> series, TimeSet kept, Func<double, int> indexOf)
    {
        int from = 0;
        foreach (var stretch in kept.Stretches)
        {
            series[from..indexOf(stretch.Low)].Clear();
            from = indexOf(stretch.High);
        }

        series[from..].Clear();
    }

    /// <summary>High-passes the strain and divides it by a unit, by default its mean magnitude. Returns the unit.</summary>
    private static double Prepare(RawStrain strain, TimeSet usable, double bandLow, double? knownUnit)
    {
        Silence<double>(strain.Samples, usable, strain.IndexOf);
        foreach (var stretch in usable.Stretches)
        {
            HighPass.Apply(strain.Slice(stretch), strain.Rate, bandLow);
        }

        double unit = knownUnit ?? TensorPrimitives.SumOfMagnitudes<double>(strain.Samples) / strain.Samples.Length;
        TensorPrimitives.Divide(strain.Samples, unit, strain.Samples);
        return unit;
    }

    private StrainBlock[] Cut(BlockLayout layout)
    {
        int first = (int)Math.Floor((layout.Times.Low - white.Start) * white.Rate);
        int lead = layout.Overlap - (int)(Margin * white.Rate);
        return [.. Enumerable.Range(0, layout.CountAt(white.Rate)).Select(n => first + n * layout.Stride)
            .Select(from => Block(from - lead, layout.Size, new(white.TimeOf(from), white.TimeOf(from + layout.Stride))))];
    }

    private StrainBlock Block(int first, int size, Interval ends)
    {
        var block = new StrainBlock(Detector, white.TimeOf(first), ends, Whitener.BandOf(size), white.Rate);
        int from = Math.Clamp(first, 0, white.Samples.Length), to = Math.Clamp(first + size, from, white.Samples.Length);
        block.SetSamples(white.Samples.AsSpan(from..to), Math.Clamp(from - first, 0, size));
        return block;
    }
}

using System.Collections.Concurrent;

namespace Precession.Posteriors.Data;

/// <summary>
/// One detector's whitened strain around an event, whose time is 0 here. A mask takes out glitches and the edges of the data. It
/// acts on the data and on the model alike, so what it hides counts for nothing. It serves all threads.
/// </summary>
internal sealed class EventStrain
{
    private readonly ConcurrentDictionary<(int Size, double End), Lazy<StrainBlock>> blocks = [];
    private readonly WhitenedStrain strain;
    private readonly WhiteSamples mask;

    /// <summary>The data, masked once for themselves and once on behalf of the model.</summary>
    private readonly WhiteSamples data;

    /// <summary>The times at which the mask is 1.</summary>
    private readonly TimeSet open;

    /// <param name="strain">The strain, neither gated nor corrected for drift.</param>
    /// <param name="time">The event's GPS time.</param>
    /// <param name="gates">The glitches to take out.</param>
    /// <param name="gain">The factor that corrects for the noise's drift at the event.</param>
    public EventStrain(WhitenedStrain strain, double time, IReadOnlyList<Gate> gates, float gain)
    {
        (this.strain, Gates, Unit, Site) = (strain, gates, strain.Whitener.Unit / gain, Detector.Named(strain.Detector)!);
        var white = strain.White;
        Interval FromEvent(Interval times) => new(times.Low - time, times.High - time);
        var kept = new TimeSet(strain.Clean.Without(new(gates.Select(gate => gate.Times))).Stretches.Select(FromEvent));
        (Earliest, open) = (strain.Clean.Hull.Low - time, kept.Trim(Gating.Fade, Gating.Fade));

        mask = new(white.Start - time, white.Rate, new float[white.Samples.Length]);
        data = mask with { Samples = new float[white.Samples.Length] };
        foreach (var (from, to) in kept.Stretches)
        {
            for (int i = mask.IndexOf(from); i < mask.IndexOf(to); i++)
            {
                mask.Samples[i] = (float)Fades.Rise(Math.Min(mask.TimeOf(i) - from, to - mask.TimeOf(i)) / Gating.Fade);
                data.Samples[i] = gain * mask.Samples[i] * mask.Samples[i] * white.Samples[i];
            }
        }
    }

    public string Name => strain.Detector;

    public Detector Site { get; }

    public IReadOnlyList<Gate> Gates { get; }

    public int Rate => data.Rate;

    /// <summary>The strain by which a model is divided before the weights of a block whiten it.</summary>
    public double Unit { get; }

    /// <summary>The time at which the data begin.</summary>
    public double Earliest { get; }

    /// <summary>How many seconds the whitening reaches to either side.</summary>
    public double Reach => strain.Whitener.Reach;

    /// <summary>The noise's amplitude spectral density in 1/√Hz, as the likelihood uses it, at a frequency in Hz.</summary>
    public double Asd(double frequency) => Math.Sqrt(strain.Whitener.Psd(frequency)) * Unit / strain.Whitener.Unit;

    /// <summary>Whether the mask leaves some times whole.</summary>
    public bool IsOpen(Interval times) => open.Covers(times);

    public float MaskAt(double time) => mask.IndexOf(time) is var index && index < mask.Samples.Length ? mask.Samples[index] : 0;

    /// <summary>The spectrum of a number of samples, at least twice the reach, that end at about some time.</summary>
    public StrainBlock Block(int size, double end) => blocks.GetOrAdd((size, end), _ => new(() => Cut(size, end))).Value;

    private StrainBlock Cut(int size, double end)
    {
        int first = (int)Math.Round((end - data.Start) * Rate) - size;
        var block = new StrainBlock(Name, data.TimeOf(first), default, strain.Whitener.BandOf(size), Rate);
        int from = Math.Clamp(first, 0, data.Samples.Length), to = Math.Clamp(first + size, from, data.Samples.Length);
        block.SetSamples(data.Samples.AsSpan(from..to), Math.Clamp(from - first, 0, size));
        return block;
    }
}

namespace Precession.Posteriors.Likelihoods;

/// <summary>
/// The <see cref="BasisPower"/> that one detector's mask leaves. With a gate near the merger, that depends on when the signal
/// arrives, so it is found for several times and interpolated. It is the workspace of one thread.
/// </summary>
internal sealed class VisiblePower
{
    /// <summary>Seconds. A gate farther from the merger hides about as much at any time of the window.</summary>
    private const double Near = 1;

    /// <summary>The most seconds between two times, which is a sixth of a gate's fade.</summary>
    private const double Spacing = 0.02;

    /// <summary>
    /// A short block cannot show how faintly a signal rings on outside a gate. Without this floor, one that is all hidden would
    /// seem to fit the data at no cost.
    /// </summary>
    private const float LeastMask = 0.03f;

    private readonly EventStrain strain;
    private readonly WaveformBasis masked;
    private readonly BasisPower[] powers;
    private readonly double first, step;

    public VisiblePower(EventStrain strain, EventData data)
    {
        (this.strain, masked) = (strain, new(data));
        int steps = strain.IsOpen(new(-data.Slack - Near, data.Slack)) ? 0 : (int)Math.Ceiling(2 * data.Slack / Spacing);
        (first, step) = steps == 0 ? (0, Spacing) : (-data.Slack, 2 * data.Slack / steps);
        powers = [.. Enumerable.Range(0, steps + 1).Select(_ => new BasisPower())];
    }

    /// <param name="basis">The waveforms.</param>
    /// <param name="weights">Those of the detector's <see cref="FilterBlock"/>.</param>
    public void Set(WaveformBasis basis, float[] weights)
    {
        foreach (var (node, power) in powers.Index())
        {
            double arrival = first + node * step;
            if (strain.IsOpen(new(arrival + basis.Times.Low, arrival + basis.Times.High)))
            {
                power.Set(basis, weights, basis.Unit / strain.Unit);
                continue;
            }

            masked.SetMasked(basis, weights, time => Math.Max(LeastMask, strain.MaskAt(arrival + time)));
            power.Set(masked, [.. Enumerable.Repeat(1f, weights.Length)], basis.Unit / strain.Unit);
        }
    }

    /// <summary>
    /// The power that is the greater of those at the two times around an arrival, in seconds from the event's time.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BasisPower Around(double arrival)
    {
        if (powers.Length == 1)
        {
            return powers[0];
        }

        int node = Locate(arrival).Node;
        return powers[node].Total > powers[node + 1].Total ? powers[node] : powers[node + 1];
    }

    /// <summary>Adds ⟨h, h⟩ for a merger that reaches the Earth's centre at a time within the window.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddTo(PhaseCurve curve, in AntennaResponse response, double time)
    {
        if (powers.Length == 1)
        {
            powers[0].AddTo(curve, response, share: 1);
            return;
        }

        var (node, share) = Locate(time + response.Delay);
        powers[node].AddTo(curve, response, 1 - share);
        powers[node + 1].AddTo(curve, response, share);
    }

    private (int Node, double Share) Locate(double arrival)
    {
        double position = (arrival - first) / step;
        int node = Math.Clamp((int)position, 0, powers.Length - 2);
        return (node, Math.Clamp(position - node, 0, 1));
    }
}

using System.Runtime.InteropServices;

namespace Precession.Searching.Scanning;

/// <summary>One template's scan of one detector's segment: its peaks, and their rate in noise. It serves one thread.</summary>
internal sealed class DetectorScan
{
    /// <summary>A peak must be the highest within this many seconds to either side.</summary>
    private const double PeakReach = 0.03;

    /// <summary>The SNR whose crossings are counted: high enough to feel glitches, and low enough to be common.</summary>
    private const double CountedSnr = 4;

    /// <summary>The rate of Gaussian noise counts as this many crossings, which steadies the estimate in short data.</summary>
    private const double PriorCrossings = 8;

    /// <summary>Steps are noted from this SNR² on, which noise reaches about once a second.</summary>
    private const double NotedPower = 12;

    private readonly List<LoudStep> loud = [];

    // Time slides read a loud stretch again and again, so each step's χ² is kept.
    private readonly Dictionary<double, Sighting> tested = [];
    private PrincipalWaveforms waveforms = null!;
    private double noiseRate;

    public string Detector => Exact.Strain.Detector;

    public SnrSeries Series { get; } = new();

    public ExactPeaks Exact { get; private set; }

    /// <summary>The template's SNR at a fixed distance, against that in the segment's best detector.</summary>
    public double Sensitivity { get; set; }

    /// <summary>The steps that were high enough to note, in order of time.</summary>
    public ReadOnlySpan<LoudStep> Loud => CollectionsMarshal.AsSpan(loud);

    /// <summary>What to take from the power of such a step for the template's freedom to precess.</summary>
    public double Allowance => waveforms.Allowance;

    /// <summary>The weighted SNR² that the top of a peak must reach.</summary>
    private double TriggerPower => Exact.Threshold * Exact.Threshold + waveforms.Allowance;

    public void SetTemplate(PrincipalWaveforms template, int detector, ExactPeaks exact, BlockLayout layout)
    {
        (waveforms, Exact) = (template, exact);
        Series.SetTemplate(template, detector, exact.Strain.Blocks(layout));
    }

    /// <summary>Filters the data.</summary>
    /// <param name="times">The GPS times at which the template may arrive.</param>
    /// <param name="quiet">Those of them that no injection disturbs.</param>
    public void Run(TimeSet times, TimeSet quiet)
    {
        double counted = CountedSnr * CountedSnr + waveforms.Allowance;
        loud.Clear();
        tested.Clear();
        Series.Scan(times, Math.Min(NotedPower + waveforms.Allowance, LeastStepOfTrigger()), loud);

        int crossings = SecondsAbove(counted, quiet);

        // Rice's rate for Gaussian noise. The steps miss some of its crossings, the more the fewer they are.
        double chance = Math.Exp(-CountedSnr * CountedSnr / 2);
        double gaussian = Math.Sqrt(Math.Tau) * Series.Profile.Bandwidth * CountedSnr * chance;
        double expected = quiet.Duration / double.Hypot(1 / gaussian, 1 / (Series.StepsPerSecond * chance));
        noiseRate = gaussian * (crossings + PriorCrossings) / (expected + PriorCrossings);
    }

    /// <summary>The peaks above the threshold, in order of time, each with its SNR less the allowance for precession.</summary>
    public IEnumerable<(SeriesPeak Peak, double Snr)> Peaks()
    {
        double least = LeastStepOfTrigger();
        for (int i = 0; i < loud.Count; i++)
        {
            if (loud[i].Power > least && !HasHigherNeighbour(i, -1) && !HasHigherNeighbour(i, 1)
                && SeriesPeak.OfAllWaveforms(Series, loud[i], waveforms.Weights) is var (peak, power) && power >= TriggerPower)
            {
                yield return (peak, Math.Sqrt(power - waveforms.Allowance));
            }
        }
    }

    /// <summary>The highest SNR² within some seconds of a GPS time, less the allowance; 0 if too low to note.</summary>
    public double PowerNear(double time, double reach)
    {
        double power = 0;
        var steps = Loud;
        int found = steps.BinarySearch(new FirstAtOrAfter(time - reach));
        for (int i = ~found; i < steps.Length && steps[i].Time <= time + reach; i++)
        {
            power = Math.Max(power, steps[i].Power - Allowance);
        }

        return power;
    }

    public Sighting Sight(SeriesPeak peak, double snr, double reducedChiSquared) =>
        new(Detector, peak.Time, snr, reducedChiSquared, peak)
        {
            Sensitivity = Sensitivity * Exact.Strain.Drift.GainAt(peak.Time),
            NoiseRate = noiseRate,
        };

    /// <summary>A peak of another detector's waveform, perhaps below the threshold. Only a trigger gets a χ² test.</summary>
    public Sighting Read(LoudStep step, Complex[] mixture)
    {
        var peak = SeriesPeak.OfMixture(Series, step, mixture);
        double snr = peak.SnrAt(peak.Time).Magnitude;
        if (snr < Exact.Threshold)
        {
            return Sight(peak, snr, reducedChiSquared: 1);
        }

        if (!tested.TryGetValue(step.Time, out var test))
        {
            tested[step.Time] = test = Exact.Retest(Sight(peak, snr, peak.Test(Exact.Bands).ReducedChiSquared));
        }

        // A faint peak must be read with the first detector's waveform, or it would gain from noise. A loud one has its own.
        return Sight(peak, snr < ExactPeaks.LoudSnr ? snr : test.Snr, test.ReducedChiSquared);
    }

    /// <summary>How many seconds hold a step above a power, so that a glitch or a signal counts once.</summary>
    private int SecondsAbove(double power, TimeSet quiet)
    {
        var (count, latest) = (0, double.NaN);
        foreach (var step in Loud)
        {
            if (step.Power > power && Math.Floor(step.Time) != latest)
            {
                latest = Math.Floor(step.Time);
                count += quiet.Contains(step.Time) ? 1 : 0;
            }
        }

        return count;
    }

    /// <summary>A peak's top may lie between two steps. Without cuts, every step of half the height is climbed.</summary>
    private double LeastStepOfTrigger() => TriggerPower * (waveforms.Cuts ? Math.Exp(-Series.StepLoss) : 0.5);

    private bool HasHigherNeighbour(int index, int direction)
    {
        for (int i = index + direction; i >= 0 && i < loud.Count; i += direction)
        {
            if (Math.Abs(loud[i].Time - loud[index].Time) > PeakReach)
            {
                return false;
            }

            if (loud[i].Power > loud[index].Power)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>It equals no step, so a binary search with it ends before the first step that is not earlier.</summary>
    private readonly record struct FirstAtOrAfter(double Time) : IComparable<LoudStep>
    {
        public int CompareTo(LoudStep other) => other.Time < Time ? 1 : -1;
    }
}

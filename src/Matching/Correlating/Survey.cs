namespace Precession.Matching.Correlating;

/// <summary>The first-stage overlap at evenly spaced time shifts, showing where its peaks are. Times are in samples.</summary>
/// <param name="step">The time between entries.</param>
/// <param name="slack">The factor by which the overlap may exceed the nearest entry.</param>
internal sealed class Survey(double step, double slack)
{
    /// <summary>The slack where the band fills four fifths of what the steps can resolve.</summary>
    public const double SlackOfLongestStep = 1.15;

    /// <summary>The share of the slack that remains once a parabola has been put through three entries.</summary>
    private const double SlackLeftByParabola = 1.0 / 3;

    private readonly AlignedBuffer sums = new();
    private double start;
    private bool isSingle;

    public double Step => step;

    public double Slack => slack;

    public int Length => sums.Length;

    public ReadOnlySpan<float> Entries => sums[0];

    /// <summary>The peak at the highest entry.</summary>
    public Peak Highest => PeakAt(PowerSeries.IndexOfHighest(sums[0]));

    /// <summary>The factor by which the overlap may exceed a parabola through three entries.</summary>
    private double Allowance => 1 + (slack - 1) * SlackLeftByParabola;

    /// <summary>Starts afresh, with a length that is a power of two, for a basis of some components.</summary>
    public void Begin(double firstTime, int length, int components)
    {
        (start, isSingle) = (firstTime, components == 1);
        sums.Resize(3, length);
        for (int row = 0; row < 3 && !isSingle; row++)
        {
            sums[row].Clear();
        }
    }

    /// <summary>Adds the overlaps with one basis vector.</summary>
    public void Add(ReadOnlySpan<float> re, ReadOnlySpan<float> im)
    {
        if (isSingle)
        {
            PowerSeries.OfSingle(re, im, sums[0]);
        }
        else
        {
            PowerSeries.Accumulate(re, im, sums[0], sums[1], sums[2]);
        }
    }

    public void Finish() => PowerSeries.Finish(isSingle ? [] : sums[0], sums[1], sums[2]);

    /// <summary>Blanks a run of entries, which may wrap round the end.</summary>
    public void Blank(int first, int count)
    {
        first &= Length - 1;
        sums[0].Slice(first, Math.Min(count, Length - first)).Clear();
        sums[0][..Math.Max(0, first + count - Length)].Clear();
    }

    public double TimeOf(int entry) => start + entry * step;

    /// <summary>Advances to the next entry near which the overlap may exceed a value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool NextAbove(double overlap, ref int entry)
    {
        ReadOnlySpan<float> values = sums[0];
        float least = (float)(overlap / slack);
        int j = entry + 1;
        while (j + Vector<float>.Count <= values.Length && Vector.LessThanOrEqualAll(new(values[j..]), new Vector<float>(least)))
        {
            j += Vector<float>.Count;
        }

        while (j < values.Length && values[j] <= least)
        {
            j++;
        }

        return (entry = j) < values.Length;
    }

    /// <summary>The most that the first stage may reach within half a step of an entry.</summary>
    public double MostNear(int entry)
    {
        ReadOnlySpan<float> values = sums[0];
        double before = values[(entry - 1) & (Length - 1)], here = values[entry], after = values[(entry + 1) & (Length - 1)];
        return IsAtEdge(entry, before, after) ? here * slack : Parabola.Top(before, here, after, reach: 0.5).Height * Allowance;
    }

    /// <summary>The first stage's own <see cref="PeakOf"/> an entry.</summary>
    public Peak PeakAt(int entry) =>
        PeakOf(entry, sums[0][(entry - 1) & (Length - 1)], sums[0][entry], sums[0][(entry + 1) & (Length - 1)]);

    /// <summary>
    /// The top of the parabola through the overlaps at an entry and its neighbours, raised by what it may be in error; of no
    /// height if the entry is not a maximum.
    /// </summary>
    public Peak PeakOf(int entry, double before, double here, double after)
    {
        var (top, offset) = IsAtEdge(entry, before, after) ? (here, 0) : Parabola.Top(before, here, after);
        return here < before || here < after ? default : new(top * Allowance, TimeOf(entry) + offset * step);
    }

    private bool IsAtEdge(int entry, double before, double after) =>
        before == 0 || after == 0 || entry == 0 || entry == Length - 1;
}

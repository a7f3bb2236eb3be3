namespace Precession.Detectors.Sources;

/// <summary>A set of GPS times: stretches in order, which do not touch.</summary>
internal sealed class TimeSet
{
    private readonly List<Interval> stretches = [];

    /// <summary>The union of some intervals, with gaps no longer than <paramref name="bridge"/> seconds filled.</summary>
    public TimeSet(IEnumerable<Interval> intervals, double bridge = 0)
    {
        foreach (var next in intervals.Where(interval => interval.Width > 0).OrderBy(interval => interval.Low))
        {
            if (stretches is [.., var last] && next.Low <= last.High + bridge)
            {
                stretches[^1] = last with { High = Math.Max(last.High, next.High) };
            }
            else
            {
                stretches.Add(next);
            }
        }

        Duration = stretches.Sum(stretch => stretch.Width);
    }

    public IReadOnlyList<Interval> Stretches => stretches;

    /// <summary>The total length in seconds.</summary>
    public double Duration { get; }

    /// <summary>The length of the longest stretch in seconds.</summary>
    public double Longest => stretches.Select(stretch => stretch.Width).DefaultIfEmpty().Max();

    public bool IsEmpty => stretches.Count == 0;

    /// <summary>From the first time to the last, of a set that is not empty.</summary>
    public Interval Hull => new(stretches[0].Low, stretches[^1].High);

    /// <summary>The times that at least two of some sets hold.</summary>
    public static TimeSet InAtLeastTwo(TimeSet[] sets) =>
        new(sets.SelectMany((one, at) => sets.Skip(at + 1).SelectMany(other => one.Within(other).Stretches)));

    public bool Contains(double time) => Covers(new(time, time));

    /// <summary>Whether all of a range lies in the set.</summary>
    public bool Covers(Interval range)
    {
        foreach (var stretch in stretches)
        {
            if (stretch.Low <= range.Low && range.High <= stretch.High)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>How many seconds of the set come before a time.</summary>
    public double DurationBefore(double time)
    {
        double seconds = 0;
        foreach (var stretch in stretches)
        {
            seconds += stretch.Clamp(time) - stretch.Low;
        }

        return seconds;
    }

    /// <summary>The time before which some seconds of the set come.</summary>
    public double TimeAfter(double seconds)
    {
        int at = 0;
        for (; at < stretches.Count - 1 && seconds >= stretches[at].Width; at++)
        {
            seconds -= stretches[at].Width;
        }

        return stretches[at].Low + seconds;
    }

    public TimeSet Without(TimeSet other)
    {
        double[] starts = [double.MinValue, .. other.stretches.Select(stretch => stretch.High)];
        double[] ends = [.. other.stretches.Select(stretch => stretch.Low), double.MaxValue];
        var gaps = starts.Zip(ends, (start, end) => new Interval(start, end));
        return other.IsEmpty ? this : new(gaps.SelectMany(gap => Within(gap).stretches));
    }

    public TimeSet Within(Interval range) =>
        new(stretches.Select(stretch => new Interval(Math.Max(stretch.Low, range.Low), Math.Min(stretch.High, range.High))));

    public TimeSet Within(TimeSet other) => new(other.stretches.SelectMany(range => Within(range).stretches));

    /// <summary>The set without some seconds at the start and at the end of each stretch; negative ones add.</summary>
    public TimeSet Trim(double start, double end) =>
        new(stretches.Select(stretch => new Interval(stretch.Low + start, stretch.High - end)));
}

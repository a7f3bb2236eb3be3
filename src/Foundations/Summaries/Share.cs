namespace Precession.Analysis;

/// <summary>A number of successes among trials, with Wilson's score interval, which stays honest at 0% and 100%.</summary>
/// <param name="count">The successes.</param>
/// <param name="total">The trials.</param>
public readonly struct Share(int count, int total)
{
    /// <summary>The successes.</summary>
    public int Count => count;

    /// <summary>The trials.</summary>
    public int Total => total;

    /// <summary>The share, from 0 to 1.</summary>
    public double Value => (double)Count / Total;

    /// <summary>Half the width of the interval at one standard deviation.</summary>
    public double Error => Wilson(1).Width / 2;

    /// <summary>The interval that holds the true share 95 times in 100.</summary>
    public Interval Interval95 => Wilson(1.959964);

    /// <summary>That interval in percent, for a table; empty without trials.</summary>
    public string IntervalText => Total == 0
        ? ""
        : string.Create(CultureInfo.InvariantCulture, $"{100 * Interval95.Low:F1}–{100 * Interval95.High:F1}%");

    /// <summary>The share of some values that pass a test.</summary>
    public static Share Of(IReadOnlyCollection<double> values, Func<double, bool> isSuccess) =>
        new(values.Count(isSuccess), values.Count);

    /// <summary>This as a named number of a summary.</summary>
    public Statistic ToStatistic(string @case, string name) => new(@case, name, Value, Error);

    private Interval Wilson(double z)
    {
        double centre = (Count + z * z / 2) / (Total + z * z);
        double half = z * Math.Sqrt(Value * (Total - Count) + z * z / 4) / (Total + z * z);
        return new(Math.Max(0, centre - half), Math.Min(1, centre + half));
    }
}

using Precession.Formats;

namespace Precession.Detectors.Files;

/// <summary>Reads a table of time and strain. Rows that are left out make a gap, and so does <c>nan</c>.</summary>
internal static class StrainTable
{
    /// <summary>The rate is judged from this many rows, so that times may be rounded.</summary>
    private const int RowsForRate = 1024;

    /// <summary>How far any time may lie from its sample, in samples.</summary>
    private const double Slack = 0.3;

    /// <summary>Seconds. A longer jump is more likely a slip than a gap, and would fill the disk.</summary>
    private const double LongestGap = 1024;

    /// <summary>The last printed digits, in seconds, that are coarse enough to matter.</summary>
    private static readonly double[] CoarseDigits = [1e-3, 1e-4, 1e-5];

    public static (double Start, int Rate) Read(string path, SampleSpool spool)
    {
        double[] head = [.. Rows(path).Take(RowsForRate).Select(row => row.Time)];
        double digit = Array.Find(CoarseDigits, unit => head.All(time => IsMultiple(time, unit)));
        int rate = RateOf(head, digit, path);

        // Each time and the first are both rounded, so they can be a whole digit apart.
        double slack = Math.Max(Slack, 1.01 * digit * rate);
        foreach (var (table, time, strain) in Rows(path))
        {
            double late = (time - head[0]) * rate - spool.Length;
            double skipped = Math.Abs(late) <= slack ? 0 : Math.Round(late);
            if (Math.Abs(late - skipped) > slack || skipped < 0 || skipped > LongestGap * rate)
            {
                double due = head[0] + (double)spool.Length / rate;
                throw table.Error($"the time is {time}, but the next sample at {rate} Hz is due at {due}. "
                    + $"Keep the rows in order and evenly spaced, and start a new file after a gap of over {LongestGap} s.");
            }

            if (skipped > 0 && slack > 0.5)
            {
                throw table.Error("rows are missing here, and the times are too coarse to tell how many. "
                    + "Write the times with at least six decimals.");
            }

            for (; skipped > 0; skipped--)
            {
                spool.Add(double.NaN);
            }

            spool.Add(strain);
        }

        return (head[0], rate);
    }

    /// <summary>Whether a GPS time is a multiple of a unit, to within what a double can hold of it.</summary>
    private static bool IsMultiple(double time, double unit) => Math.Abs(Math.IEEERemainder(time % 1, unit)) < 3e-7;

    /// <summary>The rate from the mean step between rows, leaving out the steps over missing rows.</summary>
    private static int RateOf(double[] times, double digit, string path)
    {
        double[] steps = [.. times.Zip(times.Skip(1), (before, after) => after - before).Order()];
        double median = steps.Length > 0 ? steps[steps.Length / 2] : 0;
        if (median <= 0)
        {
            throw new InputException($"{path}: the times do not rise from row to row. Give two columns, time in seconds and "
                + "strain, and write the times with at least six decimals.");
        }

        // Rounding makes some steps one digit longer than most.
        double longest = Math.Max(1.5 * median, median + 1.01 * digit);
        double measured = 1 / steps.Where(step => step >= 0 && step < longest).Average();
        double nearest = Math.Pow(2, Math.Round(Math.Log2(measured)));
        return StrainSource.CheckRate(Math.Abs(measured / nearest - 1) < 0.005 ? nearest : measured, path);
    }

    private static IEnumerable<(TableReader Table, double Time, double Strain)> Rows(string path)
    {
        using var table = TableReader.Open(path);
        var (time, strain) = Columns(table);
        while (table.Read())
        {
            bool isMissing = table.Text(strain).TrimStart('-').ToLowerInvariant() is "nan" or "inf";
            yield return (table, table.Number(time), isMissing ? double.NaN : table.Number(strain));
        }
    }

    private static (int Time, int Strain) Columns(TableReader table)
    {
        int Find(params string[] words) => table.Columns.ToList().FindIndex(name =>
            words.Any(word => name.Contains(word, StringComparison.OrdinalIgnoreCase)));

        int time = Find("time", "gps"), strain = Find("strain");
        return time >= 0 && strain >= 0 && time != strain ? (time, strain)
            : table.Width == 2 ? time == 1 || strain == 0 ? (1, 0) : (0, 1)
            : throw table.Error($"the table has {table.Width} columns. Keep two, or name two of them time and strain.");
    }
}

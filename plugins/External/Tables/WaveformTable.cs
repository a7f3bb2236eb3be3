using Precession.Formats;

namespace Precession.External.Tables;

/// <summary>Reads evenly spaced samples of h+ and h× from a text table.</summary>
internal static class WaveformTable
{
    private const int MostRows = 1 << 24;

    /// <summary>How far from its place, in steps, rounding may put a time. A missing row moves one by half a step.</summary>
    private const double MostRounding = 0.3;

    /// <summary>The signal, with time 0 moved to the peak of h+² + h×².</summary>
    /// <exception cref="InputException">The file is not such a table.</exception>
    public static TimeSignal Read(string path, double startFrequency)
    {
        using var table = TableReader.Open(path, "time", "h_plus", "h_cross");
        int timeAt = table.IndexOf("time"), plusAt = table.IndexOf("h_plus"), crossAt = table.IndexOf("h_cross");
        List<double> times = [], plus = [], cross = [];
        while (table.Read())
        {
            times.Add(times.Count < MostRows ? table.Number(timeAt)
                : throw table.Error($"the table has more than the limit of {MostRows} rows. Sample it more coarsely."));
            plus.Add(table.Number(plusAt));
            cross.Add(table.Number(crossAt));
        }

        return SignalOf([.. times], [.. plus], [.. cross], path, startFrequency);
    }

    /// <summary>The signal of such a table's columns. Messages call the table by a path.</summary>
    /// <exception cref="InputException">The times are uneven or too far apart, or there is no signal.</exception>
    public static TimeSignal SignalOf(double[] times, double[] plus, double[] cross, string path, double startFrequency)
    {
        double step = EvenStep(times, path);
        if (1 / step <= 2 * startFrequency)
        {
            throw new InputException($"{path}: the samples are {step:G4} s apart, too far to hold {startFrequency} Hz. "
                + "Give times in seconds, not in units of the mass or in milliseconds.");
        }

        var (peak, height) = plus.Zip(cross, double.Hypot).Index().MaxBy(sample => sample.Item);
        return height > 0 ? new(plus, cross, 1 / step, -peak * step)
            : throw new InputException($"{path}: the waveform is 0 throughout. Write it with exponents, as in 1.2e-21.");
    }

    /// <summary>The wave frequency in Hz at which a table starts, from its first two cycles; nothing if it has fewer.</summary>
    /// <exception cref="InputException">The file is not such a table.</exception>
    public static double? FirstFrequency(string path)
    {
        using var table = TableReader.Open(path, "time", "h_plus", "h_cross");
        int timeAt = table.IndexOf("time"), plusAt = table.IndexOf("h_plus");
        List<double> zeros = [];
        (double Time, double Strain) first = default, before = default;
        while (zeros.Count < 5 && table.Read())
        {
            var (time, strain) = (table.Number(timeAt), table.Number(plusAt));
            if (Math.Sign(strain) * Math.Sign(before.Strain) < 0)
            {
                zeros.Add(double.Lerp(before.Time, time, before.Strain / (before.Strain - strain)));
            }

            // A table may be padded with zeros.
            before = strain == 0 ? before : (time, strain);
            first = first.Strain == 0 ? before : first;
        }

        if (zeros is not [var begin, _, var middle, _, var end] || !(begin < middle && middle < end))
        {
            return null;
        }

        // Each cycle gives the frequency at its middle. The chirp between them is followed back to the first sample.
        double earlier = 1 / (middle - begin), later = 1 / (end - middle), chirp = (later - earlier) / ((end - begin) / 2);
        return Math.Clamp(earlier - chirp * ((begin + middle) / 2 - first.Time), earlier / 2, earlier);
    }

    /// <summary>The slope of the straight line that fits the times best, so that their rounding averages out.</summary>
    private static double EvenStep(double[] times, string path)
    {
        if (times.Length < 2)
        {
            throw new InputException($"{path}: a waveform needs two or more rows. Add some.");
        }

        double count = times.Length, middle = (count - 1) / 2, mean = times.Average(time => time - times[0]);
        double[] offsets = [.. times.Select(time => time - times[0] - mean)];
        double step = offsets.Select((offset, row) => offset * (row - middle)).Sum() / (count * (count * count - 1) / 12);
        var (worst, error) =
            offsets.Select((offset, row) => Math.Abs(offset - (row - middle) * step)).Index().MaxBy(row => row.Item);
        return step > 0 && error <= MostRounding * step ? step
            : throw new InputException($"{path}: the times do not rise evenly, least of all near {(Cell)times[worst]}. "
                + "Interpolate the waveform to a constant step, and print the times with enough digits to show it.");
    }
}

using System.Text.RegularExpressions;
using Precession.Formats;

namespace Precession.Detectors.Files;

/// <summary>Strain as text: one sample a line under GWOSC's comments, or a table of time and strain.</summary>
internal sealed partial class TextStrain(SampleSpool spool) : StrainSource
{
    public static TextStrain Open(StrainFile file, Action<string> notify)
    {
        string path = file.File.Path;
        using var column = ColumnReader.Open(path);
        var spool = new SampleSpool(path);
        var (start, rate) = column.IsOneColumn ? ReadColumn(column, file, spool, notify) : StrainTable.Read(path, spool);
        spool.Flush();
        file.RefuseOtherRate(rate);
        return new(spool)
        {
            Name = path,
            Detector = file.DetectorOf(column.Preamble, notify),
            Start = CheckStart(file.Start ?? start, path),
            Rate = rate,
            Length = spool.Length,
        };
    }

    public override void Read(long first, Span<double> samples) => spool.Read(first, samples);

    private static (double Start, int Rate) ReadColumn(
        ColumnReader column, StrainFile file, SampleSpool spool, Action<string> notify)
    {
        while (column.Read(out double sample))
        {
            spool.Add(sample);
        }

        double? Stated(Regex pattern) => pattern.Match(column.Preamble) is { Success: true } found
            ? double.Parse(found.Groups[1].Value, CultureInfo.InvariantCulture) : null;

        string path = file.File.Path;
        double? start = file.Start ?? Stated(StartComment()) ?? file.SpanInName?.Start;
        double? duration = Stated(DurationComment()) ?? file.SpanInName?.Duration;
        int rate = CheckRate(Stated(RateComment()) ?? file.Rate ?? spool.Length / duration ?? throw new InputException(
            $"{path}: the file has no times, and does not state its sample rate. Give it as in {{file: …, rate: 4096}}."), path);

        // One lost line would shift all later samples, and only the count can show it.
        if (file.Start is null && duration * rate is { } expected && expected != spool.Length)
        {
            throw new InputException($"{path}: the file should hold {duration} s at {rate} Hz, which is {expected} samples, "
                + $"but it has {spool.Length}. Copy it again or, if it was cut on purpose, give its start as in "
                + $"{{file: …, start: {start}}}.");
        }

        return (file.StartOr(start, notify), rate);
    }

    [GeneratedRegex(@"([0-9]+(?:\.[0-9]+)?)\s+samples per second", RegexOptions.IgnoreCase)]
    private static partial Regex RateComment();

    [GeneratedRegex(@"starting GPS\s+([0-9]+(?:\.[0-9]+)?)", RegexOptions.IgnoreCase)]
    private static partial Regex StartComment();

    [GeneratedRegex(@"starting GPS.*\bduration\s+([0-9]+(?:\.[0-9]+)?)", RegexOptions.IgnoreCase)]
    private static partial Regex DurationComment();
}

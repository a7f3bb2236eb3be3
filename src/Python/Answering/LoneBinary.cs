namespace Precession.Python.Answering;

/// <summary>The binary of the present call, read with the names and the checks of a population file.</summary>
/// <param name="name">What messages call it.</param>
/// <param name="settingKeys">The keys of the call's settings, of which an unknown keyword may be a slip.</param>
/// <param name="caller">Takes the notices.</param>
internal sealed class LoneBinary(string name, IEnumerable<string> settingKeys, Caller caller)
{
    /// <summary>That of a table's first row, so that one binary gets the random numbers that it would get there.</summary>
    private const string Id = "0";

    private Reading? latest;

    /// <summary>The call.</summary>
    public Message Request { get; set; } = null!;

    public Population Population => new() { Lone = Read };

    // Making sense of the names takes a millisecond, and a loop uses the same ones each time.
    private Target Read(TemplateColumns? template, double? referenceFrequency)
    {
        var (names, cells) = (Request["names"].GetRawText(), GivenRow.CellsOf(Request["values"]));
        if (latest?.Names != names)
        {
            latest = Begin(names, new(name, [.. Request.Texts("names")]) { Cells = cells }, template, referenceFrequency);
        }

        if (latest.HasUnknown)
        {
            ObjectTo(latest.Rows);
        }

        latest.Row.Cells = cells;
        return latest.Reader.Read(Id, path => new(Path.GetFullPath(path)));
    }

    private Reading Begin(string names, GivenRow row, TemplateColumns? template, double? referenceFrequency)
    {
        var rows = BinaryRows.Of(row, caller.Notify);
        var reader = new TargetReader(rows, template, referenceFrequency, caller.Notify);
        rows.Use("id");
        reader.RefuseSlips();
        return new(names, row, rows, reader, HasUnknown: rows.Unknown.Any());
    }

    // A table often has columns for other uses, but a keyword was typed for this one.
    private void ObjectTo(BinaryRows rows)
    {
        if (!Request["is_from_table"].GetBoolean())
        {
            string unknown = rows.Unknown.First();
            var known = Target.Columns.Append("distance").Concat(settingKeys.Select(key => key.Replace('-', '_')));
            throw rows.Error($"unknown keyword {Spelling.Quote(unknown)}.{Spelling.Suggest(unknown, known)} A binary takes the "
                + "names of a population's columns, such as mass1, spin1x and inclination.");
        }

        rows.ReportUnused(caller.Notify);
    }

    private sealed record Reading(string Names, GivenRow Row, BinaryRows Rows, TargetReader Reader, bool HasUnknown);
}

namespace Precession.Python.Answering;

/// <summary>The binary of the present call, read with the names and the checks of a population file.</summary>
/// <param name="first">The first call.</param>
/// <param name="settingKeys">The keys of the call's settings, of which an unknown keyword may be a slip.</param>
/// <param name="caller">Takes the notices.</param>
internal sealed class LoneBinary(Message first, IEnumerable<string> settingKeys, Caller caller)
{
    /// <summary>That of a table's first row, so that one binary gets the random numbers that it would get there.</summary>
    private const string Id = "0";

    private Reading? latest;

    /// <summary>The present call.</summary>
    public Message Request { get; set; } = first;

    public Population Population => new() { Lone = Read };

    // Making sense of the names costs more than all else in a call, and a loop uses the same ones each time.
    private Target Read(TemplateColumns? template, double? referenceFrequency, TakenExtras extras)
    {
        var (names, cells) = (Request["names"].GetRawText(), GivenRow.CellsOf(Request["values"]));
        if (latest?.Names != names)
        {
            var row = new GivenRow(Request.Kind, [.. Request.Texts("names")]) { Cells = cells };
            latest = Begin(names, row, template, referenceFrequency, extras);
        }

        latest.Row.Cells = cells;
        var target = latest.Reader.Read(Id, path => new(Path.GetFullPath(path)));
        if (Request["is_from_table"].GetBoolean())
        {
            latest.TableNotices.ForEach(caller.Notify);
        }
        else
        {
            RefuseIdleKeywords(latest, target);
        }

        return target;
    }

    private Reading Begin(string names, GivenRow row, TemplateColumns? template, double? referenceFrequency, TakenExtras extras)
    {
        var rows = BinaryRows.Of(row, extras, caller.Notify);
        var reader = new TargetReader(rows, template, referenceFrequency, caller.Notify);
        rows.Use("id");
        reader.RefuseSlips();
        List<string> notices = rows.Reading is { } writer ? [writer] : [];
        reader.ReportFrequency(notices.Add);
        rows.ReportUnused(notices.Add);
        return new(names, row, reader, notices, rows.Unknown.FirstOrDefault(), HasDistance: KnownNames.Distances.Any(rows.Has));
    }

    // A table often has columns for other uses, and 0 for what it does not know. But a keyword was typed to have an effect.
    private void RefuseIdleKeywords(Reading reading, Target target)
    {
        string? mistake = reading switch
        {
            { Unknown: { } unknown } => $"unknown keyword {Spelling.Quote(unknown)}.{Spelling.Suggest(unknown, Keywords())} "
                + "A binary takes the names of a population's columns, such as mass1, spin1x and inclination.",
            { Reader.StartColumn: { } start } => $"{start} does not say where the signal starts. Call it start_frequency.",
            { HasDistance: true } when target.Distance is null => "the distance is 0. Give it in Mpc, or leave it out for 1 Mpc.",
            _ => null,
        };
        if (mistake is not null)
        {
            throw reading.Row.Error(mistake);
        }
    }

    private string[] Keywords() => [.. Target.Columns, "distance", .. settingKeys.Select(key => key.Replace('-', '_'))];

    /// <summary>What one list of names was taken for.</summary>
    private sealed record Reading(
        string Names, GivenRow Row, TargetReader Reader, List<string> TableNotices, string? Unknown, bool HasDistance);
}

namespace Precession.Reporting.Storage;

/// <summary><c>summary.json</c>: everything in a report but the points of its figures.</summary>
internal static class SummaryFile
{
    private const string Name = "summary.json";

    public static bool ExistsIn(string folder) => File.Exists(Path.Combine(folder, Name));

    public static void Write(string folder, Report report) => JsonWriting.WriteFile(Path.Combine(folder, Name), true, json =>
    {
        WriteRun(json, report.Run);
        json.WriteArray("findings", report.Summary.Findings, json.WriteStringValue);
        json.WriteObjects("statistics", report.Summary.Statistics, statistic => WriteStatistic(json, statistic));
        json.WriteObjects("published", report.Comparisons, comparison => WriteComparison(json, comparison));
        json.WriteObjects("tables", report.Summary.Tables, table => WriteTable(json, table));
        json.WriteString("experiment", report.Run.ResolvedYaml);
    });

    public static void Write(string folder, SuiteReport suite) => JsonWriting.WriteFile(Path.Combine(folder, Name), true, json =>
    {
        json.WriteString("title", suite.Title);
        json.WriteString("description", suite.Description);
        json.WriteArray("experiments", suite.Subfolders, json.WriteStringValue);
        json.WriteArray("notices", suite.Subfolders.SelectMany(name => NoticesOf(folder, name)), json.WriteStringValue);
    });

    /// <summary>The suite in a folder, or nothing if the folder holds a single run.</summary>
    public static SuiteReport? ReadSuite(string folder) => JsonReading.ReadFile(Path.Combine(folder, Name), json =>
        json.Has("experiments")
            ? new SuiteReport(json.Text("title"), json.Text("description"), json.List("experiments", ReadSubfolder))
            : null);

    public static Report ReadReport(string folder) => JsonReading.ReadFile(Path.Combine(folder, Name), json => new Report(
        ReadRun(json),
        new Summary
        {
            Findings = json.List("findings", ReadText),
            Statistics = json.List("statistics", ReadStatistic),
            Tables = json.List("tables", ReadTable),
            Figures = FiguresFile.Read(folder),
        },
        json.List("published", ReadPublished)));

    private static IEnumerable<string> NoticesOf(string suiteFolder, string name) => ExistsIn(Path.Combine(suiteFolder, name))
        ? JsonReading.ReadFile(Path.Combine(suiteFolder, name, Name), ReadNotices).Select(notice => $"{name}: {notice}")
        : [];

    private static string[] ReadNotices(JsonElement json) => json.ListOrNone("notices", ReadText);

    private static string ReadText(JsonElement json) => json.GetString() ?? "";

    /// <summary>A rebuilt report is written into each subfolder, so none may lead out of the suite's folder.</summary>
    private static string ReadSubfolder(JsonElement json) =>
        json.GetString() is { Length: > 0 } name && !Path.IsPathRooted(name) && !name.Split('/', '\\').Contains("..")
            ? name
            : throw new FormatException("An experiment lies outside the suite's folder.");

    private static void WriteRun(Utf8JsonWriter json, RunDescription run)
    {
        json.WriteString("title", run.Title);
        json.WriteString("description", run.Description);
        json.WriteString("study", run.Study);
        json.WriteNumber("seed", run.Seed);
        json.WriteNumber("items", run.Items);
        json.WriteNumber("failed", run.Failed);
        json.WriteObjects("first_failures", run.FirstFailures, failure =>
        {
            json.WriteString("case", failure.Case);
            json.WriteString("id", failure.Id);
            json.WriteString("message", failure.Message);
        });
        json.WriteObjects("plugins", run.Plugins, plugin =>
        {
            json.WriteString("kind", plugin.Kind);
            json.WriteString("name", plugin.Name);
            json.WriteString("version", plugin.Version);
        });
        json.WriteObjects("papers", run.Papers, paper =>
        {
            json.WriteString("reference", paper.Reference);
            json.WriteString("arxiv", paper.Arxiv);
            json.WriteArray("plugins", paper.Plugins, json.WriteStringValue);
        });
        json.WriteArray("notices", run.Notices, json.WriteStringValue);
    }

    private static RunDescription ReadRun(JsonElement json) => new(
        json.Text("title"),
        json.Text("description"),
        json.Text("study"),
        json.GetProperty("seed").GetInt64(),
        json.Text("experiment"),
        json.List("plugins", plugin => new UsedPlugin(plugin.Text("kind"), plugin.Text("name"), plugin.Text("version"))),
        json.GetProperty("items").GetInt64(),
        json.GetProperty("failed").GetInt64(),
        json.List("first_failures", item => new FailedItem(item.Text("case"), item.Text("id"), item.Text("message"))))
    {
        Notices = ReadNotices(json),
        Papers = json.ListOrNone("papers", ReadPaper),
    };

    private static Paper ReadPaper(JsonElement json) =>
        new(json.Text("reference"), json.Has("arxiv") ? json.Text("arxiv") : null, json.List("plugins", ReadText));

    private static void WriteStatistic(Utf8JsonWriter json, Statistic statistic)
    {
        json.WriteString("case", statistic.Case);
        json.WriteString("name", statistic.Name);
        json.WriteFinite("value", statistic.Value);
        json.WriteFinite("error", statistic.Error);
    }

    private static Statistic ReadStatistic(JsonElement json) =>
        new(json.Text("case"), json.Text("name"), json.Number("value"), json.Has("error") ? json.Number("error") : null);

    private static void WriteComparison(Utf8JsonWriter json, Comparison comparison)
    {
        var published = comparison.Published;
        json.WriteString("case", published.Case);
        json.WriteString("name", published.Statistic);
        json.WriteString("label", published.Label);
        json.WriteString("source", published.Source);
        json.WriteString("printed", published.Printed);
        json.WriteFinite("value", published.Value);
        json.WriteFinite("error", published.Error);
        json.WriteFinite("tolerance", published.Tolerance);
        json.WriteBoolean("judged", published.IsJudged);
        json.WriteFinite("measured", comparison.Measured?.Value);
        json.WriteFinite("measured_error", comparison.Measured?.Error);
        json.WriteString("verdict", comparison.VerdictText);
    }

    private static PublishedValue ReadPublished(JsonElement json) => new(
        json.Text("case"),
        json.Text("name"),
        json.Text("printed"),
        json.Has("error") ? json.Number("error") : null,
        json.Number("tolerance"),
        json.Text("label"),
        json.Text("source"))
    {
        IsJudged = json.Flag("judged"),
    };

    private static void WriteTable(Utf8JsonWriter json, Table table)
    {
        json.WriteString("name", table.Name);
        json.WriteString("caption", table.Caption);
        json.WriteArray("columns", table.Columns, column => json.WriteStringValue(column.Heading));
        json.WriteArray("formats", table.Columns, column => json.WriteStringValue(column.Format));
        json.WriteArray("rows", table.Rows, row =>
        {
            json.WriteStartArray();
            foreach (var cell in row)
            {
                WriteCell(json, cell);
            }

            json.WriteEndArray();
        });
    }

    private static Table ReadTable(JsonElement json) => new(
        json.Text("name"),
        json.Text("caption"),
        [.. json.List("columns", ReadText)
            .Zip(json.List("formats", ReadFormat), (heading, format) => new Column(heading, format))],
        json.List<IReadOnlyList<Cell>>("rows", row => [.. row.EnumerateArray().Select(ReadCell)]));

    private static string ReadFormat(JsonElement json) =>
        json.GetString() is { } format && 0.5.TryFormat(stackalloc char[100], out _, format, CultureInfo.InvariantCulture)
            ? format
            : throw new FormatException("A column's format is not one for numbers.");

    private static void WriteCell(Utf8JsonWriter json, Cell cell)
    {
        if (cell.Text is { } text)
        {
            json.WriteStringValue(text);
        }
        else
        {
            json.WriteFiniteValue(cell.Number ?? double.NaN);
        }
    }

    private static Cell ReadCell(JsonElement json) =>
        json.ValueKind == JsonValueKind.Number ? json.GetDouble() : json.GetString();
}

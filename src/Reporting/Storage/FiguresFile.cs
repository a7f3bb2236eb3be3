namespace Precession.Reporting.Storage;

/// <summary><c>figures/data.json</c>: the points of every figure, kept apart so that <c>summary.json</c> stays short.</summary>
internal static class FiguresFile
{
    public static void Write(string folder, IReadOnlyList<Figure> figures) => JsonWriting.WriteFile(PathIn(folder), false, json =>
        json.WriteObjects("figures", figures, figure =>
        {
            json.WriteString("name", figure.Name);
            json.WriteString("caption", figure.Caption);
            json.WriteNumber("columns", figure.Columns);
            json.WriteObjects("panels", figure.Panels, panel => WritePanel(json, panel));
        }));

    public static Figure[] Read(string folder) => JsonReading.ReadFile(PathIn(folder), json => json.List("figures", figure =>
        new Figure(figure.Text("name"), figure.Text("caption"), figure.List("panels", ReadPanel))
        {
            Columns = figure.GetProperty("columns").GetInt32(),
        }));

    private static string PathIn(string folder) => Path.Combine(folder, "figures", "data.json");

    private static void WritePanel(Utf8JsonWriter json, Panel panel)
    {
        json.WriteString("title", panel.Title);
        WriteAxis(json, "x", panel.X);
        WriteAxis(json, "y", panel.Y);
        WriteAxis(json, "color", panel.Color);
        json.WriteObjects("series", panel.Series, series =>
        {
            json.WriteString("style", series.Style.ToString());
            json.WriteString("label", series.Label);
            json.WriteBoolean("guide", series.IsGuide);
            WriteNumbers(json, "x", series.X);
            WriteNumbers(json, "y", series.Y);
            WriteNumbers(json, "errors", series.Errors);
            WriteNumbers(json, "values", series.Values);
        });
    }

    private static Panel ReadPanel(JsonElement json) =>
        new(ReadAxis(json.GetProperty("x")), ReadAxis(json.GetProperty("y")), json.List("series", ReadSeries))
        {
            Title = json.Text("title"),
            Color = json.Has("color") ? ReadAxis(json.GetProperty("color")) : null,
        };

    private static Series ReadSeries(JsonElement json) =>
        new(Enum.Parse<SeriesStyle>(json.Text("style")), json.Text("label"), ReadNumbers(json, "x"), ReadNumbers(json, "y"))
        {
            IsGuide = json.Flag("guide"),
            Errors = json.Has("errors") ? ReadNumbers(json, "errors") : null,
            Values = json.Has("values") ? ReadNumbers(json, "values") : null,
        };

    private static void WriteAxis(Utf8JsonWriter json, string name, Axis? axis)
    {
        if (axis is null)
        {
            return;
        }

        json.WriteStartObject(name);
        json.WriteString("name", axis.Name);
        json.WriteString("unit", axis.Unit);
        json.WriteBoolean("logarithmic", axis.IsLogarithmic);
        WriteNumbers(json, "range", axis.Range is { } range ? [range.Low, range.High] : null);
        json.WriteEndObject();
    }

    private static Axis ReadAxis(JsonElement json) => new(json.Text("name"), json.Text("unit"))
    {
        IsLogarithmic = json.Flag("logarithmic"),
        Range = json.Has("range") && ReadNumbers(json, "range") is [var low, var high] ? new Interval(low, high) : null,
    };

    private static void WriteNumbers(Utf8JsonWriter json, string name, IReadOnlyList<double>? numbers)
    {
        if (numbers is not null)
        {
            json.WriteArray(name, numbers, json.WriteFiniteValue);
        }
    }

    private static double[] ReadNumbers(JsonElement json, string name) => json.List(name, JsonReading.Number);
}

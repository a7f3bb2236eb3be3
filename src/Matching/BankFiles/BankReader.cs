using System.Globalization;

namespace Precession.Matching.BankFiles;

/// <summary>Reads a bank of ours, PyCBC's or sbank's: by its <c>template_*</c> columns, or else by masses and spins.</summary>
internal sealed class BankReader(string path, TemplateSpace space, Action<string> notify)
{
    private readonly ISearchFamily family = space.Family;
    private readonly SortedSet<string> models = new(StringComparer.Ordinal);
    private readonly SortedSet<double> starts = [], references = [];

    public List<double[]> Read()
    {
        CheckVersion(HdfFile.IsHdf(path) ? HdfVersion() : BankFile.Version);
        string[] own = TemplateTable.Required(family.Parameters);
        using var rows = BinaryRows.Open(path, new() { AlsoWanted = own, Extras = space.Extras }, notify);
        var fields = new FieldSet(rows);
        bool isOwn = own.All(rows.Has) || !KnownNames.Masses.Any(rows.Has);
        var standIn = isOwn ? null : new StandIn(family);
        var read = standIn is null ? OwnReader(fields) : BinaryReader(fields, standIn);
        int version = rows.Use(BankFile.VersionColumn), model = rows.Use("approximant");
        if (standIn is not null && rows.Unknown.Where(name => !IsTemplateParameter(name)).ToArray() is [_, ..] unknown)
        {
            notify($"{path}: these columns are not used: {string.Join(", ", unknown)}.");
        }

        List<double[]> templates = [];
        while (rows.Next())
        {
            CheckVersion(version < 0 ? BankFile.Version : rows.Number(version));
            var (template, start, reference) = read();
            var binary = family.Describe(template);
            space.CheckLength(binary, "template", $"{rows.Index}");
            templates.Add(template);
            models.UnionWith(model >= 0 && rows.Text(model) is { Length: > 0 } name ? [name] : []);
            starts.UnionWith(start > 0 ? [start] : []);
            references.UnionWith(reference > 0 && Spins.Precess(binary) ? [reference] : []);
        }

        ReportModel(standIn, templates.Count);
        ReportFrequencies();
        return templates;
    }

    // PyCBC's tools add two columns that only look like parameters.
    private static bool IsTemplateParameter(string column) =>
        column.StartsWith("template_", StringComparison.OrdinalIgnoreCase)
        && column is not ("template_hash" or "template_duration");

    private static string Span(SortedSet<double> values) =>
        values.Count == 1 ? $"{(Cell)values.Min}" : FormattableString.Invariant($"{values.Min:G4} to {values.Max:G4}");

    private Func<Entry> OwnReader(FieldSet fields)
    {
        var read = TemplateTable.Reader(fields.Rows, family.Parameters, notify);
        Field? start = fields.Find(null, "f_lower"), reference = fields.Find(null, "f_ref");
        if (fields.Rows.Unused.Where(IsTemplateParameter).ToArray() is [_, ..] foreign)
        {
            notify($"{path}: the search family has no parameter for {RowSource.List(foreign)}, "
                + "so its templates may not be the bank's.");
        }

        return () => new(read(), start?.Optional ?? 0, reference?.Optional ?? 0);
    }

    private Func<Entry> BinaryReader(FieldSet fields, StandIn standIn)
    {
        var columns = new BinaryColumns(fields, space.Settings.ReferenceFrequency, notify);
        columns.RefuseSlips();
        return () =>
        {
            var (template, target) = standIn.Read(fields, columns);
            return new(template, columns.StartFrequency?.Optional ?? 0, target.ReferenceFrequency ?? 0);
        };
    }

    private void ReportModel(StandIn? standIn, int count)
    {
        string approximant = BankColumns.ApproximantOf(family), name = PluginAttribute.NameOf(family);
        string ours = family.Approximant is null ? $"the family {name}" : $"the family {name} ({approximant})";
        if (models.Any(model => !model.Equals(approximant, StringComparison.OrdinalIgnoreCase)))
        {
            notify($"{path}: the bank names the model {RowSource.List(models)}, but {ours} stood in for it.");
        }
        else if (standIn is not null && models.Count == 0)
        {
            notify($"{path}: the bank gives masses and spins but names no model, so {ours} stood in.");
        }

        if (standIn?.Losses.ToArray() is [_, ..] losses)
        {
            notify($"{path}: the family {name} cannot hold all of the {count} templates' spins. It dropped "
                + $"{string.Join(" and ", losses)}.");
        }
    }

    private void ReportFrequencies()
    {
        var settings = space.Settings;
        if (starts.Any(start => start != settings.StartFrequency))
        {
            notify($"{path}: the bank was built from {Span(starts)} Hz, "
                + $"but start-frequency is {(Cell)settings.StartFrequency} Hz.");
        }

        if (references.Any(reference => reference != settings.ReferenceFrequency))
        {
            notify($"{path}: the bank's precessing spins hold at {Span(references)} Hz, but are used at "
                + $"{(Cell)settings.ReferenceFrequency} Hz. To use them as they were meant, set reference-frequency.");
        }
    }

    private double HdfVersion() => HdfFile.Read(path, root => !root.AttributeExists(BankFile.VersionColumn) ? BankFile.Version
        : double.Parse(new HdfColumn(root.Attribute(BankFile.VersionColumn)).At(0).ToString(), CultureInfo.InvariantCulture));

    private void CheckVersion(double version)
    {
        if (version != BankFile.Version)
        {
            throw new InputException($"{path}: the bank has format version {version}, but this release reads only "
                + $"version {BankFile.Version}. Update Precession, or build the bank again.");
        }
    }

    /// <summary>A template, with the frequencies in Hz at which it starts and its spins hold; 0 where none is given.</summary>
    private readonly record struct Entry(double[] Template, double Start, double Reference);
}

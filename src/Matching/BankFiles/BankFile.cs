using System.Globalization;
using System.Text;
using Precession.Formats;
using PureHDF;

namespace Precession.Analysis;

/// <summary>Banks on disk: the <c>template_*</c> columns and, where the templates are real binaries, those of PyCBC.</summary>
public static class BankFile
{
    internal const int Version = 1;
    internal const string VersionColumn = "format_version";

    // A maximal spin that went through χ and κ may be this far above 1.
    private const double Rounding = 1e-12;

    /// <summary>Whether every template has real masses and spins of at most 1.</summary>
    public static bool IsPhysical(ISearchFamily family, IEnumerable<double[]> templates) => templates.All(template =>
        family.Describe(template) is var binary && binary.Eta <= 0.25
            && Math.Max(binary.Chi1.Length, binary.Chi2.Length) <= 1 + Rounding);

    /// <summary>Writes a bank as CSV.</summary>
    public static void WriteCsv(Stream stream, ExperimentSetup setup, IReadOnlyList<double[]> templates)
    {
        static Cell CellOf(object? value) =>
            value is double number ? number : Convert.ToString(value, CultureInfo.InvariantCulture);

        var columns = new BankColumns(setup.Templates, templates).All;
        using var text = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true);
        var csv = new CsvWriter(text);
        csv.WriteRow([.. columns.Keys, VersionColumn]);
        for (int row = 0; row < templates.Count; row++)
        {
            csv.WriteRow([.. columns.Values.Select(values => CellOf(values.GetValue(row))), Version]);
        }
    }

    /// <summary>Writes a bank as HDF5. If it <see cref="IsPhysical"/>, it also has the layout of PyCBC's banks.</summary>
    public static void WriteHdf(Stream stream, ExperimentSetup setup, IReadOnlyList<double[]> templates)
    {
        var columns = new BankColumns(setup.Templates, templates);
        var file = new H5File { Attributes = { [VersionColumn] = Version } };
        foreach (var (name, values) in columns.All)
        {
            file[name] = values;
        }

        if (columns.ForPyCbc is not [])
        {
            file.Attributes["parameters"] = columns.ForPyCbc;
        }

        // The writer reads back what it wrote, which the stream may not allow.
        using var memory = new MemoryStream();
        file.Write(memory);
        stream.Write(memory.ToArray());
    }
}

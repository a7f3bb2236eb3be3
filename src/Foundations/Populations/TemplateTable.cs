namespace Precession.Analysis;

/// <summary>Reads templates from the <c>template_*</c> columns of a text table, or HDF5 root datasets of those names.</summary>
public static class TemplateTable
{
    /// <summary>Lists the templates lazily, each as one value for each parameter, within its domain.</summary>
    /// <param name="file">The table.</param>
    /// <param name="parameters">The parameters of the search family.</param>
    /// <param name="notify">Is told which columns are not used.</param>
    /// <exception cref="InputException">The file is not such a table. It is thrown as the list is read.</exception>
    public static IEnumerable<double[]> Read(InputFile file, IReadOnlyList<TemplateParameter> parameters, Action<string> notify)
    {
        using var rows = RowSource.Open(file.Path, new([.. parameters.Select(parameter => parameter.Column)], notify));
        var template = Reader(rows, parameters, notify);
        rows.ReportUnused(notify);
        while (rows.Next())
        {
            yield return template();
        }
    }

    /// <summary>Claims the template's columns, and gives a function that reads them from the current row.</summary>
    internal static Func<double[]> Reader(RowSource rows, IReadOnlyList<TemplateParameter> parameters, Action<string> notify)
    {
        rows.Require(Required(parameters));
        int[] columns = [.. parameters.Select(parameter => rows.Use(parameter.Column))];
        foreach (var missing in parameters.Where((_, at) => columns[at] < 0))
        {
            notify($"{rows.Path}: the column {missing.Column} is missing, and is taken as {(Cell)missing.Default!.Value}.");
        }

        var untaken = rows is BinaryRows binaries ? new UntakenColumns(new(binaries), prefix: "template_") : null;
        double ValueOf(int at, TemplateParameter parameter) => at < 0 ? parameter.Default!.Value : rows.Number(at);
        return () =>
        {
            untaken?.Refuse();
            return Check(rows, parameters, [.. columns.Zip(parameters, ValueOf)], "Correct the row.");
        };
    }

    /// <summary>The columns that a table of such templates must have.</summary>
    internal static string[] Required(IEnumerable<TemplateParameter> parameters) =>
        [.. parameters.Where(parameter => parameter.Default is null).Select(parameter => parameter.Column)];

    /// <summary>Refuses the template of the current row if the family has none with such values.</summary>
    internal static double[] Check(RowSource rows, IReadOnlyList<TemplateParameter> parameters, double[] template, string cure)
    {
        var (parameter, value) = parameters.Zip(template).FirstOrDefault(pair => !pair.First.Domain.Contains(pair.Second));
        if (parameter is not null)
        {
            throw rows.Error($"{parameter.Column} is {(Cell)value}, but the search family has templates only from "
                + $"{(Cell)parameter.Domain.Low} to {(Cell)parameter.Domain.High}. {cure}");
        }

        return template;
    }
}

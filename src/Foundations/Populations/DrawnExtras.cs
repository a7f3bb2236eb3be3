namespace Precession.Foundations.Populations;

/// <summary>One column of an extra parameter, with the distribution from which a population draws it.</summary>
internal sealed record DrawnExtra(ExtraQuantity Column, Quantity Quantity, Distribution Distribution, bool IsGiven)
{
    public Interval Range => Distribution.Range(Quantity);
}

/// <summary>The extra parameters of a drawn population. One that it leaves out has its default.</summary>
internal sealed class DrawnExtras
{
    public DrawnExtras(Population population)
    {
        Distribution? Given(ExtraQuantity column) => population.Extras?.GetValueOrDefault(column.Name);
        bool IsWanted(ExtraParameter each) => !each.IsOptional || each.Columns.Any(column => Given(column) is not null);
        Parameters = [.. population.Taken.Parameters.Where(IsWanted)];
        Columns =
        [
            .. from parameter in Parameters
               from column in parameter.Columns
               let given = Given(column)
               select new DrawnExtra(column, Quantity.Of(parameter), given ?? parameter.Default, given is not null),
        ];
    }

    public ExtraParameter[] Parameters { get; }

    public DrawnExtra[] Columns { get; }

    /// <summary>Whether they are drawn alike if the bodies trade places.</summary>
    public bool AreAlikeForBodies => Parameters.All(parameter => parameter.Columns
        .Select(column => Array.Find(Columns, drawn => drawn.Column.Name == column.Name)!.Distribution).Distinct().Count() == 1);

    /// <summary>The values, from one for each of the <see cref="Columns"/>.</summary>
    public ExtraValues From(ReadOnlySpan<double> values) => ExtraValues.Of(Parameters, values);

    /// <summary>Tells of each column that the population leaves out. The notice calls that by a name.</summary>
    public void ReportMissing(string population, Action<string> notify)
    {
        foreach (var missing in Columns.Where(column => !column.IsGiven))
        {
            notify($"{population} gives no {missing.Column.Key}, so it is {(Cell)missing.Range.Low}.");
        }
    }
}

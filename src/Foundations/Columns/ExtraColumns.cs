namespace Precession.Foundations.Columns;

/// <summary>One extra parameter of a file's rows, from its own columns or from two combinations of the bodies' values.</summary>
internal sealed class ExtraColumns
{
    private readonly FieldSet fields;
    private readonly ExtraParameter parameter;
    private readonly Quantity domain;
    private readonly Action<string> notify;
    private readonly (ExtraQuantity Quantity, Field? Field)[] own;
    private readonly Given[] combinations;
    private bool isAssumptionNoted;

    public ExtraColumns(FieldSet fields, ExtraParameter parameter, Action<string> notify)
    {
        (this.fields, this.parameter, this.notify, domain) = (fields, parameter, notify, Quantity.Of(parameter));
        own = [.. parameter.Columns.Select(column => (column, Find(column, domain)))];
        combinations = [.. Present(parameter.Combinations.Select(each => (each, Find(each, null))))];
        foreach (var (quantity, field) in combinations)
        {
            fields.ExpectWithin(field, target => quantity.Of(target.Binary), LargestOf);
        }
    }

    /// <summary>The columns that the file gives in no form, unless the parameter needs no mention.</summary>
    public IEnumerable<string> Missing => parameter.IsOptional || combinations is not [] ? []
        : own.Where(column => column.Field is null).Select(column => column.Quantity.Name);

    public double Default => parameter.Default;

    /// <summary>A target, with the values of the current row.</summary>
    public Target AddTo(Target target)
    {
        if (parameter.IsOptional && combinations is [] && !Present(own).Any())
        {
            return target;
        }

        double?[] values = Array.ConvertAll(own, column => column.Field?.Optional);
        Given[] sums = Array.FindAll(combinations, each => !each.Field.IsBlank());
        return With(target, sums is [] || !values.Contains(null)
            ? Array.ConvertAll(values, value => value ?? parameter.Default) : Solve(target, values, sums));
    }

    private static IEnumerable<Given> Present(IEnumerable<(ExtraQuantity Quantity, Field? Field)> found) =>
        from each in found where each.Field is not null select new Given(each.Quantity, each.Field);

    private Field? Find(ExtraQuantity quantity, Quantity? allowed) =>
        fields.Find(allowed, [quantity.Name, .. quantity.OtherNames]) is { } field
            ? field with { IsBlank = field.IsNothing } : null;

    private Target With(Target target, params double[] values) => target with { Extras = target.Extras.With(parameter, values) };

    private double LargestOf(Target target) => own.Max(column => Math.Abs(column.Quantity.Of(target.Binary)));

    /// <summary>The two bodies' values, from the first two conditions that the row gives.</summary>
    private double[] Solve(Target target, double?[] values, Given[] sums)
    {
        Condition OfSum(Given sum) =>
            new(sum.Quantity.Of(With(target, 1, 0).Binary), sum.Quantity.Of(With(target, 0, 1).Binary), sum.Field.Value);
        var (one, other) = (OfSum(sums[0]), (values, sums) switch
        {
            ([{ } first, _], _) => new Condition(1, 0, first),
            ([_, { } second], _) => new Condition(0, 1, second),
            (_, [_, var next, ..]) => OfSum(next),
            _ => Assumed(target, sums[0]),
        });
        double determinant = one.OfFirst * other.OfSecond - one.OfSecond * other.OfFirst;
        double[] solved =
        [
            (one.Sum * other.OfSecond - one.OfSecond * other.Sum) / determinant,
            (one.OfFirst * other.Sum - one.Sum * other.OfFirst) / determinant,
        ];

        // A value at the end of its range, as a black hole's, may come out just beyond it by rounding.
        double slack = FieldSet.Rounding * solved.Max(Math.Abs);
        string source = string.Join(" and ", sums.Take(2).Select(sum => sum.Field.Name));
        return [.. solved.Zip(own, (value, column) =>
            one.Sum == 0 && other.Sum == 0 ? 0
            : Math.Abs(domain.Domain.Clamp(value) - value) <= slack ? domain.Domain.Clamp(value)
            : fields.Require(domain, $"{column.Quantity.Name}, from {source},", value))];
    }

    /// <summary>The second condition, for a row that gives only one combination.</summary>
    private Condition Assumed(Target target, Given only)
    {
        string names = $"{own[0].Quantity.Name} and {own[1].Quantity.Name}";
        if (only.Field.Value == 0)
        {
            return new(1, 0, 0);
        }

        if (only.Quantity != parameter.Combinations[0] || parameter.AssumedRatio is null)
        {
            throw fields.Rows.Error($"{names} do not follow from {only.Field.Name} alone. Add them, or "
                + $"{fields.LeaveOut(only.Field.Name)}.");
        }

        double ratio = parameter.AssumedRatio(target.Binary);
        if (!isAssumptionNoted)
        {
            isAssumptionNoted = true;
            notify($"{fields.Rows.Path}: {only.Field.Name} alone does not fix {names}, so their ratio is assumed from the "
                + $"masses. In the first such row, the lighter body has {ratio:G3} times the heavier's.");
        }

        return target.Mass1 >= target.Mass2 ? new(ratio, -1, 0) : new(-1, ratio, 0);
    }

    private sealed record Given(ExtraQuantity Quantity, Field Field);

    /// <summary>A weighted sum of the two bodies' values.</summary>
    private readonly record struct Condition(double OfFirst, double OfSecond, double Sum);
}

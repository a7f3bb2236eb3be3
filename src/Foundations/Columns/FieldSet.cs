namespace Precession.Foundations.Columns;

/// <summary>
/// Finds quantities in a file under the names that other codes give them. A column that describes the binary but is not needed
/// to make it must agree with the result, so that none is ignored.
/// </summary>
internal sealed class FieldSet(BinaryRows rows)
{
    /// <summary>How far two columns may differ through rounding: a share of a mass, or that much of a spin or an angle.</summary>
    public const double Rounding = 0.02;

    private readonly List<(Field Field, Action<Target> Run)> checks = [];
    private readonly List<string> notFound = [];

    public BinaryRows Rows => rows;

    /// <summary>The first of the columns that go by some names; nothing if the file has none.</summary>
    /// <param name="quantity">The values that make sense; nothing for any number.</param>
    /// <param name="names">The names, the preferred one first.</param>
    public Field? Find(Quantity? quantity, params string[] names)
    {
        Field[] found = [.. names.Where(name => rows.Unused.Any(own => ColumnName.Same(own, name))).Select(rows.Use)
            .Where(at => at >= 0).Select(at => Column(at, quantity))];
        notFound.AddRange(found is [] ? names : []);
        foreach (var twin in found.Skip(1))
        {
            AddCheck(twin, _ => Compare(twin, found[0].Value, Rounding, $"{found[0].Name} means the same and gives", "Keep one"));
        }

        return found.FirstOrDefault();
    }

    /// <summary>Requires a column to say what the others do.</summary>
    /// <param name="field">The column, if the file has it.</param>
    /// <param name="implied">What the others say; NaN where they leave it open.</param>
    /// <param name="cure">How to make them say it.</param>
    public void Expect(Field? field, Func<Target, double> implied, string cure = "Correct the row") =>
        AddCheck(field, target => Compare(field!, implied(target), Rounding, "the other columns give", cure));

    /// <summary>The same for a positive quantity, in proportion to its size. LIGO_LW has 0 where nothing was filled in.</summary>
    public void ExpectShare(Field? field, Func<Target, double> implied) => AddCheck(field, target => Compare(
        field!, field!.Value == 0 ? 0 : implied(target), Rounding * field.Value, "the other columns give", "Correct the row"));

    /// <summary>The same for a quantity whose rounding is in proportion to some scale.</summary>
    public void ExpectWithin(Field? field, Func<Target, double> implied, Func<Target, double> scale) => AddCheck(field, target =>
        Compare(field!, implied(target), Rounding * scale(target), "the other columns give", "Correct the row"));

    /// <summary>Refuses any value but 0.</summary>
    public void ExpectZero(Field? field, string reason) => AddCheck(field, _ =>
    {
        if (field!.Value != 0)
        {
            throw rows.Error($"{field.Name} is {(Cell)field.Value}, but {reason}. To go on without it, {LeaveOut(field.Name)}.");
        }
    });

    /// <summary>Refuses a value that makes no sense.</summary>
    public double Require(Quantity quantity, string name, double value) => quantity.Domain.Contains(value) ? value
        : throw rows.Error($"{name} is {(Cell)value}, but {quantity.Rule}. Correct the row.");

    /// <summary>Refuses the current row if a column is at odds with the target made from it.</summary>
    public void Check(Target target)
    {
        foreach (var check in checks.Where(check => !check.Field.IsBlank()))
        {
            check.Run(target);
        }
    }

    /// <summary>Refuses an unknown column that looks like a slip for a missing one, whose value would silently be 0.</summary>
    /// <param name="missing">The columns that are taken as 0.</param>
    public void RefuseSlips(IReadOnlyList<string> missing)
    {
        foreach (string unused in rows.Unknown)
        {
            string bare = unused.Split('(', '[')[0];
            if ((missing.FirstOrDefault(name => ColumnName.IsNearMiss(unused, name))
                ?? notFound.Find(name => bare != unused && ColumnName.Same(bare, name))) is { } wanted)
            {
                throw new InputException($"{rows.Path}: the column '{unused}' is unknown, but looks like {wanted}, which is "
                    + $"missing. If it is {wanted} (masses in solar masses, spins dimensionless, angles in radians), name it "
                    + $"so{Renaming(unused, wanted)}; if not, {LeaveOut(unused)}.");
            }
        }
    }

    /// <summary>The error for a cell that no model takes. It names the plugins that would take some parameter.</summary>
    public InputException Refusal(FileColumn column, string parameter, string reason)
    {
        string name = column.Meaning == column.Spelling ? column.Spelling : $"{column.Spelling}, taken for {column.Meaning},";
        return rows.Error($"{name} is {column.Text()}, but {reason}.{rows.Extras.AdviceOn(parameter)} "
            + $"To go on without it, {LeaveOut(column.Spelling)}.");
    }

    /// <summary>The cure for a column that cannot be used.</summary>
    public string LeaveOut(string column) =>
        rows.Key is null ? "remove the column" : $"remove the column or list it under {rows.Key}.ignore, as in [\"{column}\"]";

    private string Renaming(string column, string meaning) =>
        rows.Key is null ? "" : $", or set {rows.Key}.columns to {{\"{column}\": {meaning}}}";

    private Field Column(int at, Quantity? quantity)
    {
        string name = rows.Spelling(at);
        double Read() => quantity is null ? rows.Number(at) : Require(quantity, name, rows.Number(at));
        return new(name, Read, () => rows.IsBlank(at)) { IsNothing = () => FileColumn.IsNothing(rows.Text(at)) };
    }

    private void AddCheck(Field? field, Action<Target> check) => checks.AddRange(field is null ? [] : [(field, check)]);

    private void Compare(Field field, double expected, double tolerance, string source, string cure)
    {
        if (Math.Abs(field.Value - expected) > tolerance)
        {
            throw rows.Error($"{field.Name} is {(Cell)field.Value}, but {source} {(Cell)Math.Round(expected, 6)}. "
                + $"{cure}, or {LeaveOut(field.Name)}.");
        }
    }
}

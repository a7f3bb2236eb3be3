namespace Precession.Studies.Nutation;

/// <summary>A typical and the worst matched target along their inspirals; Fig. 4 of Buonanno et al. (2004).</summary>
internal static class EvolutionSection
{
    private const double Degrees = 180 / Math.PI;

    private static readonly (string Column, Axis Axis, double Scale)[] Quantities =
    [
        ("theta_l", new("θ_L", "°"), Degrees),
        ("theta_s", new("θ_S", "°"), Degrees),
        ("theta_ls", new("θ_LS", "°"), Degrees),
        ("total_spin", new("Total spin |S|/M²"), 1),
        ("j_drift", new("Drift of Ĵ", "°"), Degrees),
    ];

    public static Summary Of(IReadOnlyList<CaseResults> cases) => new() { Figures = [.. cases.Select(Figure)] };

    private static Figure Figure(CaseResults results)
    {
        double median = results.Numbers("ff").Median();
        Row? Nearest(double ff) => results.Table().MinBy(row => Math.Abs(row.Number("ff") - ff));
        Row[] chosen = [.. new[] { Nearest(median), Nearest(0) }.OfType<Row>().DistinctBy(row => row["id"])];
        var evolutions = results.Table(PrecessionStudy.EvolutionTable)
            .Where(row => chosen.Any(target => target["id"] == row["id"])).ToLookup(row => (row["id"], row["of"].Text));

        Panel Draw(Row target, (string Column, Axis Axis, double Scale) quantity)
        {
            Series Curve(SeriesStyle style, string label, string of) => new(
                style,
                label,
                [.. evolutions[(target["id"], of)].Select(row => row.Number("frequency"))],
                [.. evolutions[(target["id"], of)].Select(row => quantity.Scale * row.Number(quantity.Column))]);

            Series[] curves =
                [Curve(SeriesStyle.Line, "Target", "target"), Curve(SeriesStyle.DashedLine, "Best fit", "template")];
            return new(new("Wave frequency", "Hz") { IsLogarithmic = true }, quantity.Axis, curves)
            {
                Title = string.Create(CultureInfo.InvariantCulture, $"Target {target["id"]}, FF = {target.Number("ff"):F4}"),
            };
        }

        return new(
            results.Name == "" ? "evolution" : $"evolution-{results.Name}",
            (results.Name == "" ? "" : $"{results.Name}. ")
                + "The targets with the median and the lowest FF, beside their best fits: "
                + "the angles of the orbital angular momentum and the total spin from Ĵ and from each other, the size of the "
                + "total spin, and the angle by which Ĵ has moved.",
            [.. Quantities.SelectMany(quantity => chosen.Select(target => Draw(target, quantity)))])
        {
            Columns = Math.Max(1, chosen.Length),
        };
    }
}

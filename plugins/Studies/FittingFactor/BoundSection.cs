namespace Precession.Studies.FittingFactor;

/// <summary>Warns of poor fits that the bounds of the search may have caused, rather than the family.</summary>
internal static class BoundSection
{
    /// <summary>A parameter within this share of its range from a bound counts as on it.</summary>
    private const double Near = 1e-3;

    /// <summary>A bound within this share of its own value from the end of the domain has no room worth moving into.</summary>
    private const double NoRoom = 0.02;

    public static Summary Of(IReadOnlyList<FitCase> cases, Thresholds thresholds) => new()
    {
        Findings =
        [
            .. from fits in cases
               from parameter in fits.Family.Parameters
               let count = fits.Rows.Count(row => row.Number("ff") < thresholds.Poor && IsOnBound(parameter, row))
               where count > 0
               select (fits.Name == "" ? "" : fits.Name + ": ") + $"{count} of the fits below {thresholds.Poor} ended on a "
                   + $"bound of {parameter.Name} ({parameter.Bounds.Low} to {parameter.Bounds.High}). "
                   + "A wider range may do better.",
        ],
    };

    // An end of the domain, such as κ = 1, cannot be moved, and a range of no width is held on purpose.
    private static bool IsOnBound(TemplateParameter parameter, Row row)
    {
        var (bounds, value) = (parameter.Bounds, row.Number(parameter.Column));
        bool IsAt(double bound) => Math.Abs(value - bound) < Near * Math.Min(bounds.Width, Math.Max(1, Math.Abs(bound)));
        return (bounds.Low - parameter.Domain.Low > NoRoom * Math.Abs(bounds.Low) && IsAt(bounds.Low))
            || (parameter.Domain.High - bounds.High > NoRoom * Math.Abs(bounds.High) && IsAt(bounds.High));
    }
}

namespace Precession;

/// <summary>Tries a term on a few binaries. One that fails only for some is left to fail for those.</summary>
internal static class TermProbe
{
    private static readonly Binary[] Binaries =
    [
        new(2.8, 0.25), new(11, 0.11, new(0.3, 0, 0.4), new(0, 0.02, 0)), new(60, 0.24, new(0, 0, 0.5), new(0, 0, -0.3)),
    ];

    /// <summary>Why the term can be used for none of them; or nothing.</summary>
    public static string? FaultOf(IPnTerm term)
    {
        string?[] faults = Array.ConvertAll(Binaries, binary => FaultOf(term, binary));
        return faults.Contains(null) ? null : faults[0];
    }

    private static string? FaultOf(IPnTerm term, Binary binary)
    {
        var equations = new PnEquations { ParametersRead = [] };
        equations.Reset(binary);
        try
        {
            term.AddTo(equations);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return error.Message.Trim().TrimEnd('.');
        }

        if (equations.ParametersRead.Except(term.ExtraParameters.Select(each => each.Name)).FirstOrDefault() is { } undeclared)
        {
            return $"it reads the parameter '{undeclared}', but does not declare it in a static field of its class";
        }

        return equations.AllSeries.SelectMany(series => series.Monomials.ToArray()).Select(FaultOf)
            .FirstOrDefault(fault => fault is not null);
    }

    private static string? FaultOf(Monomial monomial) =>
        !double.IsFinite(monomial.Coefficient) ? $"it gives the coefficient {monomial.Coefficient}"
        : monomial.Exponent(PnFactor.V) is < -Monomial.MostPower and int power
            ? $"it gives v to the power {power}, and the least is {-Monomial.MostPower}"
        : null;
}

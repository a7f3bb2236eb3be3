namespace Precession.Phenom.Fits;

/// <summary>One fitted quantity: a sum of parts, each a ratio of polynomials. With no parts it is 0.</summary>
internal sealed class Fit(Fit.Part[] parts)
{
    /// <summary>The value for a binary.</summary>
    public double At(FitPoint binary) => At(binary.Monomials);

    /// <summary>The value of a quantity that depends on the final spin alone.</summary>
    public double AtFinalSpin(double spin)
    {
        Span<double> powers = stackalloc double[FitTable.HighestPowerOfFinalSpin + 1];
        powers[0] = 1;
        for (int power = 1; power < powers.Length; power++)
        {
            powers[power] = powers[power - 1] * spin;
        }

        return At(powers);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Sum(Term[] terms, ReadOnlySpan<double> monomials)
    {
        double sum = 0;
        foreach (var term in terms)
        {
            sum += term.Coefficient * monomials[term.Monomial];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double At(ReadOnlySpan<double> monomials)
    {
        double value = 0;
        foreach (var (numerator, denominator) in parts)
        {
            double above = Sum(numerator, monomials);
            value += denominator.Length == 0 ? above : above / Sum(denominator, monomials);
        }

        return value;
    }

    /// <summary>A coefficient, and the number of the monomial that it multiplies.</summary>
    public readonly record struct Term(double Coefficient, int Monomial);

    /// <summary>A ratio. Without terms, the denominator is 1.</summary>
    public readonly record struct Part(Term[] Numerator, Term[] Denominator);
}

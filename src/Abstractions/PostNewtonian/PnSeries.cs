using System.Runtime.InteropServices;

namespace Precession;

/// <summary>A sum of monomials, to which post-Newtonian terms add.</summary>
public sealed class PnSeries
{
    private readonly List<Monomial> monomials = [];

    internal PnSeries()
    {
    }

    /// <summary>The monomials added so far.</summary>
    public ReadOnlySpan<Monomial> Monomials => CollectionsMarshal.AsSpan(monomials);

    /// <summary>Adds a monomial.</summary>
    public void Add(Monomial monomial) => monomials.Add(monomial);

    /// <summary>The sum at a velocity, for the spins S/M² in axes whose z is L̂.</summary>
    public double At(double v, Vec3 spin1, Vec3 spin2)
    {
        double sum = 0;
        foreach (var monomial in Monomials)
        {
            int logs = monomial.Exponent(PnFactor.LogV);
            sum += WithoutLogs(monomial, v, spin1, spin2) * (logs == 0 ? 1 : Power(Math.Log(v), logs));
        }

        return sum;
    }

    /// <summary>The value of a monomial's factors other than ln v.</summary>
    internal static double WithoutLogs(Monomial monomial, double v, Vec3 spin1, Vec3 spin2) =>
        monomial.Coefficient * Power(v, monomial.Exponent(PnFactor.V))
        * Power(spin1.Z, monomial.Exponent(PnFactor.Spin1AlongOrbit))
        * Power(spin2.Z, monomial.Exponent(PnFactor.Spin2AlongOrbit))
        * Power(Vec3.Dot(spin1, spin2), monomial.Exponent(PnFactor.SpinProduct));

    internal void Clear() => monomials.Clear();

    /// <summary>Most exponents are 0, and the others small.</summary>
    private static double Power(double number, int exponent)
    {
        double product = 1;
        for (int left = Math.Abs(exponent); left > 0; left--)
        {
            product *= number;
        }

        return exponent < 0 ? 1 / product : product;
    }
}

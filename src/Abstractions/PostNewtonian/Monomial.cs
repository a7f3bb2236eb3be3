namespace Precession;

/// <summary>
/// A number times powers of v = (Mω)^(1/3), ln v and the scalar products of L̂, S1 and S2, with G = c = M = 1.
/// Build one by multiplying: <c>20.0 / 3 * V(3) * body.AlongOrbit</c>.
/// </summary>
public readonly record struct Monomial
{
    /// <summary>The highest power that <see cref="V"/> takes. The lowest is its negative.</summary>
    public const int MostPower = 24;

    // The power of v has the upper half, with its sign, and each other factor one byte. Multiplying monomials adds the words.
    private const int ShiftOfV = 32;

    private readonly long exponents;

    private Monomial(double coefficient, long exponents) => (Coefficient, this.exponents) = (coefficient, exponents);

    /// <summary>ln v.</summary>
    public static Monomial LogV => Of(PnFactor.LogV);

    /// <summary>S1·S2.</summary>
    public static Monomial SpinProduct => Of(PnFactor.SpinProduct);

    /// <summary>The number in front.</summary>
    public double Coefficient { get; }

    /// <summary>v to a power from −24 to 24, which is twice the post-Newtonian order.</summary>
    public static Monomial V(int power) =>
        power is >= -MostPower and <= MostPower ? new(1, (long)power << ShiftOfV) : throw NoSuchPower(power);

    /// <summary>The product of two monomials.</summary>
    public static Monomial operator *(Monomial a, Monomial b) => new(a.Coefficient * b.Coefficient, a.exponents + b.exponents);

    /// <summary>The monomial scaled by a number.</summary>
    public static Monomial operator *(double scale, Monomial a) => new(scale * a.Coefficient, a.exponents);

    /// <summary>The power to which a factor is raised.</summary>
    public int Exponent(PnFactor factor) =>
        factor == PnFactor.V ? (int)(exponents >> ShiftOfV) : (byte)(exponents >> ShiftOf(factor));

    internal static Monomial Of(PnFactor factor) => new(1, 1L << ShiftOf(factor));

    private static int ShiftOf(PnFactor factor) => 8 * (factor - PnFactor.LogV);

    private static ArgumentOutOfRangeException NoSuchPower(int power) =>
        new(null, $"V({power}) was asked for, but the powers of v run from {-MostPower} to {MostPower}.");
}

/// <summary>The factors of a <see cref="Monomial"/>.</summary>
public enum PnFactor
{
    /// <summary>v.</summary>
    V,

    /// <summary>ln v.</summary>
    LogV,

    /// <summary>L̂·S1.</summary>
    Spin1AlongOrbit,

    /// <summary>L̂·S2.</summary>
    Spin2AlongOrbit,

    /// <summary>S1·S2.</summary>
    SpinProduct,
}

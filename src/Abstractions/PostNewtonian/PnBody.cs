namespace Precession;

/// <summary>
/// One body in the <see cref="PnEquations"/>. Its spin S follows dS/dt = (A L̂ + B S′) × S, where S′ is its companion's.
/// </summary>
public sealed class PnBody
{
    private readonly PnEquations equations;
    private readonly int number;

    internal PnBody(PnEquations equations, int number, PnFactor alongOrbit) =>
        (this.equations, this.number, AlongOrbit, Companion) = (equations, number, Monomial.Of(alongOrbit), this);

    /// <summary>The other body.</summary>
    public PnBody Companion { get; internal set; }

    /// <summary>m/M; 1/2 for η above 1/4.</summary>
    public double MassFraction { get; private set; }

    /// <summary>The companion's mass over this body's.</summary>
    public double CompanionMassRatio => Companion.MassFraction / MassFraction;

    /// <summary>S·S in units of M⁴, which is conserved.</summary>
    public double SpinSquared { get; private set; }

    /// <summary>L̂·S in units of M².</summary>
    public Monomial AlongOrbit { get; }

    /// <summary>A, the rate of precession about the orbital axis, in units of 1/M. It starts at v⁵.</summary>
    public PnSeries PrecessionAboutOrbit { get; } = new();

    /// <summary>B, the coefficient of precession about the companion's spin. It starts at v⁶.</summary>
    public PnSeries PrecessionAboutCompanion { get; } = new();

    /// <summary>This body's value of a parameter that each body has.</summary>
    public double ValueOf(ExtraParameter parameter) => equations.Read(parameter, number);

    internal void Reset(double massFraction, Vec3 spin)
    {
        (MassFraction, SpinSquared) = (massFraction, Vec3.Dot(spin, spin));
        PrecessionAboutOrbit.Clear();
        PrecessionAboutCompanion.Clear();
    }
}

namespace Precession;

/// <summary>
/// The intrinsic parameters of a binary at the reference frequency, where the orbital angular momentum lies along z and the
/// separation along x. Body 1 is the heavier. Templates may be quasi-physical, with η above 1/4 and spins above 1.
/// </summary>
/// <param name="TotalMass">The total mass M in solar masses.</param>
/// <param name="Eta">The symmetric mass ratio η.</param>
/// <param name="Chi1">The dimensionless spin S1/m1² of body 1.</param>
/// <param name="Chi2">The dimensionless spin S2/m2² of body 2.</param>
public readonly record struct Binary(double TotalMass, double Eta, Vec3 Chi1 = default, Vec3 Chi2 = default)
{
    /// <summary>One solar mass in seconds, GM/c³.</summary>
    public const double SolarMassSeconds = 4.925490947641267e-6;

    /// <summary>Its values of the parameters that terms and models bring, with body 1 the heavier.</summary>
    public ExtraValues Extras { get; init; }

    /// <summary>m1/M; 1/2 for η above 1/4 (Buonanno et al. 2004, Sec. V).</summary>
    public double MassFraction1 => 0.5 * (1 + Math.Sqrt(Math.Max(0, 1 - 4 * Eta)));

    /// <summary>m2/M; 1/2 for η above 1/4.</summary>
    public double MassFraction2 => 1 - MassFraction1;

    /// <summary>The chirp mass M η^(3/5) in solar masses.</summary>
    public double ChirpMass => TotalMass * Math.Pow(Eta, 0.6);

    /// <summary>The spin S1/M².</summary>
    public Vec3 Spin1 => MassFraction1 * MassFraction1 * Chi1;

    /// <summary>The spin S2/M².</summary>
    public Vec3 Spin2 => MassFraction2 * MassFraction2 * Chi2;

    /// <summary>The spin S_eff/M² that drives precession; Buonanno et al. (2004), Sec. V.</summary>
    public Vec3 EffectiveSpin =>
        (1 + 0.75 * MassFraction2 / MassFraction1) * Spin1 + (1 + 0.75 * MassFraction1 / MassFraction2) * Spin2;

    /// <summary>χ_eff = (m1 χ1z + m2 χ2z)/M, the mass-weighted spin along the orbital axis.</summary>
    public double ChiEff => MassFraction1 * Chi1.Z + MassFraction2 * Chi2.Z;

    /// <summary>χ_p = max(χ1⊥, q (4q + 3)/(4 + 3q) χ2⊥) with q = m2/m1; Schmidt, Ohme and Hannam (2015).</summary>
    public double ChiP
    {
        get
        {
            double q = MassFraction2 / MassFraction1;
            return Math.Max(double.Hypot(Chi1.X, Chi1.Y), q * (4 * q + 3) / (4 + 3 * q) * double.Hypot(Chi2.X, Chi2.Y));
        }
    }

    /// <summary>The binary of two masses in solar masses, relabelled if the second is the heavier.</summary>
    public static Binary FromMasses(double mass1, double mass2, Vec3 chi1 = default, Vec3 chi2 = default)
    {
        double total = mass1 + mass2;
        double eta = mass1 * mass2 / (total * total);
        return mass1 >= mass2 ? new(total, eta, chi1, chi2) : new(total, eta, chi2, chi1);
    }

    /// <summary>The time to coalescence in seconds from a wave frequency in Hz, at Newtonian order.</summary>
    public double NewtonianDuration(double frequency)
    {
        double mass = TotalMass * SolarMassSeconds;
        return 5 * mass / (256 * Eta) * Math.Pow(Math.PI * mass * frequency, -8.0 / 3);
    }
}

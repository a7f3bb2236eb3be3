namespace Precession;

/// <summary>
/// The orbit-averaged equations of motion of one binary, with G = c = M = 1, as series to which terms add.
/// L̂ turns so that precession conserves the total angular momentum.
/// </summary>
public sealed class PnEquations
{
    private readonly PnBody[] bodies;
    private readonly HashSet<Type> claimed = [];
    private ExtraValues extras;

    /// <summary>Creates empty equations; <see cref="Reset"/> gives them a binary.</summary>
    public PnEquations()
    {
        bodies = [new(this, 1, PnFactor.Spin1AlongOrbit), new(this, 2, PnFactor.Spin2AlongOrbit)];
        (bodies[0].Companion, bodies[1].Companion) = (bodies[1], bodies[0]);
    }

    /// <summary>The symmetric mass ratio η, which may exceed 1/4.</summary>
    public double Eta { get; private set; }

    /// <summary>The two bodies, the heavier first.</summary>
    public ReadOnlySpan<PnBody> Bodies => bodies;

    /// <summary>The corrections in dω/dt = (96/5) η v¹¹ (1 + corrections).</summary>
    public PnSeries FrequencyRate { get; } = new();

    /// <summary>The corrections in dE/dω = −η/(3v) (1 + corrections). The inspiral ends where this vanishes.</summary>
    public PnSeries EnergySlope { get; } = new();

    /// <summary>The corrections in the orbital angular momentum |L| = (η/v) (1 + corrections).</summary>
    public PnSeries AngularMomentum { get; } = new();

    /// <summary>The corrections in dΦ/dt = ω (1 + corrections), which must stay far below 1.</summary>
    public PnSeries PhaseRate { get; } = new();

    /// <summary>
    /// Additions to the bracket in Ψ = 3/(128 η v⁵) (1 + …), the phase of the wave's Fourier transform exp(−iΨ). Tests of
    /// relativity are stated so. They act through <see cref="DelayAt"/>.
    /// </summary>
    public PnSeries FourierPhase { get; } = new();

    /// <summary>The velocity at which the inspiral ends if nothing has ended it before, and the reason.</summary>
    public (double Velocity, string Reason) LatestEnd { get; private set; } = LightSpeed;

    /// <summary>Whether terms have changed only <see cref="FrequencyRate"/> and <see cref="FourierPhase"/>.</summary>
    public bool ChangesOnlyPhase => LatestEnd == LightSpeed
        && AllSeries.All(series => series == FrequencyRate || series == FourierPhase || series.Monomials.IsEmpty);

    /// <summary>If it is set, it receives the names of the parameters that terms read.</summary>
    internal List<string>? ParametersRead { get; init; }

    internal IEnumerable<PnSeries> AllSeries =>
    [
        FrequencyRate, EnergySlope, AngularMomentum, PhaseRate, FourierPhase,
        .. bodies.SelectMany(body => (PnSeries[])[body.PrecessionAboutOrbit, body.PrecessionAboutCompanion]),
    ];

    private static (double, string) LightSpeed => (1, "light-speed");

    /// <summary>The binary's value of a parameter that belongs to neither body.</summary>
    public double ValueOf(ExtraParameter parameter) => Read(parameter, body: 0);

    /// <summary>Ends the inspiral at a velocity at the latest, for a reason such as <c>contact</c>.</summary>
    public void EndBy(double velocity, string reason)
    {
        if (!(velocity > 0))
        {
            throw new ArgumentException($"An inspiral cannot end at the velocity {velocity}.");
        }

        LatestEnd = velocity < LatestEnd.Velocity ? (velocity, reason) : LatestEnd;
    }

    /// <summary>
    /// What <see cref="FourierPhase"/> adds to 1/(1 + corrections) of the frequency rate, and so to the time that the binary
    /// spends at a velocity. It follows from d²Ψ/dω² = 2/(dω/dt). The spins S/M² are in axes whose z is L̂,
    /// and count as constant.
    /// </summary>
    public double DelayAt(double v, Vec3 spin1, Vec3 spin2)
    {
        double log = Math.Log(v), delay = 0;
        foreach (var monomial in FourierPhase.Monomials)
        {
            // v^k gives (k − 5)(k − 8)/40 v^k, and each factor ln v differentiates that once more by k.
            int k = monomial.Exponent(PnFactor.V);
            double value = (k - 5) * (k - 8), slope = 2 * k - 13, curvature = 2;
            for (int n = 1; n <= monomial.Exponent(PnFactor.LogV); n++)
            {
                (value, slope, curvature) = (value * log + slope, slope * log + curvature, curvature * log);
            }

            delay += PnSeries.WithoutLogs(monomial, v, spin1, spin2) * value / 40;
        }

        return delay;
    }

    /// <summary>
    /// Whether this is the first term of its class to ask, for this binary. A term that adds nothing otherwise acts once,
    /// even if a model has it built in and the experiment lists it too.
    /// </summary>
    public bool Claim(IPnTerm term) => claimed.Add(term.GetType());

    /// <summary>Returns to the Newtonian equations, for another binary.</summary>
    public void Reset(Binary binary)
    {
        (Eta, extras, LatestEnd) = (binary.Eta, binary.Extras, LightSpeed);
        bodies[0].Reset(binary.MassFraction1, binary.Spin1);
        bodies[1].Reset(binary.MassFraction2, binary.Spin2);
        FrequencyRate.Clear();
        EnergySlope.Clear();
        AngularMomentum.Clear();
        PhaseRate.Clear();
        FourierPhase.Clear();
        claimed.Clear();
    }

    internal double Read(ExtraParameter parameter, int body)
    {
        ParametersRead?.Add(parameter.Name);
        return extras.ValueOf(parameter, body);
    }
}

namespace Precession.Posteriors.Priors;

/// <summary>
/// Fills in what a prior leaves out, as the field usually does: uniform in both masses in the detector's frame, in the sizes of
/// isotropic spins, and in Euclidean volume.
/// </summary>
internal static class UsualPrior
{
    /// <summary>The chirp masses in solar masses among which an event is looked for, if the prior gives none.</summary>
    public static readonly Interval ChirpMasses = new(3, 200);

    /// <summary>The masses of a binary of mass ratio 10 in units of its chirp mass, rounded outwards.</summary>
    private static readonly Interval MassesPerChirpMass = new(0.38, 4.2);

    /// <summary>
    /// The chirp masses stay within this factor of the best, which keeps the mass ratios within the models' range.
    /// </summary>
    private const double WidestFactor = 3;

    /// <summary>Distances end where the best placed source would have this SNR, and start a thousand times nearer.</summary>
    private const double FaintestSnr = 3, Depth = 1000;

    /// <summary>Mpc. That is a redshift of 10.</summary>
    public const double Farthest = 1e5;

    private static readonly Distribution AnySpin = new() { Uniform = new(0, 0.99) };

    public static bool HasMasses(Population prior) =>
        (prior.Mass1 ?? prior.Mass2 ?? prior.TotalMass ?? prior.ChirpMass ?? prior.MassRatio ?? prior.Eta) is not null;

    /// <summary>
    /// The prior with its spins. One that gives masses is a whole population, in which a spin that is left out is 0.
    /// </summary>
    public static Population WithSpins(Population prior) => HasMasses(prior) ? prior : prior with
    {
        Chi1 = prior.Spin1z is null ? prior.Chi1 ?? AnySpin : prior.Chi1,
        Chi2 = prior.Spin2z is null ? prior.Chi2 ?? AnySpin : prior.Chi2,
    };

    /// <summary>The prior with the masses among which to look for an event, if it has none.</summary>
    public static Population ForScouting(Population prior) => HasMasses(prior) ? prior
        : prior with { ChirpMass = new() { LogUniform = ChirpMasses }, MassRatio = new() { LogUniform = new(1, 8) } };

    /// <summary>The prior with masses that suit some chirp masses, of which one fits the data best.</summary>
    public static Population WithMasses(Population prior, Interval chirpMasses, double best)
    {
        double least = Math.Max(chirpMasses.Low, best / WidestFactor), most = Math.Min(chirpMasses.High, best * WidestFactor);
        var range = new Interval(Rounded(MassesPerChirpMass.Low * least), Rounded(MassesPerChirpMass.High * most));
        return prior with { Mass1 = new() { Uniform = range }, Mass2 = new() { Uniform = range } };
    }

    /// <summary>The prior with distances for a source whose SNR at 1 Mpc is at most a given one.</summary>
    public static Population WithDistances(Population prior, double snrAtOneMegaparsec)
    {
        double farthest = Rounded(Math.Clamp(snrAtOneMegaparsec / FaintestSnr, 1, Farthest));
        return prior with { Distance = new() { PowerLaw = 2, Min = farthest / Depth, Max = farthest } };
    }

    /// <summary>To two digits, so that the user can copy it.</summary>
    private static double Rounded(double value) =>
        double.Parse(value.ToString("G2", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}

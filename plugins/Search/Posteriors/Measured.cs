namespace Precession.Search.Posteriors;

/// <summary>A number that a posterior measures, under the name of its columns.</summary>
internal sealed record Measured(string Column, string Name, string Unit, Func<PosteriorSample, double> Of)
{
    private const string Sun = "M☉";

    public static Measured ChirpMass { get; } = new("chirp_mass", "chirp mass", Sun, each => each.Source.Binary.ChirpMass);

    public static Measured Ratio { get; } = new("q", "mass ratio m1/m2", "", each => each.Source.Mass1 / each.Source.Mass2);

    public static Measured ChiEff { get; } = new("chi_eff", "χ_eff", "", each => each.Source.Binary.ChiEff);

    public static Measured ChiP { get; } = new("chi_p", "χ_p", "", each => each.Source.Binary.ChiP);

    public static Measured Distance { get; } = new("distance", "distance", "Mpc", each => each.Source.Distance!.Value);

    public static Measured Mass1Source { get; } =
        new("mass1_source", "heavier mass, at the source", Sun, each => each.Source.Mass1 / (1 + each.Redshift));

    public static Measured Mass2Source { get; } =
        new("mass2_source", "lighter mass, at the source", Sun, each => each.Source.Mass2 / (1 + each.Redshift));

    public static Measured Redshift { get; } = new("redshift", "redshift", "", each => each.Redshift);

    public static Measured Snr { get; } = new("snr", "optimal SNR", "", each => each.Snr);

    /// <summary>Those by which events are compared.</summary>
    public static IReadOnlyList<Measured> Headline { get; } = [ChirpMass, Ratio, ChiEff, ChiP, Distance];

    /// <summary>The 15 parameters of a source, in a form whose priors are independent.</summary>
    public static IReadOnlyList<Measured> Parameters { get; } =
    [
        new("mass1", "heavier mass", Sun, each => each.Source.Mass1),
        new("mass2", "lighter mass", Sun, each => each.Source.Mass2),
        .. OfSpin(1, source => source.Spin1),
        .. OfSpin(2, source => source.Spin2),
        Distance,
        new("inclination", "inclination", "rad", each => each.Source.Orientation.Inclination),
        new("coa_phase", "phase", "rad", each => Wrapped(each.Source.Orientation.CoaPhase, Math.Tau)),
        new("polarization", "polarization", "rad", each => Wrapped(each.Source.Orientation.Polarization, Math.PI)),
        new("ra", "right ascension", "rad", each => Wrapped(each.Source.Sky!.Value.RightAscension, Math.Tau)),
        new("dec", "declination", "rad", each => each.Source.Sky!.Value.Declination),
        new("tc", "GPS time of the merger", "s", each => each.Source.Time!.Value),
    ];

    /// <summary>Those that follow from them, and have columns of their own in <c>samples.csv</c>.</summary>
    public static IReadOnlyList<Measured> Derived { get; } =
    [
        ChirpMass, Ratio, ChiEff, ChiP, Redshift, Mass1Source, Mass2Source,
        new("chirp_mass_source", "chirp mass, at the source", Sun, each => each.Source.Binary.ChirpMass / (1 + each.Redshift)),
        Snr,
    ];

    /// <summary>All of them, those that are asked for most first.</summary>
    public static IReadOnlyList<Measured> All { get; } =
        [.. Headline.Union([Mass1Source, Mass2Source]).Union(Derived).Union(Parameters)];

    /// <summary>Whether a model or a term brings it.</summary>
    public bool IsExtra { get; private init; }

    public string Heading => Unit == "" ? Name : $"{Name} ({Unit})";

    public Axis Axis => new(Name, Unit);

    /// <summary>What a model and its terms add to <see cref="All"/>.</summary>
    public static Measured[] ExtrasOf(MeasurementOptions options) =>
    [
        .. from extra in options.ExtraQuantities
           select new Measured(extra.Name, extra.Name, extra.Unit, each => extra.Of(each.Source.Binary)) { IsExtra = true },
    ];

    public static double Wrapped(double angle, double period) => angle - period * Math.Floor(angle / period);

    private static Measured[] OfSpin(int body, Func<Target, Vec3> of) =>
    [
        new($"chi{body}", $"size of spin {body}", "", each => of(each.Source).Length),
        new($"kappa{body}", $"cosine of tilt {body}", "", each => of(each.Source).Normalized().Z),
        new($"azimuth{body}", $"azimuth of spin {body}", "rad", each => Azimuth(of(each.Source))),
    ];

    private static double Azimuth(Vec3 spin) => Wrapped(Math.Atan2(spin.Y, spin.X), Math.Tau);
}

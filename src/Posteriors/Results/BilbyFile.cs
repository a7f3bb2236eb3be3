using PureHDF;

namespace Precession.Analysis;

/// <summary>Writes a posterior as one of Bilby's result files, which <c>bilby.read_in_result</c> opens.</summary>
public static class BilbyFile
{
    /// <summary>Bilby cannot state our priors, so the file has an empty set of them.</summary>
    private const string NoPriors =
        """{"__prior_dict__": true, "__module__": "bilby.core.prior.dict", "__name__": "PriorDict"}""";

    /// <summary>A parameter that varies by no more than this is fixed.</summary>
    private const double Rounding = 1e-9;

    /// <summary>The 15 parameters in the form in which Bilby samples them, under its names.</summary>
    private static readonly (string Name, Func<Target, double> Of)[] Sampled =
    [
        ("chirp_mass", source => source.Binary.ChirpMass),
        ("mass_ratio", source => source.Mass2 / source.Mass1),
        ("a_1", source => source.Spin1.Length),
        ("a_2", source => source.Spin2.Length),
        ("tilt_1", source => Vec3.Angle(source.Spin1, Vec3.UnitZ)),
        ("tilt_2", source => Vec3.Angle(source.Spin2, Vec3.UnitZ)),
        ("phi_12", source => Angles.Wrapped(Azimuth(source.Spin2) - Azimuth(source.Spin1))),
        ("phi_jl", source => Angles.Wrapped(BilbyAngles.Of(source, source.ReferenceFrequency!.Value).PhiJl)),
        ("theta_jn", source => BilbyAngles.Of(source, source.ReferenceFrequency!.Value).ThetaJn),
        ("phase", source => source.Orientation.CoaPhase),
        ("psi", source => source.Orientation.Polarization),
        ("ra", source => source.Sky!.Value.RightAscension),
        ("dec", source => source.Sky!.Value.Declination),
        ("luminosity_distance", source => source.Distance!.Value),
        ("geocent_time", source => source.Time!.Value),
    ];

    private static readonly (string Name, Func<PosteriorSample, double> Of)[] Derived =
    [
        ("mass_1", each => each.Source.Mass1),
        ("mass_2", each => each.Source.Mass2),
        ("spin_1x", each => each.Source.Spin1.X),
        ("spin_1y", each => each.Source.Spin1.Y),
        ("spin_1z", each => each.Source.Spin1.Z),
        ("spin_2x", each => each.Source.Spin2.X),
        ("spin_2y", each => each.Source.Spin2.Y),
        ("spin_2z", each => each.Source.Spin2.Z),
        ("iota", each => each.Source.Orientation.Inclination),
        ("reference_frequency", each => each.Source.ReferenceFrequency!.Value),
        ("chi_eff", each => each.Source.Binary.ChiEff),
        ("chi_p", each => each.Source.Binary.ChiP),
        ("redshift", each => each.Redshift),
        ("log_likelihood", each => each.LogLikelihood),
    ];

    /// <summary>Writes the samples and the Bayes factor as HDF5, to a stream that can seek.</summary>
    public static void Write(Stream stream, Posterior posterior, string label)
    {
        var columns = new H5Group();
        (string Name, Func<Target, double> Of)[] sampled = [.. Sampled, .. ExtrasOf(posterior.Prior)];
        foreach (var (name, of) in sampled)
        {
            columns[name] = posterior.Samples.Select(sample => of(sample.Source)).ToArray();
        }

        foreach (var (name, of) in Derived)
        {
            columns[name] = posterior.Samples.Select(of).ToArray();
        }

        bool IsFree(Func<Target, double> of) =>
            Intervals.Around(posterior.Samples.Select(sample => of(sample.Source))).Width > Rounding;
        string[] free = [.. sampled.Where(each => IsFree(each.Of)).Select(each => each.Name)];
        new H5File
        {
            ["label"] = label,
            ["sampler"] = "precession",
            ["posterior"] = columns,
            ["priors"] = NoPriors,
            ["search_parameter_keys"] = free,
            ["parameter_labels"] = free,
            ["parameter_labels_with_unit"] = free,
            ["log_bayes_factor"] = posterior.LogBayesFactor.Value,
            ["log_evidence_err"] = posterior.LogBayesFactor.Error,
        }.Write(stream);
    }

    /// <summary>Bilby sets a body's number apart, as in <c>mass_1</c>.</summary>
    private static IEnumerable<(string, Func<Target, double>)> ExtrasOf(Population prior) =>
        from parameter in new DrawnExtras(prior).Parameters
        from column in parameter.Columns
        select (parameter.IsPerBody ? $"{parameter.Name}_{column.Name[^1]}" : column.Name,
            (Func<Target, double>)(source => column.Of(source.Binary)));

    private static double Azimuth(Vec3 spin) => Math.Atan2(spin.Y, spin.X);
}

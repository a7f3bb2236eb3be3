namespace Precession.Posteriors.Running;

/// <summary>Refuses a prior that cannot be sampled, before any data are read.</summary>
internal static class PriorCheck
{
    private const string Key = "prior";

    /// <summary>Seconds. A longer signal takes too long to make, thousands of times over.</summary>
    private const double LongestSignal = 2048;

    /// <summary>The prior with its spins, which may still lack masses and distances.</summary>
    /// <exception cref="OptionException">The prior is bad, or the model cannot make all of it.</exception>
    public static Population Checked(MeasurementOptions options)
    {
        var given = options.PriorWithExtras;
        if (given.File is not null || given.Count is not null)
        {
            throw new OptionException(given.File is null ? Key + ".count" : Key,
                "a prior is a set of distributions, and has neither a file nor a count. Write it as in "
                + "{mass1: {uniform: [8, 70]}, mass2: {uniform: [8, 70]}}; effective-samples sets the number of samples.");
        }

        if (UsualPrior.HasMasses(given) && DrawnMasses.Of(given) is null)
        {
            throw new OptionException(Key, "the prior gives too little for two masses. Give mass1 and mass2, or one mass and "
                + "mass-ratio; or give no mass at all, to have their range found from the data.");
        }

        var prior = UsualPrior.WithSpins(given);
        var whole = UsualPrior.ForScouting(prior);
        whole.Validate(Key);
        if (prior.Distance?.Range(Quantity.Distance).High is > UsualPrior.Farthest and var farthest)
        {
            throw new OptionException(Key + ".distance", $"the distances reach {farthest} Mpc, beyond a redshift of 10. They are "
                + $"luminosity distances in Mpc; keep them within {UsualPrior.Farthest}.");
        }

        Distribution?[] place = [prior.Ra, prior.Dec, prior.Polarization, prior.Distance];
        if (options.TimeWindow == 0 && place.All(each => each?.Value is not null)
            && new SourceChart(whole, false, 1).Dimensions == 0)
        {
            throw new OptionException(Key, "the prior fixes every parameter, so there is nothing to measure. Give one a range.");
        }

        if (options.Model is ISignalModel { ReadsWaveforms: true })
        {
            throw new OptionException("model", $"'{PluginAttribute.NameOf(options.Model)}' reads its signals from files, so it "
                + "cannot make those of a prior. Use it as the target of injections, and a model such as phenom-tphm here.");
        }

        if (UsualPrior.HasMasses(prior) && LongestOf(prior, options.Waveforms) is > LongestSignal and var seconds)
        {
            throw new OptionException(Key,
                $"the lightest binaries last {seconds:F0} s from {options.Waveforms.StartFrequency} Hz, "
                + $"and the limit is {LongestSignal} s. Raise the masses, or start-frequency.");
        }

        return prior;
    }

    /// <summary>Tells what is assumed, and has the model try the corners of the prior and a draw from it.</summary>
    /// <exception cref="OptionException">The model cannot make them.</exception>
    public static void Advise(MeasurementOptions options, Population prior, Action<string> notify)
    {
        const int Draws = 8;
        if (prior.MissingSpins is { } missing)
        {
            notify($"The prior gives no {missing}; a missing spin is 0. The usual prior of each is {{uniform: [0, 0.99]}}.");
        }

        new DrawnExtras(prior).ReportMissing("The prior", notify);

        // With masses from the data, the scouts' are tried in their place.
        var (whole, settings) = (UsualPrior.ForScouting(prior), options.Waveforms);
        var random = new RandomStream(0, Key);
        Binary Corner(int mass, int other, int extra) => new PopulationDraw(whole, random)
            .At([mass, other, 1, 0.5, 0, 1, 0.5, 0, .. new DrawnExtras(whole).Columns.Select(_ => extra)], "").Binary;
        try
        {
            foreach (var (mass, other) in ((int, int)[])[(0, 1), (1, 0), (0, 0), (1, 1)])
            {
                CheckCorner(options, [Corner(mass, other, 0), Corner(mass, other, 1)], notify);
            }

            var heaviest = Enumerable.Range(0, Draws).Select(_ => whole.Draw(random)).MaxBy(draw => draw.Binary.ChirpMass)!;
            _ = options.Model.SignalOf(heaviest.Source, settings with { SampleRate = 2 * options.FilterFor().Rate });
        }
        catch (Exception error) when (error is InputException or InvalidOperationException)
        {
            throw new OptionException(Key, $"the model cannot make all binaries of the prior: {error.Message}");
        }
    }

    /// <summary>About the seconds that the longest signal of a prior with masses lasts.</summary>
    public static double LongestOf(Population prior, WaveformSettings settings)
    {
        var masses = DrawnMasses.Of(prior)!;
        Interval mass = masses.Mass.Range(Quantity.Mass), other = masses.Other.Range(masses.OtherKind);
        return new[] { masses.Bodies(mass.Low, other.Low), masses.Bodies(mass.Low, other.High) }
            .Max(pair => Binary.FromMasses(pair.Mass1, pair.Mass2).NewtonianDuration(settings.StartFrequency));
    }

    /// <summary>
    /// Has the model judge some masses and spins, with both ends of the extra parameters. Where only those stop a signal,
    /// the data rule that part of the prior out, and the rest can still be sampled.
    /// </summary>
    private static void CheckCorner(MeasurementOptions options, Binary[] ends, Action<string> notify)
    {
        var model = options.Model as ILimitedModel;
        var plain = ends[0] with { Extras = default };
        model?.Check(plain, options.Waveforms, _ => { });
        try
        {
            foreach (var end in ends.Except([plain]))
            {
                model?.Check(end, options.Waveforms, _ => { });
            }
        }
        catch (InputException error) when (options.Model is IModelWithTerms)
        {
            notify($"Some binaries of the prior have no signal, and so fit no better than noise: {error.Message}");
        }
    }
}

namespace Precession.Matching.Experiments;

/// <summary>Asks an experiment's models, before any work, whether they can make its targets and templates.</summary>
internal static class ModelChecks
{
    /// <summary>No model ends below this Mf, so a lower reference frequency needs no look.</summary>
    private const double EarliestEnd = 0.005;

    /// <summary>Detectors' least amplitude densities, in 1/√Hz. Their power densities are below 1e-34/Hz.</summary>
    private static readonly Interval AmplitudeLike = new(1e-26, 1e-17);

    /// <summary>Refuses a plugin that gives an amplitude for a power. An estimate from data may have any scale.</summary>
    public static void CheckNoise(this ExperimentSetup setup)
    {
        const int Probes = 16;
        var (noise, (low, high)) = (setup.Options.Noise, setup.Band);
        if (noise.GetType().IsDefined(typeof(NoiseCurveAttribute), inherit: false)
            && Enumerable.Range(0, Probes).Min(i => noise.Psd(low * Math.Pow(high / low, (i + 0.5) / Probes))) is var least
            && AmplitudeLike.Contains(least))
        {
            throw new OptionException("noise", FormattableString.Invariant(
                $"the Psd of '{PluginAttribute.NameOf(noise)}' has values near {least:0e0}, so it gives an amplitude spectral ")
                + "density, not a power. Make it return the square.");
        }
    }

    /// <summary>Lets a family with limits judge the lowest corner of its bounds, where the mass ratio is most extreme.</summary>
    public static void CheckFamily(this ExperimentSetup setup, Action<string> notify)
    {
        var family = setup.Options.Search;
        if (family is ILimitedModel limited)
        {
            double[] lowest = [.. family.Parameters.Select(parameter => parameter.Bounds.Low)];
            family.Confine(lowest);
            limited.Check(family.Describe(lowest), setup.Settings, notify);
        }
    }

    /// <summary>Refuses a target that is too long or that its model cannot make, and passes on the model's doubts.</summary>
    public static Target Checked(this ExperimentSetup setup, Target target, Action<string> notify)
    {
        var family = setup.Options.Search;
        setup.CheckLength(target.Binary, "target", target.Id);
        CheckWaveform(setup.Options.Target, target, notify);
        if (target.Template is { } template)
        {
            setup.CheckLength(family.Describe(template), "the template of", target.Id);
        }

        try
        {
            (setup.Options.Target as ILimitedModel)?.Check(target.Binary, setup.SettingsFor(target), notify);
            if (target.Template is not null && family is ILimitedModel limited)
            {
                limited.Check(family.Describe(target.Template), setup.Settings, notify);
            }

            setup.CheckReference(target, notify);
            setup.Starts.Check(target, notify);
            return target;
        }
        catch (InputException refusal) when (refusal is not OptionException)
        {
            throw new OptionException("population", $"target '{target.Id}': {refusal.Message}");
        }
    }

    /// <summary>Tells before the run if an inspiral ends below the frequency at which its spins and phase hold.</summary>
    private static void CheckReference(this ExperimentSetup setup, Target target, Action<string> notify)
    {
        var settings = setup.SettingsFor(target) with { Tolerance = setup.Settings.Tolerance };
        if (setup.Options.Target is ISignalModel || settings.ReferenceFrequency <= settings.StartFrequency
            || target.Binary.TotalMass * Binary.SolarMassSeconds * settings.ReferenceFrequency < EarliestEnd)
        {
            return;
        }

        if (Probe.Orbit(orbit => setup.Options.Target.Evolve(target.Binary, settings, orbit)) is { IsEmpty: true })
        {
            notify("Some targets end below their reference frequency. If their spins are aligned, their phase is set at the "
                + "start instead. Those that precess will fail: lower reference-frequency or their f_ref.");
        }
    }

    private static void CheckWaveform(ITargetModel model, Target target, Action<string> notify)
    {
        bool isRead = model is ISignalModel { ReadsWaveforms: true };
        if (isRead && !File.Exists(target.Waveform?.Path))
        {
            throw new OptionException("population", target.Waveform is { Path: var path }
                ? $"target '{target.Id}': there is no file {path}. Give its path from the folder of the population file."
                : $"target '{target.Id}' has no waveform. Use a population file whose column waveform names its table.");
        }

        if (!isRead && target.Waveform is not null)
        {
            notify("The population's column waveform is not used. To take the signals from those files, write target: file.");
        }
    }
}

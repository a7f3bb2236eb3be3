namespace Precession.Matching.Experiments;

/// <summary>Asks an experiment's models, before any work, whether they can make its targets.</summary>
internal sealed class TargetChecks(ExperimentOptions options, Interval band, TemplateSpace templates, TargetMaker targets)
{
    /// <summary>No model ends below this Mf, so a lower reference frequency needs no look.</summary>
    private const double EarliestEnd = 0.005;

    public StartChecks Starts { get; } = new(templates, options.Noise, band);

    /// <summary>Refuses a target that is too long or that its model cannot make, and passes on the model's doubts.</summary>
    public Target Checked(Target target, Action<string> notify)
    {
        var family = templates.Family;
        templates.CheckLength(target.Binary, "target", target.Id);
        CheckWaveform(options.Target, target, notify);
        if (target.Template is { } template)
        {
            templates.CheckLength(family.Describe(template), "the template of", target.Id);
        }

        try
        {
            (options.Target as ILimitedModel)?.Check(target.Binary, targets.SettingsFor(target), notify);
            if (target.Template is not null && family is ILimitedModel limited)
            {
                limited.Check(family.Describe(target.Template), templates.Settings, notify);
            }

            CheckReference(target, notify);
            if (options.Target is ISignalModel model && options.UsesKey("search"))
            {
                Starts.Check(target.Binary, model.StartOf(target.Source, targets.SettingsFor(target)), notify);
            }

            return target;
        }
        catch (InputException refusal) when (refusal is not OptionException)
        {
            throw new OptionException("population", $"target '{target.Id}': {refusal.Message}");
        }
    }

    /// <summary>Tells before the run if an inspiral ends below the frequency at which its spins and phase hold.</summary>
    private void CheckReference(Target target, Action<string> notify)
    {
        var settings = targets.SettingsFor(target) with { Tolerance = templates.Settings.Tolerance };
        if (options.Target is ISignalModel || settings.ReferenceFrequency <= settings.StartFrequency
            || target.Binary.TotalMass * Binary.SolarMassSeconds * settings.ReferenceFrequency < EarliestEnd)
        {
            return;
        }

        if (Probe.Orbit(orbit => options.Target.Evolve(target.Binary, settings, orbit)) is { IsEmpty: true })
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

namespace Precession.Analysis;

/// <summary>Asks an experiment's models, before any work, whether they can make its targets and templates.</summary>
internal static class ModelChecks
{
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

            return target;
        }
        catch (InputException refusal) when (refusal is not OptionException)
        {
            throw new OptionException("population", $"target '{target.Id}': {refusal.Message}");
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

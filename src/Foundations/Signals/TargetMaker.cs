namespace Precession.Foundations.Signals;

/// <summary>Makes the signals of targets with a model, and the settings shared with templates. It serves all threads.</summary>
internal sealed class TargetMaker(ITargetModel model, WaveformSettings shared)
{
    /// <summary>A target is evolved once for many templates, so it can afford more accuracy than they can.</summary>
    private const double Tolerance = 1e-7;

    /// <exception cref="OptionException">A term is listed twice under <c>pn-terms</c>.</exception>
    public static void RequireDistinct(IReadOnlyList<IPnTerm> terms)
    {
        if (terms.CountBy(PluginAttribute.NameOf).FirstOrDefault(term => term.Value > 1).Key is { } repeated)
        {
            throw new OptionException("pn-terms", $"'{repeated}' is listed twice, and would act twice. Remove one.");
        }
    }

    public WaveformSettings SettingsFor(Target target) =>
        shared with { Tolerance = Tolerance, ReferenceFrequency = target.ReferenceFrequency ?? shared.ReferenceFrequency };

    /// <summary>The h+ and h× of a target at 1 Mpc, by default with the <see cref="SettingsFor"/> it.</summary>
    /// <exception cref="InvalidOperationException">The binary ends before it reaches its reference frequency.</exception>
    public Signal Make(Target target, WaveformSettings? settings = null)
    {
        // A quadrupole does not tell the two bodies' places apart, so an orbit stays in the axes that the user gave.
        var (inclination, coaPhase, _) = target.Orientation;
        var source = model is ISignalModel ? target.Source : new(target.Binary, inclination, coaPhase);
        var signal = model.SignalOf(source, settings ??= SettingsFor(target));
        return signal.End > signal.Start || settings.ReferenceFrequency <= settings.StartFrequency ? signal
            : throw new InvalidOperationException($"The binary ends below its reference frequency, {settings.ReferenceFrequency} "
                + "Hz, where its spins are given. Lower reference-frequency or the row's f_ref, or use lighter masses.");
    }
}

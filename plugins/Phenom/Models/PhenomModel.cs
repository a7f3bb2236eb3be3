namespace Precession.Phenom.Models;

/// <summary>What the Phenom targets and templates share: the orbit under their own terms, and the checks.</summary>
/// <param name="name">What messages call the model.</param>
/// <param name="terms">Its own terms, if any.</param>
internal sealed class PhenomModel(string name, IReadOnlyList<IPnTerm>? terms)
{
    public const string AboutTerms =
        "PN terms that correct the phase of the inspiral, and fade before the merger. The experiment's pn-terms do not.";

    public IReadOnlyList<IPnTerm> Terms { get; } = terms ?? [];

    public Coalescence Evolve(Binary binary, WaveformSettings settings, Trajectory trajectory) =>
        Coalescence.Evolve(binary, Terms, settings, trajectory);

    /// <remarks>A template that the terms stop is empty, and matches nothing.</remarks>
    public void CheckTemplate(Binary binary, WaveformSettings settings, Action<string> notify) =>
        Check("templates", binary, settings, notify);

    /// <exception cref="InputException">The model cannot make the binary, or its terms stop it.</exception>
    public void CheckTarget(Binary binary, WaveformSettings settings, Action<string> notify)
    {
        Check("targets", binary, settings, notify);
        if (Terms.Count > 0 && Try(() => EndReasonOf(binary, settings)) == Coalescence.Stopped)
        {
            string names = string.Join(", ", Terms.Select(term => $"'{PluginAttribute.NameOf(term)}'"));
            throw new InputException($"the terms ({names}) all but stop or reverse the inspiral. Make them smaller or, if they "
                + "are of negative order, raise start-frequency.");
        }
    }

    /// <summary>The answer; nothing if a term fails. One that fails for some binaries loses only their items.</summary>
    private static T? Try<T>(Func<T> ask) where T : class
    {
        try
        {
            return ask();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return null;
        }
    }

    private string EndReasonOf(Binary binary, WaveformSettings settings)
    {
        const double RoughTolerance = 1e-2;
        var orbit = new Trajectory();
        Evolve(binary, settings with { Tolerance = RoughTolerance }, orbit);
        return orbit.EndReason;
    }

    private void Check(string role, Binary binary, WaveformSettings settings, Action<string> notify)
    {
        ModelRange.Check(name, role, binary, settings, notify);
        foreach (var term in Terms)
        {
            if (Try(() => TermCorrection.EquationsOf(binary, [term])) is not { ChangesOnlyPhase: false } equations)
            {
                continue;
            }

            string what = $"the PN term '{PluginAttribute.NameOf(term)}'";
            if (equations.FrequencyRate.Monomials.IsEmpty && equations.FourierPhase.Monomials.IsEmpty)
            {
                throw new InputException($"{what} adds nothing to the frequency rate or the phase, and {name} heeds only those. "
                    + "Remove it, or use a post-Newtonian model.");
            }

            notify($"In the {role} of {name}, {what} corrects only the phase of the inspiral. The laws of precession, the end "
                + "of the inspiral and the merger stay those of black holes.");
        }
    }
}

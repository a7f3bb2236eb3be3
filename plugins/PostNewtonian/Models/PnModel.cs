namespace Precession.PostNewtonian.Models;

/// <summary>The paper's terms through one order, with any others that the options list.</summary>
internal sealed class PnModel
{
    private readonly IPnTerm[] terms;
    private readonly IReadOnlyList<IPnTerm> listed;
    private readonly double endRate;

    public PnModel(PnOptions options)
    {
        if (!double.IsInteger(2 * options.PnOrder))
        {
            throw new OptionException("pn-order", $"{options.PnOrder} is not a PN order. Use 0, 0.5, 1, 1.5, 2, 2.5, 3 or 3.5.");
        }

        (double Order, IPnTerm Term)[] all =
        [
            (1, new PointMass1Pn()),
            (1.5, new Tail1Point5Pn()),
            (1.5, new SpinOrbit()),
            (2, new PointMass2Pn()),
            (options.SpinSpin ? 2 : double.PositiveInfinity, new SpinSpin()),
            (2.5, new Tail2Point5Pn()),
            (3, new PointMass3Pn(options.ThetaHat)),
            (3.5, new Tail3Point5Pn()),
        ];
        terms = [.. all.Where(entry => entry.Order <= options.PnOrder).Select(entry => entry.Term), .. options.Terms];
        (listed, endRate) = (options.Terms, options.EndRate);
    }

    public void Evolve(Binary binary, WaveformSettings settings, Trajectory trajectory) =>
        InspiralIntegrator.Evolve(binary, terms, endRate, settings, trajectory);

    public IReadOnlyList<IPnTerm> TermsFor(WaveformSettings settings) => [.. listed, .. settings.Terms];

    /// <exception cref="InputException">The listed terms are too many, or leave a target no inspiral.</exception>
    public void CheckTarget(Binary binary, WaveformSettings settings)
    {
        if (listed.Count + settings.Terms.Count > 0 && FaultOfTerms(binary, settings) is { } fault)
        {
            string names = string.Join(", ", TermsFor(settings).Select(term => $"'{PluginAttribute.NameOf(term)}'"));
            throw new InputException($"the terms ({names}) {fault}");
        }
    }

    private string? FaultOfTerms(Binary binary, WaveformSettings settings)
    {
        try
        {
            return InspiralIntegrator.IsStoppedByTerms(binary, terms, endRate, settings)
                ? "all but stop or reverse the inspiral at its start. Make them smaller, or raise start-frequency." : null;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // A term that fails for this binary alone loses only its item.
            return error is TableFullException full ? $"have {full.What}, which cannot be used. Simplify them." : null;
        }
    }
}

namespace Precession.Analysis;

/// <summary>The best template that a fit found.</summary>
/// <param name="Template">Its parameters, in the family's order.</param>
/// <param name="Value">Its score; for a fitting factor, the second-stage match.</param>
/// <param name="Evaluations">How many templates the optimizer tried.</param>
public sealed record BestFit(double[] Template, double Value, int Evaluations)
{
    /// <summary>How many climbs the optimizer made, each from a start of its own; 0 if it does not say.</summary>
    public int Starts { get; init; }

    /// <summary>How many of them ended within 0.002 of the best. If it is only one, a better peak may have been missed.</summary>
    public int AgreeingStarts { get; init; }
}

/// <summary>Maximises over a family's intrinsic parameters. One instance serves all threads.</summary>
/// <param name="family">The templates.</param>
/// <param name="optimizer">The method.</param>
/// <param name="settings">The start frequency and further terms of the templates.</param>
public sealed class TemplateSearch(ISearchFamily family, IOptimizer optimizer, WaveformSettings settings)
{
    /// <summary>The fitting factor of the signal that a matcher holds.</summary>
    /// <param name="matcher">The matcher, once it has been given the signal.</param>
    /// <param name="starts">Templates to start from, usually the family's first guesses for the signal's binary.</param>
    /// <param name="random">The optimizer's source of randomness.</param>
    public BestFit FittingFactor(Matcher matcher, IEnumerable<double[]> starts, Random random) =>
        new Fitter(new(family, settings), optimizer).FittingFactor(matcher, starts, random);
}

namespace Precession.Analysis;

/// <summary>
/// Matches an experiment's templates, given by their parameters, with one signal. It serves one thread. Dispose of it when done,
/// so that the next can take over its buffers.
/// </summary>
public sealed class Scorer : IDisposable
{
    [ThreadStatic]
    private static Matcher? spare;

    private readonly Fitter fitter;
    private readonly TemplateMaker templates;
    private Matcher? held;

    /// <exception cref="InvalidOperationException">The signal has nothing in the band.</exception>
    internal Scorer(Fitter fitter, NoiseWeighting noise, Signal signal, double polarization)
    {
        (this.fitter, templates, Signal, Polarization) = (fitter, new(fitter.Space), signal, polarization);
        (held, spare) = (spare?.Noise == noise ? spare : new(noise), null);
        Snr = held.SetSignal(signal, polarization);
    }

    /// <summary>The signal's optimal signal-to-noise ratio at 1 Mpc.</summary>
    public double Snr { get; }

    internal Signal Signal { get; }

    internal double Polarization { get; }

    private Matcher Matcher => held ?? throw new ObjectDisposedException(nameof(Scorer));

    /// <summary>Both stages of the match with a template; zero if it ends below the band.</summary>
    public MatchResult Match(ReadOnlySpan<double> template) => Matcher.Match(templates.Make(template));

    /// <summary>The match with another signal at the same polarization, maximised over time and phase only.</summary>
    public double MatchInOrientation(Signal other) => Matcher.MatchInOrientation(other, Polarization);

    /// <summary>The template of the highest match that the experiment's optimizer finds.</summary>
    /// <param name="starts">Templates to start from, usually the family's first guesses for the signal's binary.</param>
    /// <param name="random">The optimizer's source of randomness.</param>
    public BestFit FittingFactor(IEnumerable<double[]> starts, Random random) => fitter.FittingFactor(Matcher, starts, random);

    /// <inheritdoc/>
    public void Dispose() => (spare, held) = (held ?? spare, null);

    /// <summary>A quick lower bound of the match, which is tight near a good fit.</summary>
    internal double Steer(ReadOnlySpan<double> template) => Matcher.Steer(templates.Make(template));

    /// <summary>The match if it exceeds a floor, and otherwise, sooner, an estimate that does not.</summary>
    internal double MatchAbove(ReadOnlySpan<double> template, double floor) =>
        Math.Min(1, Matcher.Stages(templates.Make(template), floor).Second);
}

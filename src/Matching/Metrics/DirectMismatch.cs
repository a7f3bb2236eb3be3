namespace Precession.Analysis;

/// <summary>The true mismatch between two templates, to set beside a metric's prediction.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class DirectMismatch
{
    /// <summary>One less the second-stage match, averaged over the signal's orientations as in the metric.</summary>
    /// <param name="setup">The experiment.</param>
    /// <param name="signal">The template that serves as the signal.</param>
    /// <param name="template">The template that is matched with it.</param>
    /// <param name="orientations">How the signal is seen.</param>
    public static double Average(ExperimentSetup setup, double[] signal, double[] template, IEnumerable<Orientation> orientations)
    {
        double sum = 0, total = 0;
        var orbit = setup.Evolve(signal);
        foreach (var (inclination, coaPhase, polarization) in orientations)
        {
            using var scorer = setup.ScorerOf(new OrbitSignal(orbit, inclination, coaPhase), polarization);
            double volume = Math.Pow(scorer.Snr, 3);
            sum += volume * (1 - scorer.Match(template).Match);
            total += volume;
        }

        return sum / total;
    }
}

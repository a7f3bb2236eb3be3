namespace Precession.Analysis;

/// <summary>The true mismatch between two templates, to set beside a metric's prediction.</summary>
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
        foreach (var orientation in orientations)
        {
            double volume = Math.Pow(setup.Matcher.SetSignal(setup.Evolve(signal), orientation), 3);
            sum += volume * (1 - setup.Matcher.Match(setup.Evolve(template)).Match);
            total += volume;
        }

        return sum / total;
    }
}

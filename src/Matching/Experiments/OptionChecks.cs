namespace Precession.Matching.Experiments;

/// <summary>Refuses an experiment whose shared keys are at odds with each other.</summary>
internal static class OptionChecks
{
    public static void Run(ExperimentOptions options, Interval band)
    {
        CheckBand(options, band);
        NoiseWeighting.RequirePower(options.Noise, band, "noise");
        TargetMaker.RequireDistinct(options.PnTerms);
    }

    private static void CheckBand(ExperimentOptions options, Interval band)
    {
        string lowKey = options.Band.Low is null ? "start-frequency" : "band.low";
        if (Math.Max(band.Low, options.StartFrequency) >= band.High)
        {
            throw new OptionException(band.Low >= band.High ? lowKey : "start-frequency",
                $"the band ends at {band.High} Hz, so it holds none of the signal. Start lower, or raise band.high.");
        }

        if (band.Low < options.StartFrequency / 16)
        {
            throw new OptionException(lowKey,
                $"the band starts far below the signals, which start at {options.StartFrequency} Hz. "
                + "Raise band.low, or lower start-frequency.");
        }

        NoiseWeighting.RequireBand(options.Noise, band, options.Noise.Range.Contains(band.Low) ? "band.high" : lowKey);
    }
}

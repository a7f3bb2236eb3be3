namespace Precession.Matching.Experiments;

/// <summary>Refuses an experiment whose shared keys are at odds with each other.</summary>
internal static class OptionChecks
{
    /// <summary>Detectors' least amplitude densities, in 1/√Hz. Their power densities are below 1e-34/Hz.</summary>
    private static readonly Interval AmplitudeLike = new(1e-26, 1e-17);

    public static void Run(ExperimentOptions options, Interval band)
    {
        CheckBand(options, band);
        CheckNoise(options.Noise, band);
        if (options.PnTerms.CountBy(PluginAttribute.NameOf).FirstOrDefault(term => term.Value > 1).Key is { } repeated)
        {
            throw new OptionException("pn-terms", $"'{repeated}' is listed twice, and would act twice. Remove one.");
        }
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

    /// <summary>Refuses a plugin that gives an amplitude for a power. An estimate from data may have any scale.</summary>
    private static void CheckNoise(INoiseCurve noise, Interval band)
    {
        const int Probes = 16;
        var (low, high) = band;
        if (noise.GetType().IsDefined(typeof(NoiseCurveAttribute), inherit: false)
            && Enumerable.Range(0, Probes).Min(i => noise.Psd(low * Math.Pow(high / low, (i + 0.5) / Probes))) is var least
            && AmplitudeLike.Contains(least))
        {
            throw new OptionException("noise", FormattableString.Invariant(
                $"the Psd of '{PluginAttribute.NameOf(noise)}' has values near {least:0e0}, so it gives an amplitude spectral ")
                + "density, not a power. Make it return the square.");
        }
    }
}

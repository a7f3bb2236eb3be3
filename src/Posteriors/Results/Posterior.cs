namespace Precession.Analysis;

/// <summary>What the data say about the source of one event.</summary>
public sealed record Posterior
{
    /// <summary>The name of the cosmology that gives the redshifts: Planck Collaboration, arXiv:1502.01589.</summary>
    public const string Cosmology = "Planck15";

    /// <summary>Samples of equal weight, in random order. Some occur more than once.</summary>
    public required IReadOnlyList<PosteriorSample> Samples { get; init; }

    /// <summary>How many independent samples they are worth.</summary>
    public required double EffectiveSamples { get; init; }

    /// <summary>The natural logarithm of the Bayes factor of a signal from the prior against Gaussian noise.</summary>
    public required Estimate LogBayesFactor { get; init; }

    /// <summary>The rms difference between the fast and the plain ln L, about its mean. The weights correct for it.</summary>
    public required double LikelihoodScatter { get; init; }

    /// <summary>The prior, with what was found from the data.</summary>
    public required Population Prior { get; init; }

    /// <summary>The frequencies in Hz that were used.</summary>
    public required Interval Band { get; init; }

    /// <summary>The detectors that took part.</summary>
    public required IReadOnlyList<DetectorFit> Detectors { get; init; }

    /// <summary>Why it may not be what it seems, and what to do about that. Each reads on after a name and a colon.</summary>
    public IReadOnlyList<string> Doubts { get; init; } = [];

    /// <summary>The source that was injected, if any.</summary>
    public PosteriorSample? Injection { get; init; }
}

/// <summary>One source that could have made the event.</summary>
/// <param name="Source">All its parameters, with the heavier body first. The masses are those in the detector's frame.</param>
/// <param name="LogLikelihood">The sum over the detectors of ⟨d, h⟩ − ⟨h, h⟩/2.</param>
/// <param name="Snr">Its optimal signal-to-noise ratio in the network.</param>
public sealed record PosteriorSample(Target Source, double LogLikelihood, double Snr)
{
    /// <summary>The redshift at its distance, in the <see cref="Posterior.Cosmology"/>; at most 20.</summary>
    public double Redshift { get; } =
        Planck15.RedshiftAt(Planck15.LuminosityDistance, Source.Distance!.Value) ?? Planck15.HighestRedshift;
}

/// <summary>One detector's part in a <see cref="Posterior"/>.</summary>
/// <param name="Detector">Its name.</param>
/// <param name="Snr">The median of the optimal signal-to-noise ratio in it.</param>
/// <param name="Gates">The glitches that were cut out of its data.</param>
/// <param name="Noise">The amplitude spectral density in 1/√Hz that the likelihood used, over frequencies in Hz.</param>
/// <param name="Strain">Its whitened strain around the merger, with the fitted signal.</param>
public sealed record DetectorFit(
    string Detector, double Snr, IReadOnlyList<Gate> Gates, Series Noise, IReadOnlyList<FittedStrain> Strain);

/// <summary>
/// The whitened strain at one time, in standard deviations of the noise, without frequencies that hold no signal.
/// </summary>
/// <param name="Time">The seconds from the event's time.</param>
/// <param name="Data">The data.</param>
/// <param name="Median">The median of the fitted signals.</param>
/// <param name="Band">The range that holds 90% of them.</param>
public readonly record struct FittedStrain(double Time, double Data, double Median, Interval Band);

namespace Precession.Analysis;

/// <summary>One injection of a measurement of sensitivity.</summary>
/// <param name="Injection">The signal, with its distance and its optimal network SNR.</param>
/// <param name="Volume">The volume in Mpc³ that it stands for. The mean over trials, with 0 for a miss, is that seen.</param>
/// <param name="Candidate">The highest-ranked candidate at its time, if there is one.</param>
public sealed record SensitivityTrial(Injection Injection, double Volume, Candidate? Candidate)
{
    /// <summary>Whether it has a candidate that ranks above a threshold.</summary>
    public bool IsFound(double threshold) => Candidate?.Statistic > threshold;
}

/// <summary>How far a search sees.</summary>
/// <param name="Noise">The search of the data without injections.</param>
/// <param name="Threshold">The statistic above which noise gives candidates at the rate asked for.</param>
/// <param name="ThresholdRange">Its range of one standard error, from the number of slides that set it.</param>
/// <param name="Trials">The injections whose search succeeded, in the population's order.</param>
public sealed record SensitivityResults(
    SearchResults Noise, double Threshold, Interval ThresholdRange, IReadOnlyList<SensitivityTrial> Trials)
{
    /// <summary>The volume seen in Mpc³, with the errors of the injections and of the threshold.</summary>
    public Estimate Volume
    {
        get
        {
            var mean = Estimate.Mean(Seen(Threshold));
            return new(mean.Value, double.Hypot(mean.Error, ThresholdError));
        }
    }

    private double ThresholdError =>
        (Estimate.Mean(Seen(ThresholdRange.Low)).Value - Estimate.Mean(Seen(ThresholdRange.High)).Value) / 2;

    /// <summary>
    /// The volume against that of another search of the same injections; nothing if they differ. Both find and miss mostly the
    /// same ones, so the ratio is known better than either volume.
    /// </summary>
    public Estimate? Against(SensitivityResults other)
    {
        static IEnumerable<Target> Binaries(SensitivityResults results) =>
            results.Trials.Select(trial => trial.Injection.Target with { Distance = null });

        double theirs = other.Volume.Value, ratio = Volume.Value / theirs;
        if (!Binaries(this).SequenceEqual(Binaries(other)) || !(theirs > 0))
        {
            return null;
        }

        double[] residuals = [.. Seen(Threshold).Zip(other.Seen(other.Threshold), (own, their) => own - ratio * their)];
        double paired = Estimate.Mean(residuals).Error;
        return new(ratio, double.Hypot(paired, double.Hypot(ThresholdError, ratio * other.ThresholdError)) / theirs);
    }

    private double[] Seen(double threshold) => [.. Trials.Select(trial => trial.IsFound(threshold) ? trial.Volume : 0)];
}

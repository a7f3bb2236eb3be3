namespace Precession.Analysis;

/// <summary>What one template finds at one time, in one detector or several.</summary>
/// <param name="Template">The template's parameters, in its family's order.</param>
/// <param name="Triggers">One for each detector. In a ranked candidate, all but the loudest may lie below the threshold.</param>
public sealed record Candidate(double[] Template, IReadOnlyList<Trigger> Triggers)
{
    /// <summary>The GPS time of the trigger in the detector where it is loudest.</summary>
    public double Time => Triggers.MaxBy(trigger => trigger.Snr).Time;

    /// <summary>The signal-to-noise ratios, added in quadrature.</summary>
    public double Snr => Math.Sqrt(Triggers.Sum(trigger => trigger.Snr * trigger.Snr));

    /// <summary>The re-weighted signal-to-noise ratios, added in quadrature.</summary>
    public double ReweightedSnr => Math.Sqrt(Triggers.Sum(trigger => trigger.ReweightedSnr * trigger.ReweightedSnr));

    /// <summary>The value of the ranking statistic; nothing if it has not been ranked.</summary>
    public double? Statistic { get; init; }

    /// <summary>Whether time slides can judge it. They cannot where only one detector was observing.</summary>
    public bool HasBackground { get; init; }

    /// <summary>How many time slides hold a candidate that ranks as high; nothing if it has not been judged.</summary>
    public int? LouderSlides { get; init; }

    internal double Rank => Statistic ?? ReweightedSnr;
}

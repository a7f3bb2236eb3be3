namespace Precession.Posteriors.Exploring;

/// <summary>
/// The distance as a coordinate. The likelihood is a Gaussian in the amplitude 1/distance, so one part of the coordinate is the
/// quantile of a logistic distribution around its peak. The rest is the prior's quantile, which serves faint signals.
/// </summary>
internal sealed class DistanceChart(Distribution prior)
{
    /// <summary>The logistic's scale in standard deviations of the Gaussian.</summary>
    private const double Width = 0.65;

    /// <summary>From this SNR on, the peak outweighs whatever the prior favours.</summary>
    private const double Loud = 7;

    /// <summary>The share of the coordinate that goes to the distribution which is expected to fit.</summary>
    private const double Most = 0.9;

    private readonly Interval range = prior.Range(Quantity.Distance);
    private readonly Func<double, double> density = prior.Density(Quantity.Distance);

    /// <summary>The distance in Mpc, given ⟨d, h⟩ and ⟨h, h⟩ at 1 Mpc.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Charted<double> At(double coordinate, double withData, double withItself)
    {
        if (!(withData > 0 && withItself > 0))
        {
            return new(prior.Quantile(coordinate, Quantity.Distance), 1);
        }

        double peak = withData / withItself, deviation = 1 / Math.Sqrt(withItself), scale = Width * deviation;
        bool doesPriorRule = !range.Contains(1 / peak) || 1 / range.Low - 1 / range.High < 2 * deviation;
        double share = doesPriorRule ? 1 - Most : peak > Loud * deviation ? Most : 0.5;
        double amplitude = coordinate < share ? peak + scale * Math.Log(coordinate / (share - coordinate))
            : 1 / prior.Quantile((coordinate - share) / (1 - share), Quantity.Distance);
        double byPrior = amplitude > 0 ? density(1 / amplitude) / (amplitude * amplitude) : 0;
        double fall = Math.Exp(-Math.Abs(amplitude - peak) / scale), byPeak = fall / (scale * (1 + fall) * (1 + fall));
        return byPrior > 0 ? new(1 / amplitude, byPrior / (share * byPeak + (1 - share) * byPrior)) : new(range.High, 0);
    }
}

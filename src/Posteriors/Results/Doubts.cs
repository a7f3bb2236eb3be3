namespace Precession.Posteriors.Results;

/// <summary>Says why a posterior may not be what it seems, and what to do about it.</summary>
internal static class Doubts
{
    /// <summary>Fewer than this share of the effective samples that were wanted are too few.</summary>
    private const double EnoughShare = 0.5;

    /// <summary>The scatter of the fast ln L about the plain one from which the weights cost a fifth of the samples.</summary>
    private const double MostScatter = 0.5;

    /// <summary>An error of ln B beyond this means that a quarter of the posterior is in doubt.</summary>
    private const double MostError = 0.3;

    /// <summary>Below this logarithm of the Bayes factor, the data show no signal.</summary>
    private const double NoSignal = 2;

    /// <summary>
    /// A posterior leans on a bound if this share of its samples lies within a tenth of its 90% range from it. A Gaussian that is
    /// cut 1.7 standard deviations from its peak does.
    /// </summary>
    private const double LeaningShare = 0.04, NearShare = 0.1;

    /// <summary>No black hole spins faster than 1, so a bound beyond this is nature's own.</summary>
    private const double NaturalSpin = 0.9;

    public static IEnumerable<string> About(Posterior posterior, EventData data, int wanted, Target? missed)
    {
        if (missed is not null)
        {
            yield return $"a source with a chirp mass of {missed.Binary.ChirpMass:G4} at {missed.Distance:F0} Mpc fits far "
                + "better than any sample, so a narrow peak may be missing. Measure again with a prior around it; compare ln B.";
        }

        if (posterior.EffectiveSamples < EnoughShare * wanted)
        {
            yield return $"there are fewer than half of the {wanted} effective samples that were wanted, so the intervals are "
                + "rough, and a peak may be missing. Narrow the prior, or let the sampler do more.";
        }

        if (posterior.LogBayesFactor.Error > MostError)
        {
            yield return $"ln B is uncertain by more than {MostError}, so the sampler may have met a part of the posterior that "
                + "it did not explore. Ask for more samples, and compare two seeds.";
        }

        if (posterior.LikelihoodScatter > MostScatter)
        {
            yield return $"the fast ln L strays from the plain one by more than {MostScatter}. The samples are corrected for "
                + "that, but their tails may be thin. A glitch that is gated within the signal can cause this, and so can "
                + "too short a taper.";
        }

        if (posterior.LogBayesFactor.Value < NoSignal)
        {
            yield return $"the data show no signal from this prior (ln B is below {NoSignal}), so the samples mostly repeat the "
                + "prior. Check the time and the masses.";
            yield break;
        }

        Target[] sources = [.. posterior.Samples.Select(sample => sample.Source)];
        foreach (var (name, bound, of, key) in Bounds(posterior.Prior, data))
        {
            double[] values = [.. sources.Select(of).Order()];
            double width = SortedArrayStatistics.Quantile(values, 0.95) - SortedArrayStatistics.Quantile(values, 0.05);
            if (values.Count(value => Math.Abs(value - bound) < NearShare * width) > LeaningShare * values.Length)
            {
                yield return $"{name} leans on the bound {bound:G4} of its prior, which thus sets its interval. Widen {key}.";
            }
        }

        double duration = sources.Select(source => source.Binary.NewtonianDuration(data.Band.Low)).Median();
        foreach (var strain in data.Strains.Where(strain => strain.Earliest > -duration))
        {
            yield return $"the signal lasts about {duration:G2} s in the band, but {strain.Name} has clean data only for the "
                + $"last {-strain.Earliest:G2} s. The rest is left out. More strain would narrow the intervals.";
        }
    }

    /// <summary>The bounds that the user or the data set, as opposed to nature.</summary>
    private static IEnumerable<Bound> Bounds(Population prior, EventData data) =>
    [
        .. MassBounds(prior),
        .. SpinBounds(1, prior.Chi1, prior.Spin1z, source => source.Spin1),
        .. SpinBounds(2, prior.Chi2, prior.Spin2z, source => source.Spin2),
        .. from extra in new DrawnExtras(prior).Columns
           from bound in Ends(extra.Column.Key, extra.Range, source => extra.Column.Of(source.Binary))
           where bound.Value != extra.Quantity.Domain.Low && bound.Value != extra.Quantity.Domain.High
           select bound,
        .. Ends("distance", prior.Distance!.Range(Quantity.Distance), source => source.Distance!.Value),
        .. Ends("the merger's time", new(-data.Window, data.Window), source => source.Time!.Value - data.Time)
            .Select(bound => bound with { Key = "time-window, or correct the time" }),
    ];

    private static IEnumerable<Bound> SpinBounds(int body, Distribution? size, Distribution? aligned, Func<Target, Vec3> spin) =>
        Ends($"chi{body}", size?.Range(Quantity.Spin), source => spin(source).Length).Where(bound => bound.Value > 0)
            .Concat(Ends($"spin{body}z", aligned?.Range(Quantity.SpinComponent), source => spin(source).Z))
            .Where(bound => Math.Abs(bound.Value) < NaturalSpin);

    private static IEnumerable<Bound> MassBounds(Population prior)
    {
        Interval? first = prior.Mass1?.Range(Quantity.Mass), second = prior.Mass2?.Range(Quantity.Mass);
        if ((first, second) is ({ Width: > 0 } one, { Width: > 0 } other))
        {
            // The samples have the heavier body first, whichever the prior called so.
            first = new(Math.Max(one.Low, other.Low), Math.Max(one.High, other.High));
            second = new(Math.Min(one.Low, other.Low), Math.Min(one.High, other.High));
        }

        var ratios = prior.MassRatio?.Range(Quantity.MassRatio);
        double RatioOf(Target source) => ratios?.High > 1 ? source.Mass1 / source.Mass2 : source.Mass2 / source.Mass1;
        return
        [
            .. Ends("mass1", first, source => source.Mass1),
            .. Ends("mass2", second, source => source.Mass2),
            .. Ends("total-mass", prior.TotalMass?.Range(Quantity.Mass), source => source.Binary.TotalMass),
            .. Ends("chirp-mass", prior.ChirpMass?.Range(Quantity.Mass), source => source.Binary.ChirpMass),
            .. Ends("mass-ratio", ratios, RatioOf).Where(bound => bound.Value != 1),
            .. Ends("eta", prior.Eta?.Range(Quantity.Eta), source => source.Binary.Eta).Where(bound => bound.Value < 0.25),
        ];
    }

    private static Bound[] Ends(string name, Interval? range, Func<Target, double> of) =>
        range is { Width: > 0 } free ? [new(name, free.Low, of, "prior." + name), new(name, free.High, of, "prior." + name)] : [];

    private sealed record Bound(string Name, double Value, Func<Target, double> Of, string Key);
}

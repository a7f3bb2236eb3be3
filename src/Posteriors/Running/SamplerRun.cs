namespace Precession.Posteriors.Running;

/// <summary>Runs the sampler on a density, and again if it turns out to have missed the highest peak.</summary>
internal sealed class SamplerRun(MeasurementOptions options, PosteriorDensity density, PlainLikelihood plain, ItemContext context)
{
    /// <summary>A peak was missed if a source fits better than every sample by this much in ln L.</summary>
    private const double Better = 5;

    public WeighedSamples Run(Scouting scouting)
    {
        var hunt = new PeakHunt(density, scouting, context);
        var samples = From([scouting.Promising(density.Dimensions), .. hunt.Boxes]);
        if (hunt.Summit is not var (box, summit))
        {
            return samples;
        }

        double atSummit = plain.At(summit).LogLikelihood;
        bool Reaches(WeighedSamples run) => atSummit < run.HighestLogLikelihood + Better;
        if (Reaches(samples))
        {
            return samples;
        }

        // So tight a start would keep a sampler from finding the rest of an ordinary posterior, so it is not the first choice.
        var again = From([box]);
        var best = again.LogBayesFactor.Value > samples.LogBayesFactor.Value ? again : samples;
        return Reaches(best) ? best : best with { Missed = summit };
    }

    private WeighedSamples From(IReadOnlyList<Interval[]> promising)
    {
        var sampling = options.Sampler.Sample(new(density.LogDensity, density.Dimensions, context.Random)
        {
            FastDimensions = density.FastDimensions,
            Periodic = density.Periodic,
            Promising = promising,
            EffectiveSamples = (int)(WeighedSamples.Surplus * options.EffectiveSamples),
            InParallel = context.InParallel,
        });
        return WeighedSamples.Of(sampling, density, plain, options.EffectiveSamples, context);
    }
}

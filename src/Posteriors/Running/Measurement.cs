namespace Precession.Analysis;

/// <summary>Measures the source of an event in any detector data. It serves all threads.</summary>
public sealed class Measurement
{
    /// <summary>The seconds of data before the event that are used, at least and at most.</summary>
    private static readonly Interval Leads = new(8, 256);

    /// <summary>Spins and the higher orders lengthen a signal by up to this factor.</summary>
    private const double BeyondNewton = 1.2;

    /// <summary>A burst is the signal if the best fit has this share of its SNR², as in a search with two detectors.</summary>
    private const double Explained = 0.5;

    /// <summary>The most times that the sampling is repeated with other gates.</summary>
    private const int MostRepeats = 3;

    private readonly MeasurementOptions options;
    private readonly CleaningOptions cleaning;
    private readonly Population givenPrior;
    private readonly double lead;

    /// <summary>Checks the options.</summary>
    /// <param name="options">The model, the prior and the sampler.</param>
    /// <param name="cleaning">What is done about glitches and drifting noise; by default as in a search.</param>
    /// <exception cref="OptionException">The options are wrong.</exception>
    public Measurement(MeasurementOptions options, CleaningOptions? cleaning = null)
    {
        _ = options.FilterFor();
        TargetMaker.RequireDistinct(options.PnTerms);
        (this.options, this.cleaning, givenPrior) = (options, cleaning ?? new(), PriorCheck.Checked(options));
        lead = Leads.Clamp(BeyondNewton * PriorCheck.LongestOf(UsualPrior.ForScouting(givenPrior), options.Waveforms));
    }

    /// <summary>Has the model try the prior, and tells what is assumed.</summary>
    /// <exception cref="OptionException">The model cannot make all binaries of the prior.</exception>
    public void CheckModel(Action<string> notify) => PriorCheck.Advise(options, givenPrior, notify);

    /// <summary>Samples the posterior of an event.</summary>
    /// <param name="data">The data. They are filtered in the band of these options, whatever theirs is.</param>
    /// <param name="time">The event's GPS time.</param>
    /// <param name="context">The random numbers and the threads, and where notices about the data go.</param>
    /// <exception cref="InputException">There are no usable data at that time.</exception>
    public Posterior Measure(DetectorData data, double time, ItemContext context) =>
        Measure(Condition(data, time, context.Notify), context);

    /// <summary>The data with this band and rate. Simulated ones are whitened with the curve that made them.</summary>
    internal DetectorData Prepared(DetectorData data)
    {
        data.RequireSites(data.SimulatedNoise is null ? "strain" : "simulate.detectors");
        return data.WithEach(strain => strain with { KnownNoise = strain.KnownNoise ?? data.SimulatedNoise })
            .FilteredWith(options.FilterFor(data.Strains.Min(strain => strain.Rate)));
    }

    /// <exception cref="InputException">There are no usable data at that GPS time.</exception>
    internal void RequireData(DetectorData data, double time) =>
        EventData.PartsOf(Prepared(data), time, options.TimeWindow, lead);

    internal EventData Condition(DetectorData data, double time, Action<string> notify) =>
        EventData.Condition(Prepared(data), time, options.TimeWindow, lead, cleaning, notify);

    internal Posterior Measure(EventData data, ItemContext context)
    {
        var (prior, weighed) = Sample(data, context);
        for (int again = 0; again < MostRepeats && Regated(data, weighed) is { } regated; again++)
        {
            data = regated;
            (prior, weighed) = Sample(data, context);
        }

        var posterior = new Posterior
        {
            Samples = weighed.Samples,
            EffectiveSamples = weighed.EffectiveSamples,
            LogBayesFactor = weighed.LogBayesFactor,
            LikelihoodScatter = weighed.Scatter,
            Prior = prior,
            Band = data.Band,
            Detectors = FitView.Of(data, PlainOn(data), weighed.Samples, context),
        };
        var heard = Array.FindAll(weighed.Samples, sample => sample.Snr > 0) is [_, ..] some ? some : weighed.Samples;
        var typical = heard.OrderBy(sample => sample.Source.Binary.Eta).ElementAt(heard.Length / 10);
        (options.Model as ILimitedModel)?.Check(typical.Source.Binary, options.Waveforms, context.Notify);
        return posterior with { Doubts = [.. Doubts.About(posterior, data, options.EffectiveSamples, weighed.Missed)] };
    }

    private PlainLikelihood PlainOn(EventData data) => new(data, options.Model, options.Waveforms);

    /// <summary>
    /// The data with the gates that the best fit calls for, unless they have them. Only one is added at a time, the loudest,
    /// because a glitch at the merger spoils the fit in the other detectors too.
    /// </summary>
    private EventData? Regated(EventData data, WeighedSamples weighed)
    {
        var models = PlainOn(data).Models(weighed.Samples.MaxBy(sample => sample.LogLikelihood)!.Source);
        bool IsGlitch(Gate burst) => models.Single(model => model.Block.Detector == burst.Detector)
            .Power(time => burst.Times.Contains(data.Time + time) ? 1 : 0) < Explained * burst.Snr * burst.Snr;
        Gate[] gated = [.. data.Strains.SelectMany(strain => strain.Gates)], glitches = [.. data.Bursts.Where(IsGlitch)];
        HashSet<Gate> next =
            [.. gated.Intersect(glitches), .. glitches.Except(gated).OrderByDescending(burst => burst.Snr).Take(1)];
        return next.SetEquals(gated) ? null : data.Gating(next.Contains);
    }

    private (Population Prior, WeighedSamples Samples) Sample(EventData data, ItemContext context)
    {
        Scouting Scout(Population within) => new(data, options.Model, options.Waveforms, within, context);
        var prior = givenPrior;
        if (!UsualPrior.HasMasses(prior))
        {
            double[] chirpMasses = [.. Scout(prior).Good.Select(trial => trial.Source.Binary.ChirpMass)];
            prior = UsualPrior.WithMasses(prior, Intervals.Around(chirpMasses), best: chirpMasses[0]);
        }

        var scouting = Scout(prior);
        prior = prior.Distance is null ? UsualPrior.WithDistances(prior, scouting.Good.Max(trial => trial.HighestSnr)) : prior;
        using var density = new PosteriorDensity(data, options.Model, options.Waveforms, prior, scouting);
        return (prior, new SamplerRun(options, density, PlainOn(data), context).Run(scouting));
    }
}

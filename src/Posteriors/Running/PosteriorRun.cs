namespace Precession.Analysis;

/// <summary>An event to measure.</summary>
/// <param name="Id">Its identity within its experiment.</param>
/// <param name="Time">Its GPS time, around which the merger is looked for.</param>
/// <param name="Injection">The source to add to the data first, with its place in the sky and its time; or nothing.</param>
public sealed record PlannedEvent(string Id, double Time, Target? Injection);

/// <summary>The events of an experiment, each of which can be measured on its own. It serves all threads.</summary>
public sealed class PosteriorRun
{
    /// <summary>
    /// Simulated data are made at this many times the filter's rate, so that an injection fills the whole band.
    /// </summary>
    private const int Oversampling = 2;

    private readonly PosteriorOptions options;
    private readonly Measurement measurement;
    private DetectorData? files;

    /// <summary>Checks the options. The strain is read when the events are listed.</summary>
    /// <exception cref="OptionException">The options are wrong.</exception>
    public PosteriorRun(PosteriorOptions options)
    {
        // Without noise, every part of a signal would stand out as a burst.
        var cleaning = options.Cleaning with { Gate = options.Cleaning.Gate && !options.ZeroNoise };
        (this.options, measurement) = (options, new(options, cleaning));
        DataCheck.Run(options);
    }

    /// <summary>Lists the one event of the data, or else the injections.</summary>
    /// <exception cref="InputException">The strain or the population is bad, or there are no data at a time.</exception>
    public IEnumerable<PlannedEvent> ListEvents(StudyContext context)
    {
        measurement.CheckModel(context.Notify);
        var data = DataOf("", context);
        var events = options.Inject is null ? [new("event", options.Time!.Value, null)]
            : InjectionPlan.Of(options, data, context);
        foreach (var each in events)
        {
            try
            {
                measurement.RequireData(data, each.Time);
            }
            catch (InputException error) when (error is not OptionException)
            {
                throw new OptionException(options.Time is null ? "inject" : "time", error.Message);
            }

            yield return each;
        }
    }

    /// <summary>Samples the posterior of one of the events that were listed with a context.</summary>
    public Posterior Measure(PlannedEvent planned, StudyContext study, ItemContext context)
    {
        var data = DataOf(planned.Id, study);
        if (planned.Injection is not { } injection)
        {
            return measurement.Measure(data, planned.Time, context);
        }

        var model = options.Target ?? options.Model;
        var bare = new PlainLikelihood(measurement.Condition(data, planned.Time, _ => { }), model, options.Waveforms);
        double snrAtOneMegaparsec = bare.At(injection with { Distance = 1 }).Snr;
        if (snrAtOneMegaparsec == 0)
        {
            throw new InputException("The injection ends below the band. Lower the band, or use lighter masses.");
        }

        var source = injection with { Distance = injection.Distance ?? snrAtOneMegaparsec / options.Inject!.Snr };
        var signal = model.SignalOf(source.Source, bare.SettingsFor(source));
        data = data.WithEach(strain => strain with { Added = [(signal, Reception.Of(source, strain.Detector))] });
        var injected = measurement.Condition(data, planned.Time, context.Notify);
        var (logLikelihood, snr) = new PlainLikelihood(injected, model, options.Waveforms).At(source);
        return measurement.Measure(injected, context) with { Injection = new(source, logLikelihood, snr) };
    }

    private DetectorData DataOf(string id, StudyContext context)
    {
        var filter = options.FilterFor();
        if (options.Simulate is { } simulation)
        {
            long seed = new RandomStream(context.Seed, "noise:" + id).Next();
            return DetectorData.Simulate(simulation, options.Noise!, filter with { Rate = Oversampling * filter.Rate }, seed,
                options.ZeroNoise);
        }

        return files ??= DetectorData.Read(options.Strain, filter, options.QualityFlags, context.Notify)
            .WithEach(strain => strain with { KnownNoise = strain.KnownNoise ?? options.Noise });
    }
}

using Precession.Noise;

namespace Precession.Posteriors.Tests;

/// <summary>Simulated events, measured without the host.</summary>
internal static class Events
{
    public const double Time = 1_200_000_060;

    public static readonly Target Precessing = new("source", 48, 30, new(0.4, -0.3, 0.2), new(0.1, 0.5, -0.3), new(0.8, 1.1, 0.4))
    {
        Sky = new(1.9, 0.6),
        Time = Time,
        Distance = 2500,
    };

    /// <summary>A population that holds only one binary, or a prior that fixes everything.</summary>
    public static readonly Population Fixed = new()
    {
        ChirpMass = 35,
        MassRatio = 0.6,
        Spin1z = 0.3,
        Spin2z = -0.2,
        Inclination = 0.9,
        CoaPhase = 1,
        Polarization = 0.4,
        Ra = 1.9,
        Dec = 0.6,
        Distance = 2500,
    };

    public static PosteriorOptions Usual => new()
    {
        Model = new PhenomTphmTarget(new()),
        Sampler = new ImportanceSampler(new()),
        Noise = new AdvancedLigo(),
        Simulate = new() { Start = Time - 60, Duration = 64 },
        Time = Time,
        EffectiveSamples = 300,
    };

    public static Distribution Uniform(double low, double high) => new() { Uniform = new(low, high) };

    public static ItemContext Context(List<string>? notices = null) => new(new RandomStream(1, "test"), _ => { })
    {
        Notify = (notices ?? []).Add,
        InParallel = (count, part) => Parallel.For(0, count, part),
    };

    /// <summary>Measures the first event of an experiment.</summary>
    public static Posterior Measure(PosteriorOptions options, List<string>? notices = null)
    {
        var (run, study) = (new PosteriorRun(options), new StudyContext(1, (notices ?? []).Add));
        var posterior = run.Measure(run.ListEvents(study).First(), study, Context(notices));
        notices?.AddRange(posterior.Doubts);
        return posterior;
    }

    /// <summary>The simulated strain of an experiment, with a source of its model in it.</summary>
    public static DetectorData Strain(PosteriorOptions options, Target? source)
    {
        var filter = options.FilterFor();
        var data = DetectorData.Simulate(options.Simulate!, options.Noise!, filter with { Rate = 2 * filter.Rate }, 1,
            options.ZeroNoise);
        if (source is null)
        {
            return data;
        }

        var signal = options.Model.SignalOf(source.Source, options.Waveforms with { SampleRate = 8192, Tolerance = 1e-7 });
        return data.WithEach(strain => strain with { Added = [(signal, Reception.Of(source, strain.Detector))] });
    }

    public static EventData Conditioned(PosteriorOptions options, Target? source) =>
        new Measurement(options, new() { Gate = !options.ZeroNoise }).Condition(Strain(options, source), Time, _ => { });

    public static PlainLikelihood Plain(PosteriorOptions options, EventData data) => new(data, options.Model, options.Waveforms);

    /// <summary>A source at the distance at which it has an SNR.</summary>
    public static Target AtSnr(PosteriorOptions options, Target source, double snr) =>
        source with { Distance = Plain(options, Conditioned(options, null)).At(source with { Distance = 1 }).Snr / snr };

    public static double[] Values(this Posterior posterior, Func<Target, double> of) =>
        [.. posterior.Samples.Select(sample => of(sample.Source))];
}

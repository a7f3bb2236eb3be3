using Precession.Studies;

namespace Precession.Python.Answering;

/// <summary>A call whose settings have been read, and which can now be answered for one binary after another.</summary>
internal sealed record Question(Settings Settings, Action<Message> Answer)
{
    /// <exception cref="InputException">The settings are wrong.</exception>
    public static Question Of(Message request, Caller caller)
    {
        return request.Kind switch
        {
            "waveform" => About<WaveformStudy.Options>((options, context) => new Waves(options, context, caller).InTime(options)),
            "spectrum" => About<SpectrumOptions>((options, context) => new Waves(options, context, caller).InFrequency(options)),
            "match" => About<MatchStudy.Options>((options, context) => OnlyItemOf(new MatchStudy(options), context, caller)),
            "fitting_factor" => About<FittingFactorStudy.Options>((options, context) =>
                OnlyItemOf(new FittingFactorStudy(options), context, caller)),
            "noise_curve" => AboutNoise(request, caller),
            _ => throw new NotSupportedException($"Python asked for '{request.Kind}', which this build does not know."),
        };

        Question About<T>(Func<T, StudyContext, Action> prepare) where T : ExperimentOptions =>
            AboutBinary(request, caller, prepare);
    }

    private static Question AboutBinary<T>(Message first, Caller caller, Func<T, StudyContext, Action> prepare)
        where T : ExperimentOptions
    {
        var (options, settings) = Settings.Read<T>(first, caller);
        var binary = new LoneBinary(first, OptionRecord.Of(typeof(T)).Keys, caller);
        var compute = prepare(options with { Population = binary.Population }, new(settings.Seed, caller.Notify));
        return new(settings, request =>
        {
            binary.Request = request;
            try
            {
                compute();
            }
            catch (Exception error) when (error is InvalidOperationException or OptionException { Key: "population" })
            {
                throw new InputException($"{request.Kind}: {error.Message}", error);
            }
        });
    }

    /// <summary>Computes a study's item as a run would, and so with the same result.</summary>
    private static Action OnlyItemOf(IStudy study, StudyContext context, Caller caller) => () =>
    {
        var item = study.ListItems(context).Single();
        var attempt = ItemAttempt.Make(item, context.Seed, caller.Notify, ItemContext.OneByOne);
        caller.Answer(attempt.Failure is { } reason ? throw new InvalidOperationException(reason) : attempt.Rows.Single());
    };

    private static Question AboutNoise(Message first, Caller caller)
    {
        var (options, settings) = Settings.Read<NoiseOptions>(first, caller);
        return new(settings, request => caller.Answer(new(), Array.ConvertAll(request.Numbers, options.Psd)));
    }

    private sealed record NoiseOptions(INoiseCurve Noise)
    {
        /// <summary>A curve is never extrapolated: outside its range, the noise is infinite.</summary>
        public double Psd(double frequency) =>
            frequency > 0 && Noise.Range.Contains(frequency) ? Noise.Psd(frequency) : double.PositiveInfinity;
    }
}

using Precession.Studies;

namespace Precession.Python.Answering;

/// <summary>A call with settings that have been read, which can be answered for one binary after another.</summary>
internal sealed class Question
{
    private readonly Settings settings;
    private readonly Caller caller;
    private readonly StudyContext context;
    private readonly Action<Message> answer;

    /// <exception cref="InputException">The settings are wrong.</exception>
    public Question(Message request, Caller caller)
    {
        (settings, this.caller) = (new(request, caller), caller);
        context = new(settings.Seed, caller.Notify);
        answer = request.Kind switch
        {
            "waveform" => OfOneBinary<WaveformStudy.Options>(options => new Waves(options, context, caller).InTime(options)),
            "spectrum" => OfOneBinary<SpectrumOptions>(options => new Waves(options, context, caller).InFrequency(options)),
            "match" => OfOneBinary<MatchStudy.Options>(options => OnlyItemOf(new MatchStudy(options))),
            "fitting_factor" => OfOneBinary<FittingFactorStudy.Options>(options => OnlyItemOf(new FittingFactorStudy(options))),
            "noise_curve" => Densities(settings.As<NoiseOptions>().Noise),
            _ => throw new NotSupportedException($"Python asked for '{request.Kind}', which this build does not know."),
        };
    }

    /// <inheritdoc cref="Settings.AreCurrent"/>
    public bool IsCurrent => settings.AreCurrent;

    public void Answer(Message request)
    {
        foreach (string notice in settings.Notices)
        {
            caller.Notify(notice);
        }

        answer(request);
    }

    private Action<Message> OfOneBinary<T>(Func<T, Action> prepare) where T : ExperimentOptions
    {
        var binary = new LoneBinary(settings.Name, OptionRecord.Of(typeof(T)).Keys, caller);
        var compute = prepare(settings.As<T>() with { Population = binary.Population });
        return request =>
        {
            binary.Request = request;
            try
            {
                compute();
            }
            catch (Exception error) when (error is InvalidOperationException or OptionException { Key: "population" })
            {
                throw new InputException($"{settings.Name}: {error.Message}", error);
            }
        };
    }

    /// <summary>Computes a study's item as a run would, and so with the same result.</summary>
    private Action OnlyItemOf(IStudy study) => () =>
    {
        var item = study.ListItems(context).Single();
        var attempt = ItemAttempt.Make(item, context.Seed, caller.Notify, ItemContext.OneByOne);
        caller.Answer(attempt.Failure is { } reason ? throw new InvalidOperationException(reason) : attempt.Rows.Single());
    };

    /// <summary>A curve is never extrapolated: outside its range, the noise is infinite.</summary>
    private Action<Message> Densities(INoiseCurve noise) => request => caller.Answer(new(), Array.ConvertAll(request.Numbers,
        frequency => frequency > 0 && noise.Range.Contains(frequency) ? noise.Psd(frequency) : double.PositiveInfinity));

    private sealed record NoiseOptions(INoiseCurve Noise);
}

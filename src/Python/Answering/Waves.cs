using System.Diagnostics;
using System.Numerics.Tensors;
using Precession.Numerics;
using Precession.Studies;
using Precession.Studies.Waveforms;

namespace Precession.Python.Answering;

/// <summary>Answers with the h+ and h× of a population's only target, at its distance.</summary>
internal sealed class Waves(ExperimentOptions shared, StudyContext context, Caller caller)
{
    private readonly ExperimentSetup setup = new(shared);

    /// <summary>The samples that the study <c>waveform</c> writes.</summary>
    public Action InTime(WaveformStudy.Options options) => () =>
    {
        var target = setup.Targets(context).Single();
        long begun = Stopwatch.GetTimestamp();
        var samples = new Waveform(setup, target, options.SampleRate).Sample();
        var fields = new Row { ["start"] = samples.Start, ["sample_rate"] = samples.SampleRate };
        Send(target, begun, fields, samples.Plus, samples.Cross);
    };

    public Action InFrequency(SpectrumOptions options) => () =>
    {
        var target = setup.Targets(context).Single();
        long begun = Stopwatch.GetTimestamp();
        int count = options.CountBins(), dataRate = Fft.SizeFor(2 * options.MaxFrequency);
        int rate = FrequencyDomain.RateFor(target.Binary, dataRate, FrequencyDomain.ForAllModes);
        Complex[] plus = new Complex[count], cross = new Complex[count];
        var signal = Waveform.SignalOf(setup, target, setup.SettingsFor(target) with { SampleRate = rate });
        FrequencyDomain.Transform(signal, rate, options.DeltaF, plus, cross);
        Send(target, begun, new() { ["delta_f"] = options.DeltaF }, Parts(plus), Parts(cross));
    };

    private static ReadOnlySpan<double> Parts(ReadOnlySpan<Complex> bins) => MemoryMarshal.Cast<Complex, double>(bins);

    private static ReadOnlySpan<double> Moved(ReadOnlySpan<double> atOneMegaparsec, double? distance)
    {
        if (distance is null or 1)
        {
            return atOneMegaparsec;
        }

        double[] moved = GC.AllocateUninitializedArray<double>(atOneMegaparsec.Length);
        TensorPrimitives.Multiply(atOneMegaparsec, 1 / distance.Value, moved);
        return moved;
    }

    // The seconds that the signal took let the benchmark tell the door's cost from the model's.
    private void Send(Target target, long begun, Row fields, ReadOnlySpan<double> plus, ReadOnlySpan<double> cross)
    {
        fields["seconds"] = Stopwatch.GetElapsedTime(begun).TotalSeconds;
        fields["polarization"] = target.Orientation.Polarization;
        caller.Answer(fields, Moved(plus, target.Distance), Moved(cross, target.Distance));
    }
}

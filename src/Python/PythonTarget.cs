using Precession.External.Lal;
using Precession.External.Tables;

namespace Precession.Python;

/// <summary>Signals that a Python function gives, in time or in frequency.</summary>
/// <param name="options">The function.</param>
[TargetModel("python", "A Python function from masses, spins and angles to h+ and h×.")]
public sealed class PythonTarget(FunctionOptions options) : ISignalModel, ILimitedModel
{
    /// <summary>How far from its place, in steps, rounding may put a frequency.</summary>
    private const double MostRounding = 1e-3;

    private string Name => $"the function {options.Function}";

    /// <inheritdoc/>
    public Signal Generate(Source source, WaveformSettings settings)
    {
        var reply = Caller.Current.Ask("signal", Arguments(source, settings));
        return Array.TrueForAll(reply.Numbers, double.IsFinite)
            ? reply.Kind == "spectrum" ? InFrequency(reply.Numbers) : InTime(reply.Numbers, settings)
            : throw new InputException($"{Name} gave values that are not finite. Give 0 where there is no signal.");
    }

    /// <inheritdoc/>
    public void Check(Binary binary, WaveformSettings settings, Action<string> notify)
    {
        if (settings.TaperCycles > 0 || settings.Terms.Count > 0)
        {
            notify($"The signals of {Name} are taken as they are: taper and pn-terms do not act on them.");
        }
    }

    private Row Arguments(Source source, WaveformSettings settings)
    {
        var (mass1, mass2, spin1, spin2, inclination, phase) = LalBinary.AsGiven(source);
        var row = new Target("", mass1, mass2, spin1, spin2, new(inclination, phase)).ToRow();
        (row["function"], row["distance"]) = (options.Function, 1);
        (row["start_frequency"], row["reference_frequency"]) = (settings.StartFrequency, settings.ReferenceFrequency);

        // Most models want a power of two.
        row["sample_rate"] = BitOperations.RoundUpToPowerOf2((uint)Math.Ceiling(settings.SampleRate));
        return row;
    }

    /// <summary>Reads the times, h+ and h×. Times that pass through 0 have the peak there; in others it is looked for.</summary>
    private TimeSignal InTime(double[] columns, WaveformSettings settings)
    {
        int count = columns.Length / 3;
        double[] times = columns[..count], plus = columns[count..^count], cross = columns[^count..];
        var signal = WaveformTable.SignalOf(times, plus, cross, Name, settings.StartFrequency);
        return times[0] < 0 ? new(plus, cross, signal.SampleRate, times[0]) : signal;
    }

    /// <summary>Reads the frequencies, and the complex h+ and h×.</summary>
    private FrequencySignal InFrequency(double[] columns)
    {
        int count = columns.Length / 5;
        double[] frequencies = columns[..count];
        double spacing = count > 1 ? frequencies[^1] / (count - 1) : 0;
        if (spacing <= 0 || frequencies.Where((frequency, k) => Math.Abs(frequency / spacing - k) > MostRounding).Any())
        {
            throw new InputException($"{Name} gave frequencies that do not rise evenly from 0 Hz. Give 0, Δf, 2Δf and so on.");
        }

        var bins = MemoryMarshal.Cast<double, Complex>(columns.AsSpan(count));
        return new([.. bins[..count]], [.. bins[count..]], spacing, start: -(1 - LalGenerator.AfterPeak) / spacing);
    }
}

using Precession.Formats;

namespace Precession.Studies.Waveforms;

/// <summary>One target's signal, with its orbit if the model has one. Times are in seconds from the start.</summary>
internal sealed class Waveform
{
    /// <summary>A figure shows at most this many cycles, so that they can be told apart.</summary>
    public const int DrawnCycles = 333;

    private const int PointsPerCycle = 12;

    private readonly Signal signal;
    private readonly double polarization, sampleRate;

    /// <exception cref="InvalidOperationException">The target has no signal.</exception>
    public Waveform(ExperimentSetup setup, Target target, double sampleRate)
    {
        var model = setup.Options.Target;
        var settings = setup.SettingsFor(target) with { Tolerance = WaveformSettings.FineTolerance, SampleRate = sampleRate };
        (signal, polarization, this.sampleRate) = (setup.SignalOf(target, settings), target.Orientation.Polarization, sampleRate);
        if (Duration <= 0)
        {
            throw new InvalidOperationException("The binary ends below the start frequency. Start lower, or use lighter masses.");
        }

        Orbit = signal is OrbitSignal own ? own.Orbit
            : model is ISignalModel { HasOrbit: true } ? model.OrbitOf(target.Binary, settings)
            : null;
    }

    public Trajectory? Orbit { get; }

    public double Duration => signal.End - signal.Start;

    /// <summary>The time of the merger's peak, or that of an inspiral's end.</summary>
    public double PeakTime => -signal.Start;

    public void WriteSeries(Stream stream)
    {
        using var text = new StreamWriter(stream, leaveOpen: true);
        var csv = new CsvWriter(text);
        Cell[] orbitColumns = Orbit is null ? [] : ["frequency", "phase", "lx", "ly", "lz"];
        csv.WriteRow(["time", "strain", "h_plus", "h_cross", .. orbitColumns]);
        var strainAt = Strain();
        for (long sample = 0; sample / sampleRate <= Duration; sample++)
        {
            double time = sample / sampleRate;
            Cell[] orbit = Orbit?.At(time) is { } state
                ? [state.Frequency, state.Phase, state.Normal.X, state.Normal.Y, state.Normal.Z]
                : [];
            csv.WriteRow([time, strainAt(time, polarization), strainAt(time, 0), strainAt(time, Math.PI / 4), .. orbit]);
        }
    }

    /// <summary>The last cycles of the strain, times a scale.</summary>
    public Series Draw(double scale)
    {
        double Step(double time) =>
            signal is OrbitSignal ? 1 / (PointsPerCycle * Orbit!.At(time).Frequency) : 1 / sampleRate;
        var times = new List<double>();
        for (double time = Duration; time >= 0 && times.Count < DrawnCycles * PointsPerCycle; time -= Step(time))
        {
            times.Add(time);
        }

        times.Reverse();
        var strainAt = Strain();
        return new(SeriesStyle.Line, "", times, [.. times.Select(time => scale * strainAt(time, polarization))]);
    }

    /// <summary>The strain at a time and a polarization angle: exact for an orbit, and otherwise at the nearest sample.</summary>
    private Func<double, double, double> Strain()
    {
        if (signal is OrbitSignal own)
        {
            return (time, angle) => Quadrupole.Strain(own.Orbit, own.SeenAt(angle), time);
        }

        var samples = signal.Resample(sampleRate, signal.Start, checked((int)(Duration * sampleRate) + 2));
        return (time, angle) =>
        {
            int at = (int)Math.Round(time * sampleRate);
            return samples.Plus[at] * double.CosPi(2 * angle / Math.PI) + samples.Cross[at] * double.SinPi(2 * angle / Math.PI);
        };
    }
}

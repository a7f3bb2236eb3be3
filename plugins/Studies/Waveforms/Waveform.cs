using Precession.Formats;

namespace Precession.Studies.Waveforms;

/// <summary>One target's signal, with its orbit if the model has one. Times are in seconds from the start.</summary>
internal sealed class Waveform
{
    /// <summary>A figure shows at most this many cycles, so that they can be told apart.</summary>
    public const int DrawnCycles = 333;

    private const int PointsPerCycle = 12;

    private readonly Signal signal;
    private readonly Lazy<Trajectory?> orbit;
    private readonly double polarization, sampleRate;

    /// <exception cref="InvalidOperationException">The target has no signal.</exception>
    public Waveform(ExperimentSetup setup, Target target, double sampleRate)
    {
        var model = setup.Options.Target;
        var settings = setup.SettingsFor(target) with { Tolerance = WaveformSettings.FineTolerance, SampleRate = sampleRate };
        signal = SignalOf(setup, target, settings);
        (polarization, this.sampleRate) = (target.Orientation.Polarization, sampleRate);
        orbit = new(() => signal is OrbitSignal own ? own.Orbit
            : model is ISignalModel { HasOrbit: true } ? model.OrbitOf(target.Binary, settings)
            : null);
    }

    public Trajectory? Orbit => orbit.Value;

    public double Duration => signal.End - signal.Start;

    /// <summary>The time of the merger's peak, or that of an inspiral's end.</summary>
    public double PeakTime => -signal.Start;

    /// <exception cref="InvalidOperationException">The target has no signal.</exception>
    public static Signal SignalOf(ExperimentSetup setup, Target target, WaveformSettings settings) =>
        setup.SignalOf(target, settings) is var signal && signal.End > signal.Start ? signal
            : throw new InvalidOperationException(
                "The binary ends below the start frequency. Start lower, or use lighter masses.");

    /// <summary>h+ and h× at 1 Mpc, from the start to the end. Those of an orbit are exact at each time.</summary>
    public TimeSignal Sample()
    {
        // Samples at the rate that was asked for are all kept, whatever rounding has done to their duration.
        const double Rounding = 1e-6;
        int count = checked((int)(Duration * sampleRate + Rounding) + 1);
        double[] Seen(OrbitSignal own, double angle) =>
            [.. Enumerable.Range(0, count).Select(j => Quadrupole.Strain(own.Orbit, own.SeenAt(angle), j / sampleRate))];
        return signal switch
        {
            OrbitSignal own => new(Seen(own, 0), Seen(own, Math.PI / 4), sampleRate, signal.Start),
            TimeSignal own when own.SampleRate == sampleRate => own,
            _ => signal.Resample(sampleRate, signal.Start, count),
        };
    }

    public void WriteSeries(Stream stream)
    {
        using var text = new StreamWriter(stream, leaveOpen: true);
        var csv = new CsvWriter(text);
        Cell[] orbitColumns = Orbit is null ? [] : ["frequency", "phase", "lx", "ly", "lz"];
        csv.WriteRow(["time", "strain", "h_plus", "h_cross", .. orbitColumns]);
        var samples = Sample();
        foreach (var (j, strain) in samples.Strain(polarization).Index())
        {
            double time = j / sampleRate;
            Cell[] state = Orbit?.At(time) is { } now ? [now.Frequency, now.Phase, now.Normal.X, now.Normal.Y, now.Normal.Z] : [];
            csv.WriteRow([time, strain, samples.Plus[j], samples.Cross[j], .. state]);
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
        return new(SeriesStyle.Line, "", times, [.. times.Select(time => scale * strainAt(time))]);
    }

    /// <summary>The strain at a time: exact for an orbit, and otherwise at the nearest sample.</summary>
    private Func<double, double> Strain()
    {
        if (signal is OrbitSignal own)
        {
            return time => Quadrupole.Strain(own.Orbit, own.SeenAt(polarization), time);
        }

        double[] samples = Sample().Strain(polarization);
        return time => samples[Math.Min(samples.Length - 1, (int)Math.Round(time * sampleRate))];
    }
}

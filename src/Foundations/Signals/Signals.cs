using System.Numerics.Tensors;

namespace Precession.Analysis;

/// <summary>Gets a <see cref="Signal"/> from any model, and samples from any signal.</summary>
public static class Signals
{
    /// <summary>The signal of a source. That of a model which gives an orbit is the orbit's quadrupole radiation.</summary>
    /// <exception cref="InvalidOperationException">The model cannot give its spins at the reference frequency.</exception>
    public static Signal SignalOf(this ITargetModel model, Source source, WaveformSettings settings) =>
        model is ISignalModel direct ? direct.Generate(source, settings)
            : new OrbitSignal(model.OrbitOf(source.Binary, settings), source.Inclination, source.CoaPhase);

    /// <summary>The orbit of a binary.</summary>
    /// <exception cref="InvalidOperationException">The model cannot give its spins at the reference frequency.</exception>
    /// <exception cref="NotSupportedException">The model has no orbit.</exception>
    public static Trajectory OrbitOf(this ITargetModel model, Binary binary, WaveformSettings settings)
    {
        var orbit = new Trajectory();
        model.Evolve(binary, settings, orbit);
        CheckReference(model, orbit, settings);

        // Aligned spins hold at every frequency, so a reference that the binary never reaches leaves only its phase open.
        if (orbit.IsEmpty && settings.ReferenceFrequency > settings.StartFrequency && !Spins.Precess(binary))
        {
            model.Evolve(binary, settings with { ReferenceFrequency = settings.StartFrequency }, orbit);
        }

        return orbit;
    }

    /// <summary>A signal at evenly spaced times, without what lies above half the rate.</summary>
    /// <param name="signal">The signal.</param>
    /// <param name="rate">The samples in a second.</param>
    /// <param name="start">The time of the first sample in seconds after the peak.</param>
    /// <param name="count">The number of samples.</param>
    public static TimeSignal Resample(this Signal signal, double rate, double start, int count)
    {
        var own = TimeDomain.Of(signal, rate);
        return new(Resampler.Resample(own, own.Plus, rate, start, count), Resampler.Resample(own, own.Cross, rate, start, count),
            rate, start);
    }

    /// <summary>What a detector records, h+ cos 2ψ + h× sin 2ψ, for a polarization angle ψ in radians.</summary>
    public static double[] Strain(this TimeSignal signal, double polarization)
    {
        var (sin, cos) = Math.SinCos(2 * polarization);
        double[] strain = new double[signal.Plus.Length];
        TensorPrimitives.Multiply(signal.Plus, cos, strain);
        TensorPrimitives.MultiplyAdd(signal.Cross, sin, strain, strain);
        return strain;
    }

    /// <summary>A model that knows no reference frequency starts at phase 0, and would misplace the spins in silence.</summary>
    internal static void CheckReference(object model, Trajectory orbit, WaveformSettings settings)
    {
        const double SameFrequency = 1e-9;
        if (Math.Abs(settings.ReferenceFrequency / settings.StartFrequency - 1) > SameFrequency
            && !orbit.IsEmpty && orbit.Knots[0].Phase == 0)
        {
            throw new InvalidOperationException($"The model '{PluginAttribute.NameOf(model)}' takes spins only at the start "
                + $"frequency, but they are given at {settings.ReferenceFrequency} Hz. "
                + $"Set start-frequency: {settings.ReferenceFrequency}, or use another model.");
        }
    }
}

namespace Precession.Phenom.Phase;

/// <summary>A time before the peak, and the state of the (2,2) mode then.</summary>
internal readonly struct Moment(double time, PhaseState wave)
{
    public double Time => time;

    public PhaseState Wave { get; } = wave;

    /// <summary>The orbital velocity v = (ω/2)^(1/3).</summary>
    public double Velocity { get; } = Math.Cbrt(wave.Omega / 2);

    /// <summary>dv/dt.</summary>
    public double Acceleration => Velocity * Wave.OmegaRate / (3 * Wave.Omega);
}

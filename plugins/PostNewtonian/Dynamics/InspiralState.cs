using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Precession.Numerics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Precession.PostNewtonian.Dynamics;

/// <summary>What is integrated, with M = 1 and the spins in the co-precessing frame, packed into three vectors.</summary>
internal readonly struct InspiralState : IOdeState<InspiralState>
{
    private readonly Vector256<double> spin1AndTime, spin2AndPhase, frame;

    [MethodImpl(AggressiveInlining)]
    public InspiralState(double time, double phase, Rotor frame, Vec3 spin1, Vec3 spin2)
    {
        spin1AndTime = Vector256.Create(spin1.X, spin1.Y, spin1.Z, time);
        spin2AndPhase = Vector256.Create(spin2.X, spin2.Y, spin2.Z, phase);
        this.frame = Vector256.Create(frame.Vector.X, frame.Vector.Y, frame.Vector.Z, frame.Scalar);
    }

    [MethodImpl(AggressiveInlining)]
    private InspiralState(Vector256<double> spin1AndTime, Vector256<double> spin2AndPhase, Vector256<double> frame) =>
        (this.spin1AndTime, this.spin2AndPhase, this.frame) = (spin1AndTime, spin2AndPhase, frame);

    public double Time => spin1AndTime[3];

    public double Phase => spin2AndPhase[3];

    public Vec3 Spin1 { [MethodImpl(AggressiveInlining)] get => Spatial(spin1AndTime); }

    public Vec3 Spin2 { [MethodImpl(AggressiveInlining)] get => Spatial(spin2AndPhase); }

    public Rotor Frame { [MethodImpl(AggressiveInlining)] get => new(frame[3], Spatial(frame)); }

    [MethodImpl(AggressiveInlining)]
    public InspiralState Plus(double scale, in InspiralState other)
    {
        var factor = Vector256.Create(scale);
        return new(
            Vector256.MultiplyAddEstimate(factor, other.spin1AndTime, spin1AndTime),
            Vector256.MultiplyAddEstimate(factor, other.spin2AndPhase, spin2AndPhase),
            Vector256.MultiplyAddEstimate(factor, other.frame, frame));
    }

    /// <summary>The size of this as an error, in radians of the waveform.</summary>
    /// <param name="omega">The orbital frequency.</param>
    /// <param name="leverage">The radians for each unit of error in the frame or a spin.</param>
    public double AsError(double omega, double leverage)
    {
        var first = spin1AndTime * Vector256.Create(leverage, leverage, leverage, omega);
        var second = spin2AndPhase * Vector256.Create(leverage, leverage, leverage, 1);
        return Math.Sqrt(Vector256.Sum(first * first + second * second + leverage * leverage * frame * frame));
    }

    [MethodImpl(AggressiveInlining)]
    private static Vec3 Spatial(Vector256<double> packed) => new(packed[0], packed[1], packed[2]);
}

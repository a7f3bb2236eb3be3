using System.Runtime.Intrinsics;
using Precession.Numerics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Precession.Phenom.Frame;

/// <summary>What precesses, packed into vectors: the rotation to (e1, e2, L̂), and the spins S/M² in the fixed frame.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct FrameState(Vector256<double> frame, Vector256<double> spin1, Vector256<double> spin2)
    : IOdeState<FrameState>
{
    private readonly Vector256<double> frame = frame, spin1 = spin1, spin2 = spin2;

    [MethodImpl(AggressiveInlining)]
    public FrameState(Rotor frame, Vec3 spin1, Vec3 spin2)
        : this(Pack(frame.Vector, frame.Scalar), Pack(spin1, 0), Pack(spin2, 0))
    {
    }

    public Rotor Frame { [MethodImpl(AggressiveInlining)] get => new(frame[3], Unpack(frame)); }

    public Vec3 Spin1 { [MethodImpl(AggressiveInlining)] get => Unpack(spin1); }

    public Vec3 Spin2 { [MethodImpl(AggressiveInlining)] get => Unpack(spin2); }

    /// <summary>The spins' components along e1, e2 and L̂.</summary>
    public (Vec3 First, Vec3 Second) LocalSpins => (Frame.Inverse().Rotate(Spin1), Frame.Inverse().Rotate(Spin2));

    [MethodImpl(AggressiveInlining)]
    public FrameState Plus(double scale, in FrameState other) =>
        new(frame + scale * other.frame, spin1 + scale * other.spin1, spin2 + scale * other.spin2);

    /// <summary>This with a frame of unit length, from which integration drifts.</summary>
    public FrameState Normalized() => new(frame / Math.Sqrt(Vector256.Sum(frame * frame)), spin1, spin2);

    /// <summary>The Euclidean length of all the components.</summary>
    public double Length => Math.Sqrt(Vector256.Sum(frame * frame + spin1 * spin1 + spin2 * spin2));

    [MethodImpl(AggressiveInlining)]
    private static Vector256<double> Pack(Vec3 vector, double last) => Vector256.Create(vector.X, vector.Y, vector.Z, last);

    [MethodImpl(AggressiveInlining)]
    private static Vec3 Unpack(Vector256<double> packed) => new(packed[0], packed[1], packed[2]);
}

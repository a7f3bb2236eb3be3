using System.Runtime.Intrinsics.Arm;

namespace Precession.Numerics.Fourier;

/// <summary>Four lanes: Arm, and any processor that has nothing wider.</summary>
internal readonly struct Lanes128(Vector128<float> value) : ILanes<Lanes128>
{
    private readonly Vector128<float> value = value;

    public static int Count => Vector128<float>.Count;

    public static Lanes128 operator +(Lanes128 a, Lanes128 b) => new(a.value + b.value);

    public static Lanes128 operator -(Lanes128 a, Lanes128 b) => new(a.value - b.value);

    public static Lanes128 operator *(Lanes128 a, Lanes128 b) => new(a.value * b.value);

    public static Lanes128 Broadcast(float value) => new(Vector128.Create(value));

    public static Lanes128 AddProduct(Lanes128 c, Lanes128 a, Lanes128 b) =>
        new(Vector128.MultiplyAddEstimate(a.value, b.value, c.value));

    public static Lanes128 SubtractProduct(Lanes128 c, Lanes128 a, Lanes128 b) =>
        new(Vector128.MultiplyAddEstimate(-a.value, b.value, c.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void ZipLanes(Lanes128 a, Lanes128 b, out Lanes128 low, out Lanes128 high)
    {
        Vector128<float> x = a.value, y = b.value;
        low = new(AdvSimd.Arm64.IsSupported ? AdvSimd.Arm64.ZipLow(x, y)
            : Sse.IsSupported ? Sse.UnpackLow(x, y) : Vector128.Create(x[0], y[0], x[1], y[1]));
        high = new(AdvSimd.Arm64.IsSupported ? AdvSimd.Arm64.ZipHigh(x, y)
            : Sse.IsSupported ? Sse.UnpackHigh(x, y) : Vector128.Create(x[2], y[2], x[3], y[3]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void DealQuads(Lanes128 a, Lanes128 b, out Lanes128 even, out Lanes128 odd)
    {
        even = a;
        odd = b;
    }
}

namespace Precession.Numerics.Fourier;

/// <summary>Eight lanes: AVX2.</summary>
internal readonly struct Lanes256(Vector256<float> value) : ILanes<Lanes256>
{
    private readonly Vector256<float> value = value;

    public static int Count => Vector256<float>.Count;

    public static Lanes256 operator +(Lanes256 a, Lanes256 b) => new(a.value + b.value);

    public static Lanes256 operator -(Lanes256 a, Lanes256 b) => new(a.value - b.value);

    public static Lanes256 operator *(Lanes256 a, Lanes256 b) => new(a.value * b.value);

    public static Lanes256 Broadcast(float value) => new(Vector256.Create(value));

    public static Lanes256 AddProduct(Lanes256 c, Lanes256 a, Lanes256 b) =>
        new(Fma.MultiplyAdd(a.value, b.value, c.value));

    public static Lanes256 SubtractProduct(Lanes256 c, Lanes256 a, Lanes256 b) =>
        new(Fma.MultiplyAddNegated(a.value, b.value, c.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void ZipLanes(Lanes256 a, Lanes256 b, out Lanes256 low, out Lanes256 high)
    {
        low = new(Avx.UnpackLow(a.value, b.value));
        high = new(Avx.UnpackHigh(a.value, b.value));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void DealQuads(Lanes256 a, Lanes256 b, out Lanes256 even, out Lanes256 odd)
    {
        const byte FirstOfEach = 0x20, SecondOfEach = 0x31;
        even = new(Avx.Permute2x128(a.value, b.value, FirstOfEach));
        odd = new(Avx.Permute2x128(a.value, b.value, SecondOfEach));
    }
}

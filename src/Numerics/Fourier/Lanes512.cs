namespace Precession.Numerics.Fourier;

/// <summary>Sixteen lanes: AVX-512.</summary>
internal readonly struct Lanes512(Vector512<float> value) : ILanes<Lanes512>
{
    private readonly Vector512<float> value = value;

    public static int Count => Vector512<float>.Count;

    public static Lanes512 operator +(Lanes512 a, Lanes512 b) => new(a.value + b.value);

    public static Lanes512 operator -(Lanes512 a, Lanes512 b) => new(a.value - b.value);

    public static Lanes512 operator *(Lanes512 a, Lanes512 b) => new(a.value * b.value);

    public static Lanes512 Broadcast(float value) => new(Vector512.Create(value));

    public static Lanes512 AddProduct(Lanes512 c, Lanes512 a, Lanes512 b) =>
        new(Avx512F.FusedMultiplyAdd(a.value, b.value, c.value));

    public static Lanes512 SubtractProduct(Lanes512 c, Lanes512 a, Lanes512 b) =>
        new(Avx512F.FusedMultiplyAddNegated(a.value, b.value, c.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void ZipLanes(Lanes512 a, Lanes512 b, out Lanes512 low, out Lanes512 high)
    {
        low = new(Avx512F.UnpackLow(a.value, b.value));
        high = new(Avx512F.UnpackHigh(a.value, b.value));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void DealQuads(Lanes512 a, Lanes512 b, out Lanes512 even, out Lanes512 odd)
    {
        const byte EvenOfEach = 0b10_00_10_00, OddOfEach = 0b11_01_11_01;
        even = new(Avx512F.Shuffle4x128(a.value, b.value, EvenOfEach));
        odd = new(Avx512F.Shuffle4x128(a.value, b.value, OddOfEach));
    }
}

using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Precession.Numerics.Fourier;

/// <summary>One complex number in each lane of a vector of any width, and the butterfly of a Fourier transform.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Complexes<T>(T re, T im) where T : unmanaged, ILanes<T>
{
    public readonly T Re = re, Im = im;

    [MethodImpl(AggressiveInlining)]
    public static Complexes<T> operator +(Complexes<T> a, Complexes<T> b) => new(a.Re + b.Re, a.Im + b.Im);

    [MethodImpl(AggressiveInlining)]
    public static Complexes<T> operator -(Complexes<T> a, Complexes<T> b) => new(a.Re - b.Re, a.Im - b.Im);

    [MethodImpl(AggressiveInlining)]
    public static Complexes<T> operator *(Complexes<T> a, Complexes<T> b) =>
        new(T.SubtractProduct(a.Re * b.Re, a.Im, b.Im), T.AddProduct(a.Re * b.Im, a.Im, b.Re));

    /// <summary>Replaces four numbers by their Fourier transform.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Butterfly(ref Complexes<T> a, ref Complexes<T> b, ref Complexes<T> c, ref Complexes<T> d)
    {
        Complexes<T> evenSum = a + c, even = a - c, oddSum = b + d, odd = b - d;
        a = evenSum + oddSum;
        b = new(even.Re + odd.Im, even.Im - odd.Re);
        c = evenSum - oddSum;
        d = new(even.Re - odd.Im, even.Im + odd.Re);
    }

    [MethodImpl(AggressiveInlining)]
    public static void ZipLanes(Complexes<T> a, Complexes<T> b, out Complexes<T> low, out Complexes<T> high)
    {
        T.ZipLanes(a.Re, b.Re, out var lowRe, out var highRe);
        T.ZipLanes(a.Im, b.Im, out var lowIm, out var highIm);
        low = new(lowRe, lowIm);
        high = new(highRe, highIm);
    }

    [MethodImpl(AggressiveInlining)]
    public static void DealQuads(Complexes<T> a, Complexes<T> b, out Complexes<T> even, out Complexes<T> odd)
    {
        T.DealQuads(a.Re, b.Re, out var evenRe, out var oddRe);
        T.DealQuads(a.Im, b.Im, out var evenIm, out var oddIm);
        even = new(evenRe, evenIm);
        odd = new(oddRe, oddIm);
    }
}

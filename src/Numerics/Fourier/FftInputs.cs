using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Precession.Numerics.Fourier;

/// <summary>What a transform reads, a vector at a time.</summary>
internal interface IFftInput
{
    Complexes<T> Read<T>(nint index) where T : unmanaged, ILanes<T>;
}

/// <summary>Unchecked access to real and imaginary parts that lie in two arrays.</summary>
internal readonly unsafe struct SplitPointer(float* re, float* im) : IFftInput
{
    public SplitPointer From(nint index) => new(re + index, im + index);

    [MethodImpl(AggressiveInlining)]
    public Complexes<T> Read<T>(nint index) where T : unmanaged, ILanes<T> => new(*(T*)(re + index), *(T*)(im + index));

    [MethodImpl(AggressiveInlining)]
    public void Write<T>(nint index, Complexes<T> value) where T : unmanaged, ILanes<T>
    {
        *(T*)(re + index) = value.Re;
        *(T*)(im + index) = value.Im;
    }
}

/// <summary>Real samples read in pairs: the even ones as real parts, and the odd ones as imaginary parts.</summary>
internal readonly unsafe struct SamplePairs(float* samples) : IFftInput
{
    [MethodImpl(AggressiveInlining)]
    public Complexes<T> Read<T>(nint index) where T : unmanaged, ILanes<T>
    {
        var pairs = (T*)(samples + 2 * index);
        T.DealQuads(pairs[0], pairs[1], out var first, out var second);
        T.ZipLanes(first, second, out var low, out var high);
        T.ZipLanes(low, high, out var even, out var odd);
        return new(even, odd);
    }
}

/// <summary>
/// One spectrum times the conjugate of another, moved down by some bins and padded with zeros to the size of a transform. The
/// real and imaginary parts change places, which turns the forward transform into the inverse.
/// </summary>
internal readonly struct CrossSpectrum(SplitPointer first, SplitPointer second, nint bins, nint shift, nint size) : IFftInput
{
    [MethodImpl(AggressiveInlining)]
    public Complexes<T> Read<T>(nint index) where T : unmanaged, ILanes<T>
    {
        nint bin = (index + shift) & (size - 1);
        if (bin >= bins)
        {
            return default;
        }

        Complexes<T> a = first.Read<T>(bin), b = second.Read<T>(bin);
        return new(T.SubtractProduct(a.Im * b.Re, a.Re, b.Im), T.AddProduct(a.Re * b.Re, a.Im, b.Im));
    }
}

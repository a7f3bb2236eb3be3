using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Precession.Foundations.Kernels;

/// <summary>
/// Complex numbers in two rows, read and written a vector at a time. Bounds are checked once, here, not in the loop, so a loop
/// that is not over whole vectors needs the slack that an <see cref="AlignedBuffer"/> leaves after its rows.
/// </summary>
internal readonly ref struct ComplexRun
{
    private readonly ref float re, im;

    [MethodImpl(AggressiveInlining)]
    public ComplexRun(ReadOnlySpan<float> re, ReadOnlySpan<float> im, int start, int length)
    {
        this.re = ref MemoryMarshal.GetReference(re.Slice(start, length));
        this.im = ref MemoryMarshal.GetReference(im.Slice(start, length));
        Length = length;
    }

    public int Length { get; }

    public ComplexLanes this[int index]
    {
        [MethodImpl(AggressiveInlining)]
        get => new(Vector.LoadUnsafe(ref re, (uint)index), Vector.LoadUnsafe(ref im, (uint)index));

        [MethodImpl(AggressiveInlining)]
        set
        {
            value.Re.StoreUnsafe(ref re, (uint)index);
            value.Im.StoreUnsafe(ref im, (uint)index);
        }
    }

    /// <summary>Becomes one spectrum times the conjugate of another, both as long as this.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void SetToCorrelation(ComplexRun first, ComplexRun second)
    {
        var product = this;
        for (int k = 0; k < product.Length; k += Vector<float>.Count)
        {
            product[k] = first[k].TimesConjugate(second[k]);
        }
    }
}

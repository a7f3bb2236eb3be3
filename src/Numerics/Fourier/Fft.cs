namespace Precession.Numerics;

/// <summary>
/// Unnormalised single-precision Fourier transforms of one size, on separate real and imaginary parts. Each lane of a
/// vector transforms a part of the points, and the lanes are then joined. One instance serves all threads.
/// </summary>
public sealed unsafe class Fft
{
    /// <summary>The smallest size.</summary>
    public const int MinimumSize = 64;

    /// <summary>The most lanes that a vector has on any processor.</summary>
    internal const int WidestVector = 16;

    private static readonly Fft?[] Plans = new Fft?[31];

    private readonly FftPlan plan;

    private Fft(int size) => (Size, plan) = (size, FftPlan.For(size));

    /// <summary>The number of points.</summary>
    public int Size { get; }

    /// <summary>The transform of a size that is a power of two, from <see cref="MinimumSize"/> up.</summary>
    public static Fft OfSize(int size)
    {
        if (size < MinimumSize || !BitOperations.IsPow2(size))
        {
            throw new ArgumentOutOfRangeException(nameof(size), size, $"The size must be a power of two from {MinimumSize} up.");
        }

        return Plans[BitOperations.Log2((uint)size)] ??= new Fft(size);
    }

    /// <summary>The smallest size that holds a number of points.</summary>
    public static int SizeFor(double points) =>
        Math.Max(MinimumSize, checked((int)BitOperations.RoundUpToPowerOf2((ulong)Math.Ceiling(points))));

    /// <summary>
    /// After <see cref="Forward"/> on one real signal plus i times another, gives twice their own spectra at a vector of
    /// consecutive bins. The first bin is at least 1, and the last at most the size less 1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (ComplexLanes First, ComplexLanes Second) Separate(ReadOnlySpan<float> re, ReadOnlySpan<float> im, int bin)
    {
        int mirror = re.Length - bin - (Vector<float>.Count - 1);
        Vector<float> ownRe = new(re[bin..]), ownIm = new(im[bin..]);
        Vector<float> mirrorRe = Reverse(new(re[mirror..])), mirrorIm = Reverse(new(im[mirror..]));
        return (new(ownRe + mirrorRe, ownIm - mirrorIm), new(ownIm + mirrorIm, mirrorRe - ownRe));
    }

    /// <summary>Replaces x by X[k] = Σ x[j] exp(−2πi jk/N).</summary>
    public void Forward(Span<float> re, Span<float> im)
    {
        RequireSize(re, im);
        fixed (float* dataRe = re, dataIm = im)
        {
            plan.Run(new SplitPointer(dataRe, dataIm), new(dataRe, dataIm));
        }
    }

    /// <summary>Replaces X by x[j] = Σ X[k] exp(2πi jk/N), without dividing by N.</summary>
    public void Inverse(Span<float> re, Span<float> im) => Forward(im, re);

    /// <summary>
    /// Stores the <see cref="Forward"/> transform of the even samples of a real signal plus i times the odd ones. It has twice
    /// as many samples as the size.
    /// </summary>
    internal void ForwardInPairs(ReadOnlySpan<float> samples, Span<float> re, Span<float> im)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(samples.Length, 2 * Size);
        RequireSize(re, im);
        fixed (float* from = samples, toRe = re, toIm = im)
        {
            plan.Run(new SamplePairs(from), new(toRe, toIm));
        }
    }

    /// <summary>
    /// Stores the <see cref="Inverse"/> of one spectrum times the conjugate of another, which is their correlation in time. The
    /// product is padded with zeros.
    /// </summary>
    /// <param name="firstRe">The real parts of the first spectrum. Their number is a multiple of 16, up to the size.</param>
    /// <param name="firstIm">Its imaginary parts.</param>
    /// <param name="secondRe">The real parts of the spectrum that is conjugated.</param>
    /// <param name="secondIm">Its imaginary parts.</param>
    /// <param name="zeroBin">The bin that counts as zero frequency, a multiple of 16. Those below it are negative.</param>
    /// <param name="re">The real parts of the result.</param>
    /// <param name="im">Its imaginary parts.</param>
    internal void Correlate(
        ReadOnlySpan<float> firstRe, ReadOnlySpan<float> firstIm, ReadOnlySpan<float> secondRe, ReadOnlySpan<float> secondIm,
        int zeroBin, Span<float> re, Span<float> im)
    {
        int bins = firstRe.Length;
        RequireSize(re, im);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(bins, Size, nameof(firstRe));
        ArgumentOutOfRangeException.ThrowIfNotEqual(bins % WidestVector, 0, nameof(firstRe));
        ArgumentOutOfRangeException.ThrowIfNotEqual(zeroBin % WidestVector, 0, nameof(zeroBin));
        fixed (float* aRe = firstRe, aIm = firstIm[..bins], bRe = secondRe[..bins], bIm = secondIm[..bins], toRe = re, toIm = im)
        {
            plan.Run(new CrossSpectrum(new(aRe, aIm), new(bRe, bIm), bins, zeroBin, Size), new(toIm, toRe));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Reverse(Vector<float> a) => Vector<float>.Count switch
    {
        4 => Vector128.Shuffle(a.AsVector128(), Vector128.Create(3, 2, 1, 0)).AsVector(),
        8 => Vector256.Shuffle(a.AsVector256(), Vector256.Create(7, 6, 5, 4, 3, 2, 1, 0)).AsVector(),
        _ => Vector512.Shuffle(a.AsVector512(), Vector512.Create(15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0))
            .AsVector(),
    };

    private void RequireSize(Span<float> re, Span<float> im)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(re.Length, Size);
        ArgumentOutOfRangeException.ThrowIfNotEqual(im.Length, Size);
    }
}

namespace Precession.Foundations.Kernels;

/// <summary>
/// Σ weight·exp(exponent), to 1e-4, for exponents up to ±7e8. Each lane keeps its sum as a number times a whole power of two,
/// so nothing overflows and one pass is enough.
/// </summary>
internal struct ExponentialSum()
{
    private const float Log2OfE = 1.442695f;

    /// <summary>Terms this many powers of two below the sum add nothing, and smaller ones would be slow to underflow.</summary>
    private const int Negligible = -60;

    /// <summary>Powers of two are limited to this, so that their differences fit into an integer.</summary>
    private const float Largest = 1e9f;

    private Vector<float> sums;
    private Vector<int> powers = new((int)-Largest);

    /// <summary>The natural logarithm of the sum.</summary>
    public readonly double Logarithm
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Total(sums, powers);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Vector<float> weights, Vector<float> exponents)
    {
        Vector<float> binary = Vector.ClampNative(exponents * Log2OfE, new(-Largest), new(Largest)), whole = Vector.Round(binary);
        Vector<int> own = Vector.ConvertToInt32Native(whole), highest = Vector.Max(powers, own);

        // What is left of the exponent is within ±0.35, where a short Taylor series suffices.
        var x = (binary - whole) * (1 / Log2OfE);
        var series = Vector.MultiplyAddEstimate(x, new(1f / 24), new(1f / 6));
        series = Vector.MultiplyAddEstimate(x, series, new(1f / 2));
        series = Vector.MultiplyAddEstimate(x, series, Vector<float>.One);
        series = Vector.MultiplyAddEstimate(x, series, Vector<float>.One);
        sums = Vector.MultiplyAddEstimate(sums, TwoTo(powers - highest), weights * series * TwoTo(own - highest));
        powers = highest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> TwoTo(Vector<int> powers)
    {
        const int Bias = 127, FractionBits = 23;
        return Vector.AsVectorSingle((Vector.Max(powers, new(Negligible)) + new Vector<int>(Bias)) << FractionBits);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Total(Vector<float> sums, Vector<int> powers)
    {
        int highest = powers[0];
        for (int lane = 1; lane < Vector<int>.Count; lane++)
        {
            highest = Math.Max(highest, powers[lane]);
        }

        return highest * Math.Log(2) + Math.Log(Vector.Sum(sums * TwoTo(powers - new Vector<int>(highest))));
    }
}

namespace Precession.Matching.Sketching;

/// <summary>
/// Estimates the first-stage match from two sketches, in a fraction of a microsecond. Each lane of a vector tries one time shift
/// and its opposite. One instance serves all threads.
/// </summary>
internal sealed class RoughMatcher
{
    /// <summary>The time shifts of the first look, each way. They reach a template that imitates a signal's side band.</summary>
    private const int Shifts = 16;

    /// <summary>Their spacing in units of 1/(2π bandwidth), in which a peak falls by half the square of the shift.</summary>
    private const float Spacing = 1.1f;

    /// <summary>The first look sees at least this share of a peak, which may lie halfway between two shifts.</summary>
    private const float LeastSeen = 0.8f;

    // Phase factors by frequency: for each vector of first shifts, and for a vector of fine shifts around each of them.
    private readonly ComplexLanes[][] coarse, fine;

    public RoughMatcher(SketchGrid grid)
    {
        double turnsPerHertz = Spacing / (Math.Tau * grid.Bandwidth);
        ComplexLanes[] Factors(float first, float step) => Array.ConvertAll(grid.Frequencies, frequency =>
            ComplexLanes.FromTurns(Vector.CreateSequence(first, step) * (float)(frequency * turnsPerHertz)));
        coarse = [.. Enumerable.Range(0, Shifts / Lanes).Select(block => Factors(block * Lanes + 0.5f, 1))];
        fine = [.. Enumerable.Range(0, Shifts).Select(shift => Factors(shift, 1f / (Lanes - 1)))];
    }

    private static int Lanes => Vector<float>.Count;

    /// <summary>The estimate if it exceeds a floor, and otherwise, sooner, a value that does not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    public float Match(Sketch signal, Sketch template, double floor = 0)
    {
        if (signal.Rows == 0)
        {
            return 0;
        }

        Span<float> products = stackalloc float[template.Spectra.Length];
        Multiply(signal, template, products);
        var (highest, shift, isEarlier) = (0f, 0, false);
        for (int block = 0; block < coarse.Length; block++)
        {
            var (earlier, later) = Powers(products, coarse[block]);
            var either = Vector.MaxNative(earlier, later);
            for (int lane = 0; lane < Lanes; lane++)
            {
                if (either[lane] > highest)
                {
                    (highest, shift, isEarlier) = (either[lane], block * Lanes + lane, earlier[lane] > later[lane]);
                }
            }
        }

        if (MathF.Sqrt(highest) > LeastSeen * floor)
        {
            var (earlier, later) = Powers(products, fine[shift]);
            highest = Peak(isEarlier ? earlier : later);
        }

        return MathF.Sqrt(highest);
    }

    /// <summary>The signal times the conjugate of each of the template's waveforms, laid out as they are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Multiply(Sketch signal, Sketch template, Span<float> products)
    {
        ReadOnlySpan<float> seen = signal.Row(0);
        for (int row = 0; row < template.Rows; row++)
        {
            ReadOnlySpan<float> own = template.Row(row);
            Span<float> product = products.Slice(row * Sketch.RowLength, Sketch.RowLength);
            for (int k = 0; k < SketchGrid.Size; k += Lanes)
            {
                var ofSignal = ComplexLanes.Load(seen, seen[SketchGrid.Size..], k);
                var ofTemplate = ComplexLanes.Load(own, own[SketchGrid.Size..], k);
                ofSignal.TimesConjugate(ofTemplate).Store(product, product[SketchGrid.Size..], k);
            }
        }
    }

    /// <summary>ρ² = (Σ|u|² + |Σu²|)/2, as in <see cref="Subspace.Power"/>, at some shifts and their opposites.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (Vector<float> Earlier, Vector<float> Later) Powers(
        ReadOnlySpan<float> products, ReadOnlySpan<ComplexLanes> factors)
    {
        // Slices of a known length spare the loop its bounds checks.
        factors = factors[..SketchGrid.Size];
        Vector<float> earlierNorm = default, laterNorm = default;
        ComplexLanes earlierSquare = default, laterSquare = default;
        for (; !products.IsEmpty; products = products[Sketch.RowLength..])
        {
            ReadOnlySpan<float> re = products[..SketchGrid.Size], im = products.Slice(SketchGrid.Size, SketchGrid.Size);
            ComplexLanes ofRe = default, ofIm = default;
            for (int k = 0; k < SketchGrid.Size; k++)
            {
                (ofRe, ofIm) = (AddProduct(ofRe, re[k], factors[k]), AddProduct(ofIm, im[k], factors[k]));
            }

            // The factors of the opposite shift are the conjugates, so the same four sums serve both.
            ComplexLanes later = new(ofRe.Re - ofIm.Im, ofIm.Re + ofRe.Im), earlier = new(ofRe.Re + ofIm.Im, ofIm.Re - ofRe.Im);
            (earlierNorm, earlierSquare) = (earlierNorm + earlier.Norm, earlierSquare + earlier.Squared());
            (laterNorm, laterSquare) = (laterNorm + later.Norm, laterSquare + later.Squared());
        }

        var earlierPower = 0.5f * (earlierNorm + Vector.SquareRoot(earlierSquare.Norm));
        var laterPower = 0.5f * (laterNorm + Vector.SquareRoot(laterSquare.Norm));
        return (earlierPower, laterPower);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ComplexLanes AddProduct(ComplexLanes sum, float scale, ComplexLanes factor) => new(
        Vector.MultiplyAddEstimate(new(scale), factor.Re, sum.Re), Vector.MultiplyAddEstimate(new(scale), factor.Im, sum.Im));

    /// <summary>The top of the parabola through the highest lanes, or the highest lane if it is at an end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static float Peak(Vector<float> powers)
    {
        int top = 0;
        for (int lane = 1; lane < Lanes; lane++)
        {
            top = powers[lane] > powers[top] ? lane : top;
        }

        int middle = Math.Clamp(top, 1, Lanes - 2);
        var (height, offset) = Parabola.Top(powers[middle - 1], powers[middle], powers[middle + 1]);
        return Math.Abs(offset) < 1 ? (float)height : powers[top];
    }
}

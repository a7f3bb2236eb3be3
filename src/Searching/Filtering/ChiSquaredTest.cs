namespace Precession.Searching.Filtering;

/// <summary>
/// Measures how unevenly an overlap is spread over frequency bands that should each give the same share of it (Allen et al.,
/// gr-qc/0509116). It keeps its buffers, and serves one thread.
/// </summary>
internal sealed class ChiSquaredTest
{
    /// <summary>What is left for the last band, in bands, must be at least this, or it joins the one before.</summary>
    private const double SmallestBand = 0.1;

    /// <summary>The phase of the delay is computed afresh after this many bins, before its rounding errors add up.</summary>
    private const int FreshPhaseEvery = 128;

    [ThreadStatic]
    private static ChiSquaredTest? ofThisThread;

    private readonly AlignedBuffer rows = new();

    /// <summary>Where the caller puts the template's whitened spectrum, of norm one.</summary>
    public Span<float> TemplateRe => rows[0];

    /// <inheritdoc cref="TemplateRe"/>
    public Span<float> TemplateIm => rows[1];

    /// <summary>This thread's test, with room for the bins of a block.</summary>
    public static ChiSquaredTest OfThisThread(StrainBlock like)
    {
        (ofThisThread ??= new()).rows.Resize(3, like.Re.Length);
        return ofThisThread;
    }

    /// <summary>The SNR and χ² per degree of freedom of the template, some seconds into a block. That uses it up.</summary>
    public (double Snr, double ReducedChiSquared) Run(StrainBlock block, double delay, int bands)
    {
        Correlate(block, delay);
        Span<float> re = rows[0], im = rows[1], power = rows[2];
        Complex total = 0;
        double sum = 0, before = 0;
        int count = 0;
        for (int from = 0; from < power.Length; count++)
        {
            double wanted = (Math.Floor(before * bands) + 1) / bands - before;
            var (to, share) = Band(power, from, wanted);
            if (to == power.Length || before + share > 1 - SmallestBand / bands)
            {
                (to, share) = (power.Length, 1 - before);
            }

            var part = new Complex(TensorPrimitives.Sum<float>(re[from..to]), TensorPrimitives.Sum<float>(im[from..to]));
            total += part;
            sum += part.Magnitude * part.Magnitude / share;
            (before, from) = (before + share, to);
        }

        int degreesOfFreedom = 2 * count - 2;
        double snr = total.Magnitude;
        return (snr, degreesOfFreedom == 0 ? 1 : Math.Max(0, sum - snr * snr) / degreesOfFreedom);
    }

    /// <summary>Where a band must end to hold a share of the power, and the share that it then holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (int End, double Share) Band(ReadOnlySpan<float> power, int from, double wanted)
    {
        // It grows by a vector of bins at a time while it can, and then by one.
        double share = 0;
        for (; from + Vector<float>.Count <= power.Length; from += Vector<float>.Count)
        {
            double more = share + Vector.Sum(new Vector<float>(power[from..]));
            if (more >= wanted)
            {
                break;
            }

            share = more;
        }

        for (; from < power.Length && share < wanted; from++)
        {
            share += power[from];
        }

        return (from, share);
    }

    /// <summary>Replaces the template by its product with the data, and stores its power.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Correlate(StrainBlock block, double delay)
    {
        ComplexRun template = new(TemplateRe, TemplateIm, 0, rows.Length), data = new(block.Re, block.Im, 0, rows.Length);
        Span<float> power = rows[2];
        double turnsPerBin = delay * block.Rate / block.Size;
        var withinVector = ComplexLanes.FromTurns(Vector<float>.Indices * (float)turnsPerBin);
        var toNextVector = Turned(Vector<float>.Count * turnsPerBin);
        for (int first = 0; first < template.Length; first += FreshPhaseEvery)
        {
            var advance = withinVector * Turned((block.Band.FirstBin + first) * turnsPerBin);
            for (int k = first; k < Math.Min(first + FreshPhaseEvery, template.Length); k += Vector<float>.Count)
            {
                template[k].Norm.CopyTo(power[k..]);
                template[k] = (advance * data[k]).TimesConjugate(template[k]);
                advance *= toNextVector;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ComplexLanes Turned(double turns) => ComplexLanes.FromTurns(new((float)(turns - Math.Round(turns))));
}

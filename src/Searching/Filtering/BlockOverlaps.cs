namespace Precession.Searching.Filtering;

/// <summary>
/// The overlaps of a block of data with a template's orthonormal basis. A shift is the time from the start of the block to that
/// of the template, in steps of two samples.
/// </summary>
internal sealed class BlockOverlaps(BasisSpectra basis) : IOverlapSeries
{
    public const int SamplesPerStep = 2;

    /// <summary>In cycles per step. The band fills at most twice this, so the kernel interpolates it from its middle.</summary>
    private const double Middle = SincKernel.Bandwidth;

    private static readonly Complex[] Demodulation =
        [.. Enumerable.Range(0, SincKernel.Length).Select(step => Complex.FromPolarCoordinates(1, -Math.Tau * Middle * step))];

    private readonly AlignedBuffer series = new(), near = new();

    /// <summary>The first-stage signal-to-noise ratio at every whole shift.</summary>
    public Survey Survey => Surveys[0];

    public Survey[] Surveys { get; } = [new(step: 1, Survey.SlackOfLongestStep)];

    /// <summary>Surveys a block.</summary>
    public void Compute(StrainBlock block)
    {
        series.Resize(2 * Quadrupole.Rank, block.Size / SamplesPerStep);
        Survey.Begin(firstTime: 0, series.Length, basis.Count);
        for (int i = 0; i < basis.Count; i++)
        {
            if (basis.Has(i))
            {
                // Starting the band at bin 0 turns all five series by one phase, which changes no power.
                Span<float> re = series[2 * i], im = series[2 * i + 1];
                Fft.OfSize(re.Length).Correlate(block.Re, block.Im, basis.Re(i), basis.Im(i), zeroBin: 0, re, im);
                Survey.Add(re, im);
            }
        }

        Survey.Finish();
    }

    public Components<Complex> OverlapsAt(Survey survey, int entry) => basis.OverlapsAt(series, entry);

    /// <summary>The five overlaps at any shift in the block last surveyed, with their true phase.</summary>
    public Components<Complex> At(StrainBlock block, double shift)
    {
        Expand(shift, out var local);
        double turns = Middle * (shift - SincKernel.Near(shift).First) + block.Band.FirstBin * shift / series.Length % 1;
        var (overlaps, phase) = (local.At(shift), Complex.FromPolarCoordinates(1, Math.Tau * turns));
        for (int i = 0; i < Quadrupole.Rank; i++)
        {
            overlaps[i] *= phase;
        }

        return overlaps;
    }

    public void Expand(double time, out LocalOverlaps local)
    {
        var (kernel, position, first) = SincKernel.Near(time);
        local = new() { Time = position };
        near.Resize(2, SincKernel.Length);
        Span<float> nearRe = near[0], nearIm = near[1];
        for (int i = 0; i < Quadrupole.Rank; i++)
        {
            if (basis.Has(i))
            {
                Span<float> re = series[2 * i], im = series[2 * i + 1];
                for (int step = 0; step < SincKernel.Length; step++)
                {
                    int at = (first + step) & (re.Length - 1);
                    var slow = Demodulation[step] * new Complex(re[at], im[at]);
                    (nearRe[step], nearIm[step]) = ((float)slow.Real, (float)slow.Imaginary);
                }

                (local.Value[i], local.Slope[i], local.Curvature[i]) = kernel.Apply(new(nearRe, nearIm, 0, SincKernel.Length));
            }
        }
    }

    /// <summary>χ² per degree of freedom for one unit combination of the basis, in a number of frequency bands.</summary>
    public double ReducedChiSquared(StrainBlock block, double shift, in Components<double> combination, int bands)
    {
        var test = ChiSquaredTest.OfThisThread(block);
        Combine(combination, test.TemplateRe, test.TemplateIm);
        return test.Run(block, shift * SamplesPerStep / block.Rate, bands).ReducedChiSquared;
    }

    /// <summary>Adds a combination of the basis, times a complex amplitude and at a shift, to a block.</summary>
    public void AddTo(StrainBlock block, double shift, in Components<double> combination, Complex amplitude)
    {
        float[] re = new float[basis.Bins], im = new float[basis.Bins];
        Combine(combination, re, im);
        block.Add(re, im, shift * SamplesPerStep / block.Rate, amplitude);
    }

    private void Combine(in Components<double> combination, Span<float> re, Span<float> im)
    {
        re.Clear();
        im.Clear();
        for (int i = 0; i < basis.Count; i++)
        {
            TensorPrimitives.MultiplyAddEstimate(basis.Re(i), (float)combination[i], re, re);
            TensorPrimitives.MultiplyAddEstimate(basis.Im(i), (float)combination[i], im, im);
        }
    }
}

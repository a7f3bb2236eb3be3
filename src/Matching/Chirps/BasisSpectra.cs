namespace Precession.Matching.Chirps;

/// <summary>
/// The whitened spectra of the five components of a source tensor, so that the noise inner product of two is their plain
/// dot product. <see cref="Orthonormalize"/> turns them into a basis E with Q^I = Σ_J Factor[J][I] E^J.
/// </summary>
internal sealed class BasisSpectra
{
    private readonly AlignedBuffer rows = new();
    private Components<Components<double>> factor;

    /// <summary>The number of frequencies, a multiple of the vector length.</summary>
    public int Bins { get; private set; }

    /// <summary>How many components are kept. The others vanish, and their rows hold anything.</summary>
    public int Count { get; private set; }

    /// <summary>Whether there are only the two polarizations of one direction, so that both stages of a match agree.</summary>
    public bool IsPlanar => Count <= 2;

    /// <summary>The upper triangular matrix that takes a projection P to coordinates in the orthonormal basis.</summary>
    public ref readonly Components<Components<double>> Factor => ref factor;

    public void Resize(int bins, int count = Quadrupole.Rank)
    {
        (Bins, Count) = (bins, count);
        rows.Resize(Quadrupole.Rank, 2 * bins);
    }

    public Span<float> Re(int component) => rows[component][..Bins];

    public Span<float> Im(int component) => rows[component][Bins..];

    public ComplexRun Run(int component, int position, int bins) => new(Re(component), Im(component), position, bins);

    /// <summary>Whether a basis vector exists. Without precession only two do.</summary>
    public bool Has(int component) => factor[component][component] > 0;

    /// <summary>Reads one entry of some series of overlaps, which have two rows for each basis vector that exists.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Components<Complex> OverlapsAt(AlignedBuffer series, int entry)
    {
        var all = series.Rows(2 * Quadrupole.Rank);
        Components<Complex> overlaps = default;
        for (int i = 0, at = entry; i < Quadrupole.Rank; i++, at += 2 * series.Stride)
        {
            overlaps[i] = Has(i) ? new Complex(all[at], all[at + series.Stride]) : 0;
        }

        return overlaps;
    }

    /// <summary>Transforms time samples, and stores their weighted spectra from a position on.</summary>
    /// <param name="samples">A row for each component, and a spare one. They are overwritten.</param>
    /// <param name="column">Where the samples start in their rows.</param>
    /// <param name="band">The size of the transform, the bins to keep and their weights.</param>
    /// <param name="position">Where the first of those bins goes.</param>
    public void Transform(AlignedBuffer samples, int column, SpectralBand band, int position)
    {
        var (size, bins) = (band.Fft.Size, band.Weights.Length);
        for (int i = 0; bins > 0 && i < Count; i += 2)
        {
            Span<float> own = samples[i].Slice(column, size), next = samples[i + 1].Slice(column, size);
            if (i + 1 < Count)
            {
                RealSpectra.OfTwo(own, next, band, Run(i, position, bins), Run(i + 1, position, bins));
            }
            else
            {
                RealSpectra.OfOne(own, spare: next, band, Run(i, position, bins));
            }
        }
    }

    public void Orthonormalize() => GramSchmidt.Orthonormalize(rows.Rows(Count), Count, rows.Length, rows.Stride, out factor);

    /// <summary>Takes the only row as a basis as it stands. Its norm falls short of 1 by what the grid cannot hold.</summary>
    public void TakeAsNormalized()
    {
        factor = default;
        factor[0][0] = 1;
    }

    /// <summary>Keeps only the normalised waveform P_I Q^I, as basis vector 0, and returns its norm.</summary>
    public double Project(in Components<double> projection)
    {
        TensorPrimitives.Multiply(rows[0], (float)projection[0], rows[0]);
        for (int i = 1; i < Count; i++)
        {
            TensorPrimitives.MultiplyAddEstimate(rows[i], (float)projection[i], rows[0], rows[0]);
            rows[i].Clear();
        }

        Count = 1;
        Orthonormalize();
        return factor[0][0];
    }
}

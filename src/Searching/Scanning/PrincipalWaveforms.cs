using DenseMatrix = MathNet.Numerics.LinearAlgebra.Complex.DenseMatrix;
using Symmetricity = MathNet.Numerics.LinearAlgebra.Symmetricity;

namespace Precession.Searching.Scanning;

/// <summary>
/// The few waveforms whose sums, with complex amplitudes, give a template in nearly any orientation: one without precession, and
/// mostly two or three with it. They are the principal components of its five spectra, and close to the harmonics of the opening
/// angle (Fairhurst et al., arXiv:1908.05707). It keeps its buffers, and serves one thread.
/// </summary>
internal sealed class PrincipalWaveforms
{
    /// <summary>The weakest waveforms are dropped while they hold no more than this share of the mean SNR² together.</summary>
    private const double Negligible = 0.03;

    /// <summary>Without <see cref="Shortcuts.ScanCuts"/>, only so little is dropped. Less would be rounding error.</summary>
    private const double Rounding = 1e-5;

    /// <summary>The variance of each quadrature of a signal just loud enough to be found, which has an SNR near 6.3.</summary>
    private const double FaintSignal = 20;

    private readonly BasisSpectra components = new();
    private Complex[][] mixtures = [];
    private Complex[][,] products = [];
    private SpectralBand[] bands = [];

    /// <summary>Whether the scan may take its <see cref="Shortcuts.ScanCuts"/>.</summary>
    public bool Cuts { get; private set; }

    public int Count => mixtures.Length;

    /// <summary>Each waveform's share of the SNR², averaged over orientations; the largest first.</summary>
    public double[] Shares { get; private set; } = [];

    /// <summary>
    /// The weight of each waveform's SNR² in a scan. One that a faint signal hardly excites counts little. These are the weights
    /// of the likelihood ratio for Gaussian amplitudes, but for the first, which is 1.
    /// </summary>
    public float[] Weights { get; private set; } = [];

    /// <summary>What noise gains in the weighted SNR² from further waveforms. Less this, peaks are as rare as with one.</summary>
    public double Allowance { get; private set; }

    /// <summary>The seconds from the template's start to its peak or, without one, to its end.</summary>
    public double Arrival { get; private set; }

    /// <summary>Takes a template, and the whitening of each detector for one size of block.</summary>
    public void Set(Trajectory template, SpectralBand[] whitening, bool cuts = true)
    {
        (bands, Arrival, Cuts) = (whitening, template.Arrival, cuts);

        // Without precession the second component is the first, a quarter of a cycle later.
        int count = template.IsPrecessing ? Quadrupole.Rank : 1;
        TwoRateSampler.OfThisThread.Transform(template, count, bands[0].Unweighted, components);
        products = Array.ConvertAll(bands, Products);
        if (components.Count == 1)
        {
            (Shares, mixtures, Weights, Allowance) = ([1], [[1]], [1], 0);
            return;
        }

        (Shares, mixtures) = PrincipalComponents(cuts ? Negligible : Rounding);
        double[] strengths = [.. Shares.Skip(1).Select(share => FaintSignal * share)];
        Weights = [1, .. strengths.Select(strength => (float)(strength / (1 + strength)))];
        Allowance = 2 * strengths.Sum(strength => Math.Log(1 + strength));
    }

    /// <summary>The template's norm in a detector, averaged over orientations, in the unit of its whitening.</summary>
    public double Norm(int detector) => Math.Sqrt(Trace(products[detector]));

    /// <summary>Stores the waveforms, whitened and orthonormal for a detector, as rows of real and imaginary parts.</summary>
    public void Whiten(int detector, AlignedBuffer rows)
    {
        rows.Resize(2 * Count, components.Bins);
        var orthonormal = Orthonormal(products[detector]);
        for (int k = 0; k < Count; k++)
        {
            Mix(orthonormal[k], bands[detector].Weights, new(rows[2 * k], rows[2 * k + 1], 0, components.Bins));
        }
    }

    private static double Trace(Complex[,] matrix)
    {
        double sum = 0;
        for (int i = 0; i < matrix.GetLength(0); i++)
        {
            sum += matrix[i, i].Real;
        }

        return sum;
    }

    /// <summary>The complex inner products of the components in one detector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Complex[,] Products(SpectralBand band)
    {
        var matrix = new Complex[components.Count, components.Count];
        float[] weights = band.Weights;
        for (int i = 0; i < components.Count; i++)
        {
            for (int j = i; j < components.Count; j++)
            {
                ComplexRun first = components.Run(i, 0, weights.Length), second = components.Run(j, 0, weights.Length);
                ComplexLanes sum = default;
                for (int k = 0; k < weights.Length; k += Vector<float>.Count)
                {
                    var weight = new Vector<float>(weights, k);
                    sum += weight * weight * (i == j ? new(first[k].Norm, default) : second[k].TimesConjugate(first[k]));
                }

                matrix[i, j] = sum.Sum();
                matrix[j, i] = Complex.Conjugate(matrix[i, j]);
            }
        }

        return matrix;
    }

    /// <summary>The leading eigenvectors of the products, averaged over the detectors so that all share them.</summary>
    private (double[] Shares, Complex[][] Mixtures) PrincipalComponents(double dropped)
    {
        double[] traces = Array.ConvertAll(products, Trace);
        Complex Mean(int i, int j) =>
            products.Zip(traces, (matrix, trace) => matrix[i, j] / trace).Aggregate(Complex.Add) / products.Length;

        var eigen = DenseMatrix.Create(Quadrupole.Rank, Quadrupole.Rank, Mean).Evd(Symmetricity.Hermitian);
        List<int> kept = [];
        for (double left = 1; left > dropped && kept.Count < Quadrupole.Rank; left -= eigen.EigenValues[kept[^1]].Real)
        {
            // The eigenvalues come in rising order.
            kept.Add(Quadrupole.Rank - 1 - kept.Count);
        }

        return ([.. kept.Select(k => eigen.EigenValues[k].Real)], [.. kept.Select(k => eigen.EigenVectors.Column(k).ToArray())]);
    }

    /// <summary>The mixtures M, nearly orthogonal in each detector, made exactly so: M L⁻ᴴ, where L Lᴴ = Mᴴ P M.</summary>
    private Complex[][] Orthonormal(Complex[,] metric)
    {
        if (components.Count == 1)
        {
            return [[1 / Math.Sqrt(metric[0, 0].Real)]];
        }

        var shared = DenseMatrix.OfColumnArrays(mixtures);
        var factor = shared.ConjugateTransposeThisAndMultiply(DenseMatrix.OfArray(metric) * shared).Cholesky().Factor;
        return shared.ConjugateTransposeAndMultiply(factor.Inverse()).ToColumnArrays();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Mix(Complex[] mixture, float[] weights, ComplexRun mixed)
    {
        for (int i = 0; i < mixture.Length; i++)
        {
            var component = components.Run(i, 0, weights.Length);
            var amount = ComplexLanes.Broadcast(mixture[i]);
            for (int k = 0; k < weights.Length; k += Vector<float>.Count)
            {
                var part = new Vector<float>(weights, k) * (amount * component[k]);
                mixed[k] = i == 0 ? part : mixed[k] + part;
            }
        }
    }
}

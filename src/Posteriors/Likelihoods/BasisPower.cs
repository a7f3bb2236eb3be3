using System.Runtime.InteropServices;

namespace Precession.Posteriors.Likelihoods;

/// <summary>
/// The inner products of the basis waveforms with each other in one detector, gathered so that they give ⟨h, h⟩ for any antenna
/// patterns and phase. It is the workspace of one thread.
/// </summary>
internal sealed class BasisPower
{
    /// <summary>By the difference of two harmonics' orders, the factors on F+², on F+ F× and on F×².</summary>
    private (Complex Plus, Complex Mixed, Complex Cross)[] byDifference = [];

    /// <summary>⟨h+, h+⟩, ⟨h+, h×⟩ and ⟨h×, h×⟩ of each harmonic.</summary>
    public (double Plus, Complex Mixed, double Cross)[] Own { get; private set; } = [];

    /// <summary>⟨h+, h+⟩ + ⟨h×, h×⟩ of all harmonics.</summary>
    public double Total => (byDifference[0].Plus + byDifference[0].Cross).Real;

    /// <param name="basis">The waveforms.</param>
    /// <param name="weights">Those of the detector's <see cref="FilterBlock"/>.</param>
    /// <param name="scale">The factor that brings a waveform to the detector's unit.</param>
    public void Set(WaveformBasis basis, float[] weights, double scale)
    {
        var orders = basis.Orders;
        byDifference = new (Complex, Complex, Complex)[orders.Max() - orders.Min() + 1];
        Own = new (double, Complex, double)[orders.Count];
        for (int i = 0; i < orders.Count; i++)
        {
            for (int j = i; j < orders.Count; j++)
            {
                var (lower, higher) = orders[i] <= orders[j] ? (i, j) : (j, i);
                var (plusPlus, plusCross, crossPlus, crossCross) = Products(basis, lower, higher, weights);
                double factor = (i == j ? 1 : 2) * scale * scale;
                ref var sum = ref byDifference[orders[higher] - orders[lower]];
                sum.Plus += factor * plusPlus;
                sum.Mixed += factor * (plusCross + crossPlus);
                sum.Cross += factor * crossCross;
                if (i == j)
                {
                    Own[i] = (factor * plusPlus.Real, factor * plusCross, factor * crossCross.Real);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddTo(PhaseCurve curve, in AntennaResponse response, double share)
    {
        double plus = share * response.Plus * response.Plus, cross = share * response.Cross * response.Cross;
        double mixed = share * response.Plus * response.Cross;
        for (int k = 0; k < byDifference.Length; k++)
        {
            curve.WithItself[k] += plus * byDifference[k].Plus + mixed * byDifference[k].Mixed + cross * byDifference[k].Cross;
        }
    }

    /// <summary>Σ weight × conj(a) × b, for a each polarization of one harmonic and b each of another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (Complex, Complex, Complex, Complex) Products(WaveformBasis basis, int first, int second, float[] weights)
    {
        ReadOnlySpan<Vector<float>> Row(Span<float> row) => MemoryMarshal.Cast<float, Vector<float>>(row[..weights.Length]);
        ReadOnlySpan<Vector<float>> w = Row(weights);
        ReadOnlySpan<Vector<float>> aRe = Row(basis.Re(2 * first)), aIm = Row(basis.Im(2 * first));
        ReadOnlySpan<Vector<float>> bRe = Row(basis.Re(2 * first + 1)), bIm = Row(basis.Im(2 * first + 1));
        ReadOnlySpan<Vector<float>> cRe = Row(basis.Re(2 * second)), cIm = Row(basis.Im(2 * second));
        ReadOnlySpan<Vector<float>> dRe = Row(basis.Re(2 * second + 1)), dIm = Row(basis.Im(2 * second + 1));
        ComplexLanes plusPlus = default, plusCross = default, crossPlus = default, crossCross = default;
        for (int k = 0; k < w.Length; k++)
        {
            ComplexLanes plus = w[k] * new ComplexLanes(aRe[k], aIm[k]), cross = w[k] * new ComplexLanes(bRe[k], bIm[k]);
            ComplexLanes otherPlus = new(cRe[k], cIm[k]), otherCross = new(dRe[k], dIm[k]);
            plusPlus += otherPlus.TimesConjugate(plus);
            plusCross += otherCross.TimesConjugate(plus);
            crossPlus += otherPlus.TimesConjugate(cross);
            crossCross += otherCross.TimesConjugate(cross);
        }

        return (plusPlus.Sum(), plusCross.Sum(), crossPlus.Sum(), crossCross.Sum());
    }
}

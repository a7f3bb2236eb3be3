namespace Precession.Posteriors.Likelihoods;

/// <summary>
/// The two inner products of a source at 1 Mpc as Fourier series in the bodies' place δ on their orbit: each is the real part of
/// Σ c_k exp(ikδ).
/// </summary>
internal sealed class PhaseCurve(int highestOrder)
{
    /// <summary>The coefficients of ⟨d, h⟩.</summary>
    public Complex[] WithData { get; } = new Complex[highestOrder + 1];

    /// <summary>The coefficients of ⟨h, h⟩.</summary>
    public Complex[] WithItself { get; } = new Complex[highestOrder + 1];

    public void Clear()
    {
        Array.Clear(WithData);
        Array.Clear(WithItself);
    }

    /// <summary>The inner products at exp(iδ).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double WithData, double WithItself) At(Complex turn)
    {
        Complex withData = 0, withItself = 0;
        for (int k = highestOrder; k >= 0; k--)
        {
            (withData, withItself) = (withData * turn + WithData[k], withItself * turn + WithItself[k]);
        }

        return (withData.Real, Math.Max(0, withItself.Real));
    }
}

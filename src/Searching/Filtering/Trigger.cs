namespace Precession.Analysis;

/// <summary>A peak of one template's signal-to-noise ratio in one detector.</summary>
/// <param name="Detector">The detector.</param>
/// <param name="Time">The GPS time of the template's merger or, if it has none, of its end.</param>
/// <param name="Snr">The signal-to-noise ratio, maximised over time, phase and the orientation of a real detector.</param>
/// <param name="ReducedChiSquared">χ² per degree of freedom: about 1 for noise, and for signals like the template.</param>
public readonly record struct Trigger(string Detector, double Time, double Snr, double ReducedChiSquared)
{
    /// <summary>The signal-to-noise ratio, lowered by a poor χ² as in PyCBC (Usman et al., arXiv:1508.02357).</summary>
    public double ReweightedSnr => Sighting.Reweight(Snr, ReducedChiSquared);
}

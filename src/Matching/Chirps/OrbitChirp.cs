namespace Precession.Matching.Chirps;

/// <summary>
/// Puts an orbit's radiation on a <see cref="TwoBandGrid"/>: the whole of it gives the low band, and its late part the high one.
/// </summary>
internal sealed class OrbitChirp : IChirp
{
    public Trajectory Orbit { get; set; } = new();

    /// <summary>How <see cref="ComputeSeen"/> sees it.</summary>
    public Orientation Orientation { get; set; }

    public double Duration => Orbit.Duration;

    public int LateLengthFor(double rate) => TwoRateSampler.LateLengthFor(Orbit, rate);

    public void ComputeBasis(TwoBandGrid grid, TwoBandSpectra spectra)
    {
        ComputeComponents(grid, Quadrupole.TemplateComponentsOf(Orbit), spectra);
        spectra.Basis.Orthonormalize();
    }

    public double ComputeSeen(TwoBandGrid grid, TwoBandSpectra spectra)
    {
        ComputeComponents(grid, Quadrupole.ComponentsOf(Orbit), spectra);
        return spectra.Basis.Project(Quadrupole.Projection(Orientation)) * Quadrupole.StrainScale(Orbit.Binary);
    }

    /// <summary>Gives the spectra of the source tensor's first few components.</summary>
    public void ComputeComponents(TwoBandGrid grid, int components, TwoBandSpectra spectra)
    {
        var sampler = TwoRateSampler.OfThisThread;
        var (lateStart, end) = sampler.Sample(Orbit, components, new(grid.Rate, 0, grid.Length), grid.LateLength, grid.Decimator);
        (spectra.LateStart, spectra.Arrival) = (lateStart, Math.Min(end, Orbit.Arrival) * grid.Rate);
        spectra.Basis.Resize(grid.Bins, components);
        spectra.Basis.Transform(sampler.Whole, 0, grid.Low, 0);
        spectra.Basis.Transform(sampler.Late, grid.Decimator.Margin, grid.High, grid.Low.Weights.Length);
    }
}

namespace Precession.Posteriors.Priors;

/// <summary>
/// One spin as coordinates, but for its azimuth. The data measure the part along the orbital axis, so an aligned or an isotropic
/// spin is given by that, which the caller supplies. A spin with any other prior of its tilt has the quantiles of size and tilt.
/// </summary>
internal sealed class SpinChart
{
    private readonly Func<double, double>? alignedDensity, sizeDensity;
    private readonly Parameter? size, tilt;

    public SpinChart(Distribution? aligned, Distribution? chi, Distribution? kappa, Cube cube)
    {
        if (aligned is not null)
        {
            Along = aligned.Range(Quantity.SpinComponent);
            (IsGivenAlong, alignedDensity) = (Along.Width > 0, aligned.Density(Quantity.SpinComponent));
            return;
        }

        size = cube.Add(chi ?? 0, Quantity.Spin);
        sizeDensity = size.Coordinate is null ? null : size.Prior.Density(Quantity.Spin);
        bool spins = size.Range.High > 0;
        IsGivenAlong = spins && kappa is null;
        tilt = IsGivenAlong ? null : cube.Add(spins ? kappa! : 1, Quantity.Cosine);
        var (sizes, tilts) = (size.Range, tilt?.Range ?? new(-1, 1));
        Along = Intervals.Around(sizes.Low * tilts.Low, sizes.Low * tilts.High, sizes.High * tilts.Low, sizes.High * tilts.High);
        Precesses = spins && (tilts.Width > 0 || Math.Abs(tilts.Low) < 1);
    }

    /// <summary>The range of the part along the orbital axis.</summary>
    public Interval Along { get; }

    /// <summary>Whether <see cref="At"/> needs that part.</summary>
    public bool IsGivenAlong { get; }

    /// <summary>Whether the spin has a part in the orbital plane, and so an azimuth.</summary>
    public bool Precesses { get; }

    /// <summary>The spin at azimuth 0. If it is given along the axis, the density is per unit of that part too.</summary>
    public Charted<Vec3> At(ReadOnlySpan<double> point, double along)
    {
        if (size is null)
        {
            return IsGivenAlong ? new(along * Vec3.UnitZ, alignedDensity!(along)) : new(Along.Low * Vec3.UnitZ, 1);
        }

        return tilt is null ? Isotropic(point, along) : new(Spins.FromSpherical(size.At(point), tilt.At(point), 0), 1);
    }

    /// <summary>
    /// At a size χ, the part along the axis has the density 1/2χ. So ln χ is uniform given that part, if χ is a priori.
    /// </summary>
    private Charted<Vec3> Isotropic(ReadOnlySpan<double> point, double along)
    {
        const double Tiny = 1e-12;
        double most = size!.Range.High, least = Math.Max(Math.Abs(along), Math.Max(size.Range.Low, Tiny));
        if (Math.Abs(along) >= most)
        {
            return default;
        }

        if (size.Coordinate is not { } index)
        {
            return new(Spins.FromSpherical(most, along / most, 0), 1 / (2 * most));
        }

        double logRange = Math.Log(most / least), chi = Math.Min(most, least * Math.Exp(point[index] * logRange));
        return new(Spins.FromSpherical(chi, along / chi, 0), sizeDensity!(chi) / 2 * logRange);
    }
}

namespace Precession.Studies.Losses;

/// <summary>A point of a <see cref="LossMapStudy"/>'s grid. The total mass is in solar masses.</summary>
internal readonly record struct MassCell(double TotalMass, double MassRatio)
{
    public const string MassColumn = "total_mass", RatioColumn = "mass_ratio";

    public double Mass2 => TotalMass / (1 + MassRatio);
}

/// <summary>
/// The fits of one case. A signal of norm σ and fitting factor FF is seen out to a distance σ FF, so the share of detections
/// lost is 1 − Σ σ³ FF³ / Σ σ³, if sources fill a Euclidean volume.
/// </summary>
internal sealed class LossCase(CaseResults results, string? cause, string? beyond)
{
    private readonly ILookup<MassCell, Found> fits = results.Table().ToLookup(
        row => new MassCell(row.Number(MassCell.MassColumn), row.Number(MassCell.RatioColumn)),
        row => new Found(row["id"].ToString(), row.Number("ff"), row.Number("snr_at_1mpc")));

    public string Name => results.Name;

    /// <summary>The name, or a word for the only case of an experiment.</summary>
    public string Label => Name == "" ? "all" : Name;

    public string? Cause => cause;

    public string? Beyond => beyond;

    /// <summary>The points at which any fit succeeded.</summary>
    public IEnumerable<MassCell> Cells => fits.Select(group => group.Key).OrderBy(cell => (cell.MassRatio, cell.TotalMass));

    public double[] FittingFactors(MassCell cell) => [.. fits[cell].Select(fit => fit.FittingFactor)];

    /// <summary>The share of detections lost at a point, less that which another case loses of the same binaries.</summary>
    public Estimate Loss(MassCell cell, LossCase? less = null)
    {
        var others = less?.fits[cell] ?? fits[cell].Select(own => own with { FittingFactor = 1 });
        var pairs = fits[cell].Join(others, own => own.Id, other => other.Id, (own, other) => (Own: own, Other: other)).ToList();
        var (kept, pulls) = Kept([.. pairs.Select(pair => pair.Own)]);
        var (otherKept, otherPulls) = Kept([.. pairs.Select(pair => pair.Other)]);

        // Pairing the binaries takes out the scatter that the two cases share.
        double scatter = pulls.Zip(otherPulls, (own, other) => (own - other) * (own - other)).Sum();
        return new(otherKept - kept, Math.Sqrt(scatter * pairs.Count / (pairs.Count - 1)));
    }

    /// <summary>The share kept, and by how much each binary pulls it from that value.</summary>
    private static (double Share, double[] Pulls) Kept(Found[] found)
    {
        double loudest = found.Select(fit => fit.Snr).DefaultIfEmpty().Max();
        double[] volumes = [.. found.Select(fit => Math.Pow(fit.Snr / loudest, 3))];
        double[] shares = [.. found.Select(fit => Math.Pow(fit.FittingFactor, 3))];
        double total = volumes.Sum(), kept = volumes.Zip(shares, (volume, share) => volume * share).Sum() / total;
        return (kept, [.. volumes.Zip(shares, (volume, share) => volume / total * (share - kept))]);
    }

    private sealed record Found(string Id, double FittingFactor, double Snr);
}

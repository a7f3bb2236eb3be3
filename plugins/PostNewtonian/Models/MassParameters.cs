namespace Precession.PostNewtonian.Models;

/// <summary>The two parameters that every post-Newtonian family starts with.</summary>
internal static class MassParameters
{
    public static TemplateParameter TotalMass(Interval bounds) => new("total_mass", bounds, new(1e-3, 1e9), "solar masses");

    public static TemplateParameter Eta(Interval bounds) => new("eta", bounds, new(1e-4, 4));

    /// <summary>The total mass that keeps a binary's chirp mass at another η.</summary>
    public static double TotalMassAt(double eta, Binary binary) => binary.ChirpMass / Math.Pow(eta, 0.6);
}

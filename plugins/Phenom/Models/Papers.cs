namespace Precession.Phenom.Models;

/// <summary>The papers behind the models, as reports name them.</summary>
internal static class Papers
{
    public const string Dominant = "Estellés et al., the IMRPhenomT and IMRPhenomTP models", DominantArxiv = "2004.08302";
    public const string Modes = "Estellés et al., the IMRPhenomTHM model", ModesArxiv = "2012.11923";
    public const string Precessing = "Estellés et al., the IMRPhenomTPHM model", PrecessingArxiv = "2105.05872";
    public const string Remnant = "Jiménez-Forteza et al., fits of the final mass and spin", RemnantArxiv = "1611.00332";
}

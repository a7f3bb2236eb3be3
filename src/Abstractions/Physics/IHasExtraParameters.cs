namespace Precession;

/// <summary>A term or a model, either of which may bring parameters of its own.</summary>
public interface IHasExtraParameters
{
    /// <summary>
    /// The parameters that it reads from <see cref="Binary.Extras"/>: by default all that its class keeps in static fields or
    /// properties. The host knows only those, so a plugin whose options choose its parameters keeps them all there.
    /// </summary>
    IReadOnlyList<ExtraParameter> ExtraParameters => ExtraParameter.DeclaredBy(GetType());
}

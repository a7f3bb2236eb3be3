namespace Precession.Matching.Templates;

/// <summary>The parameters whose physics is known, in any family that gives them these names in snake case.</summary>
internal enum Usual { TotalMass, ChirpMass, Eta, Mass1, Mass2, Chi, Kappa, Spin1x, Spin1y, Spin1z, Spin2x, Spin2y, Spin2z }

/// <summary>Recognises the <see cref="Usual"/> parameters.</summary>
internal static class UsualParameters
{
    /// <summary>What a parameter is; nothing if it is the family's own.</summary>
    public static Usual? Meaning(this TemplateParameter parameter) =>
        Enum.TryParse(parameter.Name.Replace("_", ""), ignoreCase: true, out Usual usual) ? usual : null;

    /// <summary>Where a parameter stands in a family's templates, if they have it.</summary>
    public static int? PlaceOf(this IReadOnlyList<TemplateParameter> parameters, Usual usual) =>
        parameters.Index().Where(each => each.Item.Meaning() == usual).Select(each => (int?)each.Index).FirstOrDefault();
}

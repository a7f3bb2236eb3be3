namespace Precession.Matching.Templates;

/// <summary>Turns masses and spins into templates of a family, and counts what the family cannot hold.</summary>
internal sealed class StandIn(ISearchFamily family)
{
    // Banks are often stored in single precision.
    private const double Rounding = 1e-6;

    private static readonly (string Name, Func<Binary, Binary, double> Change)[] Parts =
    [
        ("the first spin along the orbital axis", (given, held) => Math.Abs(given.Chi1.Z - held.Chi1.Z)),
        ("the first spin in the orbital plane", (given, held) => SpinColumns.InPlane(given.Chi1 - held.Chi1)),
        ("the second spin along the orbital axis", (given, held) => Math.Abs(given.Chi2.Z - held.Chi2.Z)),
        ("the second spin in the orbital plane", (given, held) => SpinColumns.InPlane(given.Chi2 - held.Chi2)),
    ];

    private readonly Usual?[] meanings = [.. family.Parameters.Select(UsualParameters.Meaning)];
    private readonly (int Templates, double Largest)[] losses = new (int, double)[Parts.Length];

    /// <summary>What was lost so far, in words.</summary>
    public IEnumerable<string> Losses =>
        from part in Parts.Zip(losses, (part, loss) => (part.Name, loss.Templates, loss.Largest))
        where part.Templates > 0
        select FormattableString.Invariant($"{part.Name} (up to {part.Largest:G2}, in {part.Templates} of them)");

    /// <summary>The parts of the spins that were lost so far.</summary>
    public IEnumerable<string> LostParts => Parts.Where((_, part) => losses[part].Templates > 0).Select(part => part.Name);

    /// <summary>Reads the template of a table's current row from its masses and spins.</summary>
    public (double[] Template, Target Given) Read(FieldSet fields, BinaryColumns columns)
    {
        var given = columns.Read(id: "");
        fields.Check(given);
        const string Cure = "Use a family that reaches it, or remove the row.";
        return (TemplateTable.Check(fields.Rows, family.Parameters, Template(given.Binary), Cure), given);
    }

    /// <summary>The template of a binary. Its values are within the family's domain if only rounding took them out.</summary>
    private double[] Template(Binary binary)
    {
        // Turning about the orbital axis changes only the orientation, over which a template is maximised.
        double turn = -Math.Atan2(binary.Chi1.Y, binary.Chi1.X);
        var first = new Vec3(SpinColumns.InPlane(binary.Chi1), 0, binary.Chi1.Z);
        var given = binary with { Chi1 = first, Chi2 = Spins.Turned(binary.Chi2, turn) };
        double?[] named =
            [.. meanings.Zip(family.Parameters, (meaning, parameter) => Value(meaning, given) ?? Extra(parameter, given))];
        double[] template = named.Contains(null) ? family.FirstGuesses(given).First() : [.. named.Select(value => value!.Value)];
        foreach (var (at, parameter) in family.Parameters.Index())
        {
            double nearest = parameter.Domain.Clamp(template[at]);
            template[at] = Math.Abs(nearest - template[at]) <= Rounding ? nearest : template[at];
        }

        Count(given, family.Describe(template));
        return template;
    }

    private static double? Extra(TemplateParameter parameter, Binary binary) =>
        binary.Extras.Columns.Where(column => column.Name == parameter.Name).Select(column => (double?)column.Value)
            .FirstOrDefault(parameter.Default);

    private static double? Value(Usual? parameter, Binary binary) => parameter switch
    {
        Usual.TotalMass => binary.TotalMass,
        Usual.ChirpMass => binary.ChirpMass,
        Usual.Eta => Math.Min(binary.Eta, 0.25),
        Usual.Mass1 => binary.TotalMass * binary.MassFraction1,
        Usual.Mass2 => binary.TotalMass * binary.MassFraction2,
        Usual.Chi => binary.Chi1.Length,
        Usual.Kappa => binary.Chi1.Normalized().Z,
        Usual.Spin1x => binary.Chi1.X,
        Usual.Spin1y => binary.Chi1.Y,
        Usual.Spin1z => binary.Chi1.Z,
        Usual.Spin2x => binary.Chi2.X,
        Usual.Spin2y => binary.Chi2.Y,
        Usual.Spin2z => binary.Chi2.Z,
        _ => null,
    };

    private void Count(Binary given, Binary held)
    {
        for (int part = 0; part < Parts.Length; part++)
        {
            if (Parts[part].Change(given, held) is > Rounding and var change)
            {
                losses[part] = (losses[part].Templates + 1, Math.Max(losses[part].Largest, change));
            }
        }
    }
}

namespace Precession.Foundations.Columns;

/// <summary>The two masses in the detector's frame, from whichever columns give them.</summary>
internal sealed class MassColumns
{
    private static readonly (MassScale Scale, Func<Target, double> Of)[] Kinds =
    [
        (MassScale.First, target => target.Mass1),
        (MassScale.Second, target => target.Mass2),
        (MassScale.Chirp, target => target.Binary.ChirpMass),
        (MassScale.Total, target => target.Mass1 + target.Mass2),
    ];

    private readonly FieldSet fields;
    private readonly Action<string> notify;
    private readonly Func<(double, double)> read;
    private bool isSenseNoted;

    public MassColumns(FieldSet fields, Action<string> notify)
    {
        (this.fields, this.notify) = (fields, notify);
        var masses = FindMasses();
        var ratio = FindRatio();
        if (masses is [(MassScale.First, var first), (MassScale.Second, var second), ..])
        {
            read = () => (Mass(first), Mass(second));
        }
        else if (masses is [var (scale, mass), ..] && ratio is not null)
        {
            read = () => scale.Split(Mass(mass), ratio.Value);
        }
        else
        {
            fields.Rows.Require(masses is [(MassScale.Second, _)] or [(MassScale.First, _)] or [] ? ["mass1", "mass2"] : []);
            throw fields.Rows.Error($"the masses do not follow from {RowSource.List(masses.Select(given => given.Field.Name))}. "
                + "Give mass1 and mass2, or add one of mass_ratio, q and eta.");
        }
    }

    public (double Mass1, double Mass2) Read()
    {
        var (mass1, mass2) = read();
        return (fields.Require(Quantity.Mass, "mass1", mass1), fields.Require(Quantity.Mass, "mass2", mass2));
    }

    /// <summary>The ratio of a target's masses, on the same side of 1 as a given one. Beside them, either will do.</summary>
    private static double RatioOnSideOf(double given, Target target) =>
        (given > 1) == (target.Mass1 > target.Mass2) ? target.Mass1 / target.Mass2 : target.Mass2 / target.Mass1;

    private double Mass(Field field) => fields.Require(Quantity.Mass, field.Name, field.Value);

    /// <summary>The masses that the file gives, in the order of <see cref="Kinds"/>.</summary>
    private List<(MassScale Scale, Field Field)> FindMasses()
    {
        var seen = Array.ConvertAll(Kinds, kind => fields.Find(null, KnownNames.InDetectorFrame(kind.Scale)));
        var inSource = Array.ConvertAll(Kinds, kind => fields.Find(null, KnownNames.InSourceFrame(kind.Scale)));
        var someSource = inSource.FirstOrDefault(field => field is not null);
        var redshift = someSource is null ? null : fields.Find(Quantity.Redshift, "redshift", "z");
        if (someSource is not null && redshift is null && seen.All(field => field is null))
        {
            throw fields.Rows.Error($"{someSource.Name} is a mass in the source's frame, but the detector sees it times "
                + "1 + redshift, and there is no column redshift. Add it; it may be 0.");
        }

        List<(MassScale, Field)> masses = [];
        foreach (var (kind, detector, source) in Kinds.Zip(seen, inSource))
        {
            fields.ExpectShare(detector, kind.Of);
            fields.ExpectShare(source, target => kind.Of(target) / (1 + (redshift?.Value ?? double.NaN)));
            if ((detector ?? (redshift is null ? null : source?.Select(mass => mass * (1 + redshift.Value)))) is { } given)
            {
                masses.Add((kind.Scale, given));
            }
        }

        return masses;
    }

    /// <summary>m2/m1, if the file gives it in some form.</summary>
    private Field? FindRatio()
    {
        // LALInference's q is m2/m1. Its files, unlike PyCBC's, give the spins by their tilts.
        bool isHeavierFirst = fields.Rows.Has("tilt1") || fields.Rows.Has("mc");
        var bilby = fields.Find(Quantity.MassRatio, "mass_ratio", "invq");
        var pycbc = fields.Find(Quantity.MassRatio, "q", "inverted_mass_ratio");
        var eta = fields.Find(null, "eta", "symmetric_mass_ratio");
        fields.ExpectShare(bilby, target => RatioOnSideOf(bilby!.Value, target));
        fields.ExpectShare(pycbc, target => RatioOnSideOf(pycbc!.Value, target));
        fields.ExpectShare(eta, target => target.Binary.Eta);
        return bilby?.Select(ratio => Noted(ratio, $"{bilby.Name} is read as m2/m1, as in Bilby", "q"))
            ?? pycbc?.Select(q => isHeavierFirst ? Masses.AtMostOne(q)
                : Noted(1 / q, "q is read as m1/m2, as in PyCBC", "mass_ratio"))
            ?? eta?.Select(value => Masses.RatioOfEta(fields.Require(Quantity.Eta, eta.Name, value)));
    }

    /// <summary>Both codes put the heavier body first, so a heavier second one suggests the other sense.</summary>
    private double Noted(double ratio, string sense, string otherName)
    {
        if (ratio > 1 && !isSenseNoted)
        {
            isSenseNoted = true;
            notify($"{fields.Rows.Path}: {sense}, so in some rows the second body is the heavier. "
                + $"If the inverse is meant, name the column {otherName}.");
        }

        return ratio;
    }
}

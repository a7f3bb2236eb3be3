using System.Text.RegularExpressions;

namespace Precession.Foundations.Columns;

/// <summary>The masses, spins and angles of a file's rows, under the names of PyCBC, Bilby, LIGO_LW or Precession.</summary>
internal sealed partial class BinaryColumns
{
    private const string GiveSpins = "Give the spins themselves, such as spin1x, spin1z and spin2z";

    // A tilt of π, printed to six digits, leaves this much of a spin in the orbital plane.
    private const double AlignedWithin = 1e-5;

    private readonly FieldSet fields;
    private readonly Objections objections;
    private readonly MassColumns masses;
    private readonly SpinColumns first, second;
    private readonly ExtraColumns[] extras;
    private readonly Field? inclination, phase, polarization, thetaJn, phiJl, phi12, node, reference;
    private readonly double usualFrequency;

    /// <param name="fields">The file.</param>
    /// <param name="usualFrequency">The frequency in Hz at which the spins of a row hold, unless it has its own.</param>
    /// <param name="notify">Is told what was assumed.</param>
    public BinaryColumns(FieldSet fields, double usualFrequency, Action<string> notify)
    {
        (this.fields, this.usualFrequency) = (fields, usualFrequency);
        (objections, masses) = (new(fields, notify), new(fields, notify));
        extras = [.. fields.Rows.Extras.Parameters.Select(parameter => new ExtraColumns(fields, parameter, notify))];
        inclination = FindAngle("inclination", "iota", "incl");
        thetaJn = FindAngle("theta_jn");
        polarization = fields.Find(Quantity.Angle, "polarization", "psi");
        node = fields.Find(Quantity.Angle, "long_asc_nodes");
        phase = FindPhase();
        (first, second) = (new(fields, 1, phase), new(fields, 2, phase));
        phiJl = fields.Find(Quantity.Angle, "phi_jl");
        phi12 = fields.Find(Quantity.Angle, "phi_12");
        reference = fields.Find(Quantity.Frequency, "f_ref", "reference_frequency");
        StartFrequency = fields.Find(Quantity.Frequency, "f_lower", "minimum_frequency", "f_low");
        ExpectAgreement();
        RefuseUnknownSpins();
    }

    /// <summary>The frequency in Hz from which the file's maker generated a row; 0 where it does not say.</summary>
    public Field? StartFrequency { get; }

    /// <summary>Today's columns that the file gives in no form, and that are taken as 0.</summary>
    public string[] Missing =>
    [
        .. first.Missing, .. second.Missing,
        .. new (string Name, bool IsMissing)[]
        {
            ("azimuth1", first is { IsPolar: true, HasAzimuth: false } && !IsSeenFromJ),
            ("azimuth2", second is { IsPolar: true, HasAzimuth: false } && phi12 is null),
            ("phi_jl", IsSeenFromJ && phiJl is null && (first.IsPolar || second.IsPolar)),
            ("inclination", (inclination ?? thetaJn) is null), ("coa_phase", phase is null),
            ("polarization", polarization is null),
        }.Where(column => column.IsMissing).Select(column => column.Name),
    ];

    /// <summary>The columns of extra parameters that the file gives in no form, each with the value that it gets.</summary>
    public (string Name, double Default)[] MissingExtras =>
        [.. extras.SelectMany(extra => extra.Missing, (extra, name) => (name, extra.Default))];

    /// <summary>Whether the file has tilted spins in another code's form, yet does not say where they hold.</summary>
    public bool LacksFrequency => (first.IsPolar || second.IsPolar) && (reference ?? StartFrequency) is null;

    /// <summary>Whether a known program has written spins that may precess, yet not where they hold.</summary>
    public bool WriterLacksFrequency => fields.Rows.Reading is not null && HasAzimuths && (reference ?? StartFrequency) is null;

    /// <summary>Whether the line of sight follows from Bilby's angles, rather than from an inclination.</summary>
    private bool IsSeenFromJ => thetaJn is not null && (inclination is null || (phiJl is not null && !HasAzimuths));

    private bool HasAzimuths => first.HasAzimuth || second.HasAzimuth;

    public static bool IsAligned(Target target) =>
        SpinColumns.InPlane(target.Spin1) <= AlignedWithin && SpinColumns.InPlane(target.Spin2) <= AlignedWithin;

    /// <summary>The target of the current row. <see cref="FieldSet.Check"/> then compares the other columns with it.</summary>
    public Target Read(string id)
    {
        objections.Raise();
        var (mass1, mass2) = masses.Read();
        var spin1 = first.Read(otherwise: 0);
        var spin2 = second.Read(otherwise: phi12 is null ? 0 : Math.Atan2(spin1.Y, spin1.X) + phi12.Value);
        double lineOfSight = (IsSeenFromJ ? thetaJn : inclination)?.Value ?? 0;

        // LALSuite's longitude of the ascending node turns the wave about the line of sight, as the polarization does.
        double turn = (polarization?.Value ?? 0) + (node?.Optional ?? 0);
        var target = new Target(id, mass1, mass2, spin1, spin2, new(lineOfSight, phase?.Value ?? 0, turn))
        {
            // As in LALSuite, a reference frequency of 0 stands for the start.
            ReferenceFrequency = Positive(reference) ?? Positive(StartFrequency),
        };
        target = extras.Aggregate(target, (read, extra) => extra.AddTo(read));
        return IsAligned(target) ? target : Oriented(target);
    }

    /// <summary>Refuses an unknown column that looks like a slip for a missing one. All others must be claimed by now.</summary>
    public void RefuseSlips() => fields.RefuseSlips([.. Missing, .. MissingExtras.Select(extra => extra.Name)]);

    private static double? Positive(Field? frequency) => frequency?.Optional is > 0 and var value ? value : null;

    private Target Oriented(Target target)
    {
        if (thetaJn is null && phiJl is not null && !HasAzimuths)
        {
            throw fields.Rows.Error($"{phiJl.Name} turns the spins only together with theta_jn. Add that in place of the "
                + $"inclination, or {fields.LeaveOut(phiJl.Name)}.");
        }

        if (IsSeenFromJ && phiJl is null && HasAzimuths)
        {
            throw fields.Rows.Error($"the spins precess, so {thetaJn!.Name} is not the inclination of the orbit. "
                + "Add the column inclination, or phi_jl.");
        }

        return IsSeenFromJ
            ? BilbyAngles.Orient(target, thetaJn!.Value, phiJl?.Value ?? 0, target.ReferenceFrequency ?? usualFrequency)
            : target;
    }

    private Field? FindAngle(params string[] names)
    {
        var angle = fields.Find(Quantity.Angle, names);
        var cosine = fields.Find(Quantity.Cosine, [.. names.Select(name => "cos_" + name)]);
        fields.Expect(angle is null ? null : cosine, _ => Math.Cos(angle!.Value));
        return angle ?? cosine?.Select(Math.Acos);
    }

    /// <summary>Bilby may sample delta_phase, which a signal fixes better than the phase or the polarization alone.</summary>
    private Field? FindPhase()
    {
        var given = fields.Find(Quantity.Angle, "coa_phase", "phase", "phi_ref");
        var implied = fields.Find(Quantity.Angle, "delta_phase")?.Select(value =>
            Angles.Wrapped(value - Math.Sign(Math.Cos((thetaJn ?? inclination)?.Value ?? 0)) * (polarization?.Value ?? 0)));
        fields.Expect(implied is null ? null : given, _ => SpinColumns.Nearest(given!.Value, implied!.Value));
        return given ?? implied;
    }

    private void ExpectAgreement()
    {
        fields.Expect(inclination, target => target.Orientation.Inclination);
        fields.Expect(thetaJn, target => IsAligned(target) && IsJForwards(target) ? target.Orientation.Inclination : double.NaN);
        fields.Expect(phi12, target =>
            SpinColumns.Nearest(phi12!.Value, SpinColumns.Azimuth(target.Spin2) - SpinColumns.Azimuth(target.Spin1)));
        fields.Expect(fields.Find(null, "chi_eff"), target => target.Binary.ChiEff, GiveSpins);
        fields.Expect(fields.Find(null, "chi_p"), target => target.Binary.ChiP, GiveSpins);
    }

    // The orbit's angular momentum is never below 2η M², so only spins against it that exceed that can turn J over.
    private static bool IsJForwards(Target target) => (target.Binary.Spin1 + target.Binary.Spin2).Z > -2 * target.Binary.Eta;

    private void RefuseUnknownSpins()
    {
        foreach (string name in first.IsGiven || second.IsGiven ? [] : fields.Rows.Unknown.ToArray())
        {
            bool isSpin = SomeSpin().IsMatch(name.Replace("_", "", StringComparison.Ordinal));
            fields.ExpectZero(isSpin ? fields.Find(null, name) : null, SpinColumns.NotUnderstood);
        }
    }

    [GeneratedRegex("^(spin|chi([12].*|eff|tot|[aps])?$|kappa$|effectivespin|xi[12]$|s[12]$)", RegexOptions.IgnoreCase)]
    private static partial Regex SomeSpin();
}

namespace Precession.Foundations.Columns;

/// <summary>The spin of one body, from its components, its aligned value, or its magnitude and angles.</summary>
internal sealed class SpinColumns
{
    public const string NotUnderstood = "spins are not understood in that form; name them spin1x, spin1y, spin1z and so on";

    // The components of a maximal spin, rounded to three digits, can give a magnitude this far above 1.
    private const double SpinRounding = 1e-3;

    private readonly FieldSet fields;
    private readonly int body;
    private readonly Field? x, y, z, inPlane, magnitude, cosTilt, azimuth;

    /// <param name="fields">The file.</param>
    /// <param name="body">1 or 2.</param>
    /// <param name="phase">The orbit's phase, if the file gives it.</param>
    public SpinColumns(FieldSet fields, int body, Field? phase)
    {
        (this.fields, this.body) = (fields, body);
        Field? Component(char axis, params string[] more) =>
            fields.Find(null, [$"spin{body}{axis}", $"s{body}{axis}", $"chi{body}{axis}", $"a{body}{axis}", .. more]);

        // Our chi1 is a magnitude, which comes with kappa1. Bilby's chi_1 is the component along the orbital axis.
        string[] chi = [$"chi{body}"];
        bool isChiMagnitude = fields.Rows.Has($"kappa{body}");
        (x, y, z) = (Component('x'), Component('y'), Component('z', isChiMagnitude ? [] : chi));
        (x, y) = (x ?? y) is null ? TurnedByPhase(phase) : (x, y);
        inPlane = fields.Find(Quantity.Spin, $"chi_{body}_in_plane");
        magnitude = fields.Find(null, [$"a_{body}", $"spin{body}_a", .. isChiMagnitude ? chi : []]);
        azimuth = fields.Find(Quantity.Angle, $"spin{body}_azimuthal", $"azimuth{body}", $"phi_{body}");
        var tilt = fields.Find(Quantity.Tilt, $"tilt_{body}", $"spin{body}_polar");
        var cosine = fields.Find(Quantity.Cosine, $"cos_tilt_{body}", $"kappa{body}");
        cosTilt = tilt?.Select(Math.Cos) ?? cosine ?? ImpliedCosine();

        string cure = $"Give the whole spin, as spin{body}x, spin{body}y and spin{body}z, or as a_{body} and tilt_{body}";
        double Direction(Target target, Func<Vec3, double> of) => Of(target) == default ? double.NaN : of(Of(target));
        fields.Expect(x, target => Of(target).X);
        fields.Expect(y, target => Of(target).Y);
        fields.Expect(z, target => Of(target).Z);
        fields.Expect(inPlane, target => InPlane(Of(target)));
        fields.Expect(magnitude?.Select(Math.Abs), target => Of(target).Length, cure);
        fields.Expect(tilt, target => Direction(target, spin => Vec3.Angle(spin, Vec3.UnitZ)), cure);
        fields.Expect(cosine, target => Direction(target, spin => spin.Normalized().Z), cure);
        fields.Expect(azimuth, target => Nearest(azimuth!.Value, Azimuth(Of(target))));
    }

    /// <summary>Whether the file gives the spin in any form.</summary>
    public bool IsGiven => (x ?? y ?? z ?? inPlane ?? magnitude) is not null;

    /// <summary>Whether the file gives the spin's direction about the orbital axis.</summary>
    public bool HasAzimuth => (x ?? y ?? azimuth) is not null;

    /// <summary>Whether the spin is given as a magnitude and a tilt, or by its parts along and across the orbital axis.</summary>
    public bool IsPolar => (x ?? y) is null && ((magnitude is not null && cosTilt is not null) || inPlane is not null);

    /// <summary>The components that the file does not give, and that are taken as 0.</summary>
    public IEnumerable<string> Missing => IsPolar ? []
        : new[] { (x, 'x'), (y, 'y'), (z, 'z') }.Where(part => part.Item1 is null).Select(part => $"spin{body}{part.Item2}");

    public static double InPlane(Vec3 spin) => double.Hypot(spin.X, spin.Y);

    /// <summary>The angle in radians about the orbital axis; NaN where rounding could give it any value.</summary>
    public static double Azimuth(Vec3 spin) => InPlane(spin) > 5 * FieldSet.Rounding ? Math.Atan2(spin.Y, spin.X) : double.NaN;

    /// <summary>An angle, moved by whole turns to lie nearest a given one.</summary>
    public static double Nearest(double given, double angle) => given + Math.IEEERemainder(angle - given, Math.Tau);

    /// <summary>The spin of the current row.</summary>
    /// <param name="otherwise">The azimuth in radians, if no column gives it.</param>
    public Vec3 Read(double otherwise)
    {
        var spin = new Vec3(x?.Value ?? 0, y?.Value ?? 0, z?.Value ?? 0);
        if (IsPolar && magnitude is not null && cosTilt is not null)
        {
            double size = fields.Require(Quantity.Spin, magnitude.Name, magnitude.Value);
            spin = Spins.FromSpherical(size, cosTilt.Value, azimuth?.Value ?? otherwise);
        }
        else if (IsPolar)
        {
            spin += Spins.FromSpherical(inPlane!.Value, 0, azimuth?.Value ?? otherwise);
        }

        if (spin.Length > 1 + SpinRounding)
        {
            fields.Require(Quantity.Spin, $"the magnitude of (spin{body}x, spin{body}y, spin{body}z)", spin.Length);
        }

        return Spins.AtMostOne(spin);
    }

    /// <summary>
    /// x and y from cogwheel's components, whose axes have the line of sight in the y–z plane (Roulet et al., arXiv:2207.03508).
    /// </summary>
    private (Field? X, Field? Y) TurnedByPhase(Field? phase)
    {
        Field? alongX = fields.Find(null, $"s{body}x_n"), alongY = fields.Find(null, $"s{body}y_n");
        Vec3 Turned() => Spins.Turned(new(alongX?.Value ?? 0, alongY?.Value ?? 0, 0), -(phase?.Value ?? 0));
        return (alongX ?? alongY) is { } given ? (given with { Read = () => Turned().X }, given with { Read = () => Turned().Y })
            : (null, null);
    }

    /// <summary>Bilby takes a magnitude beside chi_1 alone as a tilted spin.</summary>
    private Field? ImpliedCosine() =>
        (x ?? y ?? inPlane) is null && magnitude is not null && z is not null && z.Name == $"chi_{body}"
            ? z.Select(along => magnitude.Value > 0 ? Math.Clamp(along / magnitude.Value, -1, 1) : 1) : null;

    private Vec3 Of(Target target) => body == 1 ? target.Spin1 : target.Spin2;
}

namespace Precession.Analysis;

/// <summary>One binary to detect, as the user gave it: the second body may be the heavier.</summary>
/// <param name="Id">Its identity within its population.</param>
/// <param name="Mass1">The mass of the first body in solar masses.</param>
/// <param name="Mass2">The mass of the second body in solar masses.</param>
/// <param name="Spin1">The dimensionless spin of the first body at the reference frequency.</param>
/// <param name="Spin2">The dimensionless spin of the second body at the reference frequency.</param>
/// <param name="Orientation">How the detector sees it.</param>
public sealed record Target(string Id, double Mass1, double Mass2, Vec3 Spin1, Vec3 Spin2, Orientation Orientation)
{
    /// <summary>PyCBC's names for a target's numbers.</summary>
    internal static readonly string[] Columns =
    [
        "mass1", "mass2", "spin1x", "spin1y", "spin1z", "spin2x", "spin2y", "spin2z", "inclination", "coa_phase", "polarization",
    ];

    /// <summary>The intrinsic parameters, with the heavier body first.</summary>
    public Binary Binary => Binary.FromMasses(Mass1, Mass2, Spin1, Spin2) with { Extras = HeavierExtrasFirst };

    /// <summary>The binary and the line of sight, as a model takes them.</summary>
    public Source Source
    {
        get
        {
            var plain = Source.FromMasses(Mass1, Mass2, Spin1, Spin2, Orientation.Inclination, Orientation.CoaPhase);
            return plain with { Binary = plain.Binary with { Extras = HeavierExtrasFirst }, Waveform = Waveform };
        }
    }

    /// <summary>Its values of the parameters that terms and models bring, with the bodies in the user's order.</summary>
    public ExtraValues Extras { get; init; }

    /// <summary>The wave frequency in Hz at which the spins and angles hold; nothing for that of the experiment.</summary>
    public double? ReferenceFrequency { get; init; }

    /// <summary>The file of its signal, for a model that reads one.</summary>
    public InputFile? Waveform { get; init; }

    /// <summary>The template that the population file pairs with this target, if one was asked for.</summary>
    public double[]? Template { get; init; }

    /// <summary>Where it lies in the sky, if the population says.</summary>
    public SkyPosition? Sky { get; init; }

    /// <summary>The luminosity distance in Mpc, if the population gives one.</summary>
    public double? Distance { get; init; }

    /// <summary>The GPS time in seconds at which its merger reaches the Earth's centre, if the population gives one.</summary>
    public double? Time { get; init; }

    private ExtraValues HeavierExtrasFirst => Mass1 >= Mass2 ? Extras : Extras.Swapped();

    /// <summary>The target of a row of results, without its template and its extra values.</summary>
    public static Target FromRow(Row row) => FromValues(row["id"].ToString(), [.. Columns.Select(row.Number)]) with
    {
        Sky = (row["ra"].Number, row["dec"].Number) is ({ } ra, { } dec) ? new(ra, dec) : null,
        Distance = row["distance"].Number,
        Time = row["tc"].Number,
        ReferenceFrequency = row["f_ref"].Number,
        Waveform = row["waveform"].Text is { } path ? new(path) : null,
    };

    /// <summary>The masses, spins, angles and whatever else is known under PyCBC's names, without id and template.</summary>
    public Row ToRow()
    {
        var (inclination, coaPhase, polarization) = Orientation;
        double[] values =
            [Mass1, Mass2, Spin1.X, Spin1.Y, Spin1.Z, Spin2.X, Spin2.Y, Spin2.Z, inclination, coaPhase, polarization];
        var row = new Row();
        foreach (var (column, value) in Columns.Zip(values))
        {
            row[column] = value;
        }

        foreach (var (column, value) in Extras.Columns)
        {
            row[column] = value;
        }

        (string, double?)[] optional =
        [
            ("f_ref", ReferenceFrequency), ("ra", Sky?.RightAscension), ("dec", Sky?.Declination), ("distance", Distance),
            ("tc", Time),
        ];
        foreach (var (column, value) in optional)
        {
            if (value is not null)
            {
                row[column] = value.Value;
            }
        }

        if (Waveform is not null)
        {
            row["waveform"] = Path.GetFullPath(Waveform.Path);
        }

        return row;
    }

    /// <summary>This with the values that a row of results has for some parameters.</summary>
    internal Target WithExtrasOf(Row row, IEnumerable<ExtraParameter> parameters) => this with
    {
        Extras = parameters.Where(extra => row[extra.Columns[0].Name].Number is not null).Aggregate(
            Extras, (values, extra) => values.With(extra, [.. extra.Columns.Select(column => row.Number(column.Name))])),
    };

    /// <summary>This with its own place in the sky, or else a random one that depends on a seed and its id.</summary>
    internal Target OnSky(long seed)
    {
        var random = new RandomStream(seed, "sky:" + Id);
        return this with { Sky = Sky ?? new(Math.Tau * random.NextDouble(), Math.Asin(2 * random.NextDouble() - 1)) };
    }

    /// <summary>The same source in axes that have turned about the orbital axis by an angle in radians.</summary>
    /// <remarks>The two bodies lie on the x axis, so they have moved on along their orbit by that angle.</remarks>
    internal Target Advanced(double angle) => this with
    {
        Spin1 = Spins.AtMostOne(Spins.Turned(Spin1, -angle)),
        Spin2 = Spins.AtMostOne(Spins.Turned(Spin2, -angle)),
        Orientation = Orientation with { CoaPhase = Orientation.CoaPhase + angle },
    };

    /// <summary>The same source with the heavier body first. The bodies trade places, which is half an orbit.</summary>
    internal Target HeavierFirst() => Mass1 >= Mass2 ? this
        : (this with { Mass1 = Mass2, Mass2 = Mass1, Spin1 = Spin2, Spin2 = Spin1, Extras = Extras.Swapped() }).Advanced(Math.PI);

    /// <summary>The target of numbers in the order of <see cref="Columns"/>.</summary>
    internal static Target FromValues(string id, double[] x) =>
        new(id, x[0], x[1], new Vec3(x[2], x[3], x[4]), new Vec3(x[5], x[6], x[7]), new Orientation(x[8], x[9], x[10]));
}

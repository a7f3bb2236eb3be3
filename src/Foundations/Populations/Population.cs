namespace Precession.Analysis;

/// <summary>The binaries to detect: the rows of a file, or a number of draws. Directions not given are isotropic.</summary>
public sealed record Population
{
    /// <summary>The most targets or templates that one population or table may hold.</summary>
    internal const int MaxCount = RowSource.MostRows;

    /// <summary>A table of binaries: text, HDF5, JSON or LIGO_LW XML.</summary>
    [Option("A table of binaries as text, HDF5, JSON or LIGO_LW XML, with the columns of PyCBC or Bilby.", IsShorthand = true)]
    public InputFile? File { get; init; }

    /// <summary>The path of the table within a file that holds several.</summary>
    [Option("The table to read, such as samples, if the file holds several.")]
    public string? Group { get; init; }

    /// <summary>Columns of the file to leave out.</summary>
    [Option("Columns of the file to leave out, such as those of physics that the models lack.")]
    public IReadOnlyList<string>? Ignore { get; init; }

    /// <summary>Columns of the file to read under other names: the file's name, and ours.</summary>
    [Option("Columns of the file to read under other names, as in {m_one: mass1}.")]
    public IReadOnlyDictionary<string, string>? Columns { get; init; }

    /// <summary>How many targets to draw, or to pick at random from the file.</summary>
    [Option("How many targets to draw, or to pick at random from the file.", Min = 1, Max = MaxCount, Example = "100")]
    public int? Count { get; init; }

    /// <summary>The mass of the first body in solar masses.</summary>
    [Option("The mass of the first body.", Unit = "solar masses", Example = "6")]
    public Distribution? Mass1 { get; init; }

    /// <summary>The mass of the second body in solar masses.</summary>
    [Option("The mass of the second body.", Unit = "solar masses", Example = "3")]
    public Distribution? Mass2 { get; init; }

    /// <summary>The total mass in solar masses, which goes with a mass ratio.</summary>
    [Option("The total mass, with mass-ratio or eta in place of mass1 and mass2.", Unit = "solar masses")]
    public Distribution? TotalMass { get; init; }

    /// <summary>The chirp mass in solar masses, which goes with a mass ratio.</summary>
    [Option("The chirp mass, with mass-ratio or eta in place of mass1 and mass2.", Unit = "solar masses")]
    public Distribution? ChirpMass { get; init; }

    /// <summary>The ratio of the masses: m2/m1 if it is at most 1, m1/m2 if at least 1. The first body is the heavier.</summary>
    [Option("The ratio of the masses, m2/m1 up to 1 or m1/m2 from 1. The first body is the heavier.")]
    public Distribution? MassRatio { get; init; }

    /// <summary>The symmetric mass ratio η = m1 m2 / M². The first body is the heavier.</summary>
    [Option("The symmetric mass ratio, up to 0.25, in place of mass-ratio.")]
    public Distribution? Eta { get; init; }

    /// <summary>The first dimensionless spin, if it lies along the orbital axis.</summary>
    [Option("The first spin, from -1 to 1, if it is aligned with the orbital axis; in place of chi1.")]
    public Distribution? Spin1z { get; init; }

    /// <summary>The second dimensionless spin, if it lies along the orbital axis.</summary>
    [Option("The second spin, from -1 to 1, if it is aligned with the orbital axis; in place of chi2.")]
    public Distribution? Spin2z { get; init; }

    /// <summary>The magnitude of the first dimensionless spin; 0 if not given.</summary>
    [Option("The magnitude of the first spin, from 0 to 1; 0 if left out.", Example = "1")]
    public Distribution? Chi1 { get; init; }

    /// <summary>The magnitude of the second dimensionless spin; 0 if not given.</summary>
    [Option("The magnitude of the second spin, from 0 to 1; 0 if left out.", Example = "1")]
    public Distribution? Chi2 { get; init; }

    /// <summary>The cosine of the angle between the first spin and the orbital axis.</summary>
    [Option("The cosine of the first spin's tilt from the orbital axis; isotropic if left out.")]
    public Distribution? Kappa1 { get; init; }

    /// <summary>The cosine of the angle between the second spin and the orbital axis.</summary>
    [Option("The cosine of the second spin's tilt from the orbital axis; isotropic if left out.")]
    public Distribution? Kappa2 { get; init; }

    /// <summary>The angle in radians of the first spin about the orbital axis, from the separation.</summary>
    [Option("The first spin's angle about the orbital axis, from the separation; uniform if left out.", Unit = "rad")]
    public Distribution? Azimuth1 { get; init; }

    /// <summary>The angle in radians of the second spin about the orbital axis, from the separation.</summary>
    [Option("The second spin's angle about the orbital axis, from the separation; uniform if left out.", Unit = "rad")]
    public Distribution? Azimuth2 { get; init; }

    /// <summary>The angle in radians between the orbital axis and the line of sight.</summary>
    [Option("The angle between the orbital axis and the line of sight; isotropic if left out.", Unit = "rad")]
    public Distribution? Inclination { get; init; }

    /// <summary>π/2 minus the azimuth of the line of sight, in radians.</summary>
    [Option("π/2 minus the azimuth of the line of sight; uniform if left out.", Unit = "rad")]
    public Distribution? CoaPhase { get; init; }

    /// <summary>The polarization angle in radians.</summary>
    [Option("The polarization angle; uniform if left out.", Unit = "rad")]
    public Distribution? Polarization { get; init; }

    /// <summary>The right ascension in radians.</summary>
    [Option("The right ascension of an injection; uniform if only dec or distance is given.", Unit = "rad")]
    public Distribution? Ra { get; init; }

    /// <summary>The declination in radians.</summary>
    [Option("The declination of an injection; isotropic if only ra or distance is given.", Unit = "rad")]
    public Distribution? Dec { get; init; }

    /// <summary>The luminosity distance in Mpc.</summary>
    [Option("The luminosity distance of an injection.", Unit = "Mpc")]
    public Distribution? Distance { get; init; }

    /// <summary>The parameters that the model and its terms bring, by the names of their columns.</summary>
    [Option("A parameter that the model or one of its terms brings; its default if left out.", HoldsExtras = true)]
    public IReadOnlyDictionary<string, Distribution>? Extras { get; init; }

    /// <summary>The extra parameters that the model of its signals takes.</summary>
    internal TakenExtras Taken { get; init; } = TakenExtras.None;

    /// <summary>
    /// In place of a file or draws, one target from the caller's memory. It is given the columns of the template that the target
    /// must carry, the experiment's reference frequency in Hz, and the extra parameters to read.
    /// </summary>
    internal Func<TemplateColumns?, double?, TakenExtras, Target>? Lone { get; init; }

    /// <summary>The keys of the spins that are not given, in words; nothing if both are.</summary>
    internal string? MissingSpins => (Chi1 ?? Spin1z, Chi2 ?? Spin2z) switch
    {
        (null, null) => "chi1 or chi2",
        (null, _) => "chi1",
        (_, null) => "chi2",
        _ => null,
    };

    /// <summary>Lists the targets lazily, the same on every pass. A drawn target depends only on the seed and its id.</summary>
    /// <param name="context">The seed, and where notices go.</param>
    /// <param name="template">The parameters of a template that each row of the file must carry, if any.</param>
    /// <exception cref="InputException">The options are wrong or, once the list is read, the file is.</exception>
    public IEnumerable<Target> Targets(StudyContext context, IReadOnlyList<TemplateParameter>? template = null) =>
        Targets(context, template is null ? null : new(template), referenceFrequency: null);

    /// <summary>Lists the targets for an experiment.</summary>
    /// <param name="context">The seed, and where notices go.</param>
    /// <param name="template">The columns of a template that each row of the file must carry, if any.</param>
    /// <param name="referenceFrequency">The frequency in Hz at which the spins of a row hold, unless it has its own.</param>
    /// <param name="key">The key under which the experiment gives this population.</param>
    internal IEnumerable<Target> Targets(
        StudyContext context, TemplateColumns? template, double? referenceFrequency, string key = "population")
    {
        if (Lone is not null)
        {
            return [Lone(template, referenceFrequency, Taken)];
        }

        Validate(key);
        if (File is not null)
        {
            return new PopulationFile(this, key, context).Read(template, referenceFrequency);
        }

        if (template is not null)
        {
            throw new OptionException("population", "this study pairs each target with a template, so it needs a population "
                + $"file with the columns {string.Join(", ", template.Parameters.Select(p => p.Column))}. "
                + "Write {file: targets.csv}.");
        }

        int count = Count is >= 1 and <= MaxCount ? Count.Value : throw new OptionException(
            "population.count", $"a drawn population needs a count from 1 to {MaxCount}, such as count: 100.");
        if (MissingSpins is { } missing)
        {
            context.Notify($"The population gives no {missing}; a missing spin is 0.");
        }

        new DrawnExtras(this).ReportMissing("The population", context.Notify);
        return Enumerable.Range(0, count).Select(index => index.ToString(CultureInfo.InvariantCulture))
            .Select(id => Draw(new RandomStream(context.Seed, "population:" + id), id));
    }

    /// <summary>
    /// Draws one target of a valid population that has no file. It takes eleven random numbers in a fixed order, and three
    /// more for a place in the sky, so populations that differ in one quantity agree in the others.
    /// </summary>
    public Target Draw(Random random, string id = "") => new PopulationDraw(this, random).Anywhere(id);

    /// <summary>The masses that can be drawn, in solar masses; nothing for a file.</summary>
    public (Interval Mass1, Interval Mass2)? MassRanges() => DrawnMasses.Of(this)?.Ranges();

    /// <summary>Checks the options, but for the count, which only a list of targets needs.</summary>
    /// <param name="key">The key under which the experiment gives this population.</param>
    /// <exception cref="OptionException">An option is missing, unphysical or at odds with another.</exception>
    public void Validate(string key = "population") => new PopulationCheck(this, key).Run();
}

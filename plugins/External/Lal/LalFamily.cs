namespace Precession.External;

/// <summary>Templates of an aligned-spin model in the user's own LALSuite, seen face-on.</summary>
[SearchFamily("lal", "Templates of an aligned-spin approximant of LALSuite: total mass, eta, spin1z and spin2z.")]
[Cites(LalTarget.Citation)]
public sealed class LalFamily : ISignalFamily, ILimitedModel
{
    /// <summary>Mf at the last stable orbit without spin. A model may fail above it for having no signal left to give.</summary>
    private static readonly double LastStableOrbit = 1 / (Math.PI * Math.Pow(6, 1.5));

    /// <summary>At this share of that Mf, every model has an inspiral, also with spins against the orbit.</summary>
    private const double SafelyLighter = 0.25;

    private readonly LalGenerator generator;

    /// <summary>Loads the library.</summary>
    /// <exception cref="OptionException">There is no such library or model, or the model cannot take the spins.</exception>
    public LalFamily(Options options)
    {
        generator = new(options);
        var any = new Interval(-1, 1);
        Parameters =
        [
            new("total_mass", options.TotalMass, new(1e-3, 1e9), "solar masses"),
            new("eta", options.Eta, new(1e-4, 0.25)),
            new("spin1z", options.Spin1z, any),
            new("spin2z", options.Spin2z, any),
        ];
        RequireNoSpin(generator.Model.Spins is SpinSupport.None, Parameters[2]);
        RequireNoSpin(generator.Model.Spins is SpinSupport.None or SpinSupport.FirstOnly, Parameters[3]);
    }

    /// <inheritdoc/>
    public IReadOnlyList<TemplateParameter> Parameters { get; }

    /// <inheritdoc/>
    public string Approximant => generator.Model.Name;

    /// <inheritdoc/>
    public Binary Describe(ReadOnlySpan<double> template) =>
        new(template[0], template[1], template[2] * Vec3.UnitZ, template[3] * Vec3.UnitZ);

    /// <inheritdoc/>
    /// <remarks>Each keeps the chirp mass: the binary's own spins along the orbit, then χ_eff on both bodies.</remarks>
    public IEnumerable<double[]> FirstGuesses(Binary target)
    {
        double eta = Parameters[1].Bounds.Clamp(target.Eta), totalMass = target.ChirpMass / Math.Pow(eta, 0.6);
        return [[totalMass, eta, target.Chi1.Z, target.Chi2.Z], [totalMass, eta, target.ChiEff, target.ChiEff]];
    }

    /// <inheritdoc/>
    public Signal Generate(ReadOnlySpan<double> template, WaveformSettings settings)
    {
        var binary = Describe(template);

        // Aligned spins are the same at every frequency, and the phase is maximised over.
        var atStart = settings with { ReferenceFrequency = settings.StartFrequency };
        double heaviestInspiral = LastStableOrbit / (Binary.SolarMassSeconds * settings.StartFrequency);
        try
        {
            return generator.Generate(new(binary), atStart);
        }
        catch (InvalidOperationException) when (binary.TotalMass > heaviestInspiral)
        {
            // If the same binary fails when it is light too, the cause is another, such as missing data, and that is thrown.
            generator.Generate(new(binary with { TotalMass = SafelyLighter * heaviestInspiral }), atStart);
            return new TimeSignal([], [], settings.SampleRate, 0);
        }
    }

    /// <inheritdoc/>
    public void Check(Binary binary, WaveformSettings settings, Action<string> notify)
    {
        generator.Check(settings with { ReferenceFrequency = settings.StartFrequency }, notify);
        if (generator.Model.HasHigherModes)
        {
            notify($"Templates of {Approximant} are seen face-on, where its modes with m other than 2 vanish.");
        }
    }

    private void RequireNoSpin(bool isLacking, TemplateParameter spin)
    {
        if (isLacking && spin.Bounds != default)
        {
            throw new OptionException(spin.Name, $"{Approximant} has no such spin. Write {spin.Name}: [0, 0].");
        }
    }

    /// <summary>The model, the library and the bounds of a fit.</summary>
    public sealed record Options : LalOptions
    {
        /// <summary>The range of the total mass in solar masses.</summary>
        [Option("The range of the templates' total mass.", Unit = "solar masses", Min = 1e-3, Max = 1e9)]
        public Interval TotalMass { get; init; } = new(0.1, 10000);

        /// <summary>The range of η.</summary>
        [Option("The range of their symmetric mass ratio.", Min = 1e-4, Max = 0.25)]
        public Interval Eta { get; init; } = new(0.05, 0.25);

        /// <summary>The range of the heavier body's dimensionless spin.</summary>
        [Option("The range of the heavier body's aligned spin.", Min = -1, Max = 1)]
        public Interval Spin1z { get; init; } = new(-0.99, 0.99);

        /// <summary>The range of the lighter body's dimensionless spin.</summary>
        [Option("The range of the lighter body's aligned spin.", Min = -1, Max = 1)]
        public Interval Spin2z { get; init; } = new(-0.99, 0.99);
    }
}

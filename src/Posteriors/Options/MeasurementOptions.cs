namespace Precession.Analysis;

/// <summary>How the source of an event is measured, wherever the data come from.</summary>
public record MeasurementOptions
{
    /// <summary>Hz. Ground-based detectors hear little below this.</summary>
    private const double UsualLow = 20;

    /// <summary>By default signals start at this share of the band's lower edge, so that the modes m = 3 fill the band.</summary>
    private const double StartShare = 0.65;

    /// <summary>Hz. The band ends this far below half the sample rate, which leaves room for the whitening filter.</summary>
    private const double BelowNyquist = 4;

    private const int LowestRate = 256;

    /// <summary>The model of the signal.</summary>
    [Option("The model of the signal: any target model.", Default = "phenom-tphm", Example = "phenom-tp")]
    public required ITargetModel Model { get; init; }

    /// <summary>
    /// The prior, as a drawn population; by default the usual one, with masses and distances that suit the data.
    /// </summary>
    [Option("The prior, with the keys of a drawn population. Masses and distances that are left out are found from the data.")]
    public Population? Prior { get; init; }

    /// <summary>The method that samples the posterior.</summary>
    [Option("The method that samples the posterior.", Default = "importance")]
    public required ISampler Sampler { get; init; }

    /// <summary>How many independent samples are wanted.</summary>
    [Option("How many independent samples are wanted.", Min = 100, Max = 100_000, Example = "1000")]
    public int EffectiveSamples { get; init; } = 5000;

    /// <summary>The most seconds between the event's time and the merger at the Earth's centre.</summary>
    [Option("The merger reaches the Earth's centre within this of the time, uniformly; 0 fixes it.",
        Unit = "s", Min = 0, Max = 1)]
    public double TimeWindow { get; init; } = 0.1;

    /// <summary>The wave frequency in Hz at which signals start; by default 0.65 of the band's lower edge.</summary>
    [Option("The wave frequency at which signals start; 0.65 of the band's lower edge if left out.", Unit = "Hz", Above = 0)]
    public double? StartFrequency { get; init; }

    /// <summary>The wave frequency in Hz at which spins and angles are given.</summary>
    [Option("Where spins, angles and the phase are given; start-frequency if that is set, or else the band's lower edge.",
        Unit = "Hz", Above = 0)]
    public double? ReferenceFrequency { get; init; }

    /// <summary>
    /// The frequencies of the inner product. They start at the start frequency if that is set, or else at 20 Hz.
    /// </summary>
    [Option("The frequencies of the inner product. They start at start-frequency if that is set, or else at 20 Hz.")]
    public BandOptions Band { get; init; } = new() { High = 512 };

    /// <summary>The highest rate in Hz at which the data are filtered.</summary>
    [Option("The highest rate at which data are filtered, a power of two. The band ends just below half of it, or of theirs.",
        Unit = "Hz", Min = LowestRate, Max = 16384)]
    public int SampleRate { get; init; } = 2048;

    /// <summary>
    /// The wave cycles over which signals fade in. An abrupt start would click in the band, as no real signal does.
    /// </summary>
    [Option("The wave cycles over which signals fade in and, unless they ring down, out.", Unit = "cycles", Min = 0, Max = 1000)]
    public double Taper { get; init; } = 2;

    /// <summary>Post-Newtonian terms added to the model.</summary>
    [Option("Post-Newtonian terms added to the model.")]
    public IReadOnlyList<IPnTerm> PnTerms { get; init; } = [];

    /// <summary>The parameters of all plugins at hand, so that a refusal can name the one that would take a column.</summary>
    public IReadOnlyList<InstalledParameter> Installed { get; init; } = [];

    /// <summary>What the model and its terms add to the quantities that a posterior measures.</summary>
    /// <exception cref="OptionException">A term cannot be used.</exception>
    public IReadOnlyList<ExtraQuantity> ExtraQuantities =>
        [.. new DrawnExtras(PriorWithExtras).Parameters.SelectMany(parameter => parameter.Reported)];

    /// <summary>The prior as it was given, knowing the extra parameters of the model.</summary>
    internal Population PriorWithExtras => (Prior ?? new()) with { Taken = TakenExtras.Of(Model, Waveforms, "model", Installed) };

    private double Low => Band.Low ?? StartFrequency ?? UsualLow;

    /// <summary>The settings of the signals, but for their rate.</summary>
    internal WaveformSettings Waveforms => new(StartFrequency ?? StartShare * Low)
    {
        ReferenceFrequency = ReferenceFrequency ?? StartFrequency ?? Low,
        Terms = PnTerms,
        TaperCycles = Taper,
    };

    /// <summary>The band, and the lowest rate that holds it, for data that come at a rate in Hz.</summary>
    /// <exception cref="OptionException">The rate is not a power of two, or there is no band.</exception>
    internal FilterSettings FilterFor(int dataRate = int.MaxValue)
    {
        FilterSettings.RequirePowerOfTwo(SampleRate);
        int rate = Math.Min(Math.Min(SampleRate, dataRate), Math.Max(LowestRate, Fft.SizeFor(2 * Band.High)));
        var filter = new FilterSettings(rate, new(Low, Math.Min(Band.High, rate / 2.0 - BelowNyquist)), Waveforms.StartFrequency);
        return filter.IsWideEnough(filter.Band) ? filter : throw new OptionException("band",
            $"the band ends at {filter.Band.High} Hz, and so holds next to nothing of signals from "
            + $"{Math.Max(Low, filter.SignalStart)} Hz on. Start lower, or raise band.high and the sample rate.");
    }
}

/// <summary>The posteriors of a search's first candidates.</summary>
public sealed record CandidatePosteriorOptions : MeasurementOptions
{
    /// <summary>How many candidates to measure.</summary>
    [Option("How many candidates to measure, from the first on.", Min = 1, Max = 100, IsShorthand = true)]
    public int Candidates { get; init; } = 1;
}

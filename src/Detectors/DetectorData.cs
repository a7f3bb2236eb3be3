namespace Precession.Analysis;

/// <summary>
/// The strain of some detectors, read from files or simulated. Samples are read only as they are conditioned, so memory does not
/// grow with the data. It serves all threads.
/// </summary>
public sealed class DetectorData
{
    private DetectorData(IReadOnlyList<DetectorStrain> strains, FilterSettings settings, INoiseCurve? simulatedNoise) =>
        (Strains, Settings, SimulatedNoise) = (strains, settings, simulatedNoise);

    /// <summary>The frequencies in Hz of the inner product.</summary>
    public Interval Band => Settings.Band;

    internal IReadOnlyList<DetectorStrain> Strains { get; }

    internal FilterSettings Settings { get; }

    /// <summary>The noise curve, if the data are simulated.</summary>
    internal INoiseCurve? SimulatedNoise { get; }

    /// <summary>The times at which any detector has data.</summary>
    internal TimeSet Usable => new(Strains.SelectMany(strain => strain.Usable.Stretches));

    /// <summary>Opens and checks files of any number of detectors. GWOSC's must pass the usual quality flags.</summary>
    /// <param name="files">The files.</param>
    /// <param name="band">The frequencies in Hz. They end at 0.4 of the sample rate at most.</param>
    /// <param name="sampleRate">The rate in Hz at which the data are filtered, a power of two.</param>
    /// <param name="notify">Is told what was assumed, and what is missing.</param>
    /// <exception cref="InputException">A file is bad, or the rate and the band do not fit it or each other.</exception>
    public static DetectorData Open(IEnumerable<StrainFile> files, Interval band, int sampleRate, Action<string> notify) =>
        Open(files, FilterSettings.Of(sampleRate, band), qualityFlags: null, notify);

    /// <summary>Estimates each detector's noise around some times, and whitens and cleans its strain.</summary>
    /// <param name="times">The GPS times that hold the signal of interest. Nothing in them is gated.</param>
    /// <param name="cleaning">What is done about glitches and drifting noise; by default as in a search.</param>
    /// <returns>The strain of each detector that has data then, in the order of their names.</returns>
    /// <exception cref="InputException">No detector has data then, or part of the band has been filtered out.</exception>
    public IReadOnlyList<WhitenedStrain> Condition(Interval times, CleaningOptions? cleaning = null)
    {
        var parts = PartsAt(times, lead: 0) is [_, ..] some ? some : throw new InputException(
            $"There are no usable data from GPS {times.Low} to {times.High}. Give times well within the strain.");
        bool IsAside(Gate burst) => burst.Times.High + Gating.Fade < times.Low || burst.Times.Low - Gating.Fade > times.High;
        WhitenedStrain[] strains = [.. parts.Select(part => part.Whiten(Settings))];
        Clean(parts, strains, cleaning ?? new(), glitchesAmong: (_, bursts) => [.. bursts.Where(IsAside)]);
        return strains;
    }

    internal static DetectorData Open(
        IEnumerable<StrainFile> files, FilterSettings settings, IReadOnlyList<string>? qualityFlags, Action<string> notify)
    {
        var data = Read(files, settings, qualityFlags, notify);
        foreach (var strain in data.Strains)
        {
            if (strain.Rate < settings.Rate)
            {
                throw new InputException($"{strain.Name}: the data come at {strain.Rate} Hz, but are to be filtered at "
                    + $"{settings.Rate} Hz. Set sample-rate: {strain.Rate}.");
            }
        }

        return data.FilteredWith(settings);
    }

    /// <summary>Opens files without holding them to the settings, which <see cref="FilteredWith"/> may yet replace.</summary>
    internal static DetectorData Read(
        IEnumerable<StrainFile> files, FilterSettings settings, IReadOnlyList<string>? qualityFlags, Action<string> notify)
    {
        var opened = files.SelectMany(file => file.Open(qualityFlags, notify), (file, source) => (Source: source, file.Noise))
            .ToList();
        var curves = opened.Where(each => each.Noise is not null).ToLookup(each => each.Source.Detector, each => each.Noise);
        DetectorStrain[] strains = [.. ByDetector(opened.Select(each => each.Source))
            .Select(strain => strain with { KnownNoise = curves[strain.Detector].FirstOrDefault() })];
        foreach (var strain in strains)
        {
            if (curves[strain.Detector].Count() > 1)
            {
                throw new InputException($"{strain.Name}: several files of {strain.Detector} have a noise curve, but a detector "
                    + "has only one. Give it with one of them.");
            }

            if (strain.Duration - strain.Usable.Duration is > 1e-5 and var lost)
            {
                notify($"{lost:G4} of the {strain.Duration:G6} s of {strain.Detector} are missing or flagged.");
            }
        }

        return new(strains, settings, simulatedNoise: null);
    }

    internal static DetectorData Simulate(
        SimulationOptions options, INoiseCurve noise, FilterSettings settings, long seed, bool isSilent = false)
    {
        SimulatedStrain Of(string detector) => new(options, detector, noise, settings, seed) { IsSilent = isSilent };
        return new(ByDetector(options.Detectors.Select(Of)), settings, noise);
    }

    /// <summary>These data with other settings, whose rate must not exceed theirs.</summary>
    /// <exception cref="InputException">A detector's known noise does not hold in the whole band.</exception>
    internal DetectorData FilteredWith(FilterSettings settings)
    {
        var (low, high) = settings.Band;
        foreach (var strain in Strains)
        {
            if (strain.KnownNoise?.Range is { } range && !(range.Contains(low) && range.Contains(high)))
            {
                throw new InputException($"{strain.Name}: the band, {low} to {high} Hz, leaves the noise curve of "
                    + $"{strain.Detector}, which holds from {range.Low:G6} to {range.High:G6} Hz. Narrow the band.");
            }

            if (strain.KnownNoise is { } noise)
            {
                NoiseWeighting.RequirePower(noise, settings.Band, "strain");
            }
        }

        return new(Strains, settings, SimulatedNoise);
    }

    /// <exception cref="OptionException">A detector's antenna pattern is not known.</exception>
    internal void RequireSites(string key)
    {
        if (Strains.FirstOrDefault(strain => Detector.Named(strain.Detector) is null) is { } unknown)
        {
            throw new OptionException(key, $"a signal from the sky needs each detector's site, but that of '{unknown.Detector}' "
                + $"is not known. Name it one of {string.Join(", ", Detector.Names)}.");
        }
    }

    /// <summary>These data with a change to each detector's strain.</summary>
    internal DetectorData WithEach(Func<DetectorStrain, DetectorStrain> change) =>
        new([.. Strains.Select(change)], Settings, SimulatedNoise);

    /// <summary>The part of each detector that has data at some GPS times, with some seconds before them.</summary>
    internal StrainPart[] PartsAt(Interval times, double lead) =>
        [.. Strains.Select(strain => StrainPart.Of(strain, times, lead, Settings)).OfType<StrainPart>()];

    /// <summary>These data in the band that all of some parts still have, although they were filtered.</summary>
    /// <exception cref="InputException">Too little of the band is left.</exception>
    internal DetectorData Narrowed(IReadOnlyList<StrainPart> parts, Whitener[] whiteners, Action<string> notify)
    {
        var band = new Interval(whiteners.Max(each => each.Unfiltered.Low), whiteners.Min(each => each.Unfiltered.High));
        var filtered = parts.Where((_, i) => whiteners[i].IsFiltered);
        string files = string.Join(", ", filtered.Select(part => part.Strain.Name).Distinct());
        if (!Settings.IsWideEnough(band))
        {
            throw new InputException($"{files}: the data hold next to no noise in most of the band, from {Band.Low} to "
                + $"{Band.High} Hz, as if they were filtered. Use data that are not filtered.");
        }

        notify($"{files}: the data seem to have been filtered, so only the band from {band.Low} to {band.High} Hz is used.");
        return new(Strains, Settings with { Band = band }, SimulatedNoise);
    }

    /// <summary>Gates the glitches of some whitened parts, and corrects them for drift.</summary>
    /// <param name="parts">The parts.</param>
    /// <param name="strains">Their strain.</param>
    /// <param name="cleaning">What is to be done.</param>
    /// <param name="glitchesAmong">Picks those of a part's bursts that are no signals.</param>
    /// <param name="known">Each part's drift; by default its own.</param>
    /// <exception cref="InputException">Part of the band has been filtered out.</exception>
    internal void Clean(
        IReadOnlyList<StrainPart> parts, WhitenedStrain[] strains, CleaningOptions cleaning,
        Func<StrainPart, IEnumerable<Gate>, List<Gate>> glitchesAmong, Drift[]? known = null)
    {
        if (SimulatedNoise is null && Array.FindIndex(strains, strain => strain.Whitener.IsFiltered) is >= 0 and var filtered)
        {
            throw Filtered(parts[filtered], strains[filtered].Whitener.Unfiltered);
        }

        // All bursts are judged before any is gated, because the other detectors may help to judge them.
        List<Gate>[] gates =
            [.. parts.Zip(strains, (part, strain) => cleaning.Gate ? glitchesAmong(part, strain.Bursts(cleaning.GateSnr)) : [])];
        foreach (var (i, strain) in strains.Index())
        {
            strain.Apply(gates[i]);
            if (cleaning.CorrectDrift)
            {
                strain.CorrectDrift(known?[i]);
            }
        }
    }

    private static DetectorStrain[] ByDetector(IEnumerable<StrainSource> sources) =>
        [.. sources.GroupBy(source => source.Detector).OrderBy(group => group.Key, StringComparer.Ordinal)
            .Select(group => new DetectorStrain(group))];

    private InputException Filtered(StrainPart part, Interval left)
    {
        string cure = Settings.IsWideEnough(left) ? $"To search them too, write band: {{low: {left.Low}, high: {left.High}}}."
            : "Use data that are not filtered.";
        return new($"{part.Strain.Name}: from GPS {part.Usable.Hull.Low:F0} to {part.Usable.Hull.High:F0} the data of "
            + $"{part.Strain.Detector} hold next to no noise in part of the band, as if they were filtered. {cure}");
    }
}

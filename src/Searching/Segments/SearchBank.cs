namespace Precession.Searching.Segments;

/// <summary>A template that a search can use.</summary>
/// <remarks>The duration is in seconds, and the prior is that of <see cref="Evidence.Prior"/>.</remarks>
internal sealed record BankEntry(double[] Template, Binary Binary, double Duration, double Prior)
{
    /// <summary>The duration in seconds, rounded up to 1, 2, 3, 4, 6, 8, 12 and so on. Each has its time searched.</summary>
    public int Length
    {
        get
        {
            int powerOfTwo = (int)double.Exp2(Math.Ceiling(Math.Log2(Math.Max(1, Duration)))), halfway = 3 * powerOfTwo / 4;
            return Duration <= halfway ? halfway : powerOfTwo;
        }
    }
}

/// <summary>The templates of a search that reach the band and fit the data, and the segments with room for them.</summary>
internal sealed class SearchBank
{
    /// <summary>Templates within this much in the logarithm of the chirp mass share the signals there.</summary>
    private const double Neighbourhood = 0.1;

    private readonly ISearchFamily family;
    private readonly Dictionary<Binary, double> priors;

    /// <exception cref="InputException">No template fits both the band and the data.</exception>
    public SearchBank(
        DetectorData data, double segmentLength, TemplateSpace space, IReadOnlyList<double[]> templates, Action<string> notify)
    {
        var maker = new TemplateMaker(space);
        BankEntry[] inBand =
        [
            .. from template in templates
               let orbit = maker.Evolve(template)
               where orbit.Reaches(data.Band.Low)
               select new BankEntry(template, space.Family.Describe(template), orbit.Duration, 1),
        ];
        if (inBand.Length == 0)
        {
            throw new InputException(
                "No template of the bank reaches the band. Lower the start frequency and the band, or use lighter masses.");
        }

        Segments = Segment.Cut(data, segmentLength, LiveTimes.RoundUp(inBand.Max(entry => entry.Duration)));
        double room = Segments.SelectMany(segment => segment.Parts).Select(part => part.Clean.Longest).DefaultIfEmpty().Max();
        var fitting = Array.FindAll(inBand, entry => LiveTimes.RoundUp(entry.Duration) < room);
        if (fitting.Length == 0)
        {
            throw Segment.TooShort(data, inBand.Min(entry => entry.Duration));
        }

        if (fitting.Length < templates.Count)
        {
            notify($"Of the {templates.Count} templates, {templates.Count - inBand.Length} end below the band and "
                + $"{inBand.Length - fitting.Length} are longer than the data. They are not used.");
        }

        (family, Entries) = (space.Family, WithPriors([.. fitting.OrderBy(entry => entry.Binary.ChirpMass)]));
        priors = Entries.DistinctBy(entry => entry.Binary).ToDictionary(entry => entry.Binary, entry => entry.Prior);
    }

    /// <summary>The templates, in order of chirp mass.</summary>
    public IReadOnlyList<BankEntry> Entries { get; }

    public IReadOnlyList<Segment> Segments { get; }

    /// <summary>The prior of one of the <see cref="Entries"/>, by its parameters.</summary>
    public double PriorOf(double[] template) => priors.GetValueOrDefault(family.Describe(template), 1);

    /// <summary>The segment nearest a GPS time among those that have data of some detectors.</summary>
    public Segment Nearest(double time, params IEnumerable<string> detectors) => Segments
        .Where(segment => !detectors.Except(segment.Parts.Select(part => part.Strain.Detector)).Any())
        .MinBy(segment => Math.Abs(segment.Times.Clamp(time) - time))!;

    public Segment SegmentOf(Candidate candidate) => Nearest(candidate.Time, candidate.Triggers.Select(each => each.Detector));

    private static BankEntry[] WithPriors(BankEntry[] byChirpMass)
    {
        double[] logMasses = Array.ConvertAll(byChirpMass, entry => Math.Log(entry.Binary.ChirpMass));
        double[] shares = new double[logMasses.Length];
        for (int i = 0, first = 0, end = 0; i < logMasses.Length; i++)
        {
            while (logMasses[first] < logMasses[i] - Neighbourhood)
            {
                first++;
            }

            while (end < logMasses.Length && logMasses[end] <= logMasses[i] + Neighbourhood)
            {
                end++;
            }

            shares[i] = 1.0 / (end - first);
        }

        double mean = shares.Average();
        return [.. byChirpMass.Zip(shares, (entry, share) => entry with { Prior = share / mean })];
    }
}

namespace Precession.Detectors.Sources;

/// <summary>All the strain of one detector. Sources that follow each other are read as one.</summary>
internal sealed record DetectorStrain
{
    private readonly StrainSource[] sources;

    /// <exception cref="InputException">The sources overlap, differ in rate or hold bad samples.</exception>
    public DetectorStrain(IEnumerable<StrainSource> sources)
    {
        this.sources = [.. sources.OrderBy(source => source.Start)];
        foreach (var (before, after) in this.sources.Zip(this.sources.Skip(1)))
        {
            if (after.Start < before.Span.High - 0.5 / Rate || after.Rate != Rate)
            {
                throw new InputException($"{after.Name}: this and {before.Name} both hold {Detector}, but " + (after.Rate == Rate
                    ? $"they overlap from GPS {after.Start}. Remove one, or name its detector as in {{file: …, detector: L1}}."
                    : $"at {after.Rate} and {Rate} Hz. Use files of one rate."));
            }
        }

        Usable = new(this.sources.SelectMany(source => source.FindUsable().Stretches), bridge: 0.4 / Rate);
    }

    public string Detector => sources[0].Detector;

    public int Rate => sources[0].Rate;

    /// <summary>What messages call it.</summary>
    public string Name => sources[0].Name;

    /// <summary>The seconds of data, with those that are missing or flagged.</summary>
    public double Duration => sources.Sum(source => source.Span.Width);

    public TimeSet Usable { get; }

    /// <summary>The noise for which it is whitened, if that is not to be estimated.</summary>
    public INoiseCurve? KnownNoise { get; init; }

    /// <summary>Simulated signals that are added to whatever is read.</summary>
    public IReadOnlyList<(Signal Signal, Reception Reception)> Added { get; init; } = [];

    /// <summary>The samples that cover some times; zero where there is no source.</summary>
    public RawStrain Read(Interval times)
    {
        var grid = sources.Last(source => source.Start <= times.Low || source == sources[0]);
        double start = grid.TimeOf((long)Math.Floor((times.Low - grid.Start) * Rate));
        var strain = new RawStrain(start, Rate, (int)Math.Ceiling((times.High - start) * Rate));
        foreach (var source in sources)
        {
            var part = strain.Slice(source.Span);
            long first = Math.Max(0, (long)Math.Round((start - source.Start) * Rate));
            if (!part.IsEmpty && first < source.Length)
            {
                source.Read(first, part[..(int)Math.Min(part.Length, source.Length - first)]);
            }
        }

        foreach (var (signal, reception) in Added)
        {
            strain.Inject(signal, reception);
        }

        return strain;
    }
}

using Precession.Noise;
using Precession.Optimizers;
using Precession.Phenom;

namespace Precession.Search.Tests;

/// <summary>
/// Noise with glitches and injections, to search with any of the <see cref="Shortcuts"/> or none. The benchmarks use it too.
/// </summary>
internal sealed class ShortcutTrial : IDisposable
{
    /// <summary>A statistic just clear of the network SNR of 6.6, below which the shortcuts drop candidates on purpose.</summary>
    private const double Notable = 7;

    private const int Glitches = 4;

    /// <summary>The seconds from one injection or glitch to the next.</summary>
    private const double Spacing = 9;

    private static readonly double[] TypicalSnrs = [7, 9, 12, 20, 60, 300];

    private readonly TemporaryFolder folder = new();
    private readonly StrainSearchOptions options;
    private readonly long seed;

    /// <param name="mass">About the heavier mass of the signals and the templates, in solar masses.</param>
    /// <param name="precesses">Whether the templates precess, as the signals always do.</param>
    /// <param name="detectors">The detectors.</param>
    /// <param name="templates">The size of the bank.</param>
    /// <param name="seed">The seed of all that is drawn.</param>
    public ShortcutTrial(double mass, bool precesses, string[] detectors, int templates, long seed)
    {
        var random = new RandomStream(this.seed = seed, "shortcuts");
        double LogUniform(double least, double most) => least * Math.Pow(most / least, random.NextDouble());

        // The lighter the binaries, the narrower their region must be for a small bank to cover it.
        double spread = Math.Min(0.3, 0.1 * Math.Pow(mass / 30, 5.0 / 3));
        string Binary(double distance) => string.Join(',', new Cell[]
        {
            mass * random.Between(1, 1 + spread), mass / 2, random.Between(0.4, 0.6), random.Between(0, spread),
            random.Between(0, Math.PI), distance,
        });
        InputFile File(string name, IEnumerable<string> rows) =>
            new(folder.Write(name, $"mass1,mass2,spin1x,spin1z,inclination,distance\n{string.Join('\n', rows)}\n"));

        // At this distance in Mpc a typical signal has a network SNR of about one.
        double reach = 2000 * Math.Pow(mass, 0.6);
        double TimeOf(int slot) => (slot + 2.5) * Spacing;
        options = new()
        {
            StartFrequency = 25,
            SampleRate = 1024,
            Noise = new AdvancedLigo(),
            Target = new PhenomTpTarget(),
            Search = precesses ? new PhenomTpFamily(new()) : new PhenomTFamily(new()),
            Optimizer = new Simplex(new()),
            Bank = new() { File = File("bank.csv", Enumerable.Range(0, templates).Select(_ => Binary(1))) },
            Population = new() { File = File("signals.csv", TypicalSnrs.Select(snr => Binary(reach / snr))) },
            Inject = new(Times: [.. Enumerable.Range(0, TypicalSnrs.Length).Select(TimeOf)]) { Sky = true },
            Simulate = new()
            {
                Duration = TimeOf(TypicalSnrs.Length + Glitches),
                Detectors = detectors,
                Glitches = [.. Enumerable.Range(0, Glitches).Select(i => new Glitch(
                    detectors[i % detectors.Length], TimeOf(TypicalSnrs.Length + i), LogUniform(8, 40), LogUniform(40, 200)))],
            },
            Slides = 300,
        };
    }

    /// <summary>Each candidate of one search that reaches <see cref="Notable"/>, with the other's at its time, if any.</summary>
    public static IEnumerable<(Candidate Own, Candidate? Other)> Candidates(SearchResults own, SearchResults other) =>
        from candidate in own.Ranked
        where candidate.Statistic >= Notable
        select (candidate, other.Ranked.FirstOrDefault(each => Math.Abs(each.Time - candidate.Time) < 0.25));

    /// <summary>The highest statistics of each time slide in which either search reaches <see cref="Notable"/>.</summary>
    public static IEnumerable<(double Own, double Other)> Slides(SearchResults own, SearchResults other) =>
        own.Background.Zip(other.Background).Where(both => Math.Max(both.First, both.Second) >= Notable);

    public SearchResults Run(Shortcuts shortcuts, IRankingStatistic? ranking = null)
    {
        var search = new StrainSearch(options with { Shortcuts = shortcuts, Ranking = ranking });
        foreach (var stage in search.ListStages(new(seed, _ => { })))
        {
            stage.Accept([.. stage.Items.SelectMany(item => item.Compute(new(new(seed, item.Id), _ => { })))]);
        }

        return search.Results;
    }

    public void Dispose() => folder.Dispose();
}

namespace Precession.Search.Searching;

/// <summary>The figures of a search's report.</summary>
internal static class SearchFigures
{
    /// <summary>The most triggers of each detector, and the most candidates, that are drawn as points.</summary>
    private const int MostTriggers = 1000, MostCandidates = 10;

    /// <summary>The first few candidates get a time-frequency picture, and a few more if they are confident.</summary>
    private const int MostPictures = 5, FewestPictures = 3;

    /// <summary>The top of the pictures' colour scale lies between these energies, to show both noise and signals.</summary>
    private static readonly Interval Brightest = new(10, 30);

    public static IEnumerable<Figure> Of(SearchCase search)
    {
        // The figures of the first candidate's segment are made in a row, so that it is conditioned once.
        var noise = Noise(search);
        return search.Loudest is { } loudest && Closeups(search, loudest) is var closeups
            ? [.. Pictures(search), .. closeups, Triggers(search), .. Background(search), noise]
            : [noise];
    }

    private static IEnumerable<Figure> Pictures(SearchCase search) => search.Results.Candidates.Take(MostPictures)
        .Where((candidate, at) => at < FewestPictures || search.Results.IsConfident(candidate)).Select((candidate, at) =>
        {
            var maps = search.Search.Spectrograms(candidate);
            var energy = new Axis("Energy") { Range = new(0, Brightest.Clamp(maps.Max(map => map.Values!.Max()))) };
            var time = new Axis($"Time from GPS {candidate.Time:F3}", "s");
            var frequency = new Axis("Frequency", "Hz") { IsLogarithmic = true };
            Panel Picture(Series map) => new(time, frequency, [map with { Label = "" }]) { Title = map.Label, Color = energy };

            return new Figure(search.Stem($"time-frequency-{at + 1}"),
                search.Say($"Candidate {at + 1} in time and frequency (SNR: {SearchTables.SnrByDetector(candidate)}). "
                    + "Noise has a mean energy of 1. A loud merger shows as a track that sweeps upwards; a faint or slow one "
                    + "may not show at all."),
                [.. maps.Select(Picture)]);
        });

    private static Figure[] Closeups(SearchCase search, Candidate loudest)
    {
        var (best, family) = search.Results.FollowUps is [var first, ..]
            ? (first.Followed, search.LargerFamily!) : (loudest, search.Family);
        var views = search.Search.View(best, family);
        var time = new Axis($"Time from GPS {best.Time:F3}", "s");
        var strain = new Axis("Whitened strain", "σ");
        Panel Waveforms(DetectorView view) => new(time, strain, [view.Data with { IsGuide = true }, view.Template])
        {
            Title = $"{view.Snr.Label}, {view.Band.Low:F0} to {view.Band.High:F0} Hz",
        };

        return
        [
            new(search.Stem("best-template"),
                search.Say($"The first candidate's best {PluginAttribute.NameOf(family)} template over the data. Both are "
                    + "whitened, and cut to the frequencies that hold nine tenths of the template's power."),
                [.. views.Select(Waveforms)]),
            new(search.Stem("snr-against-time"),
                search.Say("The SNR of that template, in the orientation that fits each detector best, against its arrival."),
                [.. views.Select(view => new Panel(time, new("SNR"), [view.Snr]))]),
        ];
    }

    private static Figure Triggers(SearchCase search)
    {
        Trigger[][] shown = [.. search.Results.Triggers.Select(each => each.Triggers[0]).GroupBy(trigger => trigger.Detector)
            .Select(all => all.OrderByDescending(trigger => trigger.Snr).Take(MostTriggers).ToArray())];
        Series[] Points(Func<Trigger, double> x, Func<Trigger, double> y) =>
            [.. shown.Select(each => new Series(SeriesStyle.Points, each[0].Detector, [.. each.Select(x)], [.. each.Select(y)]))];

        bool isWide = shown.Any(each => each[0].Snr > 5 * search.Options.SnrThreshold);
        return new(search.Stem("triggers"),
            search.Say($"The clustered triggers, up to {MostTriggers} of each detector. Noise has a reduced χ² near 1. "
                + "A higher one, as from a loud glitch, lowers the re-weighted SNR."),
            [
                new(new("GPS time", "s"), new("Re-weighted SNR"), Points(each => each.Time, each => each.ReweightedSnr)),
                new(new("SNR") { IsLogarithmic = isWide }, new("Reduced χ²") { IsLogarithmic = isWide },
                    Points(each => each.Snr, each => each.ReducedChiSquared)),
            ]);
    }

    private static Figure[] Background(SearchCase search)
    {
        var results = search.Results;
        double[] slides = [.. results.Background.Where(loudest => loudest > 0).OrderDescending()];
        double[] chances = [.. slides.Select((_, at) => (at + 2.0) / (results.Background.Count + 1))];
        Candidate[] shown = [.. results.Ranked.Where(each => each.HasBackground).Take(MostCandidates)];
        Series[] series =
        [
            new(SeriesStyle.Line, "Time slides", slides, chances) { IsGuide = true },
            new(SeriesStyle.Points, "First candidates",
                [.. shown.Select(each => each.Statistic!.Value)], [.. shown.Select(results.FalseAlarmProbability)]),
        ];
        return shown.Length == 0 ? [] :
        [
            new(search.Stem("background"),
                search.Say("The chance that noise gives a candidate at least this high in the data, from "
                    + $"{results.Background.Count} time slides. Confident candidates have left the slides."),
                [new(new("Ranking statistic"), new("False-alarm probability") { IsLogarithmic = true }, series)]),
        ];
    }

    private static Figure Noise(SearchCase search)
    {
        List<Series> curves = [.. search.Search.NoiseAt(search.Loudest?.Time ?? 0)];
        if (search.Options.Simulate is not null)
        {
            double[] truth = [.. curves[0].X.Select(frequency => Math.Sqrt(search.Options.Noise.Psd(frequency)))];
            curves.Add(new(SeriesStyle.DashedLine, "Simulated", curves[0].X, truth) { IsGuide = true });
        }

        var density = new Axis("Amplitude spectral density", "1/√Hz") { IsLogarithmic = true };
        return new(search.Stem("noise"),
            search.Say("The noise as estimated from the data, in the segment of the first candidate or else the first."),
            [new(new("Frequency", "Hz") { IsLogarithmic = true }, density, curves)]);
    }
}

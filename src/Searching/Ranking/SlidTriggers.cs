namespace Precession.Searching.Ranking;

/// <summary>The candidates that the triggers of one detector at one time give in time slides.</summary>
/// <param name="Time">The GPS time of the triggers.</param>
/// <param name="Period">How many different slides the data around them allow. Further slides repeat these.</param>
/// <param name="Slides">The slides, counted from 1, that gave a candidate.</param>
/// <param name="Statistics">The highest statistic in each of those.</param>
/// <param name="Partners">For each of those, the time read in each other detector, in slide steps after the triggers.</param>
internal sealed record SlidTrigger(double Time, int Period, int[] Slides, float[] Statistics, int[][] Partners);

/// <summary>Gathers the candidates of time slides, keeping the best for each slide and moment.</summary>
internal sealed class SlidTriggers
{
    /// <summary>Triggers within one such span of seconds count as simultaneous.</summary>
    private const double Moment = 0.25;

    private readonly OrderedDictionary<(string Detector, long Moment, int Period), Dictionary<int, Best>> found = [];

    public IEnumerable<SlidTrigger> All => found.Select(entry => new SlidTrigger(
        (entry.Key.Moment + 0.5) * Moment, entry.Key.Period, [.. entry.Value.Keys],
        [.. entry.Value.Values.Select(best => best.Statistic)], [.. entry.Value.Values.Select(best => best.Partners)]));

    public void Add(IReadOnlyList<Sighting> sightings, int slide, int period, double statistic)
    {
        var first = sightings[0];
        var key = (first.Detector, (long)Math.Floor(first.Time / Moment), period);
        var slides = found.GetValueOrDefault(key) ?? (found[key] = []);
        if (statistic > slides.GetValueOrDefault(slide).Statistic)
        {
            int[] partners = new int[sightings.Count - 1];
            for (int i = 0; i < partners.Length; i++)
            {
                partners[i] = (int)Math.Round((sightings[i + 1].Time - first.Time) / SlideCircle.Step);
            }

            slides[slide] = new((float)statistic, partners);
        }
    }

    private readonly record struct Best(float Statistic, int[] Partners);
}

namespace Precession.Search.Tests;

public sealed class CoincidenceTests : IDisposable
{
    private readonly Searches searches = new();

    public void Dispose() => searches.Dispose();

    [Theory]
    [InlineData(3, 1, 0.8)]
    [InlineData(7, 1, 5.2)]
    [InlineData(19, 1, 0.4)]
    [InlineData(7, -1, 5.8)]
    public void A_slide_moves_through_live_time_and_round_its_end(int slide, int placesAfter, double expected)
    {
        var circle = new SlideCircle([0, 1], new([new Interval(0, 1), new Interval(5, 6.05)]));
        Assert.Equal(19, circle.Slides);
        Assert.Equal(expected, circle.Partner(position: 0.5, slide, placesAfter), 1e-9);
    }

    [Fact]
    public void Every_slide_that_comes_near_a_loud_time_is_marked_and_few_others() => Draws.ForAll(100, random =>
    {
        var circle = new SlideCircle([0, 1, 2], new([new Interval(0, random.Between(1, 9)), new Interval(10, 30)]));
        double[] loud = [.. Enumerable.Range(0, 6).Select(_ => random.Between(-0.05, 30.05))];
        var (reach, position) = (random.Between(0.01, 0.05), random.Between(0, circle.Times.Duration));
        int placesAfter = random.GetItems([-2, -1, 1, 2], 1)[0];
        bool[] marked = new bool[1 + circle.Slides];
        circle.MarkSlidesNear(loud, reach, position, placesAfter, marked);
        bool IsNear(int slide) => loud.Any(time => Math.Abs(circle.Partner(position, slide, placesAfter) - time) <= reach);
        Assert.All(Enumerable.Range(1, circle.Slides).Where(IsNear), slide => Assert.True(marked[slide]));
        Assert.InRange(marked.Count(isMarked => isMarked), 0, 2 * loud.Length);
    });

    [Fact]
    public void Packed_finds_come_back_whole()
    {
        Trigger[] triggers = [new("H1", 1e9 + 1.0 / 3, 7.5, 1.25), new("V1", 1e9, 2, 1)];
        Candidate[] candidates = [new([1, 2.0 / 7], triggers) { Statistic = 0, HasBackground = true }, new([3], triggers[..1])];
        SlidTrigger[] slid = [new(1e9 + 0.125, 1999, [1, 20_000], [5.5f, 1f / 3], [[1, -2], [-20_000, 40_000]])];
        Assert.Equivalent(candidates, Packing.ToCandidates(Packing.Pack(candidates)), strict: true);
        Assert.Equivalent(slid, Packing.ToSlidTriggers(Packing.Pack(slid)), strict: true);
    }

    [Fact]
    public void No_slide_leaves_any_two_detectors_together()
    {
        Draws.ForAll(50, random =>
        {
            int[] detectors = [.. Enumerable.Range(0, random.Next(2, 6))];
            var circle = new SlideCircle(detectors, new([new Interval(0, random.Between(1, 8))]));
            Assert.All(Enumerable.Range(1, circle.Slides), slide => Assert.All(circle.Detectors[1..], apart =>
                Assert.True(Math.Abs(circle.Partner(0.05, slide, apart) - 0.05) > 0.099)));
        });
    }

    [SlowFact]
    public void In_Gaussian_noise_the_whole_search_gives_uniform_false_alarm_probabilities()
    {
        // A search without any candidate ties with the slides that have none, and takes a random place among them.
        var random = new RandomStream(1, "ties");
        double Chance(SearchResults results) => results.Ranked is [var first, ..] ? results.FalseAlarmProbability(first)
            : random.Between(results.Background.Average(loudest => loudest > 0 ? 1.0 : 0), 1);

        const int Searches = 100;
        var options = searches.Options with
        {
            Simulate = new() { Duration = 20, Detectors = ["H1", "L1", "V1"] },
            SampleRate = 512,
            SnrThreshold = 4,
            Bank = searches.Bank([.. Enumerable.Range(0, 8).Select(i => new[] { 12 + 2.0 * i, 0.2, 0.8 * (i % 2), 0.3 })]),
        };
        double[] chances = [.. Enumerable.Range(0, Searches).Select(seed => Chance(searches.Run(options, seed)))];
        double Scatter(double level) => Math.Sqrt(Searches * level * (1 - level));
        Assert.All([0.1, 0.25, 0.5, 0.75], level =>
            Assert.Equal(level * Searches, chances.Count(chance => chance <= level), 3 * Scatter(level)));
    }

    [Fact]
    public void A_confident_candidate_leaves_the_slides_of_those_below_it_and_a_doubtful_one_stays()
    {
        int[] all = [.. Enumerable.Range(1, 99)];
        SlidTrigger Echoes(double time, int[] slides, float statistic) =>
            new(time, 99, slides, [.. slides.Select(_ => statistic)], [.. slides.Select(_ => new[] { 500 })]);
        Candidate At(double time, double rank) => new([], [Trigger(time, 9)]) { Statistic = rank, HasBackground = true };

        var background = new Background([At(10, 12), At(10.6, 9), At(20, 8), At(30, 7), At(40, 6)], slides: 99);
        background.Add(Echoes(10, all, 10));
        background.Add(Echoes(30, all[..30], 7.5f));
        background.Add(Echoes(100, all[20..50], 6.5f));

        // This one's partner, 50 s later, is the first candidate.
        background.Add(Echoes(-40, [77], 11));
        var (judged, loudest) = background.Judge();
        Assert.Equal([10, 20, 30, 40], judged.Select(each => each.Time));
        Assert.Equal([0, 0, 30, 50], judged.Select(each => each.LouderSlides));
        Assert.Equal(50, loudest.Count(statistic => statistic > 0));
    }

    [Fact]
    public void Loud_signals_do_not_hide_a_faint_one()
    {
        double[] Signals(string detector, int sign) => ((int[])[10, 20, 30, 40]).Aggregate(Searches.Noise(64, 2048, detector),
            (samples, end) => Searches.AddSignal(samples, 2048, end + 0.0137 * end, sign * (end == 40 ? 6.3 : 20)));

        var results = searches.Run(searches.Options with
        {
            Strain =
            [
                GwoscFiles.Hdf(searches.Folder, Signals("H1", 1), 2048),
                GwoscFiles.Hdf(searches.Folder, Signals("L1", -1), 2048, "L1"),
            ],
            Ranking = new QuadratureStatistic(),
        });
        Assert.Equal(GwoscFiles.Start + 40.548, results.Ranked[3].Time, 0.005);
        Assert.All(results.Ranked.Take(4), candidate => Assert.Equal(0, results.LouderSlides(candidate)));
    }

    [Fact]
    public void Clusters_keep_the_loudest_lie_a_window_apart_and_do_not_depend_on_the_split()
    {
        Draws.ForAll(100, random =>
        {
            Candidate[] all = [.. Enumerable.Range(0, random.Next(1, 60))
                .Select(i => new Candidate([i], [Trigger(random.Between(0, 10), random.Between(5, 8))]))];
            static Shortlist Gather(IEnumerable<Candidate> part)
            {
                var shortlist = new Shortlist(window: 0.5, priorOf: _ => 1);
                part.ToList().ForEach(shortlist.Add);
                return shortlist;
            }

            Shortlist whole = Gather(all), joined = Gather(all.Chunk(7).Reverse().SelectMany(part => Gather(part).Kept));
            Assert.Equal(whole.Triggers, joined.Triggers);
            Assert.Contains(all.MaxBy(each => each.Snr), whole.Triggers);
            Assert.All(whole.Triggers.Zip(whole.Triggers.Skip(1)),
                pair => Assert.True(pair.Second.Time - pair.First.Time >= 0.5));
        });
    }

    private static Trigger Trigger(double time, double snr) => new("H1", time, snr, 1);
}

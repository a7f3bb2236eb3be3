namespace Precession.Search.Tests;

public sealed class ShortcutTests
{
    [Theory]
    [InlineData(6, false, "H1 L1")]
    [InlineData(15, true, "H1 L1 V1")]
    [InlineData(80, true, "H1 L1")]
    public void A_search_finds_what_one_without_shortcuts_finds(double mass, bool precesses, string detectors)
    {
        using var trial = new ShortcutTrial(mass, precesses, detectors.Split(' '), templates: 10, seed: 1);
        SearchResults plain = trial.Run(Shortcuts.None), fast = trial.Run(Shortcuts.All);
        Assert.InRange(ShortcutTrial.Candidates(plain, fast).Count(), 2, 8);
        Assert.Equal(plain.Gates, fast.Gates);
        Assert.All(ShortcutTrial.Candidates(plain, fast).Concat(ShortcutTrial.Candidates(fast, plain)), pair =>
            Assert.Equal(1, pair.Other?.Statistic / pair.Own.Statistic ?? 0, 0.03));

        // The scan's cuts treat candidates and slides alike, and may quieten a false coincidence. The other two shortcuts
        // treat them differently, so a slide that they lost would make a candidate seem rarer than it is.
        Assert.All(ShortcutTrial.Slides(plain, fast), slide => Assert.InRange(slide.Other, 0, 1.03 * slide.Own));
        Assert.All(ShortcutTrial.Slides(trial.Run(Shortcuts.ScanCuts), fast), slide =>
            Assert.Equal(1, slide.Other / slide.Own, 0.03));
    }

    /// <summary>Otherwise the comparison would hold for a switch that does nothing.</summary>
    [Fact]
    public void Each_shortcut_spares_some_work()
    {
        using var trial = new ShortcutTrial(mass: 30, precesses: true, ["H1", "L1"], templates: 20, seed: 2);
        int Ranked(Shortcuts shortcuts)
        {
            var counter = new Counter();
            trial.Run(shortcuts, counter);
            return counter.Calls;
        }

        int all = Ranked(Shortcuts.All);
        Assert.InRange(Ranked(Shortcuts.All & ~Shortcuts.Shadows), 1.2 * all, double.MaxValue);
        Assert.InRange(Ranked(Shortcuts.All & ~Shortcuts.SkippedSlides), 1.2 * all, double.MaxValue);
        Assert.NotEqual(all, Ranked(Shortcuts.All & ~Shortcuts.ScanCuts));
    }

    private sealed class Counter : IRankingStatistic
    {
        public int Calls { get; private set; }

        public double Rank(Evidence evidence) => ++Calls;
    }
}

namespace Precession.Search;

/// <summary>The <see cref="CoherentRanking"/>, as a plugin.</summary>
/// <param name="options">Its options.</param>
[RankingStatistic("coherent", "The odds of a signal against noise, from the detectors' SNRs, times, phases and noise rates.")]
[Cites("Nitz, Dent, Dal Canton, Fairhurst and Brown, Astrophys. J. 849, 118 (2017)", Arxiv = "1705.01513")]
public sealed class CoherentStatistic(CoherentStatistic.Options options) : IRankingStatistic
{
    private readonly CoherentRanking ranking = new(options.GlitchSnr);

    /// <inheritdoc/>
    public double Rank(Evidence evidence) => ranking.Rank(evidence);

    /// <summary>What the statistic assumes about glitches.</summary>
    /// <param name="GlitchSnr">The re-weighted SNR above which a trigger is more often a glitch than Gaussian noise.</param>
    public sealed record Options(
        [Option("The re-weighted SNR above which one detector's trigger is more often a glitch than Gaussian noise.", Min = 5)]
        double GlitchSnr = CoherentRanking.DefaultGlitchSnr);
}

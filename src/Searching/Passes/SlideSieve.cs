using System.Runtime.InteropServices;

namespace Precession.Searching.Passes;

/// <summary>
/// The shortcut <see cref="Shortcuts.SkippedSlides"/>. A slide is ranked only if the trigger's re-weighted SNR², plus what the
/// other detectors hold beyond typical noise, reaches a level. Noise does so in about one slide in a hundred. The real search is
/// sieved like any slide, so false-alarm probabilities stay true.
/// </summary>
/// <param name="threshold">The least SNR of a trigger.</param>
internal sealed class SlideSieve(double threshold)
{
    /// <summary>The SNR² that noise typically reaches within a coincidence window.</summary>
    private const double TypicalPower = 6;

    /// <summary>The level lies this far above the square of the threshold, or of the usual one if that is less.</summary>
    private const double Margin = 12, UsualThreshold = 5;

    /// <summary>A trigger whose χ² lowers it below this SNR is never ranked. Loud events ring with thousands.</summary>
    private const double LeastReweightedSnr = 4;

    private readonly double level = Math.Pow(Math.Min(threshold, UsualThreshold), 2) + Margin;
    private readonly List<double> loudTimes = [];

    /// <summary>Those of the real search and some slides in which a trigger of a re-weighted SNR reaches the level.</summary>
    public IEnumerable<int> WorthRanking(double snr, Partner[] partners, int slides)
    {
        double lacking = level - snr * snr;
        return snr < LeastReweightedSnr ? []
            : lacking <= 0 || partners is [] ? Enumerable.Range(0, 1 + slides)
            : MayAdd(lacking, partners, slides).Where(slide => partners.Sum(partner => Excess(partner, slide)) >= lacking);
    }

    private static double Excess(Partner partner, int slide) =>
        Math.Max(0, partner.Scan.PowerNear(partner.TimeIn(slide), partner.Window) - TypicalPower);

    /// <summary>To add some SNR² together, one partner must have its share. Such rare steps name the slides.</summary>
    private IEnumerable<int> MayAdd(double power, Partner[] partners, int slides)
    {
        bool[] isNamed = new bool[1 + slides];
        foreach (var partner in partners)
        {
            double least = power / partners.Length + TypicalPower + partner.Scan.Allowance;
            loudTimes.Clear();
            foreach (var step in partner.Scan.Loud)
            {
                if (step.Power >= least)
                {
                    loudTimes.Add(step.Time);
                }
            }

            partner.MarkSlidesNear(CollectionsMarshal.AsSpan(loudTimes), isNamed);
        }

        for (int slide = 0; slide >= 0; slide = Array.IndexOf(isNamed, true, slide + 1))
        {
            yield return slide;
        }
    }
}

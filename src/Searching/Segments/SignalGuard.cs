namespace Precession.Searching.Segments;

/// <summary>
/// Keeps loud signals from being gated. A burst is a signal if a template accounts for most of its power, or for half of it if
/// another detector sees that template at the same time. Losing a signal is worse than keeping a glitch, which the χ²
/// test and the ranking still face. It serves all threads.
/// </summary>
internal sealed class SignalGuard(SearchWindows windows, TemplateSpace space, IReadOnlyList<BankEntry> byChirpMass)
{
    /// <summary>The share of a burst's SNR² that a template must explain: alone, and with a second detector's support.</summary>
    private const double Alone = 0.7, Supported = 0.5;

    /// <summary>The SNR in a second detector that counts as support. Noise reaches it once in a million tries.</summary>
    private const double Support = 5.5;

    /// <summary>So many templates are tried across the bank.</summary>
    private const int SpreadTries = 200;

    /// <summary>
    /// Then all are tried within this much of the best in the logarithm of the chirp mass, which is as far as spins can mislead.
    /// A glitch is best fitted by a heavy template, and that has few such neighbours.
    /// </summary>
    private const double Neighbourhood = 0.1;

    /// <summary>The seconds by which a template's merger may lie outside the burst.</summary>
    private const double Slack = 0.05;

    /// <summary>Those of one detector's bursts that are no signals.</summary>
    /// <param name="bursts">The bursts, in order of time.</param>
    /// <param name="strains">All detectors, before any gating.</param>
    public List<Gate> Glitches(IEnumerable<Gate> bursts, WhitenedStrain[] strains)
    {
        List<Gate> left = [.. bursts], glitches = [];
        while (left is [.., var last])
        {
            left.RemoveAt(left.Count - 1);
            var fit = BestFit(last, strains.Single(strain => strain.Detector == last.Detector));
            if (!Explains(fit, [last], strains))
            {
                glitches.Insert(0, last);
                continue;
            }

            // Precession dims a signal now and then, which parts it into several bursts.
            var earlier = left.FindAll(burst => burst.Times.High > fit.Time - byChirpMass[fit.Entry].Duration);
            if (earlier.Count > 0 && Explains(fit, [last, .. earlier], strains))
            {
                left.RemoveAll(earlier.Contains);
            }
        }

        return glitches;
    }

    private static double ShareOf(Fit fit, Gate[] bursts) => fit.Snr * fit.Snr / bursts.Sum(burst => burst.Snr * burst.Snr);

    private bool Explains(Fit fit, Gate[] bursts, WhitenedStrain[] strains)
    {
        string own = bursts[0].Detector;
        bool Supports(WhitenedStrain other)
        {
            double window = windows.Between(own, other.Detector);
            var block = other.Around(new(fit.Time - window, fit.Time + window), byChirpMass[fit.Entry].Duration);
            return Loudest(fit.Entry, block).Snr >= Support;
        }

        double share = ShareOf(fit, bursts);
        return share >= Alone || (share >= Supported && strains.Any(other => other.Detector != own && Supports(other)));
    }

    /// <summary>The template that fits a burst best, or the first that leaves no doubt.</summary>
    private Fit BestFit(Gate burst, WhitenedStrain strain)
    {
        var arrivals = new Interval(burst.Times.Low - Slack, burst.Times.High + Slack);
        Dictionary<double, StrainBlock> blocks = [];
        HashSet<int> tried = [];
        Fit Try(int entry)
        {
            double room = double.Exp2(Math.Ceiling(Math.Log2(byChirpMass[entry].Duration)));
            return Loudest(entry, blocks.GetValueOrDefault(room) ?? (blocks[room] = strain.Around(arrivals, room)));
        }

        var best = Spread().Where(tried.Add).Select(Try).MaxBy(fit => fit.Snr);
        for (int? centre = null; centre != best.Entry;)
        {
            centre = best.Entry;
            foreach (int entry in Neighbours(best.Entry).TakeWhile(_ => ShareOf(best, [burst]) < Alone).Where(tried.Add))
            {
                best = Try(entry) is var fit && fit.Snr > best.Snr ? fit : best;
            }
        }

        return best;
    }

    /// <summary>Templates at about equal ratios of chirp mass: a template's prior is the room that it has to itself.</summary>
    private IEnumerable<int> Spread()
    {
        double step = (double)byChirpMass.Count / SpreadTries, summed = 0;
        for (int entry = 0; entry < byChirpMass.Count; entry++)
        {
            summed += byChirpMass[entry].Prior;
            if (summed >= step)
            {
                summed = 0;
                yield return entry;
            }
        }
    }

    /// <summary>The templates in the <see cref="Neighbourhood"/> of one, the nearest first.</summary>
    private IEnumerable<int> Neighbours(int centre) =>
        from entry in Enumerable.Range(0, byChirpMass.Count)
        let distance = Math.Abs(Math.Log(byChirpMass[entry].Binary.ChirpMass / byChirpMass[centre].Binary.ChirpMass))
        where distance <= Neighbourhood
        orderby distance
        select entry;

    private Fit Loudest(int entry, StrainBlock block)
    {
        var filter = TemplateFilter.OfThisThread;
        if (!filter.SetTemplate(space.Evolve(byChirpMass[entry].Template), block))
        {
            return new(entry, 0, block.Ends.Low);
        }

        var fit = filter.Loudest(block, block.Ends, isRough: true);
        return new(entry, fit.Snr, filter.EndOf(block, fit.Shift));
    }

    /// <summary>A template by its place in the bank, its SNR, and the GPS time of its merger.</summary>
    private readonly record struct Fit(int Entry, double Snr, double Time);
}

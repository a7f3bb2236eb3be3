namespace Precession.Matching.Orienting;

/// <summary>The two stages of the maximisation over time, phase and orientation, on one <see cref="Correlation"/>.</summary>
internal sealed class ExtrinsicSearch(Correlation correlation, BasisSpectra template)
{
    /// <summary>A rival is not climbed if, at the very most, it could raise the match by this.</summary>
    private const double NegligibleGain = 1e-3;

    private readonly PeakClimber climber = new(correlation);
    private readonly List<Peak> rivals = [];
    private readonly Survey[] surveys = [correlation.Close, correlation.Wide];

    private Peak HighestSurveyed => Peak.Higher(correlation.Close.Highest, correlation.Wide.Highest);

    /// <summary>The highest first-stage peak; or an estimate, if that cannot exceed a floor.</summary>
    public Peak FirstStage(double floor)
    {
        var highest = HighestSurveyed;
        if (highest.Overlap < floor)
        {
            return highest;
        }

        var best = climber.Unconstrained(highest.Time).Peak;
        foreach (var survey in surveys)
        {
            for (int entry = -1; survey.NextAbove(Math.Max(floor, best.Overlap), ref entry);)
            {
                var peak = survey.PeakAt(entry);
                if (peak != highest && peak.Overlap > Math.Max(floor, best.Overlap))
                {
                    best = Peak.Higher(best, climber.Unconstrained(peak.Time).Peak);
                }
            }
        }

        return best;
    }

    /// <summary>The highest physical peak: the one below the first stage's, unless another time does better.</summary>
    public Peak SecondStage(Peak first, double floor)
    {
        if (template.IsPlanar)
        {
            return first;
        }

        climber.Directions.SetTemplate(template.Factor);
        var best = climber.Physical(first.Time).Peak;
        if (best.Overlap >= first.Overlap - PeakClimber.Settled)
        {
            return best;
        }

        rivals.Clear();
        double toBeat = Math.Max(floor, best.Overlap + NegligibleGain);
        foreach (var survey in surveys)
        {
            toBeat = FindRivals(survey, best, toBeat);
        }

        // The most promising go first, so that they rule out the others.
        rivals.Sort((a, b) => b.Overlap.CompareTo(a.Overlap));
        foreach (var rival in rivals)
        {
            toBeat = Math.Max(floor, best.Overlap + NegligibleGain);
            best = rival.Overlap > toBeat ? Peak.Higher(best, climber.PhysicalAbove(rival.Time, toBeat)) : best;
        }

        return best;
    }

    /// <summary>The physical peak nearest the highest surveyed one: a lower bound, and almost always the highest peak.</summary>
    public Peak NearestPhysical()
    {
        var (first, overlaps) = climber.Unconstrained(HighestSurveyed.Time);
        if (template.IsPlanar)
        {
            return first;
        }

        climber.Directions.SetTemplate(template.Factor);
        return first with { Overlap = Math.Sqrt(climber.Directions.Best(overlaps, gridStarts: 0).Power(overlaps)) };
    }

    /// <summary>
    /// Tries the grid of directions wherever the first stage could win. Its maxima over time that could win too become rivals,
    /// each with the most that it could reach. Returns the overlap to beat, raised to the highest that a rival has on the grid.
    /// </summary>
    private double FindRivals(Survey survey, Peak climbed, double toBeat)
    {
        var (latest, before, here, after) = (int.MinValue, double.NaN, double.NaN, double.NaN);
        double OnGrid(int entry, double known) => !double.IsNaN(known) ? known
            : entry >= 0 && entry < survey.Length ? climber.Directions.OnGrid(correlation.OverlapsAt(survey, entry)) : 0;
        for (int entry = -1; survey.NextAbove(toBeat, ref entry); latest = entry)
        {
            (before, here, after) = entry == latest + 1 ? (here, after, double.NaN) : (double.NaN, double.NaN, double.NaN);
            if (survey.MostNear(entry) <= toBeat)
            {
                continue;
            }

            here = OnGrid(entry, here);
            if (here * survey.Slack * DirectionGrid.Slack <= toBeat || here < before)
            {
                continue;
            }

            (before, after) = (OnGrid(entry - 1, before), OnGrid(entry + 1, after));
            var peak = survey.PeakOf(entry, before, here, after);
            bool isClimbed = climbed.Overlap >= here && Math.Abs(climbed.Time - survey.TimeOf(entry)) <= survey.Step / 2;
            if (peak.Overlap * DirectionGrid.Slack > toBeat && !isClimbed)
            {
                rivals.Add(peak with { Overlap = peak.Overlap * DirectionGrid.Slack });
                toBeat = Math.Max(toBeat, here);
            }
        }

        return toBeat;
    }
}

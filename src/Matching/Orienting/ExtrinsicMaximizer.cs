namespace Precession.Matching.Orienting;

/// <summary>The two stages of the maximisation over time, phase and orientation, for a match or a filter of strain.</summary>
internal sealed class ExtrinsicMaximizer(IOverlapSeries series, BasisSpectra template)
{
    /// <summary>A rival is not climbed if, at the very most, it could raise the overlap by this.</summary>
    private const double NegligibleGain = 1e-3;

    /// <summary>The narrow peak of a merger has been seen to exceed its estimate by 1.3 %.</summary>
    private const double NarrowPeak = 1.02;

    private readonly PeakClimber climber = new(series);
    private readonly List<Peak> rivals = [];
    private readonly Dictionary<int, double> onGrid = [];

    private Peak HighestSurveyed => series.Surveys.Aggregate(default(Peak), (best, survey) => Peak.Higher(best, survey.Highest));

    /// <summary>The highest first-stage peak; or an estimate, if that cannot exceed a floor.</summary>
    public Peak FirstStage(double floor)
    {
        var highest = HighestSurveyed;
        if (highest.Overlap * NarrowPeak < floor)
        {
            return highest;
        }

        var best = climber.Unconstrained(highest.Time).Peak;
        foreach (var survey in series.Surveys)
        {
            for (int entry = -1; survey.NextAbove(Math.Max(floor, best.Overlap), ref entry);)
            {
                var peak = survey.PeakAt(entry);
                if (peak != highest && peak.Overlap * NarrowPeak > Math.Max(floor, best.Overlap))
                {
                    best = Peak.Higher(best, climber.Unconstrained(peak.Time).Peak);
                }
            }
        }

        return best;
    }

    /// <summary>The highest physical peak and its plane: that below the first stage's, unless another time wins.</summary>
    public (Peak Peak, Subspace Plane) SecondStage(Peak first, double floor)
    {
        // Without precession every line of sight gives the same two waveforms.
        if (template.IsPlanar)
        {
            return (first, Subspace.Whole);
        }

        climber.Directions.SetTemplate(template.Factor);
        var best = climber.Physical(first.Time);
        if (best.Peak.Overlap >= first.Overlap - PeakClimber.Settled)
        {
            return best;
        }

        rivals.Clear();
        double toBeat = Math.Max(floor, best.Peak.Overlap + NegligibleGain);
        foreach (var survey in series.Surveys)
        {
            toBeat = FindRivals(survey, best.Peak, toBeat);
        }

        // The most promising go first, so that they rule out the others.
        rivals.Sort((a, b) => b.Overlap.CompareTo(a.Overlap));
        foreach (var rival in rivals)
        {
            toBeat = Math.Max(floor, best.Peak.Overlap + NegligibleGain);
            var reached = rival.Overlap > toBeat ? climber.PhysicalAbove(rival.Time, toBeat) : default;
            best = reached.Peak.Overlap > best.Peak.Overlap ? reached : best;
        }

        return best;
    }

    /// <summary>The physical peak nearest the highest surveyed one: a lower bound, and almost always the highest peak.</summary>
    public Peak NearestPhysical()
    {
        var (first, overlaps) = climber.Unconstrained(HighestSurveyed.Time);
        return first with { Overlap = Math.Sqrt(NearestPlane(overlaps).Power(overlaps)) };
    }

    /// <summary>The plane of the line of sight that one climb finds at a fixed time.</summary>
    public Subspace NearestPlane(in Components<Complex> overlaps)
    {
        if (template.IsPlanar)
        {
            return Subspace.Whole;
        }

        climber.Directions.SetTemplate(template.Factor);
        return climber.Directions.Best(overlaps, gridStarts: 0);
    }

    /// <summary>
    /// Tries the grid of directions wherever the first stage could win. Its maxima over time that could win too become rivals,
    /// each with the most that it could reach. Returns the overlap to beat, raised to the highest that a rival has on the grid.
    /// </summary>
    private double FindRivals(Survey survey, Peak climbed, double toBeat)
    {
        onGrid.Clear();
        for (int entry = -1; survey.NextAbove(toBeat, ref entry);)
        {
            double here = survey.MostNear(entry) > toBeat ? OnGrid(survey, entry) : 0;
            if (here * survey.Slack * DirectionGrid.Slack <= toBeat || here < OnGrid(survey, entry - 1))
            {
                continue;
            }

            var peak = survey.PeakOf(entry, OnGrid(survey, entry - 1), here, OnGrid(survey, entry + 1));
            bool isClimbed = climbed.Overlap >= here && Math.Abs(climbed.Time - survey.TimeOf(entry)) <= survey.Step / 2;
            if (peak.Overlap * DirectionGrid.Slack > toBeat && !isClimbed)
            {
                rivals.Add(peak with { Overlap = peak.Overlap * DirectionGrid.Slack });
                toBeat = Math.Max(toBeat, here);
            }
        }

        return toBeat;
    }

    /// <summary>The highest overlap on the grid at an entry; 0 beyond the survey. Neighbours ask too, so it is kept.</summary>
    private double OnGrid(Survey survey, int entry) => entry < 0 || entry >= survey.Length ? 0
        : onGrid.TryGetValue(entry, out double known) ? known
        : onGrid[entry] = climber.Directions.OnGrid(series.OverlapsAt(survey, entry));
}

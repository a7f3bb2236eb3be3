namespace Precession.Matching.Orienting;

/// <summary>Climbs from a time shift to the nearest peak of either stage, for a match or for a filter of strain.</summary>
internal sealed class PeakClimber(IOverlapSeries series)
{
    /// <summary>A gain that is not worth more work: in a match, or as a share of a larger overlap.</summary>
    public const double Settled = 1e-5;

    /// <summary>Within this many samples, <see cref="LocalOverlaps"/> holds to about 1e-5.</summary>
    private const double TrustedShift = 0.1;

    /// <summary>The most that a climb from near the top in time gains, as a factor, after its first move.</summary>
    private const double RestOfClimb = 1.02;

    private const int MostMoves = 24, MostRounds = 30;

    /// <summary>The climb over the line of sight, which must have been given the template.</summary>
    public DirectionClimber Directions { get; } = new();

    /// <summary>The nearest peak of the first stage, and the overlaps there.</summary>
    public (Peak Peak, Components<Complex> Overlaps) Unconstrained(double start)
    {
        series.Expand(start, out var local);
        double time = ClimbInTime(ref local, Subspace.Whole);
        var overlaps = local.At(time);
        return (new(Math.Sqrt(Subspace.Whole.Power(overlaps)), time), overlaps);
    }

    /// <summary>The nearest peak of the second stage, and its plane of polarizations.</summary>
    public (Peak Peak, Subspace Plane) Physical(double start)
    {
        series.Expand(start, out var local);
        return ClimbInTurn(ref local, Directions.Best(local.Value, roughly: true), floor: 0);
    }

    /// <summary>The same peak, unless the climb soon shows that it cannot beat an overlap; then one of no height.</summary>
    public (Peak Peak, Subspace Plane) PhysicalAbove(double start, double toBeat)
    {
        series.Expand(start, out var local);
        return Directions.RoughlyAbove(local.Value, toBeat / RestOfClimb) is { } plane
            ? ClimbInTurn(ref local, plane, toBeat / RestOfClimb)
            : default;
    }

    /// <summary>Improves the time and the direction in turn, unless the first turn ends below a floor.</summary>
    private (Peak Peak, Subspace Plane) ClimbInTurn(ref LocalOverlaps local, Subspace plane, double floor)
    {
        var best = (Peak: new Peak(Math.Sqrt(plane.Power(local.Value)), local.Time), Plane: plane);
        var (time, latestMove) = (local.Time, 0.0);
        for (int round = 0; round < MostRounds; round++)
        {
            double move = ClimbInTime(ref local, plane) - time, before = best.Peak.Overlap;
            double leap = round > 1 ? RestOfCreep(move, latestMove) : 0;
            (time, latestMove) = (time + move + leap, leap == 0 ? move : 0);
            if (Math.Abs(time - local.Time) > TrustedShift && leap != 0)
            {
                series.Expand(time, out local);
            }

            var overlaps = local.At(time);
            bool isWorthIt = round > 0 || Math.Sqrt(plane.Power(overlaps)) >= floor;
            plane = isWorthIt ? Directions.Follow(overlaps) : plane;
            double reached = Math.Sqrt(plane.Power(overlaps));
            best = reached > before ? (new(reached, time), plane) : best;
            if (!isWorthIt || (leap == 0 && reached - before < Settled * Math.Max(1, before)))
            {
                break;
            }
        }

        return best;
    }

    /// <summary>
    /// Along a ridge in time and direction, each move is a fixed share of the one before. This is the sum of those to come.
    /// </summary>
    private static double RestOfCreep(double move, double latestMove)
    {
        const double LeastRatio = 0.5, MostRatio = 0.9, LongestLeap = 0.5;
        double ratio = latestMove == 0 ? 0 : Math.Min(MostRatio, move / latestMove);
        return ratio < LeastRatio ? 0 : Math.Clamp(move * ratio / (1 - ratio), -LongestLeap, LongestLeap);
    }

    /// <summary>Moves an expansion to the nearest maximum of the power in a subspace, and returns the time of that.</summary>
    private double ClimbInTime(ref LocalOverlaps local, in Subspace subspace)
    {
        double limit = 1, step = local.StepToPeak(subspace);
        for (int moves = 0; Math.Abs(step) > TrustedShift && moves < MostMoves; moves++)
        {
            series.Expand(local.Time + step, out local);
            double next = local.StepToPeak(subspace);
            limit = next * step < 0 ? Math.Abs(step) / 2 : limit;
            step = Math.Clamp(next, -limit, limit);
        }

        return local.Time + Math.Clamp(step, -TrustedShift, TrustedShift);
    }
}

namespace Precession.Matching.Orienting;

/// <summary>The second stage at one time: finds the line of sight from which a template fits best.</summary>
internal sealed class DirectionClimber
{
    private const int RingSize = 8, MostRounds = 40, GridStarts = 4;

    /// <summary>The least radius of a ring on the chart. Within it, differences of power would be rounding error.</summary>
    private const float LeastRadius = 2e-3f;

    /// <summary>The gain in a round, as a share of the power, at which a rough and a full climb stop.</summary>
    private const float RoughGain = 1e-3f, FineGain = 1e-6f;

    /// <summary>A direction within this share of the first stage's power cannot be bettered.</summary>
    private const float AtCeiling = 1e-4f;

    /// <summary>The longest Newton step, in ring radii.</summary>
    private const float LongestStep = 32;

    private readonly DirectionLandscape landscape = new();
    private readonly DirectionGrid grid;
    private readonly float[] x = new float[SpectralBand.PadToVectors(RingSize)];
    private readonly float[] y = new float[SpectralBand.PadToVectors(RingSize)];
    private readonly float[] power = new float[SpectralBand.PadToVectors(RingSize)];
    private Vector2 found;

    public DirectionClimber() => grid = new(landscape);

    private static ReadOnlySpan<float> RingX => [1, 1, 0, -1, -1, -1, 0, 1];

    private static ReadOnlySpan<float> RingY => [0, 1, 1, 1, 0, -1, -1, -1];

    private static ReadOnlySpan<float> LineFractions => [0, 0.1f, 0.3f, 0.6f, 1, 1.5f, 2.5f, 4];

    /// <summary>Sets the template, by its <see cref="BasisSpectra.Factor"/>.</summary>
    public void SetTemplate(in Components<Components<double>> factor)
    {
        landscape.SetTemplate(factor);
        grid.Reset();
    }

    /// <summary>The highest overlap on the grid, which the best direction exceeds by at most the grid's slack.</summary>
    public double OnGrid(in Components<Complex> overlaps)
    {
        landscape.SetOverlaps(overlaps);
        return MathF.Sqrt(grid.Evaluate());
    }

    /// <summary>
    /// The best plane of polarizations, climbing from the first stage's own direction and from separate peaks of a grid.
    /// Found roughly, its power is good to about 1e-3.
    /// </summary>
    public Subspace Best(in Components<Complex> overlaps, int gridStarts = GridStarts, bool roughly = false)
    {
        landscape.SetOverlaps(overlaps);
        found = landscape.NearestDirection(Subspace.Whole.Best(overlaps).Combination);
        float best = Climb(ref found, Line(ref found, default), DirectionGrid.Spacing / 4, roughly);
        if (gridStarts > 0 && best < (float)Subspace.Whole.Power(overlaps) * (1 - AtCeiling))
        {
            grid.Evaluate();
            ClimbFromGrid(best, gridStarts, roughly);
        }

        return landscape.Plane(found);
    }

    /// <summary>Roughly the best plane that the peaks of the grid lead to; nothing if its overlap is below a floor.</summary>
    public Subspace? RoughlyAbove(in Components<Complex> overlaps, double floor)
    {
        landscape.SetOverlaps(overlaps);
        grid.Evaluate();
        return ClimbFromGrid((float)(floor * floor), GridStarts, roughly: true) ? landscape.Plane(found) : null;
    }

    /// <summary>The best plane near the last one found, for overlaps that have changed a little.</summary>
    public Subspace Follow(in Components<Complex> overlaps)
    {
        landscape.SetOverlaps(overlaps);
        Climb(ref found, Line(ref found, default), DirectionGrid.Spacing / 16, roughly: false);
        return landscape.Plane(found);
    }

    /// <summary>Climbs from the highest separate peaks of the grid that could beat a power. True if one does.</summary>
    private bool ClimbFromGrid(float toBeat, int starts, bool roughly)
    {
        float best = toBeat;
        for (int start = 0; start < starts; start++)
        {
            var (direction, onGrid) = grid.TakeHighest();
            if (onGrid * DirectionGrid.Slack * DirectionGrid.Slack < best)
            {
                break;
            }

            float reached = Climb(ref direction, onGrid, DirectionGrid.Spacing / 2, roughly);
            (best, found) = reached > best ? (reached, direction) : (best, found);
        }

        return best > toBeat;
    }

    /// <summary>Alternates a ring of points, which gives Newton's step, with a line of points along that step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float Climb(ref Vector2 centre, float best, float radius, bool roughly)
    {
        for (int round = 0; round < MostRounds; round++)
        {
            var (from, before) = (centre, best);
            for (int i = 0; i < RingSize; i++)
            {
                (x[i], y[i]) = (from.X + radius * RingX[i], from.Y + radius * RingY[i]);
            }

            var (onRing, ringBest) = Highest();
            best = Line(ref centre, radius * NewtonStep(before));
            (centre, best) = ringBest > best ? (onRing, ringBest) : (centre, best);
            float gain = (best - before) / best;
            if (roughly ? !(gain >= RoughGain) && round > 0 : !(gain >= FineGain) && radius < 4 * LeastRadius)
            {
                break;
            }

            radius = Math.Max(LeastRadius, Math.Clamp(Vector2.Distance(centre, from) / 4, radius / 8, radius));
        }

        return best;
    }

    /// <summary>The step in ring radii, with the Hessian shifted where needed so that it leads uphill and not too far.</summary>
    private Vector2 NewtonStep(float centre)
    {
        var gradient = new Vector2(power[0] - power[4], power[2] - power[6]) / 2;
        float xx = 2 * centre - power[0] - power[4], yy = 2 * centre - power[2] - power[6];
        float xy = (power[3] + power[7] - power[1] - power[5]) / 4;
        float least = (xx + yy) / 2 - new Vector2((xx - yy) / 2, xy).Length();
        float shift = Math.Max(0, gradient.Length() / LongestStep - least);
        (xx, yy) = (xx + shift, yy + shift);
        float determinant = xx * yy - xy * xy;
        return determinant > 1e-30f
            ? new Vector2(yy * gradient.X - xy * gradient.Y, xx * gradient.Y - xy * gradient.X) / determinant
            : default;
    }

    private float Line(ref Vector2 centre, Vector2 step)
    {
        for (int i = 0; i < RingSize; i++)
        {
            (x[i], y[i]) = (centre.X + LineFractions[i] * step.X, centre.Y + LineFractions[i] * step.Y);
        }

        (centre, float best) = Highest();
        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    private (Vector2 Direction, float Power) Highest()
    {
        for (int i = 0; i < RingSize; i += Vector<float>.Count)
        {
            landscape.PlanesAt(ComplexLanes.Load(x, y, i), out var planes);
            landscape.PowerIn(planes).CopyTo(power, i);
        }

        int best = 0;
        for (int i = 1; i < RingSize; i++)
        {
            best = power[i] > power[best] ? i : best;
        }

        return (new(x[best], y[best]), power[best]);
    }
}

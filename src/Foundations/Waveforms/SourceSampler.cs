using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Precession.Foundations.Waveforms;

/// <summary>
/// Samples the five components of <see cref="Quadrupole.Source"/>, a vector of times at once. The samples at the two abrupt
/// ends are weighted so that sums over them approximate integrals over the continuous signal.
/// </summary>
internal static class SourceSampler
{
    /// <summary>Fills a row for each component, from a column on, with a grid's samples, or zeros without a signal.</summary>
    /// <param name="trajectory">The orbit.</param>
    /// <param name="end">The time in seconds at which the signal stops; at most its duration.</param>
    /// <param name="grid">The times.</param>
    /// <param name="rows">
    /// Receives the samples, and has two rows at least. The vector's length of columns after them is cleared too.
    /// </param>
    /// <param name="column">Where the first sample goes.</param>
    /// <param name="components">How many to fill: all, or those that <see cref="Quadrupole.ComponentsOf"/> counts.</param>
    public static void Sample(
        Trajectory trajectory, double end, TimeGrid grid, AlignedBuffer rows, int column = 0, int components = Quadrupole.Rank)
    {
        int shift = column - grid.First, last = (int)(end * grid.Rate), gridEnd = grid.First + grid.Count;
        int from = Math.Clamp(0, grid.First, gridEnd), to = Math.Clamp(last + 2, from, gridEnd);
        var knots = trajectory.Knots;
        for (int i = 0, next = from; next < to; i++)
        {
            bool isLast = i == knots.Length - 2 || knots[i + 1].Time >= end;
            int stop = isLast ? to : Math.Min(to, (int)Math.Ceiling(knots[i + 1].Time * grid.Rate));
            if (stop > next)
            {
                var part = new TimeGrid(grid.Rate, next, stop - next);
                SampleSegment(knots[i], knots[i + 1], end, part, rows, next + shift, components);
                next = stop;
            }
        }

        for (int i = 0; i < components; i++)
        {
            var row = rows.Padded(i);
            row[column..(from + shift)].Clear();
            row[(to + shift)..(gridEnd + shift + Vector<float>.Count)].Clear();
            WeighEnds(row[(from + shift)..(to + shift)], from, last, (float)(end * grid.Rate - last));
        }

        if (trajectory.TaperCycles > 0)
        {
            // Only the two ends fade, so each is followed inwards until the signal is whole.
            int early = from, late = to - 1;
            while (early < to && Fade(trajectory, Math.Min(end, early / grid.Rate), rows, early + shift, components))
            {
                early++;
            }

            while (late > early && Fade(trajectory, Math.Min(end, late / grid.Rate), rows, late + shift, components))
            {
                late--;
            }
        }
    }

    /// <summary>Applies the taper at a time to a column, and says whether it is below 1.</summary>
    private static bool Fade(Trajectory trajectory, double time, AlignedBuffer rows, int column, int components)
    {
        float taper = (float)trajectory.TaperAt(time);
        for (int i = 0; i < components; i++)
        {
            rows[i][column] *= taper;
        }

        return taper < 1;
    }

    private static void WeighEnds(Span<float> samples, int first, int last, float fraction)
    {
        for (int j = first; j < Math.Min(AbruptStart.Weights.Length, first + samples.Length); j++)
        {
            samples[j - first] *= AbruptStart.Weights[j];
        }

        // The sample after the last holds the value at the very end, whose half of the trapezoid its two neighbours share.
        if (last >= first && last + 1 - first < samples.Length)
        {
            float atEnd = samples[last + 1 - first] * fraction / 2;
            samples[last - first] = samples[last - first] * (1 + fraction) / 2 + atEnd * (1 - fraction);
            samples[last + 1 - first] = atEnd * fraction;
        }
    }

    /// <summary>
    /// Q = v² Re(m⊗m) for m = (e1 + i e2) exp(−iΦ). The wave and the frame have a loop each: together, their steps would be
    /// too many for the processor to overlap.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private static void SampleSegment(
        in OrbitState a, in OrbitState b, double end, TimeGrid grid, AlignedBuffer rows, int column, int components)
    {
        double span = b.Time - a.Time;
        var shares = new Shares((grid.First / grid.Rate - a.Time) / span, 1 / (grid.Rate * span), (end - a.Time) / span);
        var turns = new QuinticLanes(a.PhaseUntil(b).Coefficients, period: Math.PI);
        var amplitude = new CubicLanes(a.AmplitudeUntil(b).Coefficients);

        // A frame that stays is only turned about z, which shifts the phase.
        bool precesses = components == Quadrupole.Rank;
        var axis = precesses ? 1 : new Complex(a.Frame.Scalar, a.Frame.Vector.Z);
        var factor = ComplexLanes.Broadcast(Math.Sqrt(2) * (axis * axis) * (axis * axis));
        var waves = new ComplexRun(rows.Padded(0), rows.Padded(1), column, grid.Count + Vector<float>.Count);
        for (int j = 0; j < grid.Count; j += Vector<float>.Count)
        {
            var s = shares.From(j);
            waves[j] = amplitude.At(s) * factor * ComplexLanes.FromTurns(turns.At(s));
        }

        if (precesses)
        {
            TurnWithFrame(a, b, shares, ref rows.Rows(Quadrupole.Rank)[column], (nuint)rows.Stride, grid.Count);
        }
    }

    /// <summary>Replaces the wave in two rows by the five components. e1 + i e2 is quadratic in the rotor's halves.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void TurnWithFrame(in OrbitState a, in OrbitState b, in Shares shares, ref float rows, nuint stride, int count)
    {
        double span = b.Time - a.Time;
        var w = Between(a.Frame.Scalar, b.Frame.Scalar, a.FrameRate.Scalar * span, b.FrameRate.Scalar * span);
        var x = Between(a.Frame.Vector.X, b.Frame.Vector.X, a.FrameRate.Vector.X * span, b.FrameRate.Vector.X * span);
        var y = Between(a.Frame.Vector.Y, b.Frame.Vector.Y, a.FrameRate.Vector.Y * span, b.FrameRate.Vector.Y * span);
        var z = Between(a.Frame.Vector.Z, b.Frame.Vector.Z, a.FrameRate.Vector.Z * span, b.FrameRate.Vector.Z * span);
        for (nuint j = 0; j < (nuint)count; j += (nuint)Vector<float>.Count)
        {
            var s = shares.From((int)j);
            var carrier = new ComplexLanes(Vector.LoadUnsafe(ref rows, j), -Vector.LoadUnsafe(ref rows, j + stride));
            ComplexLanes aligned = new(w.At(s), -z.At(s)), tilted = new(x.At(s), y.At(s));
            ComplexLanes down = aligned.Squared(), up = tilted.Squared(), mixed = aligned * tilted;
            ComplexLanes sum = up + down, difference = up - down, carried = carrier * mixed;
            ComplexLanes up2 = up.Squared(), down2 = down.Squared();
            (carrier * (up2 + down2)).Re.StoreUnsafe(ref rows, j);
            (carrier * (up2 - down2)).Im.StoreUnsafe(ref rows, j + stride);
            (-2 * (carried * sum).Im).StoreUnsafe(ref rows, j + 2 * stride);
            (2 * (carried * difference).Re).StoreUnsafe(ref rows, j + 3 * stride);
            (-MathF.Sqrt(12) * (carried * mixed).Re).StoreUnsafe(ref rows, j + 4 * stride);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static CubicLanes Between(double from, double to, double fromSlope, double toSlope) =>
        new(new Cubic(from, to, fromSlope, toSlope).Coefficients);

    /// <summary>How far through a segment its samples lie: the first, the step, and the most, where the signal stops.</summary>
    [method: MethodImpl(AggressiveInlining)]
    private readonly struct Shares(double first, double step, double most)
    {
        private readonly Vector<float> first = new((float)first), step = new((float)step), most = new((float)most);

        [MethodImpl(AggressiveInlining)]
        public Vector<float> From(int sample) =>
            Vector.MinNative(Vector.MultiplyAddEstimate(Vector<float>.Indices + new Vector<float>(sample), step, first), most);
    }
}

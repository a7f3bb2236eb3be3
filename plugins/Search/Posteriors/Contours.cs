namespace Precession.Search.Posteriors;

/// <summary>The lines within which some shares of two-dimensional samples lie.</summary>
internal static class Contours
{
    private const int Cells = 40;

    /// <summary>A binomial kernel, whose standard deviation is one cell.</summary>
    private static readonly double[] Kernel = [1, 4, 6, 4, 1];

    /// <summary>One line in pieces, with NaN between them.</summary>
    public static Series Of(string label, double[] xs, double[] ys, Interval xRange, Interval yRange, params double[] shares)
    {
        double[,] density = Smoothed(Smoothed(Counts(xs, ys, xRange, yRange)));
        double[] falling = [.. density.Cast<double>().OrderDescending()];
        double total = falling.Sum();
        double LevelOf(double share)
        {
            double left = share * total;
            return falling.First(value => (left -= value) <= 0);
        }

        var points = shares.SelectMany(share => Pieces(density, LevelOf(share))).ToList();
        static double At(Interval range, double cell) => range.Low + range.Width * (cell + 0.5) / Cells;
        return new(SeriesStyle.Line, label, [.. points.Select(point => At(xRange, point.X))],
            [.. points.Select(point => At(yRange, point.Y))])
        { IsGuide = true };
    }

    private static double[,] Counts(double[] xs, double[] ys, Interval xRange, Interval yRange)
    {
        static int CellOf(Interval range, double value) =>
            Math.Clamp((int)((value - range.Low) / range.Width * Cells), 0, Cells - 1);
        double[,] counts = new double[Cells, Cells];
        foreach (var (x, y) in xs.Zip(ys).Where(point => xRange.Contains(point.First) && yRange.Contains(point.Second)))
        {
            counts[CellOf(xRange, x), CellOf(yRange, y)]++;
        }

        return counts;
    }

    /// <summary>
    /// Smooths along the first index, and swaps the two. The edges are mirrors, as a posterior may end abruptly.
    /// </summary>
    private static double[,] Smoothed(double[,] grid)
    {
        static int Mirrored(int cell) => cell < 0 ? -cell - 1 : cell >= Cells ? 2 * Cells - 1 - cell : cell;
        double[,] smooth = new double[Cells, Cells];
        for (int cell = 0; cell < Cells * Cells; cell++)
        {
            var (i, j) = Math.DivRem(cell, Cells);
            smooth[j, i] = Kernel.Select((weight, tap) => weight * grid[Mirrored(i + tap - Kernel.Length / 2), j]).Sum();
        }

        return smooth;
    }

    /// <summary>Marching squares: in each square of four cells, the crossings of its sides are joined in pairs.</summary>
    private static IEnumerable<(double X, double Y)> Pieces(double[,] density, double level)
    {
        for (int square = 0; square < (Cells - 1) * (Cells - 1); square++)
        {
            var (i, j) = Math.DivRem(square, Cells - 1);
            (int X, int Y)[] corners = [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1), (i, j)];
            var crossings =
                from side in corners.Zip(corners.Skip(1))
                let before = density[side.First.X, side.First.Y] - level
                let after = density[side.Second.X, side.Second.Y] - level
                where before < 0 != after < 0
                let share = before / (before - after)
                select (double.Lerp(side.First.X, side.Second.X, share), double.Lerp(side.First.Y, side.Second.Y, share));
            foreach (var point in crossings.Chunk(2).SelectMany(pair => pair.Append((double.NaN, double.NaN))))
            {
                yield return point;
            }
        }
    }
}

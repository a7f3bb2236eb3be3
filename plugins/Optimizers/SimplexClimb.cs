namespace Precession.Optimizers;

/// <summary>
/// The method of Nelder and Mead, Comput. J. 7, 308 (1965). Vertices may leave the box, at a price, because moving them back
/// would flatten the simplex against its wall.
/// </summary>
internal sealed class SimplexClimb(OptimizationProblem problem, double? stopAt, int maxEvaluations)
{
    /// <summary>A short climb ends when its values agree to this, plus a share of how far it lags the best so far.</summary>
    private const double RoughTolerance = 3e-4, ShareOfLag = 0.03;

    private readonly double[] centre = new double[problem.Bounds.Count];
    private double[] values = [];
    private double[][] vertices = [];
    private double[] trial = new double[problem.Bounds.Count], spare = new double[problem.Bounds.Count];

    public bool IsDone => problem.BestValue >= stopAt || problem.Evaluations >= maxEvaluations;

    /// <summary>The number of the worst vertex, which is that of the directions in which the simplex can move.</summary>
    private int Last => vertices.Length - 1;

    /// <summary>A short climb. It ends the sooner, the further it lags the best so far.</summary>
    public (double[] Peak, double Value) Explore(double[] start, double[][] steps)
    {
        Run(start, steps, 1, RoughTolerance);
        int top = Array.IndexOf(values, values.Max());
        return (Walls.Clamp(problem, vertices[top]), values[top]);
    }

    /// <summary>A climb from the best point so far, with a small simplex.</summary>
    public void Polish(double tolerance)
    {
        double[] best = problem.BestPoint.ToArray();
        Run(best, problem.StepsAt(best), 0.3, tolerance);
    }

    /// <summary>Climbs until the values over the simplex agree within a tolerance, plus a share of their lag.</summary>
    private void Run(double[] start, double[][] steps, double scale, double tolerance)
    {
        vertices = [[.. start], .. steps.Select(step => start.Select((x, i) => x + scale * step[i]).ToArray())];
        values = Array.ConvertAll(vertices, Evaluate);
        for (int moves = 0; !IsDone && moves < 100 * Last; moves++)
        {
            Order();
            if (values[0] - values[Last] < tolerance + ShareOfLag * (problem.BestValue - values[0]))
            {
                return;
            }

            Move();
        }
    }

    private void Move()
    {
        for (int i = 0; i < centre.Length; i++)
        {
            centre[i] = 0;
            for (int vertex = 0; vertex < Last; vertex++)
            {
                centre[i] += vertices[vertex][i] / Last;
            }
        }

        double reflected = Try(1, trial);
        if (reflected > values[Last - 1])
        {
            double expanded = reflected > values[0] ? Try(2, spare) : double.NegativeInfinity;
            ReplaceWorst(ref expanded > reflected ? ref spare : ref trial, Math.Max(reflected, expanded));
            return;
        }

        double contracted = Try(reflected > values[Last] ? 0.5 : -0.5, trial);
        if (contracted > Math.Max(reflected, values[Last]))
        {
            ReplaceWorst(ref trial, contracted);
            return;
        }

        for (int vertex = 1; vertex <= Last; vertex++)
        {
            for (int i = 0; i < centre.Length; i++)
            {
                vertices[vertex][i] = (vertices[vertex][i] + vertices[0][i]) / 2;
            }

            values[vertex] = Evaluate(vertices[vertex]);
        }
    }

    /// <summary>Evaluates the point that lies beyond the centre by a multiple of the worst vertex's distance.</summary>
    private double Try(double multiple, double[] point)
    {
        for (int i = 0; i < centre.Length; i++)
        {
            point[i] = centre[i] + multiple * (centre[i] - vertices[Last][i]);
        }

        return Evaluate(point);
    }

    private void ReplaceWorst(ref double[] point, double value) =>
        (vertices[Last], point, values[Last]) = (point, vertices[Last], value);

    private void Order()
    {
        for (int i = 1; i <= Last; i++)
        {
            for (int j = i; j > 0 && values[j] > values[j - 1]; j--)
            {
                (values[j], values[j - 1]) = (values[j - 1], values[j]);
                (vertices[j], vertices[j - 1]) = (vertices[j - 1], vertices[j]);
            }
        }
    }

    public double Evaluate(double[] point) => IsDone ? double.NegativeInfinity : Walls.Evaluate(problem, point);
}

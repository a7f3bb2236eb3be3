namespace Precession.Matching.Building;

/// <summary>Runs another optimizer from its best start, and cuts it short at a goal or after a number of evaluations.</summary>
internal sealed class BriefOptimizer(IOptimizer optimizer, double goal, int mostEvaluations) : IOptimizer
{
    public void Maximize(OptimizationProblem problem)
    {
        // An optimizer cannot be told to stop, so it is interrupted.
        double Evaluate(ReadOnlySpan<double> point) => problem.BestValue >= goal || problem.Evaluations >= mostEvaluations
            ? throw new OperationCanceledException()
            : problem.Evaluate(point);

        double[][] starts = [.. problem.Starts.TakeWhile(_ => problem.BestValue < goal)
            .Select(start => (Start: start, Value: problem.Evaluate(start))).OrderByDescending(each => each.Value)
            .Select(each => each.Start)];
        if (problem.BestValue >= goal)
        {
            return;
        }

        try
        {
            optimizer.Maximize(new(Evaluate, problem.Bounds, starts, problem.Random)
            {
                StepsAt = problem.StepsAt,
                OntoRidge = problem.OntoRidge,
                Ceiling = problem.Ceiling,
            });
        }
        catch (OperationCanceledException)
        {
            // The problem has kept the best point.
        }
    }
}

namespace Precession.Matching.Fitting;

/// <summary>
/// Scores templates, given by their parameters, against one signal. Fits and banks need no more, and so do not know whether a
/// family has orbits. One instance serves one thread.
/// </summary>
internal interface IScorer
{
    /// <summary>A quick lower bound of the score, which is tight near a good fit.</summary>
    double Steer(ReadOnlySpan<double> template);

    /// <summary>The score if it exceeds a floor, and otherwise, sooner, an estimate that does not.</summary>
    double Score(ReadOnlySpan<double> template, double floor = 0);
}

/// <summary>Scores by the match with the signal that a matcher holds.</summary>
internal sealed class MatchScorer(Matcher matcher, TemplateMaker templates) : IScorer
{
    public double Steer(ReadOnlySpan<double> template) => matcher.Steer(templates.Make(template));

    public double Score(ReadOnlySpan<double> template, double floor = 0) => matcher.MatchAbove(templates.Make(template), floor);
}

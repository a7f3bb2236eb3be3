namespace Precession.Runner;

/// <summary>How far the present step of a run has come.</summary>
/// <param name="Label">The step: a stage, the study's own items, or the writing of the results.</param>
/// <param name="Total">Its items; 0 if it has none to count.</param>
/// <param name="Stored">Those that an earlier run left in the folder.</param>
/// <param name="Computed">Those that this run has finished.</param>
/// <param name="Failed">Those of them that failed.</param>
/// <param name="Elapsed">The time since the step began.</param>
public readonly record struct RunProgress(string Label, int Total, int Stored, int Computed, int Failed, TimeSpan Elapsed)
{
    /// <summary>The items that are finished, by this run or an earlier one.</summary>
    public int Done => Stored + Computed;

    private string Details => $"{Wording.Number(Done)} of {Wording.Number(Total)} ({100L * Done / Total}%){Failures}{TimeLeft}";

    private string Failures => Failed == 0 ? "" : $", {Wording.Number(Failed)} failed";

    private string TimeLeft => Computed == 0 ? "" : $", {Wording.Duration(Elapsed / Computed * (Total - Done))} left";

    /// <summary>A line for the user, such as <c>bank: 500 of 2,000 (25%), 1 min 30 s left</c>.</summary>
    public override string ToString() => Total == 0 ? Label : $"{Label}: {Details}";
}

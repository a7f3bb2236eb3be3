namespace Precession.Runner.Running;

/// <summary>Follows a run from step to step. Workers call it from their own threads.</summary>
internal interface IProgressMeter
{
    /// <summary>A step begins, with so many items, of which some were stored by an earlier run.</summary>
    void Begin(string label, int total = 0, int stored = 0);

    void Advance(bool hasFailed);
}

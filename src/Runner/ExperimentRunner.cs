namespace Precession.Runner;

/// <summary>Runs experiments, with the checks and the numbers of <c>precession run</c>.</summary>
public static class ExperimentRunner
{
    /// <summary>Checks an experiment or a suite, then runs or resumes it. Several threads may call this at once.</summary>
    /// <returns>What it found. An item that fails does not stop the run, but is listed in the result.</returns>
    /// <exception cref="InputException">The experiment, an input file or the folder was refused.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    /// <exception cref="IOException">A file could not be written.</exception>
    public static RunResult Run(ExperimentSource source, RunSettings? settings = null)
    {
        using var session = new Session(settings ?? new());
        return session.Run(source);
    }
}

namespace Precession.Matching.Templates;

/// <summary>Makes a family's templates as signals, whether it has orbits or not. It serves one thread.</summary>
internal sealed class TemplateMaker(TemplateSpace space)
{
    private readonly OrbitSignal reused = new(new(), 0, 0);

    /// <summary>The signal of a template, valid until the next call. That of an orbit is seen face-on.</summary>
    public Signal Make(ReadOnlySpan<double> template) =>
        space.Family is ISignalFamily direct ? direct.Generate(template, space.Settings) : Evolved(template);

    /// <summary>The orbit of a template, valid until the next call.</summary>
    /// <exception cref="NotSupportedException">The family has no orbits.</exception>
    public Trajectory Evolve(ReadOnlySpan<double> template) => Evolved(template).Orbit;

    private OrbitSignal Evolved(ReadOnlySpan<double> template)
    {
        space.Family.Evolve(template, space.Settings, reused.Orbit);

        // Aligned spins hold at every frequency, and a template's phase is free.
        if (reused.Orbit.IsPrecessing)
        {
            Signals.CheckReference(space.Family, reused.Orbit, space.Settings);
        }

        return reused;
    }
}

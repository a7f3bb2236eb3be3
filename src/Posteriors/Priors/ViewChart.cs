namespace Precession.Posteriors.Priors;

/// <summary>
/// The azimuths of the spins and the direction to the observer as coordinates, all with a density of 1. If the prior leaves the
/// azimuths and the phase open, they are taken against the line of sight, and the bodies' place on their orbit is an angle of its
/// own, which <see cref="Target.Advanced"/> applies.
/// </summary>
internal sealed class ViewChart
{
    private readonly Parameter azimuth1, azimuth2, phase, polarAngle;
    private readonly bool isPolarAngleCosine, isAgainstTotal;
    private readonly double referenceFrequency;

    /// <param name="prior">A valid prior.</param>
    /// <param name="precess">Whether each spin has a part in the orbital plane.</param>
    /// <param name="cube">The slow coordinates.</param>
    /// <param name="hasHarmonics">Whether the model gives all places on the orbit at once.</param>
    /// <param name="referenceFrequency">The frequency in Hz at which the angles hold.</param>
    public ViewChart(Population prior, (bool First, bool Second) precess, Cube cube, bool hasHarmonics, double referenceFrequency)
    {
        Parameter Angle(Distribution? given, bool matters) => cube.AddAngle(matters ? given : 0);
        this.referenceFrequency = referenceFrequency;
        (IsPhaseOpen, isPolarAngleCosine) = (LeavesPhaseOpen(prior), prior.Inclination is null);
        IsPhaseFast = IsPhaseOpen && hasHarmonics;
        isAgainstTotal = IsPhaseOpen && isPolarAngleCosine && (precess.First || precess.Second);

        // Against J, the first azimuth is that of the orbital axis, and the second is the angle between the spins.
        azimuth1 = Angle(prior.Azimuth1, precess.First || isAgainstTotal);
        azimuth2 = Angle(prior.Azimuth2, precess.Second && (precess.First || !isAgainstTotal));
        phase = Angle(prior.CoaPhase, !IsPhaseFast);
        polarAngle = cube.Add(prior.Inclination ?? Parameter.AnyCosine, isPolarAngleCosine ? Quantity.Cosine : Quantity.Angle);
    }

    /// <summary>Whether the place on the orbit is left to a fast coordinate.</summary>
    public bool IsPhaseFast { get; }

    private bool IsPhaseOpen { get; }

    public static bool LeavesPhaseOpen(Population prior) => (prior.Azimuth1 ?? prior.Azimuth2 ?? prior.CoaPhase) is null;

    /// <summary>Orients a binary whose spins have the azimuth 0.</summary>
    public Target At(ReadOnlySpan<double> point, Target binary)
    {
        double polar = isPolarAngleCosine ? Math.Acos(polarAngle.At(point)) : polarAngle.At(point);
        var target = binary with { Spin2 = Spins.Turned(binary.Spin2, azimuth2.At(point)) };

        // The data measure the angle between the line of sight and J, which precession leaves alone (Farr et al. 2014).
        target = isAgainstTotal ? BilbyAngles.Orient(target, polar, azimuth1.At(point), referenceFrequency)
            : target with { Spin1 = Spins.Turned(target.Spin1, azimuth1.At(point)), Orientation = new(polar) };
        return IsPhaseOpen ? target.Advanced(phase.At(point)) : target with { Orientation = new(polar, phase.At(point)) };
    }
}

namespace Precession;

/// <summary>A binary and the direction in which its wave leaves, both at the reference frequency.</summary>
/// <param name="Binary">The masses and spins, with the heavier body first.</param>
/// <param name="Inclination">The angle in radians between the orbital axis and the line of sight.</param>
/// <param name="CoaPhase">π/2 minus the azimuth of the line of sight, in radians.</param>
public sealed record Source(Binary Binary, double Inclination = 0, double CoaPhase = 0)
{
    /// <summary>The distance at which signals are given, 1 Mpc, in seconds.</summary>
    public const double MegaparsecSeconds = 3.085677581491367e22 / 299792458;

    /// <summary>The file that the population's column <c>waveform</c> names for this binary, if any.</summary>
    public InputFile? Waveform { get; init; }

    /// <summary>
    /// Whether <see cref="FromMasses"/> relabelled the bodies. A model whose result depends on their order can undo that.
    /// </summary>
    public bool IsRelabelled { get; private init; }

    /// <summary>
    /// The source of two masses in solar masses. If the second is the heavier, the bodies are relabelled and the axes turned
    /// by π about the orbital axis, so that the separation still points along x and the odd modes keep their sign.
    /// </summary>
    public static Source FromMasses(double mass1, double mass2, Vec3 chi1, Vec3 chi2, double inclination, double coaPhase)
    {
        static Vec3 Turned(Vec3 spin) => new(-spin.X, -spin.Y, spin.Z);
        return mass1 >= mass2
            ? new(Binary.FromMasses(mass1, mass2, chi1, chi2), inclination, coaPhase)
            : new(Binary.FromMasses(mass1, mass2, Turned(chi1), Turned(chi2)), inclination, coaPhase + Math.PI)
            {
                IsRelabelled = true,
            };
    }
}

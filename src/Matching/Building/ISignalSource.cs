namespace Precession.Matching.Building;

/// <summary>A signal that a bank should cover.</summary>
/// <param name="Signal">The signal.</param>
/// <param name="Polarization">The angle in radians at which the detector sees it.</param>
/// <param name="Guesses">Lists templates that are likely to match it.</param>
internal sealed record Proposal(Signal Signal, double Polarization, Func<IEnumerable<double[]>> Guesses);

/// <summary>Where the signals come from that a bank should cover.</summary>
internal interface ISignalSource
{
    /// <summary>How many signals there are, if they are not drawn without end.</summary>
    int? Count { get; }

    /// <summary>How many of a draw's random numbers, from the first on, set the masses and spins.</summary>
    int Dimensions { get; }

    /// <summary>The signal of a number, which counts from 0, or else a random one.</summary>
    Proposal Draw(int number, Random random);
}

namespace Precession.Matching.Building;

/// <summary>A signal that a bank should cover.</summary>
/// <param name="Signal">The signal.</param>
/// <param name="Polarization">The angle in radians at which the detector sees it.</param>
/// <param name="Guesses">Lists templates that are likely to match it.</param>
internal sealed record Proposal(Signal Signal, double Polarization, Func<IEnumerable<double[]>> Guesses);

/// <summary>The signals that a bank should cover, as the points of a unit cube.</summary>
internal interface ISignalSource
{
    /// <summary>How many numbers, each from 0 to 1, set a signal's masses, spins and extra parameters.</summary>
    int Dimensions { get; }

    /// <summary>The signal at a point, in a random orientation.</summary>
    Proposal At(double[] point, Random random);
}

namespace Precession.Posteriors.Priors;

/// <summary>Hands out the coordinates of a unit cube to the parameters that are free.</summary>
internal sealed class Cube
{
    private readonly List<int> periodic = [];
    private int fromEnd;

    /// <summary>How many coordinates have been taken from the start.</summary>
    public int FromStart { get; private set; }

    public int Dimensions => FromStart + fromEnd;

    /// <summary>The coordinates that go once around a circle.</summary>
    public IReadOnlyList<int> Periodic => periodic;

    public Index Add() => FromStart++;

    /// <summary>Takes the last coordinate that is left, since samplers want the best measured ones last.</summary>
    public Index AddWellMeasured() => ^++fromEnd;

    /// <summary>A parameter whose coordinate, if it is free, is its quantile, so that its prior is uniform in the cube.</summary>
    public Parameter Add(Distribution prior, Quantity quantity, bool isWellMeasured = false) =>
        new(prior, quantity, prior.Range(quantity).Width == 0 ? null : isWellMeasured ? AddWellMeasured() : Add());

    /// <summary>An angle in radians, which without a prior of its own is uniform over its period.</summary>
    public Parameter AddAngle(Distribution? prior, double period = Math.Tau)
    {
        periodic.AddRange(prior is null ? [FromStart] : []);
        return Add(prior ?? new() { Uniform = new(0, period) }, Quantity.Angle);
    }
}

/// <summary>A parameter with its prior, and its coordinate unless it is fixed.</summary>
internal sealed record Parameter(Distribution Prior, Quantity Quantity, Index? Coordinate)
{
    public static Distribution AnyCosine { get; } = new() { Uniform = new(-1, 1) };

    public Interval Range { get; } = Prior.Range(Quantity);

    public double At(ReadOnlySpan<double> point) => Coordinate is { } index ? Prior.Quantile(point[index], Quantity) : Range.Low;
}

/// <summary>
/// What some coordinates stand for, and the prior probability in a unit of their volume. It is 1 for a quantile, and 0 for a
/// value that the prior rules out.
/// </summary>
internal readonly record struct Charted<T>(T Value, double Density);

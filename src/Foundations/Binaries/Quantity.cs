namespace Precession.Foundations.Binaries;

/// <summary>A kind of number in a population, and the values that make sense for it.</summary>
/// <remarks>The rule is the domain in words, for messages.</remarks>
internal sealed record Quantity(Interval Domain, string Rule)
{
    public static Quantity Mass { get; } = new(new(1e-3, 1e9), "masses are positive, from 0.001 to 1e9 solar masses");

    public static Quantity MassRatio { get; } = new(new(1e-6, 1e6), "a mass ratio is positive, from 1e-6 to 1e6");

    public static Quantity Eta { get; } = new(new(1e-6, 0.25), "the symmetric mass ratio lies from 1e-6 to 0.25");

    public static Quantity SpinComponent { get; } = new(new(-1, 1), "a component of a dimensionless spin lies from -1 to 1");

    public static Quantity Spin { get; } = new(new(0, 1), "a dimensionless spin S/m² has a magnitude from 0 to 1");

    public static Quantity Cosine { get; } = new(new(-1, 1), "the cosine of a tilt lies from -1 to 1");

    // Two turns either way allow every convention, and still catch most angles given in degrees.
    public static Quantity Angle { get; } = new(new(-4 * Math.PI, 4 * Math.PI), "angles are in radians, from -4π to 4π");

    // π is often rounded up, as in 3.142.
    public static Quantity Tilt { get; } = new(new(0, 3.142), "a tilt is in radians, from 0 to π");

    public static Quantity Redshift { get; } = new(new(0, 1e4), "a redshift is not negative");

    public static Quantity Frequency { get; } = new(new(0, 1e6), "a frequency is in Hz, and not negative");

    // π/2 is often rounded up, as in 1.571.
    public static Quantity Declination { get; } = new(new(-1.571, 1.571), "a declination is in radians, from -π/2 to π/2");

    public static Quantity Distance { get; } = new(new(1e-6, 1e7), "distances are positive, from 1e-6 to 1e7 Mpc");

    public static Quantity Of(ExtraParameter extra) =>
        new(extra.Range, $"it lies from {(Cell)extra.Range.Low} to {(Cell)extra.Range.High} {extra.Unit}".TrimEnd());
}

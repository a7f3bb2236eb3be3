using Gaussian = MathNet.Numerics.Distributions.Normal;

namespace Precession.Analysis;

/// <summary>
/// A fixed value, or how to draw one: <c>6</c>, <c>{uniform: [3, 12]}</c>, <c>{min: 3, max: 12}</c>,
/// <c>{log-uniform: [3, 12]}</c>, <c>{power-law: -2.3, min: 3, max: 12}</c> or <c>{normal: {mean: 6, sigma: 1}, min: 3}</c>.
/// </summary>
public sealed record Distribution
{
    // A normal distribution stops here, so that every distribution has a range that a bank can cover.
    private const double Sigmas = 5;

    /// <summary>The value of every draw.</summary>
    [Option("The same value for every target.", IsShorthand = true)]
    public double? Value { get; init; }

    /// <summary>The range of a uniform distribution.</summary>
    [Option("Draws uniformly from this range.")]
    public Interval? Uniform { get; init; }

    /// <summary>The range of a distribution that is uniform in the logarithm.</summary>
    [Option("Draws uniformly in the logarithm from this range.", Above = 0)]
    public Interval? LogUniform { get; init; }

    /// <summary>A normal distribution, truncated to physical values, to five sigma and to any limits given.</summary>
    [Option("Draws from a normal distribution, truncated to physical values, to five sigma, and to min and max.")]
    public NormalDistribution? Normal { get; init; }

    /// <summary>The exponent α of a density that goes as x^α from <see cref="Min"/> to <see cref="Max"/>.</summary>
    [Option("Draws with a density that goes as the value to this power, from min to max.", Min = -20, Max = 20)]
    public double? PowerLaw { get; init; }

    /// <summary>The least value of a normal distribution or power law, or alone of a uniform one.</summary>
    [Option("The least value of a normal distribution or power law; or, with max alone, of a uniform one.")]
    public double? Min { get; init; }

    /// <summary>The greatest value of a normal distribution or power law, or alone of a uniform one.</summary>
    [Option("The greatest value of a normal distribution or power law; or, with min alone, of a uniform one.")]
    public double? Max { get; init; }

    /// <summary>A fixed value.</summary>
    public static implicit operator Distribution(double value) => new() { Value = value };

    /// <summary>The values that can be drawn.</summary>
    internal Interval Range(Quantity quantity) => this switch
    {
        { Value: { } value } => new(value, value),
        { Normal: var (mean, sigma) } => new(
            Math.Max(Min ?? quantity.Domain.Low, mean - Sigmas * sigma),
            Math.Min(Max ?? quantity.Domain.High, mean + Sigmas * sigma)),
        _ => Uniform ?? LogUniform ?? new(Min ?? double.NaN, Max ?? double.NaN),
    };

    /// <summary>The value below which a share of the draws fall. One uniform number thus makes one draw of any kind.</summary>
    internal double Quantile(double share, Quantity quantity)
    {
        var range = Range(quantity);
        double Between(double low, double high) => low + share * (high - low);
        return range.Clamp(this switch
        {
            { Normal: var (mean, sigma) } => Gaussian.InvCDF(
                mean, sigma, Between(Gaussian.CDF(mean, sigma, range.Low), Gaussian.CDF(mean, sigma, range.High))),
            { LogUniform: not null } or { PowerLaw: -1 } => Math.Exp(Between(Math.Log(range.Low), Math.Log(range.High))),
            { PowerLaw: { } power } =>
                Math.Pow(Between(Math.Pow(range.Low, power + 1), Math.Pow(range.High, power + 1)), 1 / (power + 1)),
            _ => Between(range.Low, range.High),
        });
    }

    /// <summary>The probability density of a distribution whose range has a width. It is 0 outside that range.</summary>
    internal Func<double, double> Density(Quantity quantity)
    {
        var range = Range(quantity);
        double Across(Func<double, double> primitive) => primitive(range.High) - primitive(range.Low);
        (Func<double, double> Shape, double Total) density = this switch
        {
            { Normal: var (mean, sigma) } => (x => Gaussian.PDF(mean, sigma, x), Across(x => Gaussian.CDF(mean, sigma, x))),
            { LogUniform: not null } or { PowerLaw: -1 } => (x => 1 / x, Across(Math.Log)),
            { PowerLaw: { } power } => (x => Math.Pow(x, power), Across(x => Math.Pow(x, power + 1) / (power + 1))),
            _ => (_ => 1, range.Width),
        };
        return value => range.Contains(value) ? density.Shape(value) / density.Total : 0;
    }

    /// <summary>What is wrong with this as a distribution of a quantity, and the cure; or nothing.</summary>
    internal string? Fault(Quantity quantity)
    {
        if (PowerLaw is not null && (Min is null || Max is null))
        {
            return "is a power law, which needs both limits. Write {power-law: index, min: a, max: b}.";
        }

        bool isBetweenLimits = Normal is null && (Min ?? Max) is not null;
        if (new object?[] { Value, Uniform, LogUniform, Normal }.Count(kind => kind is not null) != (isBetweenLimits ? 0 : 1)
            || (isBetweenLimits && (Min is null || Max is null)))
        {
            return "needs exactly one of: a number, {uniform: [a, b]}, {min: a, max: b}, {log-uniform: [a, b]}, "
                + "{power-law: index, min: a, max: b} or {normal: {mean: m, sigma: s}}. "
                + "To change the kind in a case, set the old one to null.";
        }

        var range = Range(quantity);
        double[] given = [Min ?? range.Low, Max ?? range.High, Normal?.Mean ?? range.Low];
        return given.Where(value => !quantity.Domain.Contains(value)).ToArray() is [double bad, ..]
                ? $"has the value {(Cell)bad}, but {quantity.Rule}. Correct it."
            : Normal is { Sigma: not > 0 } ? "needs a positive sigma. For a fixed value, write the number alone."
            : LogUniform is { Low: <= 0 } ? "is log-uniform, which needs a positive range. Raise its lower end, or use uniform."
            : PowerLaw is not null && (range.Low < 0 || (range.Low == 0 && PowerLaw <= -1))
                ? "is a power law, which needs a positive range. Raise min."
            : range.Width < 0 ? "has no values between its limits. Put the lower limit first, and near the mean if there is one."
            : null;
    }
}

/// <summary>A normal distribution before it is truncated.</summary>
/// <param name="Mean">The centre.</param>
/// <param name="Sigma">The standard deviation.</param>
public sealed record NormalDistribution(
    [Option("The centre.")] double Mean,
    [Option("The standard deviation.", Above = 0)] double Sigma);

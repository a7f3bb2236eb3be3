using System.Collections.Concurrent;

namespace Precession.Python;

/// <summary>A noise curve that a Python function gives. It is asked for each frequency, so nothing is interpolated.</summary>
/// <param name="options">The function.</param>
[NoiseCurve("python", "A Python function from the frequency to the power spectral density.")]
public sealed class PythonNoise(FunctionOptions options) : INoiseCurve
{
    private readonly ConcurrentDictionary<double, double> known = [];

    /// <inheritdoc/>
    public double Psd(double frequency) => known.GetOrAdd(frequency, Ask);

    private double Ask(double frequency) =>
        Caller.Current.Ask("psd", new() { ["function"] = options.Function, ["frequency"] = frequency }).Numbers[0];
}

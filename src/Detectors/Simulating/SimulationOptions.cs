using MathNet.Numerics;

namespace Precession.Analysis;

/// <summary>Stationary Gaussian noise with the experiment's noise curve, independent in each detector.</summary>
public sealed record SimulationOptions
{
    /// <summary>The length of the data in seconds.</summary>
    [Option("The length of the data.", Unit = "s", Min = 8, Max = 1e7, IsShorthand = true, Example = "32")]
    public required double Duration { get; init; }

    /// <summary>The GPS time at which the data start.</summary>
    [Option("The GPS time at which the data start.", Unit = "s", Min = 0, Max = 9e9)]
    public double Start { get; init; }

    /// <summary>The names of the detectors.</summary>
    [Option("The names of the detectors.")]
    public IReadOnlyList<string> Detectors { get; init; } = ["H1", "L1"];

    /// <summary>Bursts of noise to add.</summary>
    [Option("Bursts of noise to add.")]
    public IReadOnlyList<Glitch> Glitches { get; init; } = [];

    /// <exception cref="OptionException">A detector is named twice, or a glitch lies outside the data.</exception>
    internal void Check(Interval band)
    {
        if (Detectors.Count == 0 || Detectors.Distinct().Count() < Detectors.Count)
        {
            throw new OptionException("simulate.detectors", "name at least one detector, and each once, as in [H1, L1].");
        }

        var times = new Interval(Start, Start + Duration);
        if (Glitches.FirstOrDefault(each =>
            !Detectors.Contains(each.Detector) || !times.Contains(each.Time) || !band.Contains(each.Frequency)) is { } stray)
        {
            throw new OptionException("simulate.glitches",
                $"the glitch in {stray.Detector} at {stray.Time} s and {stray.Frequency} Hz "
                + $"is outside the data. Put it in {string.Join(" or ", Detectors)}, from {times.Low} to {times.High} s and from "
                + $"{band.Low} to {band.High} Hz.");
        }
    }
}

/// <summary>A burst of noise in one detector: a sine wave under a Gaussian.</summary>
/// <param name="Detector">The detector.</param>
/// <param name="Time">The GPS time of its middle.</param>
/// <param name="Snr">The signal-to-noise ratio that a filter of its own shape would find.</param>
/// <param name="Frequency">The frequency of the sine wave in Hz.</param>
/// <param name="Quality">The quality factor, √2 π times the frequency times the time in which the envelope falls by e.</param>
public sealed record Glitch(
    [Option("The detector.", Example = "H1")] string Detector,
    [Option("The GPS time of its middle.", Unit = "s", Example = "20")] double Time,
    [Option("The SNR that a filter of its own shape would find.", Above = 0, Max = 1e5)] double Snr = 100,
    [Option("The frequency of the sine wave.", Unit = "Hz", Above = 0)] double Frequency = 100,
    [Option("The quality factor; a low one makes a short, broad glitch.", Min = 1, Max = 1000)] double Quality = 4)
{
    /// <summary>The envelope is cut this many of its widths from its middle.</summary>
    private const double Widths = 6;

    /// <summary>Adds it to samples from a GPS time on, at a rate in Hz, with its SNR in some noise and band.</summary>
    internal void AddTo(Span<double> samples, double start, int rate, INoiseCurve noise, Interval band)
    {
        double width = Quality / (Math.Sqrt(2) * Math.PI * Frequency), reach = 5 / (Math.PI * width);
        double Lobe(double offset) => Math.Sqrt(Math.PI) * width / 2 * Math.Exp(-Math.Pow(Math.PI * width * offset, 2));
        double power = 4 * Integrate.GaussLegendre(f => Math.Pow(Lobe(f - Frequency) - Lobe(f + Frequency), 2) / noise.Psd(f),
            band.Clamp(Frequency - reach), band.Clamp(Frequency + reach), 256);
        double amplitude = Snr / Math.Sqrt(power);
        int Next(double widths) => (int)Math.Clamp(Math.Ceiling((Time - start + widths * width) * rate), 0, int.MaxValue);
        for (int i = Next(-Widths), end = Math.Min(samples.Length, Next(Widths)); i < end; i++)
        {
            double time = start - Time + (double)i / rate;
            samples[i] += amplitude * Math.Exp(-time * time / (width * width)) * Math.Sin(Math.Tau * Frequency * time);
        }
    }
}

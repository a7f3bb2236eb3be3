namespace Precession.Searching.Scanning;

/// <summary>A peak of a <see cref="SnrSeries"/>, read with one mixture. It is valid until the series moves on.</summary>
/// <remarks>It lies in one block at a GPS time. The mixture of the <see cref="PrincipalWaveforms"/> has norm one.</remarks>
internal sealed class SeriesPeak(SnrSeries series, int block, double time, Complex[] mixture) : IFilteredStrain
{
    private (double, double)? tested;
    private double? fullPower;

    public double Time => time;

    public Complex[] Mixture => mixture;

    /// <summary>The seconds to either side within which the template is still much like itself.</summary>
    public double HalfWidth => 1 / (4 * series.Profile.Bandwidth);

    public int SampleRate => Data.Rate;

    private StrainBlock Data => series.Block(block);

    /// <summary>The top of the weighted SNR² near a step. Its mixture favours the waveforms as their weights do.</summary>
    public static (SeriesPeak Peak, double Power) OfAllWaveforms(SnrSeries series, LoudStep step, float[] weights)
    {
        var (time, power) = Climb(series, step, time => series.Power(step.Block, time));
        Complex[] weighted = [.. weights.Select((weight, k) => weight * series.Envelope(step.Block, k, time))];
        return (new(series, step.Block, time, Normalized(weighted)), power);
    }

    /// <summary>The top of the SNR of one mixture near a step.</summary>
    public static SeriesPeak OfMixture(SnrSeries series, LoudStep step, Complex[] mixture)
    {
        var (time, _) = Climb(series, step, time => Norm(Envelope(series, step.Block, mixture, time)));
        return new(series, step.Block, time, mixture);
    }

    public Complex SnrAt(double at) => Envelope(series, block, mixture, at) * series.Carrier(block, at);

    /// <summary><see cref="SnrAt"/> for some delays in seconds after a GPS time, at less cost.</summary>
    public void SnrsAt(double at, ReadOnlySpan<double> delays, Span<Complex> snrs) =>
        series.Read(block, mixture, at, delays, snrs);

    public double[] Whitened(Interval times) => Excerpt(Data, times);

    public double[] BestFit(Interval times)
    {
        var (outputs, fit) = (Outputs(), Data.Blank());
        float[] re = new float[fit.Re.Length], im = new float[fit.Im.Length];
        series.Spectrum(outputs, re, im);
        fit.Add(re, im, series.DelayOf(block, time), series.Carrier(block, time));
        return Excerpt(fit, times);
    }

    /// <summary>The SNR² of the best fit of all waveforms, each at full weight.</summary>
    public double FullPower => fullPower ??= Outputs().Sum(Norm);

    /// <summary>The SNR of that fit over the whole band, and its χ² per degree of freedom in some frequency bands.</summary>
    public (double Snr, double ReducedChiSquared) Test(int bands)
    {
        if (tested is null)
        {
            var test = ChiSquaredTest.OfThisThread(Data);
            series.Spectrum(Normalized(Outputs()), test.TemplateRe, test.TemplateIm);
            tested = test.Run(Data, series.DelayOf(block, time), bands);
        }

        return tested.Value;
    }

    private static double Norm(Complex value) => value.Real * value.Real + value.Imaginary * value.Imaginary;

    private static Complex Envelope(SnrSeries series, int block, Complex[] mixture, double time)
    {
        Complex sum = 0;
        for (int k = 0; k < mixture.Length; k++)
        {
            sum += Complex.Conjugate(mixture[k]) * series.Envelope(block, k, time);
        }

        return sum;
    }

    /// <summary>Two parabolas, the second through closer points, lead from a step to the top within a step of it.</summary>
    private static (double Time, double Height) Climb(SnrSeries series, LoudStep step, Func<double, double> height)
    {
        double time = step.Time, top = 0;
        foreach (double share in (ReadOnlySpan<double>)[0.5, 0.125])
        {
            double spacing = share / series.StepsPerSecond;
            (top, double offset) = Parabola.Top(height(time - spacing), height(time), height(time + spacing));
            time += offset * spacing;
        }

        return (time, top);
    }

    private static Complex[] Normalized(Complex[] amounts)
    {
        double norm = Math.Sqrt(amounts.Sum(Norm));
        return Array.ConvertAll(amounts, amount => amount / norm);
    }

    private static double[] Excerpt(StrainBlock block, Interval times)
    {
        float[] samples = block.Samples(block.Re.Length);
        int first = (int)Math.Round((times.Low - block.Start) * block.Rate), count = (int)Math.Round(times.Width * block.Rate);
        return [.. Enumerable.Range(first, Math.Max(0, count)).Select(i => i >= 0 && i < samples.Length ? samples[i] : 0.0)];
    }

    private Complex[] Outputs() => [.. Enumerable.Range(0, series.WaveformCount).Select(k => series.Envelope(block, k, time))];
}

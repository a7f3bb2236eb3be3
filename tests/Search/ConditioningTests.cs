using System.Numerics;
using MathNet.Numerics.IntegralTransforms;
using MathNet.Numerics.Statistics;
using Precession.Noise;
using Precession.PostNewtonian;

namespace Precession.Search.Tests;

public sealed class ConditioningTests
{
    private static readonly Lazy<WhitenedStrain> FourMinutes = new(() => Whiten(new AdvancedLigo(), 240));

    [Fact]
    public void Simulated_noise_has_the_spectrum_of_its_curve()
    {
        // One plain periodogram of the whole series, which shares no code with the product's estimate.
        const int Seconds = 64, Rate = 2048;
        Complex[] spectrum = [.. Searches.Noise(Seconds, Rate).Select(x => new Complex(x, 0))];
        Fourier.Forward(spectrum, FourierOptions.NoScaling);
        foreach (int low in new[] { 30, 130, 700 })
        {
            double ratio = Enumerable.Range(low * Seconds, 100 * Seconds).Average(k =>
                2 * Math.Pow(spectrum[k].Magnitude / Rate, 2) / Seconds / new AdvancedLigo().Psd((double)k / Seconds));
            Assert.Equal(1, ratio, 4 / Math.Sqrt(100 * Seconds));
        }
    }

    [Fact]
    public void Simulated_noise_is_the_same_however_it_is_read()
    {
        double[] whole = Searches.Noise(20, 256), part = new double[3000];
        new SimulatedStrain(new() { Duration = 99 }, "H1", new AdvancedLigo(), new(256, new(20, 2048)), seed: 1).Read(1234, part);
        Assert.Equal(whole[1234..4234], part);
        Assert.InRange(Correlation(whole, Searches.Noise(20, 256, "L1")), -0.15, 0.15);
    }

    [Theory]
    [InlineData(8)]
    [InlineData(26)]
    [InlineData(40)]
    [InlineData(300)]
    public void The_high_pass_has_Butterworths_gain_and_no_delay(double frequency)
    {
        double[] wave = [.. Enumerable.Range(0, 4 * 4096).Select(i => Math.Sin(Math.Tau * frequency * i / 4096))];
        double[] passed = [.. wave];
        HighPass.Apply(passed, 4096, bandLow: 40);
        double gain = 1 / (1 + Math.Pow(26 / frequency, 16));
        Assert.InRange(Enumerable.Range(6000, 4000).Max(i => Math.Abs(passed[i] - gain * wave[i])), 0, 1e-5);
    }

    [Fact]
    public void The_median_estimates_white_noise_despite_a_glitch()
    {
        double[] samples = new double[64 * 512];
        MathNet.Numerics.Distributions.Normal.Samples(new RandomStream(1, "white"), samples, 0, 3);
        double Level()
        {
            using var raw = new RawStrain(0, 512, samples.Length);
            samples.CopyTo(raw.Samples);
            return Welch.Estimate(raw, new([new Interval(0, 48)]), new(3, 250)).Noise.Power[5..].Average();
        }

        Assert.Equal(1, Level() / (2 * 9.0 / 512), 0.03);
        samples[10_000] = 1e5;
        Assert.Equal(1, Level() / (2 * 9.0 / 512), 0.08);
    }

    [Theory]
    [InlineData("advanced-ligo", 240, 0.06)]
    [InlineData("ligo-i", 240, 0.06)]
    [InlineData("advanced-ligo", 32, 0.15)]
    public void A_fixed_templates_squared_snr_has_mean_two(string curve, int seconds, double tolerance)
    {
        var strain = curve == "ligo-i" ? Whiten(new LigoI(), seconds)
            : seconds == 240 ? FourMinutes.Value : Whiten(new AdvancedLigo(), seconds);
        Assert.Equal(2, Snrs(strain, isFixed: true).Average(snr => snr * snr), tolerance);
    }

    [Fact]
    public void The_first_stage_has_more_freedom_but_at_most_ten_degrees()
    {
        Assert.InRange(Snrs(FourMinutes.Value, isFixed: false).Average(snr => snr * snr), 5, 10);
    }

    [Fact]
    public void Reduced_chi_squared_in_noise_has_mean_one_and_the_variance_of_its_degrees_of_freedom()
    {
        var (filter, blocks) = Filter(FourMinutes.Value);
        var combination = AnyCombination();
        double[] values = [.. blocks[1..^1].SelectMany(block => Enumerable.Range(0, 100).Select(i =>
            filter.Overlaps.ReducedChiSquared(block,
                filter.ShiftOf(block, block.Ends.Low + i * 0.117), combination, bands: 16)))];
        Assert.Equal(1, values.Mean(), 0.04);
        Assert.Equal(2.0 / 30, values.Variance(), 0.012);
    }

    [Fact]
    public void Smoothing_keeps_a_line_and_wins_back_the_snr_that_short_data_lose()
    {
        double[] samples = [.. Searches.Noise(24, 2048).Select((x, i) => x + 1e-22 * Math.Sin(Math.Tau * 120 * i / 2048))];
        var (estimate, truth) = (Searches.Whiten(samples).Whitener, new AdvancedLigo());
        Assert.InRange(estimate.Psd(120) / truth.Psd(120), 30, 1000);

        // The share of the best SNR² that a filter made for the estimate gets from an inspiral.
        double[] frequencies = [.. Enumerable.Range(160, 1500).Select(k => k / 4.0).Where(f => Math.Abs(f - 120) > 4)];
        double Sum(Func<double, double> weight) => frequencies.Sum(f => Math.Pow(f, -7.0 / 3) * weight(f));
        double kept = Math.Pow(Sum(f => 1 / estimate.Psd(f)), 2)
            / Sum(f => truth.Psd(f) / Math.Pow(estimate.Psd(f), 2)) / Sum(f => 1 / truth.Psd(f));
        Assert.InRange(kept, 0.98, 1);
    }

    [Fact]
    public void Drift_is_corrected_and_steady_noise_is_left_alone()
    {
        double[] steady = Searches.Noise(120, 2048);
        var strain = Searches.Whiten([.. steady.Select((x, i) => x * (1 + 0.6 * i / steady.Length))]);
        double[] Variances() => [.. Snrs(strain, isFixed: true).Chunk(38 * 1024).Take(3)
            .Select(third => third.Average(snr => snr * snr))];

        double[] before = Variances();
        Assert.InRange(before[2] / before[0], 1.6, 2);
        strain = Searches.Whiten([.. steady.Select((x, i) => x * (1 + 0.6 * i / steady.Length))]);
        strain.CorrectDrift();
        Assert.All(Variances(), variance => Assert.Equal(2, variance, 0.1));

        // Nor is a loud signal taken for noise.
        strain = Searches.Whiten(Searches.AddSignal(steady, 2048, 60, 40));
        strain.CorrectDrift();
        Assert.Equal(1, strain.Drift.GainAt(60), 0.02);
        Assert.InRange(Enumerable.Range(0, 120).Count(second => strain.Drift.GainAt(second) == 1), 90, 120);
    }

    [Theory]
    [InlineData(0, 1e6, 40, 819.2)]
    [InlineData(70, 1e6, 62, 819.2)]
    [InlineData(0, 300, 40, 310)]
    [InlineData(70, 200, 62, 210)]
    public void The_band_that_filtered_data_have_is_found(double low, double high, double expectedLow, double expectedHigh)
    {
        double Butterworth(double f) => 1 / (1 + Math.Pow(low / (f + 1e-9), 8)) / (1 + Math.Pow(f / high, 8));
        var band = Searches.Whiten(Searches.Filtered(Searches.Noise(32, 2048), 2048, Butterworth)).Whitener.Unfiltered;
        Assert.Equal(expectedLow, band.Low, 0.15 * low);
        Assert.Equal(expectedHigh, band.High, high < 1000 ? 0.15 * high : 0);
    }

    [SharedDataFact]
    public void No_real_detector_is_taken_for_filtered()
    {
        string events = Path.Combine(Repository.SharedData, "events");
        Assert.All(Directory.GetFiles(events, "*.hdf5", SearchOption.AllDirectories), path =>
        {
            var strain = new DetectorStrain(GwoscFiles.At(path).Open(null, _ => { }));
            var settings = new FilterSettings(1024, new(20, 409.6));
            using var raw = strain.Read(strain.Usable.Hull);
            Assert.Equal(settings.Band, new WhitenedStrain("", raw, strain.Usable, settings).Whitener.Unfiltered);
        });
    }

    private static double Correlation(double[] a, double[] b) => MathNet.Numerics.Statistics.Correlation.Pearson(a, b);

    private static WhitenedStrain Whiten(INoiseCurve noise, int seconds)
    {
        var strain = new DetectorStrain([new SimulatedStrain(new() { Duration = seconds }, "H1", noise, Searches.Settings, 1)]);
        return new("H1", strain.Read(strain.Usable.Hull), strain.Usable, Searches.Settings);
    }

    private static (TemplateFilter Filter, StrainBlock[] Blocks) Filter(WhitenedStrain strain)
    {
        var (template, filter) = (new Trajectory(), new TemplateFilter());
        new SingleSpinFamily(new()).Evolve(Searches.Template, new(40), template);
        var blocks = strain.Blocks(new(strain.Clean.Hull, Size: 16 * 2048, Overlap: 4 * 2048));
        Assert.True(filter.SetTemplate(template, blocks[0]));
        return (filter, blocks);
    }

    private static double[] Snrs(WhitenedStrain strain, bool isFixed)
    {
        var (filter, blocks) = Filter(strain);
        if (isFixed)
        {
            filter.Fix(AnyCombination());
        }

        float[] Surveyed(StrainBlock block, Interval ends)
        {
            filter.Overlaps.Compute(block);
            var shifts = (int)filter.ShiftOf(block, ends.Low)..(int)filter.ShiftOf(block, ends.High);
            return [.. filter.Overlaps.Survey.Entries[shifts]];
        }

        return [.. from block in blocks
                   from ends in strain.Clean.Trim(1, 0).Within(block.Ends).Stretches
                   from snr in Surveyed(block, ends)
                   select (double)snr];
    }

    private static Components<double> AnyCombination()
    {
        Components<double> unit = default;
        (unit[0], unit[2]) = (0.8, 0.6);
        return unit;
    }
}

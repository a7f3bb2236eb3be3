using System.Numerics;
using MathNet.Numerics.IntegralTransforms;
using Precession.Noise;
using Precession.PostNewtonian;

namespace Precession.Search.Tests;

/// <summary>The fast scan, against plain sums and the statistics of Gaussian noise.</summary>
public sealed class ScanTests
{
    private static readonly Lazy<WhitenedStrain> Noise = new(() => Searches.Whiten(Searches.Noise(240, 2048)));

    [Theory]
    [InlineData(21)]
    [InlineData(70)]
    public void Its_output_is_the_plain_sum_over_frequencies(double mass)
    {
        var strain = Searches.Whiten(Searches.Noise(64, 2048));
        var template = Evolve([mass, 0.2, 0, 1]);
        var scan = Scan(template, strain, 4);
        var block = scan.Series.Block(1);

        // One dense transform in double precision, at four times the rate.
        const int Rate = 8192;
        Complex[] spectrum =
            [.. Enumerable.Range(0, 32 * Rate).Select(i => (Complex)Quadrupole.Strain(template, default, (double)i / Rate))];
        Fourier.Forward(spectrum, FourierOptions.NoScaling);
        Complex[] whitened = [.. block.Band.Weights.Select((weight, k) => 1e20 * weight * spectrum[block.Band.FirstBin + k])];
        double norm = Math.Sqrt(whitened.Sum(bin => Math.Pow(bin.Magnitude, 2)));
        float[] Part(Func<Complex, double> of) => [.. whitened.Select(bin => (float)(of(bin) / norm))];
        block.Add(Part(bin => bin.Real), Part(bin => bin.Imaginary), delay: 9.87654, amplitude: 100);
        double time = block.Start + 9.87654 + template.Duration;
        double Plain(double at) => whitened.Select((bin, k) => new Complex(block.Re[k], block.Im[k]) * Complex.Conjugate(bin)
            * Complex.FromPolarCoordinates(1 / norm, Math.Tau * block.FrequencyOf(k) * (at - block.Start - template.Duration)))
            .Aggregate(Complex.Add).Magnitude;

        var (peak, snr) = Scan(template, strain, 4).Peaks().MaxBy(each => each.Snr);
        Assert.Equal(time, peak.Time, 3e-4);
        Assert.InRange(snr / Plain(peak.Time), 0.99, 1.002);
        Assert.Equal(1, peak.SnrAt(time + 0.001).Magnitude / Plain(time + 0.001), 0.02);

        double[] delays = [-0.01, -0.0095, -0.009, 0, 0.0005, 0.004];
        var together = new Complex[delays.Length];
        peak.SnrsAt(time, delays, together);
        Assert.All(delays.Zip(together),
            each => Assert.InRange((peak.SnrAt(time + each.First) - each.Second).Magnitude, 0, 1e-3));
    }

    [Fact]
    public void The_cheapest_blocks_hold_the_template_and_cover_the_times() => Draws.ForAll(200, random =>
    {
        int rate = 256 << random.Next(4);
        var times = new Interval(1e9, 1e9 + Math.Pow(10, random.Between(-1, 3.3)));
        double arrival = Math.Pow(10, random.Between(-2, 3));
        var layout = BlockPlanner.Cheapest(times, arrival, rate, detectors: random.Next(1, 4));
        Assert.InRange(layout.Overlap, (arrival + 2 * WhitenedStrain.Margin) * rate, layout.Size - 1);
        Assert.InRange(layout.CountAt(rate) * (double)layout.Stride - times.Width * rate, 1, layout.Stride + 1);
    });

    /// <summary>A light template merges above half the filter's rate. Cut off there, it would err by 0.4% here.</summary>
    [Fact]
    public void A_search_reports_the_snr_of_the_plain_filter()
    {
        var random = new RandomStream(1, "`phenom-t` in `advanced-virgo` 18");
        Assert.Equal(1, PlainSearch.SnrRatio(new Phenom.PhenomTFamily(new()), new AdvancedVirgo(), totalMass: 18, random), 2e-3);
    }

    [Fact]
    public void The_principal_waveforms_hold_a_precessing_signal_from_most_directions()
    {
        var (template, shares) = (Evolve([21, 0.15, 0.9, 0]), new List<(double Share, double Volume)>());
        var matcher = new Matcher(new AdvancedLigo(), Searches.Settings.Band);
        double[] noise = Searches.Noise(32, 2048);
        Draws.ForAll(20, random =>
        {
            var (strain, orientation) = (Searches.Whiten(noise), random.Orientation());
            Searches.AddSignal(strain.Blocks(Layout(strain))[0], template, orientation, end: 15, snr: 1000);
            var scan = Scan(template, strain, 300);
            Assert.InRange(scan.Series.WaveformCount, 2, 4);
            double volume = Math.Pow(matcher.SetSignal(template, orientation), 3);
            shares.Add((scan.Peaks().Max(each => each.Peak.FullPower) / 1e6, volume));
        });
        Assert.InRange(shares.Sum(each => each.Share * each.Volume) / shares.Sum(each => each.Volume), 0.96, 1);
    }

    [Fact]
    public void Noise_triggers_a_precessing_template_no_more_often_than_an_aligned_one()
    {
        (int Peaks, double Rate) Count(double chi)
        {
            var found = Enumerable.Range(0, 20).Select(i => Scan(Evolve([18 + 0.5 * i, 0.15, chi, 0]), Noise.Value, 4))
                .Select(scan => scan.Peaks().Select(each => scan.Sight(each.Peak, each.Snr, 1).NoiseRate).ToList()).ToList();
            return (found.Sum(rates => rates.Count), found.Average(rates => rates.Average()));
        }

        var (aligned, precessing) = (Count(0), Count(0.9));
        Assert.InRange((double)precessing.Peaks / aligned.Peaks, 0.5, 1.2);

        // The noise rate that the ranking gets is that of the peaks above SNR 4.
        Assert.Equal(1, aligned.Rate * 20 * Noise.Value.Clean.Duration / aligned.Peaks, 0.25);
    }

    private static BlockLayout Layout(WhitenedStrain strain) => new(strain.Clean.Hull, 32 * 2048, 4 * 2048);

    private static Trajectory Evolve(double[] template)
    {
        var trajectory = new Trajectory();
        new SingleSpinFamily(new()).Evolve(template, new(40), trajectory);
        return trajectory;
    }

    private static DetectorScan Scan(Trajectory template, WhitenedStrain strain, double threshold)
    {
        var (waveforms, scan, times) = (new PrincipalWaveforms(), new DetectorScan(), strain.Clean.Trim(2, 0));
        waveforms.Set(template, [strain.Whitener.BandOf(Layout(strain).Size)]);
        scan.SetTemplate(waveforms, 0, new(template, strain, threshold, Bands: 16), Layout(strain));
        scan.Run(times, times);
        return scan;
    }
}

using System.Collections.Concurrent;
using MathNet.Numerics.Distributions;

namespace Precession.Analysis;

/// <summary>Recovers signals from Gaussian noise of a known curve, in one detector. It serves all threads.</summary>
public sealed class NoisyRecovery
{
    private readonly ConcurrentDictionary<int, SpectralBand> bands = [];
    private readonly FilterSettings settings;

    /// <summary>Checks the options.</summary>
    /// <exception cref="OptionException">The options are at odds with each other.</exception>
    public NoisyRecovery(FilterOptions options)
    {
        settings = options.ToSettings();
        Setup = new(options with { Band = options.Band with { High = settings.Band.High } });
        Setup.RequireTemplateOrbits("the filter of noisy data samples each template's orbit");
    }

    /// <summary>The experiment, with the band that is filtered.</summary>
    public ExperimentSetup Setup { get; }

    /// <summary>The template that fits a target's signal best in one realisation of the noise. Its value is its SNR.</summary>
    /// <param name="target">The binary and its orientation.</param>
    /// <param name="snr">The optimal signal-to-noise ratio of its signal.</param>
    /// <param name="start">The template to start from, usually the best one without noise.</param>
    /// <param name="random">The source of the noise, and then of the optimizer's randomness.</param>
    /// <exception cref="InvalidOperationException">The signal or the template ends below the band.</exception>
    public BestFit Fit(Target target, double snr, double[] start, Random random)
    {
        var signal = Setup.SignalOf(target);
        var block = Noise(NetworkFit.RoomFor(Math.Max(-signal.Start, Setup.Evolve(start).Duration)), random);
        var reception = new Reception(Time: 0, target.Orientation.Polarization, Gain: 1 / Math.Sqrt(Setup.Noise.Unit));
        var alone = block.Holding(signal, reception);
        double norm = Math.Sqrt(alone.Dot(alone));
        block.Add(alone.Re, alone.Im, delay: 0, amplitude: norm > 0 ? snr / norm : throw EndsBelowBand());

        var fit = new NetworkFit([block], _ => 0, Setup.Noise);
        var best = fit.Maximize(Setup.Fitter, [start], snr, random);
        return fit.Measure(Setup.Evolve(best.Template), bands: 2) is [var trigger]
            ? best with { Value = trigger.Snr } : throw EndsBelowBand();
    }

    private static InvalidOperationException EndsBelowBand() =>
        new("The binary ends below the band. Lower the start frequency and the band, or use lighter masses.");

    /// <summary>Whitened noise around time 0, with room for templates of a duration in seconds.</summary>
    private StrainBlock Noise(double duration, Random random)
    {
        double after = 2 * NetworkFit.Reach;
        int size = Fft.SizeFor((duration + 2 * after) * settings.Rate);
        var band = bands.GetOrAdd(size, _ => new(size, settings.Rate, settings.Band, Setup.Noise.Weight));
        var ends = new Interval(-NetworkFit.Reach, NetworkFit.Reach);
        var block = new StrainBlock("", after - (double)size / settings.Rate, ends, band, settings.Rate);

        // The padding differs between processors, so it takes no random numbers.
        for (int k = 0, last = Array.FindLastIndex(band.Weights, weight => weight > 0); k <= last; k++)
        {
            (block.Re[k], block.Im[k]) = ((float)Normal.Sample(random, 0, 1), (float)Normal.Sample(random, 0, 1));
        }

        return block;
    }
}

namespace Precession.Posteriors.Likelihoods;

/// <summary>What one detector would record of a signal, whitened, in the bins of a block of its data.</summary>
internal sealed class WhitenedModel
{
    private readonly EventStrain strain;
    private readonly Interval times;
    private readonly float[] re, im;
    private readonly double power;

    /// <param name="strain">The detector's data.</param>
    /// <param name="block">A block of them.</param>
    /// <param name="spectra">The signal, transformed for that block.</param>
    /// <param name="response">The detector's response.</param>
    /// <param name="time">The seconds from the event's time to the merger at the Earth's centre.</param>
    /// <param name="distance">The distance in Mpc.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public WhitenedModel(
        EventStrain strain, StrainBlock block, SignalSpectra spectra, AntennaResponse response, double time, double distance)
    {
        var (weights, firstBin) = (block.Band.Weights, block.Band.FirstBin);
        (this.strain, Block, re, im) = (strain, block, new float[weights.Length], new float[weights.Length]);
        times = new(time + response.Delay + spectra.Times.Low, time + response.Delay + spectra.Times.High);
        double turnsPerBin = -(times.Low - block.Start) * block.Rate / block.Size;
        double scale = spectra.Unit / (distance * strain.Unit);
        Vector<float> plusFactor = new((float)(scale * response.Plus)), crossFactor = new((float)(scale * response.Cross));

        // The delay's phase runs through thousands of turns, so only its small part within one vector is in single precision.
        Complex delay = Complex.FromPolarCoordinates(1, Math.Tau * turnsPerBin * firstBin);
        Complex step = Complex.FromPolarCoordinates(1, Math.Tau * turnsPerBin * Vector<float>.Count);
        var withinVector = ComplexLanes.FromTurns((float)turnsPerBin * Vector<float>.Indices);
        for (int k = 0; k < weights.Length; k += Vector<float>.Count, delay *= step)
        {
            var (plus, cross) = spectra.At(firstBin + k);
            var recorded = (plusFactor * plus + crossFactor * cross) * (ComplexLanes.Broadcast(delay) * withinVector);
            var model = new Vector<float>(weights, k) * recorded;
            model.Store(re, im, k);
            WithData += Vector.Sum(model.TimesConjugate(ComplexLanes.Load(block.Re, block.Im, k)).Re);
            power += Vector.Sum(model.Norm);
        }
    }

    public StrainBlock Block { get; }

    /// <summary>⟨d, h⟩.</summary>
    public double WithData { get; }

    /// <summary>⟨h, h⟩, without what the mask hides.</summary>
    public double WithItself => strain.IsOpen(times) ? power : Power(strain.MaskAt);

    /// <summary>What each bin adds to ⟨h, h⟩.</summary>
    public IEnumerable<double> PowerOfBins => re.Zip(im, (real, imaginary) => (double)real * real + imaginary * imaginary);

    /// <summary>⟨h, h⟩ after the whitened signal has been multiplied by a function of the time.</summary>
    public double Power(Func<double, float> window) => 2.0 * re.Length / Block.Size
        * Samples(re.Length).Select((sample, j) => Math.Pow(sample * window(Block.Start + (double)j / Block.Rate), 2)).Sum();

    /// <summary>The time series of the lowest bins, as <see cref="StrainBlock.Samples"/> gives it for the data.</summary>
    public float[] Samples(int bins) => Block.SamplesOf(re.AsSpan(0, bins), im.AsSpan(0, bins));
}

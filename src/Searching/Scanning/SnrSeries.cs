namespace Precession.Searching.Scanning;

/// <summary>A step of one block's series, by its GPS time, at which the weighted SNR² is high.</summary>
internal readonly record struct LoudStep(int Block, double Time, float Power);

/// <summary>
/// The matched filter's output for each of one template's principal waveforms, over all blocks of a segment. The steps are as
/// long as the template's band allows, and any time between them can be read. It keeps its buffers, and serves one thread.
/// </summary>
internal sealed class SnrSeries
{
    /// <summary>The most of its height that a peak of SNR² may lose by falling between two steps.</summary>
    private const double MostStepLoss = 0.3;

    private const int FewestStepsPerSecond = 128;

    /// <summary>Seconds. Two spacings that differ by less are the same but for rounding.</summary>
    private const double SameSpacing = 1e-12;

    private readonly AlignedBuffer template = new(), outputs = new();
    private readonly List<int> loudSteps = [];
    private StrainBlock[] blocks = [];
    private float[] weights = [];
    private double arrival;
    private int bins, middle;

    public PowerProfile Profile { get; private set; }

    public int WaveformCount => weights.Length;

    public double StepsPerSecond { get; private set; }

    /// <summary>The share of its height that a peak of SNR² loses half a step away.</summary>
    public double StepLoss => LossAt(StepsPerSecond);

    public void SetTemplate(PrincipalWaveforms waveforms, int detector, StrainBlock[] data)
    {
        waveforms.Whiten(detector, template);
        (blocks, weights, arrival) = (data, waveforms.Weights, waveforms.Arrival);
        Profile = PowerProfile.Of(template, waveforms.Shares, blocks[0]);

        // The band must leave room at its edges, or the series could not be interpolated.
        double seconds = (double)blocks[0].Size / blocks[0].Rate;
        int steps = blocks[0].Size / 2;
        bool Suffices(int fewer) => Profile.Bins <= 2 * SincKernel.Bandwidth * fewer
            && LossAt(fewer / seconds) <= MostStepLoss && fewer >= FewestStepsPerSecond * seconds;
        while (waveforms.Cuts && Suffices(steps / 2))
        {
            steps /= 2;
        }

        bins = Math.Min(template.Length, (int)(2 * SincKernel.Bandwidth * steps) / Fft.WidestVector * Fft.WidestVector);
        (middle, StepsPerSecond) = (bins / 2 / Fft.WidestVector * Fft.WidestVector, steps / seconds);
        outputs.Resize(2 * blocks.Length * WaveformCount, steps);
    }

    /// <summary>Filters the blocks that hold some times, and lists the steps there whose weighted SNR² exceeds a level.</summary>
    public void Scan(TimeSet times, double level, List<LoudStep> loud)
    {
        for (int block = 0; block < blocks.Length; block++)
        {
            var (ends, isFiltered) = (blocks[block].Ends, false);
            foreach (var stretch in times.Stretches)
            {
                var (low, high) = (ends.Clamp(stretch.Low), ends.Clamp(stretch.High));
                if (high <= low)
                {
                    continue;
                }

                if (!isFiltered)
                {
                    Filter(block);
                    isFiltered = true;
                }

                int from = (int)Math.Ceiling(PositionOf(block, low)), to = (int)Math.Ceiling(PositionOf(block, high));
                ListLoud(block, from, to, (float)level, loud);
            }
        }
    }

    public StrainBlock Block(int index) => blocks[index];

    /// <summary>The block to which a time belongs.</summary>
    public int BlockOf(double time) =>
        Math.Clamp((int)((time - blocks[0].Ends.Low) / blocks[0].Ends.Width), 0, blocks.Length - 1);

    /// <summary>The seconds from the start of a block to that of a template that arrives at a GPS time.</summary>
    public double DelayOf(int block, double time) => time - blocks[block].Start - arrival;

    /// <summary>The output for one waveform at a GPS time in a block that was scanned; 0 far outside it.</summary>
    /// <remarks>Its phase lacks the <see cref="Carrier"/>, which all waveforms share.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Complex Envelope(int block, int waveform, double time) =>
        SincKernel.ValueAt(Output(block, waveform), PositionOf(block, time));

    public Complex Carrier(int block, double time) =>
        Complex.FromPolarCoordinates(1, Math.Tau * blocks[block].FrequencyOf(middle) * DelayOf(block, time));

    /// <summary>The output for a unit mixture of the waveforms, with its true phase, at some delays after a GPS time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(int block, ReadOnlySpan<Complex> mixture, double time, ReadOnlySpan<double> delays, Span<Complex> snrs)
    {
        double position = PositionOf(block, time), rate = StepsPerSecond;
        snrs.Clear();
        for (int k = 0; k < mixture.Length; k++)
        {
            var output = Output(block, k);
            for (int i = 0; i < delays.Length; i++)
            {
                snrs[i] += Complex.Conjugate(mixture[k]) * SincKernel.ValueAt(output, position + delays[i] * rate);
            }
        }

        // Delays are mostly evenly spaced, and then the carrier turns by the same angle each time.
        double frequency = blocks[block].FrequencyOf(middle), spacing = 0;
        Complex carrier = Carrier(block, time), turn = 1;
        for (int i = 0; i < delays.Length; i++)
        {
            double next = delays[i] - (i > 0 ? delays[i - 1] : 0);
            if (Math.Abs(next - spacing) > SameSpacing)
            {
                (spacing, turn) = (next, Complex.FromPolarCoordinates(1, Math.Tau * frequency * next));
            }

            carrier *= turn;
            snrs[i] *= carrier;
        }
    }

    /// <summary>The weighted sum of the waveforms' SNR² at a GPS time.</summary>
    public double Power(int block, double time)
    {
        double power = 0;
        for (int k = 0; k < WaveformCount; k++)
        {
            var output = Envelope(block, k, time);
            power += weights[k] * (output.Real * output.Real + output.Imaginary * output.Imaginary);
        }

        return power;
    }

    /// <summary>The highest step within some seconds of a GPS time, for a unit mixture of the waveforms.</summary>
    public LoudStep Highest(double time, double reach, ReadOnlySpan<Complex> mixture)
    {
        int block = BlockOf(time), first = (int)Math.Round(PositionOf(block, time - reach));
        var best = new LoudStep(block, time, 0);
        for (int step = first; step <= first + Math.Round(2 * reach * StepsPerSecond); step++)
        {
            Complex sum = 0;
            for (int k = 0, row = RowOf(block, 0); k < mixture.Length; k++, row += 2)
            {
                sum += Complex.Conjugate(mixture[k]) * new Complex(outputs[row][step], outputs[row + 1][step]);
            }

            float power = (float)(sum.Real * sum.Real + sum.Imaginary * sum.Imaginary);
            best = power > best.Power ? new(block, TimeOf(block, step), power) : best;
        }

        return best;
    }

    /// <summary>Stores the whitened spectrum of a mixture of the waveforms, over the whole band.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Spectrum(ReadOnlySpan<Complex> mixture, Span<float> re, Span<float> im)
    {
        var mixed = new ComplexRun(re, im, 0, template.Length);
        for (int k = 0; k < mixture.Length; k++)
        {
            var waveform = Waveform(k, 0, template.Length);
            var amount = ComplexLanes.Broadcast(mixture[k]);
            for (int bin = 0; bin < mixed.Length; bin += Vector<float>.Count)
            {
                mixed[bin] = k == 0 ? amount * waveform[bin] : mixed[bin] + amount * waveform[bin];
            }
        }
    }

    private double LossAt(double stepsPerSecond) => Math.Pow(Math.PI * Profile.Bandwidth / stepsPerSecond, 2);

    private double TimeOf(int block, int step) => blocks[block].Start + (arrival + step / StepsPerSecond);

    private double PositionOf(int block, double time) => DelayOf(block, time) * StepsPerSecond;

    /// <summary>The row of an output's real part. Its imaginary part follows.</summary>
    private int RowOf(int block, int waveform) => 2 * (block * WaveformCount + waveform);

    private ComplexRun Waveform(int k, int first, int count) => new(template[2 * k], template[2 * k + 1], first, count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ComplexRun Output(int block, int waveform) =>
        new(outputs[RowOf(block, waveform)], outputs[RowOf(block, waveform) + 1], 0, outputs.Length);

    /// <summary>Correlates a block with each waveform, with the middle of the band moved to zero frequency.</summary>
    private void Filter(int block)
    {
        var (data, fft) = (blocks[block], Fft.OfSize(outputs.Length));
        for (int k = 0, row = RowOf(block, 0); k < WaveformCount; k++, row += 2)
        {
            fft.Correlate(
                data.Re[..bins], data.Im[..bins], template[2 * k], template[2 * k + 1], middle, outputs[row], outputs[row + 1]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ListLoud(int block, int from, int to, float level, List<LoudStep> loud)
    {
        var rows = outputs.Rows(RowOf(block + 1, 0))[(RowOf(block, 0) * outputs.Stride)..];
        var sieve = new PowerSieve(rows, outputs.Stride, weights);
        sieve.ListAbove(level, from, to, loudSteps);
        foreach (int step in loudSteps)
        {
            loud.Add(new(block, TimeOf(block, step), sieve.PowerAt(step)));
        }
    }
}

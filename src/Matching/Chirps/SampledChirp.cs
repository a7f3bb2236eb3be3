using static Precession.Matching.Chirps.TwoBandGrid;

namespace Precession.Matching.Chirps;

/// <summary>
/// Puts what a detector sees of any h+ and h× on a <see cref="TwoBandGrid"/>. The low band is read off their dense spectrum. The
/// high band is that of a window around the peak, as long as the samples themselves show to be needed.
/// </summary>
internal sealed class SampledChirp : IChirp
{
    /// <summary>
    /// The share of a target's power that may lie in the high band before the window. Higher modes get there early, where a
    /// template has nothing to match them with, so they only count in the norm.
    /// </summary>
    public const double EarlyShareOfTarget = 5e-3;

    /// <summary>The share that may be lost altogether: after the window or, for a template, before it.</summary>
    public const double NegligibleShare = 2e-4;

    private readonly Dictionary<double, HighBandHistory> histories = [];
    private readonly Dictionary<TwoBandGrid, (float[] Re, float[] Im)> seenOn = [];
    private readonly TimeSignal signal;
    private readonly double[] strain;
    private readonly ContinuousSpectrum spectrum;
    private readonly SpectralBand denseBand;
    private readonly double earlyShare;

    /// <param name="signal">The samples.</param>
    /// <param name="polarization">The angle in radians at which they are seen, as a signal or as a template.</param>
    /// <param name="earlyShare">The share of the power that may lie in the high band before the window.</param>
    /// <param name="bandOf">Gives the weights for an FFT of a size and a sample rate.</param>
    public SampledChirp(TimeSignal signal, double polarization, double earlyShare, Func<int, double, SpectralBand> bandOf)
    {
        (this.signal, this.earlyShare) = (signal, earlyShare);
        strain = signal.Strain(polarization);
        spectrum = new(strain, signal.SampleRate, signal.Start);
        denseBand = bandOf(spectrum.Size, signal.SampleRate);
    }

    public double Duration => signal.End - signal.Start;

    public int LateLengthFor(double rate)
    {
        // The window holds time 0, at which it meets that of the other chirp.
        double first = Math.Max(signal.Start, Math.Min(0, HistoryAt(rate).TimeWithShareBefore(earlyShare)));
        return Fft.SizeFor(Math.Max(0, LastTime(rate) - first) * rate + FadeLength + Guard + 2);
    }

    public void ComputeBasis(TwoBandGrid grid, TwoBandSpectra spectra) => ComputeSeen(grid, spectra);

    public double ComputeSeen(TwoBandGrid grid, TwoBandSpectra spectra)
    {
        // A fit moves back and forth between a few grids, and whitening costs many matches.
        if (!seenOn.TryGetValue(grid, out var seen))
        {
            seenOn[grid] = seen = (new float[grid.Bins], new float[grid.Bins]);
            Whiten(grid, seen.Re, seen.Im);
        }

        (spectra.LateStart, spectra.Arrival) = (LateStart(grid), -signal.Start * grid.Rate);
        spectra.Basis.Resize(grid.Bins, count: 1);
        var window = Window(grid);
        double outside = HistoryAt(grid.Rate).ShareOutside(window with { Low = window.Low + FadeLength / 2 / grid.Rate });
        double power = TensorPrimitives.SumOfSquares<float>(seen.Re) + TensorPrimitives.SumOfSquares<float>(seen.Im);
        double norm = Math.Sqrt(power / (1 - outside));
        TensorPrimitives.Divide(seen.Re, norm > 0 ? (float)norm : 1, spectra.Basis.Re(0));
        TensorPrimitives.Divide(seen.Im, norm > 0 ? (float)norm : 1, spectra.Basis.Im(0));
        spectra.Basis.TakeAsNormalized();
        return norm * spectrum.Unit;
    }

    private HighBandHistory HistoryAt(double rate) =>
        histories.TryGetValue(rate, out var history) ? history : histories[rate] = new(spectrum, denseBand, rate);

    /// <summary>The time in seconds after which the high band holds next to nothing.</summary>
    private double LastTime(double rate) =>
        Math.Min(signal.End, Math.Max(0, HistoryAt(rate).TimeWithShareAfter(NegligibleShare)));

    private int LateStart(TwoBandGrid grid) =>
        (int)Math.Ceiling((LastTime(grid.Rate) - signal.Start) * grid.Rate) + Guard - grid.LateLength;

    /// <summary>The times in seconds of the late part, with its fades.</summary>
    private Interval Window(TwoBandGrid grid)
    {
        double start = signal.Start + LateStart(grid) / grid.Rate;
        return new(start, start + grid.LateLength / grid.Rate);
    }

    private void Whiten(TwoBandGrid grid, Span<float> re, Span<float> im)
    {
        var window = Window(grid);
        int IndexAfter(double time) => (int)Math.Clamp(Math.Ceiling((time - signal.Start) * signal.SampleRate), 0, strain.Length);
        int first = IndexAfter(window.Low), lowBins = grid.Low.Weights.Length;
        double[] late = strain[first..IndexAfter(window.High)];
        double lateStart = signal.Start + first / signal.SampleRate;
        for (int j = 0; j < late.Length; j++)
        {
            double sinceStart = (lateStart + j / signal.SampleRate - window.Low) * grid.Rate;
            late[j] *= Fades.Rise(sinceStart / FadeLength) * Fades.Rise((grid.LateLength - sinceStart) / Guard);
        }

        spectrum.Whiten(grid.Low, signal.Start, spectrum.Unit, re, im);
        new ContinuousSpectrum(late, signal.SampleRate, lateStart)
            .Whiten(grid.High, window.Low, spectrum.Unit, re[lowBins..], im[lowBins..]);
    }
}

namespace Precession.Matching.Correlating;

/// <summary>The high band's part of a <see cref="Correlation"/>. It has few bins, so they are summed directly.</summary>
internal sealed class HighBandOverlaps(TwoBandSpectra signal, TwoBandSpectra template)
{
    private readonly AlignedBuffer shifted = new();

    public TwoBandGrid Grid { get; set; } = null!;

    private int Position => Grid.Low.Weights.Length;

    /// <summary>The first bin, counted from the carrier.</summary>
    private int FirstBin => Grid.High.FirstBin - (int)(Grid.Carrier * Grid.LateLength);

    /// <summary>Shifts the signal by a time in samples of the low rate, and takes out the carrier.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ShiftTo(double time)
    {
        int bins = Grid.High.Weights.Length;
        double turnsPerBin = Fraction((time - (signal.LateStart - template.LateStart)) / Grid.LateLength);
        double firstTurns = Grid.High.FirstBin * turnsPerBin - Grid.Carrier * time;
        var laneTurns = Vector<float>.Indices * (float)turnsPerBin;
        shifted.Resize(2, bins);
        ComplexRun from = signal.Basis.Run(0, Position, bins), to = new(shifted[0], shifted[1], 0, bins);
        for (int k = 0; k < bins; k += Vector<float>.Count)
        {
            to[k] = ComplexLanes.FromTurns(laneTurns
                + new Vector<float>((float)Fraction(firstTurns + k * turnsPerBin))) * from[k];
        }
    }

    /// <summary>The overlap with one basis vector at that time, and its first two derivatives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (Complex Value, Complex Slope, Complex Curvature) Sum(int component)
    {
        int bins = shifted.Length;
        ComplexRun basis = template.Basis.Run(component, Position, bins), spectrum = new(shifted[0], shifted[1], 0, bins);
        ComplexLanes value = default, first = default, second = default;
        var bin = Vector<float>.Indices + new Vector<float>(FirstBin);
        for (int k = 0; k < bins; k += Vector<float>.Count, bin += new Vector<float>(Vector<float>.Count))
        {
            var term = spectrum[k].TimesConjugate(basis[k]);
            var weighted = bin * term;
            value += term;
            first += weighted;
            second += bin * weighted;
        }

        double omega = Math.Tau / Grid.LateLength;
        return (value.Sum(), new Complex(0, omega) * first.Sum(), -omega * omega * second.Sum());
    }

    /// <summary>The overlap with one basis vector over a whole period from that time, but for bins that do not fit in.</summary>
    public void Sample(int component, Span<float> re, Span<float> im)
    {
        int first = Math.Min(re.Length, FirstBin);
        int bins = Math.Min(shifted.Length, (re.Length - first) / Vector<float>.Count * Vector<float>.Count);
        re.Clear();
        im.Clear();
        new ComplexRun(re, im, first, bins)
            .SetToCorrelation(new(shifted[0], shifted[1], 0, bins), template.Basis.Run(component, Position, bins));
        Fft.OfSize(re.Length).Inverse(re, im);
    }

    private static double Fraction(double turns) => turns - Math.Round(turns);
}

namespace Precession.Phenom.Amplitude;

/// <summary>
/// The amplitude of a mode from the inspiral's end to its own peak at p: a combination of 1, sech s, (sech 2s)^(1/7) and
/// (t − p)², with s = α(t − p); Estellés et al., arXiv:2004.08302.
/// </summary>
internal readonly struct MergerAmplitude
{
    /// <summary>The time of the collocation point, which the other modes' frequencies share.</summary>
    public const double Middle = -25;

    private readonly double alpha, constant, ofSech, ofRoot, ofSquare;

    /// <summary>Takes over a value and slope at the inspiral's end. α is the mode's damping rate for the spin a₀.</summary>
    public MergerAmplitude(Mode mode, FitPoint binary, double alpha, (double Value, double Rate) start)
    {
        (this.alpha, PeakTime, Peak) = (alpha, mode.PeakTime.At(binary), mode.Amplitude(mode.AmplitudePeak, binary));
        Shapes first = ShapesAt(InspiralAmplitude.End), middle = ShapesAt(Middle);
        Span<double> c = stackalloc double[4];
        Collocation.Solve(
            [
                1, first.Sech, first.Root, first.Square, start.Value,
                0, first.SechRate, first.RootRate, first.SquareRate, start.Rate,
                1, middle.Sech, middle.Root, middle.Square, mode.Amplitude(mode.AmplitudeMerger, binary),
                1, 1, 1, 0, Peak,
            ],
            c);
        (constant, ofSech, ofRoot, ofSquare) = (c[0], c[1], c[2], c[3]);
    }

    /// <summary>p, the time of this mode's peak.</summary>
    public double PeakTime { get; }

    /// <summary>The amplitude there.</summary>
    public double Peak { get; }

    public (double Value, double Rate) At(double time)
    {
        var shapes = ShapesAt(time);
        return (
            constant + ofSech * shapes.Sech + ofRoot * shapes.Root + ofSquare * shapes.Square,
            ofSech * shapes.SechRate + ofRoot * shapes.RootRate + ofSquare * shapes.SquareRate);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Shapes ShapesAt(double time)
    {
        // One exponential gives the hyperbolic functions of both s and 2s.
        double since = time - PeakTime, once = Math.Exp(alpha * since), twice = once * once, fourfold = twice * twice;
        double sech = 2 * once / (twice + 1), root = Math.Pow(2 * twice / (fourfold + 1), 1.0 / 7);
        double tanh = (twice - 1) / (twice + 1), tanhOfDouble = (fourfold - 1) / (fourfold + 1);
        return new(sech, -alpha * sech * tanh, root, -2 * alpha / 7 * root * tanhOfDouble, since * since, 2 * since);
    }

    private readonly record struct Shapes(
        double Sech, double SechRate, double Root, double RootRate, double Square, double SquareRate);
}

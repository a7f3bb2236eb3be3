namespace Precession.Matching.Fitting;

/// <summary>
/// What a total mass and a dimensionless spin are worth at one η. Those of a spin change abruptly near η = 1/4, which puts a cusp
/// in the ridge of the match unless the coordinates take it up.
/// </summary>
/// <param name="Eta">The symmetric mass ratio.</param>
/// <param name="Heavier">The heavier body's share of the mass.</param>
internal readonly record struct Worth(double Eta, double Heavier)
{
    public Worth(double eta) : this(eta, new Binary(1, eta).MassFraction1)
    {
    }

    /// <summary>Of the total mass, in the chirp mass.</summary>
    public double Mass => Math.Pow(Eta, 0.6);

    /// <summary>Of each spin along the orbital axis, in the spin–orbit term of the frequency's rate.</summary>
    public (double First, double Second) Along =>
        (Heavier * Heavier + 75.0 / 113 * Eta, (1 - Heavier) * (1 - Heavier) + 75.0 / 113 * Eta);

    /// <summary>Of the first spin across that axis, in the orbit's tilt.</summary>
    public double Across => Heavier * Heavier / Math.Pow(Eta, 0.8);
}

/// <summary>Replaces one or two parameters by what they do to the waveform, which straightens the ridge of the match.</summary>
internal abstract class Straightening
{
    /// <summary>Those that apply to a family: it must have η, and their parameters must be free.</summary>
    public static IEnumerable<Straightening> For(IReadOnlyList<TemplateParameter> parameters)
    {
        int? Free(Usual usual) => parameters.PlaceOf(usual) is { } at && parameters[at].Bounds.Width > 0 ? at : null;
        Straightening?[] all =
        [
            Free(Usual.TotalMass) is { } mass ? new ChirpMass(mass) : null,
            (Free(Usual.Chi), Free(Usual.Kappa)) is ({ } chi, { } kappa) ? new TiltedSpin(chi, kappa) : null,
            (Free(Usual.Spin1z), Free(Usual.Spin2z)) is ({ } first, { } second)
                ? new AlignedSpins(first, second, parameters[first].Bounds) : null,
            Free(Usual.Spin1x) is { } across ? new InPlaneSpin(across) : null,
        ];
        return parameters.PlaceOf(Usual.Eta) is null ? [] : all.OfType<Straightening>();
    }

    /// <summary>Moves a value into its bounds, and returns by what share of them it lay outside.</summary>
    public static double Confine(ref double value, Interval bounds)
    {
        double before = value;
        value = bounds.Clamp(before);
        return bounds.Width > 0 ? Math.Abs(before - value) / bounds.Width : 0;
    }

    /// <summary>Turns a template's parameters into coordinates.</summary>
    public abstract void Apply(Span<double> values, Worth worth);

    /// <summary>Turns them back, adding up the shares by which any have to be confined on the way.</summary>
    public abstract void Undo(Span<double> values, Worth worth, ref double outside);

    /// <summary>Turns the bounds of the parameters into those of the coordinates, for a fit that starts at some points.</summary>
    public abstract void Enclose(Interval[] box, Worth[] extremes, IEnumerable<double[]> starts);

    private static Interval Hull(Worth[] extremes, Func<Worth, Interval> range) =>
        new(extremes.Min(worth => range(worth).Low), extremes.Max(worth => range(worth).High));

    /// <summary>The chirp mass in place of the total mass.</summary>
    private sealed class ChirpMass(int mass) : Straightening
    {
        /// <summary>How far from its starts a fit may go, as a factor.</summary>
        private const double Reach = 1.8;

        public override void Apply(Span<double> values, Worth worth) => values[mass] *= worth.Mass;

        public override void Undo(Span<double> values, Worth worth, ref double outside) => values[mass] /= worth.Mass;

        public override void Enclose(Interval[] box, Worth[] extremes, IEnumerable<double[]> starts) =>
            box[mass] = new(starts.Min(start => start[mass]) / Reach, starts.Max(start => start[mass]) * Reach);
    }

    /// <summary>A spin's parts across and along the orbital axis, in place of its size and the cosine of its tilt.</summary>
    private sealed class TiltedSpin(int chi, int kappa) : Straightening
    {
        public override void Apply(Span<double> values, Worth worth)
        {
            double size = values[chi], cosine = values[kappa];
            values[chi] = worth.Across * size * Math.Sqrt(1 - cosine * cosine);
            values[kappa] = worth.Along.First * size * cosine;
        }

        public override void Undo(Span<double> values, Worth worth, ref double outside)
        {
            double along = values[kappa] / worth.Along.First, across = values[chi] / worth.Across;
            double size = Math.Sqrt(along * along + across * across);
            (values[chi], values[kappa]) = (size, size > 0 ? along / size : 0);
        }

        public override void Enclose(Interval[] box, Worth[] extremes, IEnumerable<double[]> starts)
        {
            double longest = box[chi].High;
            box[chi] = Hull(extremes, worth => new(0, longest * worth.Across));
            box[kappa] = Hull(extremes, worth => new(-longest * worth.Along.First, longest * worth.Along.First));
        }
    }

    /// <summary>The sum of both spins along the orbital axis, in place of the first.</summary>
    private sealed class AlignedSpins(int first, int second, Interval boundsOfFirst) : Straightening
    {
        public override void Apply(Span<double> values, Worth worth) => values[first] = Sum(worth, values[first], values[second]);

        public override void Undo(Span<double> values, Worth worth, ref double outside)
        {
            var (sum, along) = (values[first], worth.Along);
            values[first] = (sum - along.Second * values[second]) / along.First;

            // What the first spin cannot hold goes to the second, which keeps the template on the ridge.
            double beyond = Confine(ref values[first], boundsOfFirst);
            values[second] = beyond > 0 ? (sum - along.First * values[first]) / along.Second : values[second];
            outside += beyond;
        }

        public override void Enclose(Interval[] box, Worth[] extremes, IEnumerable<double[]> starts) => box[first] = Hull(
            extremes, worth => new(Sum(worth, box[first].Low, box[second].Low), Sum(worth, box[first].High, box[second].High)));

        private static double Sum(Worth worth, double spin1, double spin2) =>
            worth.Along.First * spin1 + worth.Along.Second * spin2;
    }

    /// <summary>The orbit's tilt in place of the first spin across its axis.</summary>
    private sealed class InPlaneSpin(int across) : Straightening
    {
        public override void Apply(Span<double> values, Worth worth) => values[across] *= worth.Across;

        public override void Undo(Span<double> values, Worth worth, ref double outside) => values[across] /= worth.Across;

        public override void Enclose(Interval[] box, Worth[] extremes, IEnumerable<double[]> starts) =>
            box[across] = Hull(extremes, worth => new(box[across].Low * worth.Across, box[across].High * worth.Across));
    }
}

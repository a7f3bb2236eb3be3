namespace Precession.Phenom.Waves;

/// <summary>
/// Lets PN terms act in the fitted inspiral. The binary passes through the same frequencies, but at the fit's rate plus what the
/// terms add to it. So only its clock runs differently, and time and phase are counted back from the unchanged merger. The terms
/// fade out before that begins, as in Mehta et al., arXiv:2203.13937.
/// </summary>
internal sealed class TermCorrection
{
    /// <summary>The terms begin to fade this many times as long before the peak as they end, at 2/3 of the frequency.</summary>
    private const double FadeSpan = 3;

    /// <summary>There is no inspiral if terms cut the frequency rate, or the time spent at a frequency, to this share.</summary>
    private const double LeastShare = 0.1;

    /// <summary>The fade bends the phase more than the inspiral itself does, so its steps are shorter by this factor.</summary>
    private const double StepsInFade = 2;

    /// <summary>Gauss's rule of three points, from 0 to 1.</summary>
    private static readonly (double At, double Weight)[] Gauss =
        [(0.5 - Math.Sqrt(0.15), 5.0 / 18), (0.5, 8.0 / 18), (0.5 + Math.Sqrt(0.15), 5.0 / 18)];

    [ThreadStatic]
    private static PnEquations? ofThisThread;

    private readonly PnEquations equations;
    private readonly DominantPhase fit;
    private readonly Vec3 spin1, spin2;
    private readonly double end, tolerance;
    private readonly List<Node> nodes;

    private TermCorrection(PnEquations equations, Binary binary, DominantPhase fit, double tolerance)
    {
        (this.equations, this.fit, this.tolerance, spin1, spin2) = (equations, fit, tolerance, binary.Spin1, binary.Spin2);
        end = EndOf(fit);
        nodes = [new(end, end, fit.At(end))];
    }

    /// <summary>The time at which the terms have faded out: the end of the fit's inspiral, in phase and in amplitude.</summary>
    public static double EndOf(DominantPhase fit) => Math.Min(fit.MergerStart, InspiralAmplitude.End);

    /// <summary>What some terms add for a binary. It is valid until this thread's next call.</summary>
    public static PnEquations EquationsOf(Binary binary, IEnumerable<IPnTerm> terms)
    {
        var equations = ofThisThread ??= new();
        equations.Reset(binary);
        foreach (var term in terms)
        {
            term.AddTo(equations);
        }

        return equations;
    }

    /// <summary>The course that a binary takes under some terms; nothing if they leave it no inspiral.</summary>
    /// <exception cref="ArithmeticException">A term gives a number that is not finite.</exception>
    public static Course? Apply(Course plain, Binary binary, IReadOnlyList<IPnTerm> terms, double tolerance)
    {
        var equations = EquationsOf(binary, terms);
        double earliest = Math.Min(plain.Start, plain.Reference);
        if ((IsZero(equations.FrequencyRate) && IsZero(equations.FourierPhase)) || earliest >= EndOf(plain.Phase))
        {
            return plain;
        }

        var correction = new TermCorrection(equations, binary, plain.Phase, tolerance);
        double[] marks = [plain.Start, plain.Reference, Math.Max(earliest, FadeSpan * correction.end)];
        return !marks.OrderDescending().All(correction.TryReach) ? null : new(
            plain.Phase.CorrectedBy(correction.ToTable()), correction.TimeOf(plain.Start), correction.TimeOf(plain.Reference));
    }

    private static bool IsZero(PnSeries series)
    {
        foreach (var monomial in series.Monomials)
        {
            if (monomial.Coefficient != 0)
            {
                return false;
            }
        }

        return true;
    }

    private PhaseTable ToTable()
    {
        var rising = Enumerable.Reverse(nodes).ToArray();
        return new(Array.ConvertAll(rising, node => node.Time), Array.ConvertAll(rising, node => node.Wave));
    }

    private double TimeOf(double mark) => mark >= end ? mark : nodes.Find(node => node.FitTime == mark).Time;

    /// <summary>Adds nodes back to a time of the fit, evenly in the logarithm. It is false if the inspiral stops first.</summary>
    private bool TryReach(double mark)
    {
        while (nodes[^1] is var last && last.FitTime > mark)
        {
            double longest = KnotSpacing.BeforePeak(last.FitTime, phaseLeft: -last.Wave.Phase / 2, tolerance)
                / (last.FitTime > FadeSpan * end ? StepsInFade : 1);
            double way = Math.Log(mark / last.FitTime), steps = Math.Ceiling(way / Math.Log(1 - longest / last.FitTime));
            nodes.Add(Step(last, steps <= 1 ? mark : last.FitTime * Math.Exp(way / steps)));
            if (double.IsNaN(nodes[^1].Time + nodes[^1].Wave.OmegaRate))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Integrates dt = stretch dt_fit and dφ = ω dt. Only their excess over the fit's needs quadrature.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Node Step(in Node from, double fitTime)
    {
        double way = Math.Log(fitTime / from.FitTime);
        double timeGained = from.Time - from.FitTime, phaseGained = from.Wave.Phase - fit.At(from.FitTime).Phase;
        foreach (var (at, weight) in Gauss)
        {
            double time = from.FitTime * Math.Exp(at * way);
            var wave = fit.At(time);
            double excess = weight * way * time * (Stretch(time, wave) - 1);
            (timeGained, phaseGained) = (timeGained + excess, phaseGained + wave.Omega * excess);
        }

        var reached = fit.At(fitTime);
        return new(fitTime, fitTime + timeGained,
            new(reached.Phase + phaseGained, reached.Omega, reached.OmegaRate / Stretch(fitTime, reached)));
    }

    /// <summary>How many times longer than in the fit the binary stays at a frequency; NaN if it has no inspiral there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Stretch(double fitTime, in PhaseState wave)
    {
        double v = Math.Cbrt(wave.Omega / 2), v3 = wave.Omega / 2, share = Share(fitTime);
        double fitted = wave.OmegaRate / 2 / (96.0 / 5 * equations.Eta * v3 * v3 * v3 * v * v);
        double rate = fitted + share * equations.FrequencyRate.At(v, spin1, spin2);
        double delayed = equations.FourierPhase.Monomials.IsEmpty ? 1 : 1 + rate * share * equations.DelayAt(v, spin1, spin2);
        return !double.IsFinite(rate + delayed) ? throw new ArithmeticException("A post-Newtonian term is not finite.")
            : rate / fitted > LeastShare && delayed > LeastShare ? fitted / rate * delayed
            : double.NaN;
    }

    /// <summary>The share of the terms that acts: a step in the logarithm of the time, with two smooth derivatives.</summary>
    private double Share(double fitTime)
    {
        double x = fitTime > FadeSpan * end ? Math.Log(fitTime / end) / Math.Log(FadeSpan) : 1;
        return x * x * x * (10 + x * (6 * x - 15));
    }

    /// <summary>The time at which the fit has some frequency, and the time and the wave at which the binary has it.</summary>
    private readonly record struct Node(double FitTime, double Time, PhaseState Wave);
}

/// <summary>The phase of one binary, with the times at which it starts and at which its spins hold.</summary>
internal readonly record struct Course(DominantPhase Phase, double Start, double Reference);

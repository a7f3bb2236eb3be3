namespace Precession.Phenom.Phase;

/// <summary>
/// The inspiral of the (2,2) mode, in θ = (−ηt/5)^(−1/8): the TaylorT3 series with six fitted higher terms (Estellés et al.,
/// arXiv:2004.08302), ω = θ³/4 [1 + Σ w_k θ^k + (107/280) θ⁶ ln θ] for k from 2 to 13.
/// </summary>
internal sealed class InspiralPhase
{
    /// <summary>The θ at which the merger takes over.</summary>
    public const double LastTheta = 0.81;

    /// <summary>The θ of the first collocation point, which ties the fit to the plain series.</summary>
    public const double EarlyTheta = 0.33;

    private const int FirstFitted = 8, Terms = 14;
    private const double LogCoefficient = 107.0 / 280;

    private static readonly Fit[] Pn = [.. Enumerable.Range(0, FirstFitted).Select(k => FitTable.Of($"omega_pn_{k}", "22"))];
    private static readonly Fit[] Omegas = [.. Enumerable.Range(1, 5).Select(i => FitTable.Of($"omega_inspiral_{i}", "22"))];
    private static readonly Fit T0 = FitTable.Of("t0", "22");

    private readonly double[] w = new double[Terms];
    private readonly double eta;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public InspiralPhase(FitPoint binary)
    {
        (eta, TimeOffset, w[0]) = (binary.Eta, T0.At(binary), 1);
        for (int k = 2; k < FirstFitted; k++)
        {
            w[k] = Pn[k].At(binary);
        }

        // Until they are solved for, the fitted terms are 0, so Omega gives the plain series.
        const int Count = Terms - FirstFitted;
        Span<double> conditions = stackalloc double[Count * (Count + 1)];
        for (int i = 0; i < Count; i++)
        {
            double theta = Thetas[i], cube = theta * theta * theta, term = cube * cube * cube * theta * theta / 4;
            double wanted = i == 0 ? Omega(ThetaAt(TimeAt(EarlyTheta) - TimeOffset)) : Omegas[i - 1].At(binary);
            for (int k = 0; k < Count; k++, term *= theta)
            {
                conditions[i * (Count + 1) + k] = term;
            }

            conditions[i * (Count + 1) + Count] = wanted - Omega(theta);
        }

        Collocation.Solve(conditions, w.AsSpan(FirstFitted));
    }

    /// <summary>t₀, the time at which the plain series would put the merger.</summary>
    public double TimeOffset { get; }

    private static ReadOnlySpan<double> Thetas => [EarlyTheta, 0.45, 0.55, 0.65, 0.75, 0.82];

    /// <summary>1/(k − 5), with which θ^k enters the phase. For k = 5 a logarithm takes its place.</summary>
    private static ReadOnlySpan<double> Integrated =>
        [-1 / 5.0, -1 / 4.0, -1 / 3.0, -1 / 2.0, -1, 0, 1, 1 / 2.0, 1 / 3.0, 1 / 4.0, 1 / 5.0, 1 / 6.0, 1 / 7.0, 1 / 8.0];

    public double ThetaAt(double time) => 1 / Math.Sqrt(Math.Sqrt(Math.Sqrt(-eta * time / 5)));

    public double TimeAt(double theta)
    {
        double square = theta * theta, fourth = square * square;
        return -5 / (eta * fourth * fourth);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Omega(double theta)
    {
        double cube = theta * theta * theta, series = 0;
        for (int k = Terms - 1; k >= 0; k--)
        {
            series = double.MultiplyAddEstimate(series, theta, w[k]);
        }

        return cube / 4 * (series + LogCoefficient * cube * cube * Math.Log(theta));
    }

    /// <summary>The state at a time, with the phase up to a constant. It follows from dt = (40/η) θ⁻⁹ dθ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PhaseState At(double time)
    {
        double theta = ThetaAt(time), log = Math.Log(theta), cube = theta * theta * theta;
        double series = 0, slope = 0, integral = 0;
        for (int k = Terms - 1; k >= 0; k--)
        {
            series = double.MultiplyAddEstimate(series, theta, w[k]);
            slope = double.MultiplyAddEstimate(slope, theta, (k + 3) * w[k]);
            integral = double.MultiplyAddEstimate(integral, theta, Integrated[k] * w[k]);
        }

        double logTerm = LogCoefficient * cube * cube;
        return new(
            10 / eta * (integral / (cube * theta * theta) + w[5] * log + LogCoefficient * theta * (log - 1)),
            cube / 4 * (series + logTerm * log),
            cube / 4 * (slope + logTerm * (9 * log + 1)) / (-8 * time));
    }
}

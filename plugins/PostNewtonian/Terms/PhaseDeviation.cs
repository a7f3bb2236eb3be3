using static Precession.Monomial;

namespace Precession.PostNewtonian;

/// <summary>
/// Deviations of the Fourier phase's post-Newtonian coefficients, as the field tests relativity; Li et al. (2012). Each
/// multiplies the coefficient without spins, as in Abbott et al. (2021), or the leading one where relativity gives none.
/// </summary>
[PnTerm("phase-deviation", "A relative deviation of the phase at any PN order, such as dchi3 at order 1.5.")]
[Cites("Li et al., Phys. Rev. D 85, 082003 (2012)", Arxiv = "1110.0530")]
[Cites("Abbott et al., Phys. Rev. D 103, 122002 (2021)", Arxiv = "2010.14529")]
public sealed class PhaseDeviation : IPnTerm
{
    private const int LowestOrder = -4, HighestOrder = 6;

    /// <summary>At these powers, a term without ln v would only shift the phase and the time.</summary>
    private const int PowerOfPhase = 5, PowerOfTime = 8;

    private const string Meaning = "The relative deviation of the phase's term in v to the power that the name gives. "
        + "A final l marks the term with ln v.";

    private static readonly (int Power, bool HasLog)[] Terms =
    [
        .. from power in Enumerable.Range(2 * LowestOrder, 2 * (HighestOrder - LowestOrder) + 1)
           from hasLog in (bool[])[false, true]
           where hasLog ? PhaseCoefficients.Of(power, hasLog) is not null : power is not (PowerOfPhase or PowerOfTime)
           select (power, hasLog),
    ];

    private static readonly ExtraParameter[] Declared = Array.ConvertAll(Terms, term => Deviation(term.Power, term.HasLog));

    private readonly (ExtraParameter Size, Monomial Shape, Func<double, double>? Coefficient)[] chosen;

    /// <summary>Checks the options.</summary>
    /// <exception cref="OptionException">There is no order, or one that is not a multiple of 0.5.</exception>
    public PhaseDeviation(Options options)
    {
        if (options.Order.Count == 0 || !options.Order.All(order => double.IsInteger(2 * order)))
        {
            throw new OptionException("order", "PN orders go in steps of 0.5. Give one, such as 1.5, or a list of them.");
        }

        chosen =
        [
            .. from each in Terms.Zip(Declared)
               let term = each.First
               where options.Order.Contains(term.Power / 2.0)
               let shape = term.HasLog ? V(term.Power) * LogV : V(term.Power)
               select (each.Second, shape, PhaseCoefficients.Of(term.Power, term.HasLog)),
        ];
    }

    /// <summary>The deviations of the chosen orders.</summary>
    public IReadOnlyList<ExtraParameter> ExtraParameters => [.. chosen.Select(term => term.Size)];

    /// <inheritdoc/>
    public void AddTo(PnEquations equations)
    {
        foreach (var (size, shape, coefficient) in chosen)
        {
            // An order acts once, even if both the model and the experiment list it.
            var deviation = equations.ValueOf(size) * (coefficient?.Invoke(equations.Eta) ?? 1) * shape;
            if (!equations.FourierPhase.Monomials.Contains(deviation))
            {
                equations.FourierPhase.Add(deviation);
            }
        }
    }

    /// <summary>The names are LALSuite's. A negative order counts for much more, since v starts near 0.1.</summary>
    private static ExtraParameter Deviation(int power, bool hasLog)
    {
        double telling = Math.Pow(10, Math.Min(0, power));
        return new($"dchi{(power < 0 ? "_minus" : "")}{Math.Abs(power)}{(hasLog ? "l" : "")}", Meaning, new(-1e6, 1e6))
        {
            Searched = new(-telling, telling),
        };
    }

    /// <summary>Which terms deviate.</summary>
    /// <param name="Order">The post-Newtonian orders.</param>
    public sealed record Options(
        [Option("The PN order, or several. Order N brings the parameters of the power 2N.",
            Min = LowestOrder, Max = HighestOrder, Example = "1.5")] IReadOnlyList<double> Order);
}

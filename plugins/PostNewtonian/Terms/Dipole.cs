using static Precession.Monomial;

namespace Precession.PostNewtonian;

/// <summary>Dipole radiation, which multiplies the flux by 1 + B v⁻²; Barausse, Yunes and Chamberlain (2016), Eq. (1).</summary>
[PnTerm("dipole", "Dipole radiation, at −1PN: the frequency rate gains its leading term times B/v².")]
[Cites("Barausse, Yunes and Chamberlain, Phys. Rev. Lett. 116, 241104 (2016)", Arxiv = "1603.04075")]
public sealed class Dipole : IPnTerm
{
    /// <summary>B, in the column <c>dipole_b</c>.</summary>
    public static ExtraParameter Strength { get; } =
        new("dipole_b", "The strength B of dipole radiation, which general relativity lacks.", new(-1, 1))
        {
            Searched = new(-0.01, 0.01),
        };

    /// <inheritdoc/>
    public void AddTo(PnEquations equations)
    {
        if (equations.Claim(this))
        {
            equations.FrequencyRate.Add(equations.ValueOf(Strength) * V(-2));
        }
    }
}

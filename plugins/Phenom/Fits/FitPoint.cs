namespace Precession.Phenom.Fits;

/// <summary>A binary as the fits see it: its mass ratio and the spins along the orbit, as all the monomials that occur.</summary>
internal sealed class FitPoint
{
    private readonly double[] monomials = GC.AllocateUninitializedArray<double>(FitTable.Recipes.Length);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public FitPoint(Binary binary, double chi1, double chi2)
    {
        double x1 = binary.MassFraction1, x2 = binary.MassFraction2;
        double s = (x1 * x1 * chi1 + x2 * x2 * chi2) / (x1 * x1 + x2 * x2);
        Eta = binary.Eta;

        // In the order of the table's columns.
        ReadOnlySpan<double> variables = [Eta, x1 - x2, s, chi1 - chi2, chi1, chi2];
        var (recipes, values) = (FitTable.Recipes, monomials);
        values[0] = 1;
        for (int i = 1; i < recipes.Length; i++)
        {
            values[i] = values[recipes[i].Earlier] * variables[recipes[i].Variable];
        }
    }

    public double Eta { get; }

    public ReadOnlySpan<double> Monomials => monomials;
}

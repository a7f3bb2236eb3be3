namespace Precession.Samplers.Mixtures;

/// <summary>Sums over weights.</summary>
internal static class Weighting
{
    /// <summary>Turns logarithms into weights that add up to one, and returns the logarithm of the sum that they had.</summary>
    public static double Normalize(Span<double> values)
    {
        double highest = values.IsEmpty ? double.NegativeInfinity : TensorPrimitives.Max<double>(values);
        if (double.IsNegativeInfinity(highest))
        {
            values.Clear();
            return highest;
        }

        TensorPrimitives.Subtract(values, highest, values);
        Repeatable.Exponentiate(values, negligible: double.NegativeInfinity);
        double total = Repeatable.Sum(values);
        TensorPrimitives.Divide(values, total, values);
        return highest + Math.Log(total);
    }

    /// <summary>Kish's effective number of weights that add up to one; 0 if there are none.</summary>
    public static double Effective(ReadOnlySpan<double> weights) =>
        Repeatable.Dot(weights, weights) is > 0 and var squares ? 1 / squares : 0;

    /// <summary>The weight within which their running sum passes a share.</summary>
    public static int Pick(ReadOnlySpan<double> weights, double share)
    {
        for (int i = 0; i < weights.Length; i++)
        {
            if ((share -= weights[i]) < 0)
            {
                return i;
            }
        }

        return TensorPrimitives.IndexOfMax(weights);
    }
}

namespace Precession.Banks.Counting;

/// <summary>Halton's evenly spread points in a unit cube.</summary>
internal static class Halton
{
    /// <summary>Lists the points without end, all shifted round the cube by one random vector to make sums unbiased.</summary>
    public static IEnumerable<double[]> Points(int dimension, Random random)
    {
        static bool IsPrime(int number) => Enumerable.Range(2, number - 2).All(divisor => number % divisor != 0);
        int[] primes = [.. Enumerable.Range(2, int.MaxValue - 2).Where(IsPrime).Take(dimension)];
        double[] shift = [.. primes.Select(_ => random.NextDouble())];
        return Enumerable.Range(0, int.MaxValue)
            .Select(n => primes.Select((prime, i) => (Mirrored(n, prime) + shift[i]) % 1).ToArray());
    }

    /// <summary>A number's digits mirrored about the point.</summary>
    private static double Mirrored(int number, int radix) =>
        number == 0 ? 0 : (number % radix + Mirrored(number / radix, radix)) / radix;
}

namespace Precession.Numerics.Fourier;

/// <summary>The order in which a transform leaves its frequencies.</summary>
internal static class Bits
{
    /// <summary>The number whose bits are those of an index in reverse, among some power of two of them.</summary>
    public static int Reversed(int index, int count)
    {
        int reversed = 0;
        for (int bit = 1; bit < count; bit *= 2)
        {
            reversed = 2 * reversed + ((index & bit) == 0 ? 0 : 1);
        }

        return reversed;
    }
}

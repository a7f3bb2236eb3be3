namespace Precession.Foundations.Kernels;

/// <summary>Smooth steps.</summary>
internal static class Fades
{
    /// <summary>Hann's window at a share of its length: 0 at both ends, and 1 in the middle.</summary>
    public static T Hann<T>(T share) where T : IFloatingPointIeee754<T> => (T.One - T.CosPi(share + share)) / (T.One + T.One);

    /// <summary>Its rising half: 0 up to a share of 0, and 1 from a share of 1 on.</summary>
    public static double Rise(double share) => share <= 0 ? 0 : share >= 1 ? 1 : Hann(share / 2);

    /// <summary>Hermite's cubic step for a share from 0 to 1: much like <see cref="Rise"/>, without a cosine.</summary>
    public static double Cubic(double share) => share * share * (3 - 2 * share);
}

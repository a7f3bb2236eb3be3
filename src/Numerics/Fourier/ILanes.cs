namespace Precession.Numerics.Fourier;

/// <summary>
/// A hardware vector of floats, as the <see cref="Fft"/> needs it. <c>Vector&lt;float&gt;</c> cannot move numbers between its
/// lanes, and uses only half of an AVX-512 register. A <em>quad</em> is a group of four neighbouring lanes.
/// </summary>
internal interface ILanes<TSelf> where TSelf : unmanaged, ILanes<TSelf>
{
    static abstract int Count { get; }

    static abstract TSelf operator +(TSelf a, TSelf b);

    static abstract TSelf operator -(TSelf a, TSelf b);

    static abstract TSelf operator *(TSelf a, TSelf b);

    static abstract TSelf Broadcast(float value);

    /// <summary>c + a·b.</summary>
    static abstract TSelf AddProduct(TSelf c, TSelf a, TSelf b);

    /// <summary>c − a·b.</summary>
    static abstract TSelf SubtractProduct(TSelf c, TSelf a, TSelf b);

    /// <summary>Within each quad, the low half gives a0 b0 a1 b1 and the high half a2 b2 a3 b3.</summary>
    static abstract void ZipLanes(TSelf a, TSelf b, out TSelf low, out TSelf high);

    /// <summary>Deals out the quads of a and then of b in turn to two vectors.</summary>
    static abstract void DealQuads(TSelf a, TSelf b, out TSelf even, out TSelf odd);
}

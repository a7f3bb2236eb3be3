using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Precession.Numerics.Fourier;

/// <summary>The factors w, w² and w³ by which a butterfly turns its inputs, for w = exp(−2πi turns).</summary>
internal readonly struct Twiddles(double turns)
{
    public readonly Root First = new(turns), Second = new(2 * turns), Third = new(3 * turns);

    internal readonly struct Root
    {
        public readonly float Re, Im;

        public Root(double turns)
        {
            var (sin, cos) = double.SinCosPi(-2 * turns);
            (Re, Im) = ((float)cos, (float)sin);
        }
    }
}

/// <summary>The <see cref="Twiddles"/> of each lane of a vector.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Twiddles<T>(Complexes<T> first, Complexes<T> second, Complexes<T> third) where T : unmanaged, ILanes<T>
{
    public readonly Complexes<T> First = first, Second = second, Third = third;

    public static Twiddles<T> Of(Func<int, double> turnsOfLane) =>
        new(Power(1, turnsOfLane), Power(2, turnsOfLane), Power(3, turnsOfLane));

    [MethodImpl(AggressiveInlining)]
    public static Twiddles<T> Broadcast(in Twiddles all) =>
        new(Broadcast(all.First), Broadcast(all.Second), Broadcast(all.Third));

    [MethodImpl(AggressiveInlining)]
    public Twiddles<T> Times(in Twiddles all) =>
        new(First * Broadcast(all.First), Second * Broadcast(all.Second), Third * Broadcast(all.Third));

    /// <summary>Turns four numbers, and replaces them by their Fourier transform.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Butterfly(ref Complexes<T> a, ref Complexes<T> b, ref Complexes<T> c, ref Complexes<T> d)
    {
        b *= First;
        c *= Second;
        d *= Third;
        Complexes<T>.Butterfly(ref a, ref b, ref c, ref d);
    }

    [MethodImpl(AggressiveInlining)]
    private static Complexes<T> Broadcast(in Twiddles.Root root) => new(T.Broadcast(root.Re), T.Broadcast(root.Im));

    private static unsafe Complexes<T> Power(int power, Func<int, double> turnsOfLane)
    {
        T re = default, im = default;
        for (int lane = 0; lane < T.Count; lane++)
        {
            var root = new Twiddles.Root(power * turnsOfLane(lane));
            ((float*)&re)[lane] = root.Re;
            ((float*)&im)[lane] = root.Im;
        }

        return new(re, im);
    }
}

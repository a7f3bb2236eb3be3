namespace Precession.Numerics.Fourier;

/// <summary>The tables and the code for one size of transform and one width of vector.</summary>
internal abstract class FftPlan
{
    /// <summary>A transform needs at least one tile, which has as many rows as lanes.</summary>
    public static FftPlan For(int size) =>
        Vector512.IsHardwareAccelerated && size >= Lanes512.Count * Lanes512.Count ? new FftPlan<Lanes512>(size)
        : Avx2.IsSupported && Fma.IsSupported ? new FftPlan<Lanes256>(size)
        : new FftPlan<Lanes128>(size);

    public abstract void Run(SplitPointer input, SplitPointer output);

    public abstract void Run(SamplePairs input, SplitPointer output);

    public abstract void Run(CrossSpectrum input, SplitPointer output);
}

/// <inheritdoc/>
internal sealed unsafe class FftPlan<T>(int size) : FftPlan where T : unmanaged, ILanes<T>
{
    [ThreadStatic]
    private static AlignedBuffer? scratch;

    private readonly LaneTransforms<T> lanes = new(size / T.Count);
    private readonly LaneJoin<T> join = new(size / T.Count);

    public override void Run(SplitPointer input, SplitPointer output) => Transform(input, output);

    public override void Run(SamplePairs input, SplitPointer output) => Transform(input, output);

    public override void Run(CrossSpectrum input, SplitPointer output) => Transform(input, output);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Transform<TInput>(TInput input, SplitPointer output) where TInput : struct, IFftInput
    {
        // It is written to only when it must grow, because another thread's may lie on the same cache line.
        var room = scratch ??= new();
        if (room.Length < 2 * size)
        {
            room.Resize(1, 2 * size);
        }

        fixed (float* start = room[0])
        {
            var rows = (Complexes<T>*)start;
            lanes.Run(input, rows);
            join.JoinQuads(rows);
            join.JoinLanes(rows, output);
        }
    }
}

using System.Runtime.InteropServices;

namespace Precession.Matching.Orienting;

/// <summary>
/// Evenly spread lines of sight. Their polarizations depend on the template alone, so trying them at another time costs little.
/// </summary>
internal sealed class DirectionGrid(DirectionLandscape landscape)
{
    /// <summary>The distance between neighbours on the chart.</summary>
    public const float Spacing = 0.16f;

    /// <summary>The factor by which a peak's overlap may exceed that of the nearest direction of the grid.</summary>
    public const double Slack = 1.03;

    private const int Size = 96;

    /// <summary>Directions within this distance of a peak belong to it.</summary>
    private const float PeakWidth = 2.5f * Spacing;

    private static readonly float[] X = [.. Enumerable.Range(0, Size).Select(i => Spiral(i).X)];
    private static readonly float[] Y = [.. Enumerable.Range(0, Size).Select(i => Spiral(i).Y)];

    private readonly Components<ComplexLanes>[] planes = new Components<ComplexLanes>[Size / Vector<float>.Count];
    private readonly float[] power = new float[Size];
    private bool hasPlanes;

    /// <summary>Forgets the polarizations, because the landscape has another template.</summary>
    public void Reset() => hasPlanes = false;

    /// <summary>Tries every direction with the landscape's overlaps, and returns the highest power.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float Evaluate()
    {
        if (!hasPlanes)
        {
            FindPlanes();
        }

        var (directions, highest) = (planes, Vector<float>.Zero);
        var powers = MemoryMarshal.Cast<float, Vector<float>>(power.AsSpan());
        for (int i = 0; i < directions.Length; i++)
        {
            var inPlanes = landscape.PowerIn(directions[i]);
            (powers[i], highest) = (inPlanes, Vector.MaxNative(highest, inPlanes));
        }

        return PowerSeries.Highest(highest);
    }

    /// <summary>The best direction that is left. It and those around it are not given again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (Vector2 Direction, float Power) TakeHighest()
    {
        int highest = PowerSeries.IndexOfHighest(power);
        var (taken, centre) = (power[highest], new ComplexLanes(new(X[highest]), new(Y[highest])));
        for (int i = 0; i < Size; i += Vector<float>.Count)
        {
            var isNear = Vector.LessThan((ComplexLanes.Load(X, Y, i) - centre).Norm, new(PeakWidth * PeakWidth));
            Vector.ConditionalSelect(isNear, Vector<float>.Zero, new Vector<float>(power, i)).CopyTo(power, i);
        }

        return (new(X[highest], Y[highest]), taken);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void FindPlanes()
    {
        for (int i = 0; i < planes.Length; i++)
        {
            landscape.PlanesAt(ComplexLanes.Load(X, Y, i * Vector<float>.Count), out planes[i]);
        }

        hasPlanes = true;
    }

    /// <summary>Fibonacci's spiral, which covers the hemisphere evenly.</summary>
    private static Vector2 Spiral(int i)
    {
        float height = (i + 0.5f) / Size;
        var (sin, cos) = float.SinCosPi(i * (3 - MathF.Sqrt(5)));
        return MathF.Sqrt((1 - height) / (1 + height)) * new Vector2(cos, sin);
    }
}

using System.Runtime.InteropServices;

namespace Precession.Numerics;

/// <summary>Rows of floats that start on cache lines. It only ever grows, so reusing one allocates nothing.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class AlignedBuffer
{
    private const int LineLength = 16;

    // An odd number of cache lines between rows keeps rows of 2^n floats out of each other's cache sets.
    private const int Stagger = 5 * LineLength;

    private float[] storage = [];
    private int origin;

    /// <summary>The length of a row.</summary>
    public int Length { get; private set; }

    /// <summary>The distance between the starts of two rows; at least 64 more than their length.</summary>
    public int Stride { get; private set; }

    /// <summary>One row.</summary>
    public Span<float> this[int row] => storage.AsSpan(origin + row * Stride, Length);

    /// <summary>One row and the slack after it, into which a vector store may spill.</summary>
    public Span<float> Padded(int row) => storage.AsSpan(origin + row * Stride, Stride);

    /// <summary>The first rows with the slack between them, so that row i starts at i times <see cref="Stride"/>.</summary>
    public Span<float> Rows(int count) => storage.AsSpan(origin, count * Stride);

    /// <summary>Sets the shape. The contents are then arbitrary, but for a new buffer, which holds zeros.</summary>
    public void Resize(int rows, int length)
    {
        // A needless write would stall another thread whose objects share this one's cache line.
        if (length != Length || Stride == 0)
        {
            (Length, Stride) = (length, (length + LineLength - 1) / LineLength * LineLength + Stagger);
        }

        int needed = checked(rows * Stride + LineLength);
        if (storage.Length < needed)
        {
            storage = GC.AllocateArray<float>(needed, pinned: true);
            long address = Marshal.UnsafeAddrOfPinnedArrayElement(storage, 0);
            origin = (int)(-address & (LineLength * sizeof(float) - 1)) / sizeof(float);
        }
    }
}

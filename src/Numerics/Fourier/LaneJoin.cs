using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Precession.Numerics.Fourier;

/// <summary>
/// The second step of the <see cref="Fft"/>: joins the lanes' transforms into one, first the quads and then the four lanes of a
/// quad. On the way it transposes each <em>tile</em>, which is as many consecutive frequencies as there are lanes.
/// </summary>
/// <remarks>
/// As frequencies lie in the order of their reversed bits, each quarter of the rows holds every fourth frequency of all tiles.
/// </remarks>
internal sealed unsafe class LaneJoin<T> where T : unmanaged, ILanes<T>
{
    private readonly int tiles;

    // The first row of each tile. Its others follow at a distance of the number of tiles.
    private readonly int[] firstRows;

    // A twiddle factor is one for its tile times one for its place in the tile. Whole tables would crowd the cache.
    private readonly Twiddles[] ofTileForQuads, ofTileForLanes;
    private readonly Twiddles<T>[] withinTileForQuads = new Twiddles<T>[4], withinTileForLanes = new Twiddles<T>[Quads];

    /// <param name="length">The points of each lane, at least as many as there are lanes.</param>
    public LaneJoin(int length)
    {
        double size = length * T.Count;
        tiles = length / T.Count;
        (firstRows, ofTileForQuads, ofTileForLanes) = (new int[tiles], new Twiddles[tiles], new Twiddles[tiles]);
        for (int tile = 0; tile < tiles; tile++)
        {
            firstRows[tile] = Bits.Reversed(tile, tiles);
            ofTileForQuads[firstRows[tile]] = new(4 * tile * T.Count / size);
            ofTileForLanes[tile] = new(tile * T.Count / size);
        }

        for (int quarter = 0; quarter < 4; quarter++)
        {
            withinTileForQuads[quarter] = Twiddles<T>.Of(lane => 4 * (lane / 4 * 4 + Bits.Reversed(quarter, 4)) / size);
        }

        for (int part = 0; part < Quads; part++)
        {
            withinTileForLanes[part] = Twiddles<T>.Of(lane => (lane + part * length) / size);
        }
    }

    private static int Quads => T.Count / 4;

    /// <summary>Joins the quads, in place. Each frequency then has a quad of its own.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void JoinQuads(Complexes<T>* row)
    {
        nint apart = tiles;
        for (int quarter = 0; Quads > 1 && quarter < 4; quarter++, row += (Quads - 1) * apart)
        {
            var withinTile = withinTileForQuads[quarter];
            foreach (ref readonly var ofTile in ofTileForQuads.AsSpan())
            {
                var twiddles = withinTile.Times(ofTile);
                if (Quads == 2)
                {
                    Complexes<T>.DealQuads(row[0], row[apart], out var a, out var b);
                    b *= twiddles.First;
                    row[0] = a + b;
                    row[apart] = a - b;
                }
                else
                {
                    Complexes<T>.DealQuads(row[0], row[2 * apart], out var firstEven, out var firstOdd);
                    Complexes<T>.DealQuads(row[apart], row[3 * apart], out var secondEven, out var secondOdd);
                    Complexes<T>.DealQuads(firstEven, secondEven, out var a, out var c);
                    Complexes<T>.DealQuads(firstOdd, secondOdd, out var b, out var d);
                    twiddles.Butterfly(ref a, ref b, ref c, ref d);
                    row[0] = a;
                    row[apart] = b;
                    row[2 * apart] = c;
                    row[3 * apart] = d;
                }

                row++;
            }
        }
    }

    /// <summary>Joins the lanes, taking one row from each quarter. Each frequency then has a lane of its own.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void JoinLanes(Complexes<T>* rows, SplitPointer output)
    {
        nint apart = Quads * tiles, quarter = apart * T.Count, next = 0;
        var (first, ofTile) = (firstRows, ofTileForLanes);
        for (int part = 0; part < Quads; part++, rows += tiles)
        {
            var withinTile = withinTileForLanes[part];
            for (int tile = 0; tile < first.Length; tile++, next += T.Count)
            {
                var row = rows + first[tile];
                Complexes<T>.ZipLanes(row[0], row[apart], out var evenLow, out var evenHigh);
                Complexes<T>.ZipLanes(row[2 * apart], row[3 * apart], out var oddLow, out var oddHigh);
                Complexes<T>.ZipLanes(evenLow, oddLow, out var a, out var b);
                Complexes<T>.ZipLanes(evenHigh, oddHigh, out var c, out var d);
                withinTile.Times(ofTile[tile]).Butterfly(ref a, ref b, ref c, ref d);
                output.Write(next, a);
                output.Write(next + quarter, b);
                output.Write(next + 2 * quarter, c);
                output.Write(next + 3 * quarter, d);
            }
        }
    }
}

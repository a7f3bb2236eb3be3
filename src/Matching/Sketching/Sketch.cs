namespace Precession.Matching.Sketching;

/// <summary>A signal's whitened spectrum at the few frequencies of a <see cref="SketchGrid"/>.</summary>
/// <param name="Place">The coordinates of its phase; see <see cref="SketchGrid.Locate"/>.</param>
/// <param name="Spectra">Orthonormal waveforms, one after another, each as real parts and then imaginary parts.</param>
internal sealed record Sketch(Vec3 Place, float[] Spectra)
{
    public const int RowLength = 2 * SketchGrid.Size;

    /// <summary>The waveforms: one for a signal or a template without precession, none if nothing is in band.</summary>
    public int Rows => Spectra.Length / RowLength;

    public static Sketch Empty { get; } = new(default, []);

    /// <summary>A basis for all that a match may make of a template. Of samples, that is their h+.</summary>
    /// <remarks>Without precession the second component is the first, a quarter of a cycle later, and is left out.</remarks>
    public static Sketch OfTemplate(Signal template, SketchGrid grid) => template is OrbitSignal { Orbit: var orbit }
        ? OfOrbit(orbit, orbit.IsPrecessing ? Quadrupole.Rank : 1, grid).Orthonormalized()
        : OfSignal(template, 0, grid);

    /// <summary>The <see cref="Place"/> of a template, which for an orbit costs far less than its sketch.</summary>
    public static Vec3 PlaceOf(Signal template, SketchGrid grid) => template is OrbitSignal { Orbit: { IsEmpty: false } orbit }
        ? OrbitSketcher.PlaceOf(orbit, grid)
        : OfTemplate(template, grid).Place;

    /// <summary>The one waveform that a detector sees at a polarization angle in radians.</summary>
    public static Sketch OfSignal(Signal signal, double polarization, SketchGrid grid)
    {
        if (signal is not OrbitSignal source)
        {
            return SampleSketcher.Draw(TimeDomain.Of(signal, 2 * grid.Band.High), polarization, grid).Orthonormalized();
        }

        var components = OfOrbit(source.Orbit, Quadrupole.ComponentsOf(source.Orbit), grid);
        var projection = Quadrupole.Projection(source.SeenAt(polarization));
        float[] seen = new float[RowLength];
        for (int i = 0; i < components.Rows; i++)
        {
            TensorPrimitives.MultiplyAdd(components.Row(i), (float)projection[i], seen, seen);
        }

        return (components with { Spectra = seen }).Orthonormalized();
    }

    /// <summary>Sets the value of one waveform at one of the grid's frequencies.</summary>
    public void Set(int row, int k, Complex value)
    {
        Spectra[row * RowLength + k] = (float)value.Real;
        Spectra[row * RowLength + SketchGrid.Size + k] = (float)value.Imaginary;
    }

    public ReadOnlySpan<float> Row(int row) => Spectra.AsSpan(row * RowLength, RowLength);

    private static Sketch OfOrbit(Trajectory orbit, int rows, SketchGrid grid) =>
        orbit.Reaches(grid.Band.Low) ? OrbitSketcher.Draw(orbit, rows, grid) : Empty;

    private Sketch Orthonormalized()
    {
        GramSchmidt.Orthonormalize(Spectra, Rows, RowLength, RowLength, out _);
        return Spectra.AsSpan().ContainsAnyExcept(0f) ? this : Empty;
    }
}

using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Precession.Matching.Orienting;

/// <summary>
/// The squared overlap as a function of the line of sight, maximised over polarization and phase. Directions are points of the
/// template's <see cref="SkyChart"/>, a vector of them at once.
/// </summary>
internal sealed class DirectionLandscape
{
    /// <summary>Keeps rounding error from passing for a second polarization where a direction has only one.</summary>
    private const float Softening = 1e-10f;

    /// <summary>Keeps a direction without any signal from dividing by zero.</summary>
    private const float LeastPower = 1e-30f;

    private Components<Components<double>> exactFactor;
    private Components<Components<float>> factor;
    private Components<float> overlapRe, overlapIm;
    private SkyChart chart;

    /// <summary>Sets the template, by its <see cref="BasisSpectra.Factor"/>.</summary>
    public void SetTemplate(in Components<Components<double>> basisFactor)
    {
        (exactFactor, chart) = (basisFactor, new(basisFactor));
        double scale = 1 / Math.Max(Math.Max(basisFactor[0][0], basisFactor[1][1]), double.Epsilon);
        for (int i = 0; i < Quadrupole.Rank; i++)
        {
            for (int j = i; j < Quadrupole.Rank; j++)
            {
                factor[i][j] = (float)(scale * basisFactor[i][j]);
            }
        }
    }

    /// <summary>Sets the overlaps with the template's orthonormal basis.</summary>
    public void SetOverlaps(in Components<Complex> overlaps)
    {
        for (int i = 0; i < Quadrupole.Rank; i++)
        {
            (overlapRe[i], overlapIm[i]) = ((float)overlaps[i].Real, (float)overlaps[i].Imaginary);
        }
    }

    /// <summary>The power in some planes: ρ² = (Σ|u|² + |Σu²|)/2 over the overlaps u with their two polarizations.</summary>
    [MethodImpl(AggressiveInlining)]
    public Vector<float> PowerIn(in Components<ComplexLanes> planes)
    {
        // Written out, because the compiler does not unroll a loop here, and that is about a fifth slower.
        ComplexLanes plus = planes[0].Re * Overlap(0), cross = planes[0].Im * Overlap(0);
        (plus, cross) = (plus.AddProduct(planes[1].Re, Overlap(1)), cross.AddProduct(planes[1].Im, Overlap(1)));
        (plus, cross) = (plus.AddProduct(planes[2].Re, Overlap(2)), cross.AddProduct(planes[2].Im, Overlap(2)));
        (plus, cross) = (plus.AddProduct(planes[3].Re, Overlap(3)), cross.AddProduct(planes[3].Im, Overlap(3)));
        (plus, cross) = (plus.AddProduct(planes[4].Re, Overlap(4)), cross.AddProduct(planes[4].Im, Overlap(4)));

        // With the real parts as one vector and the imaginary parts as another, this is the larger eigenvalue of their products.
        var real = Vector.MultiplyAddEstimate(plus.Re, plus.Re, cross.Re * cross.Re);
        var imaginary = Vector.MultiplyAddEstimate(plus.Im, plus.Im, cross.Im * cross.Im);
        var mixed = Vector.MultiplyAddEstimate(plus.Re, plus.Im, cross.Re * cross.Im);
        return (real + imaginary + Vector.SquareRoot(new ComplexLanes(real - imaginary, mixed + mixed).Norm)) * 0.5f;
    }

    /// <summary>The waveforms that a detector in one direction can see.</summary>
    public Subspace Plane(Vector2 direction)
    {
        PlanesAt(new(new(direction.X), new(direction.Y)), out var planes);
        Components<double> plus = default, cross = default;
        for (int i = 0; i < Quadrupole.Rank; i++)
        {
            (plus[i], cross[i]) = (planes[i].Re[0], planes[i].Im[0]);
        }

        return new(plus, cross);
    }

    /// <summary>The direction that a combination of the basis comes nearest to having.</summary>
    public Vector2 NearestDirection(in Components<double> combination) =>
        chart.PointOf(ProjectionAxes.Middle(ProjectionAxes.Solve(exactFactor, combination)));

    /// <summary>
    /// The two polarizations of some directions, as orthonormal vectors in the template's basis: one in the real parts, and one
    /// in the imaginary parts.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    [SkipLocalsInit]
    public void PlanesAt(ComplexLanes points, out Components<ComplexLanes> planes)
    {
        PolarizationTensors(chart.DirectionsAt(points), out planes);
        ToTemplateBasis(ref planes);
        Orthonormalize(ref planes);
    }

    /// <summary>The components of m⊗m, for the null vector m = (1 − ξ², i(1 + ξ²), −2ξ) across the direction ξ.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void PolarizationTensors(ComplexLanes xi, out Components<ComplexLanes> tensors)
    {
        ComplexLanes xi2 = xi.Squared(), xi3 = xi * xi2, xi4 = xi2.Squared(), odd = xi + xi3;
        Unsafe.SkipInit(out tensors);
        tensors[0] = new(Vector<float>.One + xi4.Re, xi4.Im);
        tensors[1] = new(xi4.Im, Vector<float>.One - xi4.Re);
        tensors[2] = new Vector<float>(2) * (xi3 - xi);
        tensors[3] = new(2 * odd.Im, -2 * odd.Re);
        tensors[4] = new Vector<float>(MathF.Sqrt(12)) * xi2;
    }

    /// <summary>Takes the part along the first polarization out of the second, and gives both unit length.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void Orthonormalize(ref Components<ComplexLanes> planes)
    {
        Vector<float> plusPower = default, crossPower = default, shared = default;
        for (int i = 0; i < Quadrupole.Rank; i++)
        {
            plusPower += planes[i].Re * planes[i].Re;
            crossPower += planes[i].Im * planes[i].Im;
            shared += planes[i].Re * planes[i].Im;
        }

        Vector<float> floor = (plusPower + crossPower) * Softening + new Vector<float>(LeastPower);
        Vector<float> along = shared / (plusPower + floor), restPower = floor;
        for (int i = 0; i < Quadrupole.Rank; i++)
        {
            planes[i] = new(planes[i].Re, planes[i].Im - along * planes[i].Re);
            restPower += planes[i].Im * planes[i].Im;
        }

        Vector<float> plusScale = Vector<float>.One / Vector.SquareRoot(plusPower + floor);
        Vector<float> crossScale = Vector<float>.One / Vector.SquareRoot(restPower);
        for (int i = 0; i < Quadrupole.Rank; i++)
        {
            planes[i] = new(plusScale * planes[i].Re, crossScale * planes[i].Im);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private ComplexLanes Overlap(int component) => new(new(overlapRe[component]), new(overlapIm[component]));

    /// <summary>Multiplies by the factor. That is upper triangular, so no entry is needed after it has been replaced.</summary>
    [MethodImpl(AggressiveInlining)]
    private void ToTemplateBasis(ref Components<ComplexLanes> tensors)
    {
        for (int i = 0; i < Quadrupole.Rank; i++)
        {
            ComplexLanes sum = default;
            for (int j = i; j < Quadrupole.Rank; j++)
            {
                sum = sum.AddProduct(new(factor[i][j]), tensors[j]);
            }

            tensors[i] = sum;
        }
    }
}

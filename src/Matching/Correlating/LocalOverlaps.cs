namespace Precession.Matching.Correlating;

/// <summary>The five overlaps near one time shift, to second order, up to a common phase. Times are in samples.</summary>
internal struct LocalOverlaps
{
    public double Time;
    public Components<Complex> Value, Slope, Curvature;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly Components<Complex> At(double time)
    {
        double shift = time - Time, half = shift * shift / 2;
        Components<Complex> overlaps = default;
        for (int i = 0; i < Quadrupole.Rank; i++)
        {
            overlaps[i] = new(
                Value[i].Real + shift * Slope[i].Real + half * Curvature[i].Real,
                Value[i].Imaginary + shift * Slope[i].Imaginary + half * Curvature[i].Imaginary);
        }

        return overlaps;
    }

    /// <summary>Newton's step towards the nearest maximum of the power in a subspace, at most one sample long.</summary>
    public readonly double StepToPeak(in Subspace subspace)
    {
        const double Probe = 0.02;
        double before = subspace.Power(At(Time - Probe)), here = subspace.Power(Value), after = subspace.Power(At(Time + Probe));
        return Probe * Parabola.Top(before, here, after, reach: 1 / Probe).Offset;
    }
}

/// <summary>The overlaps with a template's orthonormal basis, as functions of the time shift in samples.</summary>
internal interface IOverlapSeries
{
    /// <summary>Surveys that together cover all the time shifts that count.</summary>
    Survey[] Surveys { get; }

    /// <summary>The overlaps at an entry of a survey, to about 1e-3 and up to a common phase.</summary>
    Components<Complex> OverlapsAt(Survey survey, int entry);

    /// <summary>The overlaps and two derivatives, at a time shift within a small fraction of a sample of one.</summary>
    void Expand(double time, out LocalOverlaps local);
}

namespace Precession.Searching.Filtering;

/// <summary>A physical fit of a template to a block.</summary>
/// <param name="Shift">Where the template starts, as <see cref="BlockOverlaps"/> counts.</param>
/// <param name="Snr">The signal-to-noise ratio.</param>
/// <param name="Combination">The unit combination of the template's basis that the detector sees.</param>
/// <param name="Phase">The phase by which the data lead it.</param>
internal readonly record struct BlockFit(double Shift, double Snr, Components<double> Combination, double Phase);

/// <summary>The exact, two-stage matched filter of one template in one block of data. It serves one thread.</summary>
internal sealed class TemplateFilter
{
    [ThreadStatic]
    private static TemplateFilter? ofThisThread;

    private readonly BasisSpectra basis = new();
    private readonly ExtrinsicMaximizer extrinsic;
    private double arrival;

    public TemplateFilter()
    {
        Overlaps = new(basis);
        extrinsic = new(Overlaps, basis);
    }

    public static TemplateFilter OfThisThread => ofThisThread ??= new();

    public BlockOverlaps Overlaps { get; }

    /// <summary>Whitens a template for blocks like this one. False if it is too long for them, or ends below the band.</summary>
    public bool SetTemplate(Trajectory trajectory, StrainBlock like) =>
        SetTemplate(trajectory, like, Quadrupole.TemplateComponentsOf(trajectory));

    /// <summary>The same with a chosen number of the quadrupole's components.</summary>
    public bool SetTemplate(Trajectory trajectory, StrainBlock like, int components)
    {
        arrival = trajectory.Arrival;
        if (!trajectory.Reaches(like.FrequencyOf(0)) || ShiftOf(like, like.Ends.High) < 1)
        {
            return false;
        }

        TwoRateSampler.OfThisThread.Transform(trajectory, components, like.Band, basis);
        basis.Orthonormalize();
        return basis.Has(0);
    }

    /// <summary>Keeps one combination of the basis, so a survey gives the SNR of a template in a fixed orientation.</summary>
    public void Fix(in Components<double> combination) => basis.Project(combination);

    /// <summary>The shift at which the template arrives at a GPS time.</summary>
    public double ShiftOf(StrainBlock block, double end) =>
        (end - block.Start - arrival) * block.Rate / BlockOverlaps.SamplesPerStep;

    /// <summary>The GPS time at which the template arrives, at a shift.</summary>
    public double EndOf(StrainBlock block, double shift) =>
        block.Start + (arrival + shift * BlockOverlaps.SamplesPerStep / block.Rate);

    /// <summary>The best physical fit that arrives within some times, which the block must hold.</summary>
    /// <remarks>The times are GPS times. A rough fit is a lower bound, which is tight near a good fit and costs little.</remarks>
    public BlockFit Loudest(StrainBlock block, Interval ends, bool isRough)
    {
        Overlaps.Compute(block);
        var shifts = new Interval(ShiftOf(block, ends.Low), ShiftOf(block, ends.High));
        int first = (int)shifts.Low, end = (int)shifts.High + 2;
        if (isRough)
        {
            var entries = Overlaps.Survey.Entries;
            int top = first + TensorPrimitives.IndexOfMax(entries[first..end]);
            double shift = shifts.Clamp(top + Parabola.Top(entries[Math.Max(0, top - 1)], entries[top], entries[top + 1]).Offset);
            var overlaps = Overlaps.At(block, shift);
            return FitIn(extrinsic.NearestPlane(overlaps), overlaps, shift);
        }

        Overlaps.Survey.Blank(end, Overlaps.Survey.Length - (end - first));
        var (peak, plane) = extrinsic.SecondStage(extrinsic.FirstStage(floor: 0), floor: 0);
        return FitIn(plane, Overlaps.At(block, peak.Time), peak.Time);
    }

    /// <summary>Makes a trigger of a fit, with a χ² test in a number of frequency bands.</summary>
    public Trigger Test(StrainBlock block, in BlockFit fit, int bands) =>
        new(block.Detector, EndOf(block, fit.Shift), fit.Snr,
            Overlaps.ReducedChiSquared(block, fit.Shift, fit.Combination, bands));

    private static BlockFit FitIn(in Subspace plane, in Components<Complex> overlaps, double shift)
    {
        var (combination, phase) = plane.Best(overlaps);
        return new(shift, Math.Sqrt(plane.Power(overlaps)), combination, phase);
    }
}

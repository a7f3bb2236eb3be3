using System.Numerics;
using System.Numerics.Tensors;

namespace Precession.Searching.Filtering;

/// <summary>A physical fit of a template to a block.</summary>
/// <param name="Shift">Where the template starts, as <see cref="BlockOverlaps"/> counts.</param>
/// <param name="Snr">The signal-to-noise ratio.</param>
/// <param name="Combination">The unit combination of the template's basis that the detector sees.</param>
/// <param name="Phase">The phase by which the data lead it.</param>
internal readonly record struct BlockFit(double Shift, double Snr, Components<double> Combination, double Phase);

/// <summary>
/// The exact, two-stage matched filter of one template in one block of data. It keeps its buffers, and serves one thread.
/// </summary>
internal sealed class TemplateFilter
{
    /// <summary>The factor by which a peak may exceed the survey at the nearest whole shift.</summary>
    private const double SurveySlack = 1.15;

    [ThreadStatic]
    private static TemplateFilter? ofThisThread;

    private readonly BasisSpectra basis = new();
    private readonly PeakClimber climber;
    private double arrival;

    public TemplateFilter()
    {
        Overlaps = new(basis);
        climber = new(Overlaps);
    }

    public static TemplateFilter OfThisThread => ofThisThread ??= new();

    public BlockOverlaps Overlaps { get; }

    /// <summary>
    /// Whitens a template for blocks like a given one. False if it is too long for them, or ends below the band.
    /// </summary>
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
        climber.Directions.SetTemplate(basis.Factor);
        return basis.Has(0);
    }

    /// <summary>The unit combination of the basis that a detector sees in an orientation.</summary>
    public Components<double> CombinationFor(Orientation orientation)
    {
        Components<double> projection = Quadrupole.Projection(orientation), combination = default;
        for (int i = 0; i < Quadrupole.Rank; i++)
        {
            combination[i] = Quadrupole.Dot(basis.Factor[i], projection);
        }

        TensorPrimitives.Divide<double>(combination, Math.Sqrt(Quadrupole.Dot(combination, combination)), combination);
        return combination;
    }

    /// <summary>
    /// Keeps one combination of the basis, so that a survey gives the SNR of a template in a fixed orientation.
    /// </summary>
    public void Fix(in Components<double> combination) => basis.Project(combination);

    /// <summary>The shift at which the template arrives at a GPS time.</summary>
    public double ShiftOf(StrainBlock block, double end) =>
        (end - block.Start - arrival) * block.Rate / BlockOverlaps.SamplesPerStep;

    /// <summary>The GPS time at which the template arrives, at a shift.</summary>
    public double EndOf(StrainBlock block, double shift) =>
        block.Start + (arrival + shift * BlockOverlaps.SamplesPerStep / block.Rate);

    /// <summary>
    /// The best physical fit that arrives within some times, which the block must hold.
    /// </summary>
    /// <param name="block">The data.</param>
    /// <param name="ends">The GPS times.</param>
    /// <param name="isRough">Whether a lower bound will do, which is tight near a good fit and costs little.</param>
    public BlockFit Loudest(StrainBlock block, Interval ends, bool isRough)
    {
        var survey = Overlaps.Survey(block);
        var shifts = new Interval(ShiftOf(block, ends.Low), ShiftOf(block, ends.High));
        int peak = (int)shifts.Low + TensorPrimitives.IndexOfMax<float>(survey[(int)shifts.Low..((int)shifts.High + 2)]);
        double shift = shifts.Clamp(TopNear(survey, peak));
        if (isRough)
        {
            var overlaps = Overlaps.At(block, shift);
            return FitIn(basis.IsPlanar ? Subspace.Whole : climber.Directions.Best(overlaps, gridStarts: 0), overlaps, shift);
        }

        // Without precession every line of sight gives the same two waveforms, and the first stage is the second.
        var (top, plane) = basis.IsPlanar ? (climber.Unconstrained(shift).Peak, Subspace.Whole) : PhysicalNear(shift);
        for (int other = Math.Max(1, (int)Math.Ceiling(shifts.Low)); !basis.IsPlanar && other <= shifts.High; other++)
        {
            bool isRival = other != peak && survey[other] >= Math.Max(survey[other - 1], survey[other + 1])
                && survey[other] * SurveySlack > top.Overlap;
            if (isRival && PhysicalNear(TopNear(survey, other)) is var rival && rival.Peak.Overlap > top.Overlap)
            {
                (top, plane) = rival;
            }
        }

        return FitIn(plane, Overlaps.At(block, top.Time), top.Time);
    }

    /// <summary>Makes a trigger of a fit, with a χ² test in a number of frequency bands.</summary>
    public Trigger Test(StrainBlock block, in BlockFit fit, int bands) =>
        new(block.Detector, EndOf(block, fit.Shift), fit.Snr,
            Overlaps.ReducedChiSquared(block, fit.Shift, fit.Combination, bands));

    private static double TopNear(ReadOnlySpan<float> survey, int peak) =>
        Parabola.Vertex(survey[Math.Max(0, peak - 1)], survey[peak], survey[peak + 1], peak, 1).Time;

    private static BlockFit FitIn(in Subspace plane, in Components<Complex> overlaps, double shift)
    {
        var (combination, phase) = plane.Best(overlaps);
        return new(shift, Math.Sqrt(plane.Power(overlaps)), combination, phase);
    }

    /// <summary>The line of sight is chosen at the very top of the first stage. Beside it, another may look better.</summary>
    private (Peak Peak, Subspace Plane) PhysicalNear(double shift) => climber.Physical(climber.Unconstrained(shift).Peak.Time);
}

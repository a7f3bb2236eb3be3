namespace Precession.Matching.Correlating;

/// <summary>
/// The overlaps of a signal with a template's orthonormal basis, as functions of the time shift in samples of the low rate.
/// Surveys show where the peaks are, and expansions give their heights. The high band counts only in a window of
/// shifts at which the two late parts meet.
/// </summary>
internal sealed class Correlation(TwoBandSpectra signal, TwoBandSpectra template) : IOverlapSeries
{
    private const int WideStep = 2;

    private readonly AlignedBuffer wide = new(), close = new(), near = new();
    private readonly HighBandOverlaps high = new(signal, template);
    private TwoBandGrid grid = null!;
    private int windowStart;

    /// <summary>The low band alone, at every second sample outside the window.</summary>
    public Survey Wide { get; } = new(WideStep, Survey.SlackOfLongestStep);

    /// <summary>Both bands, at every half sample within the window, where peaks can be narrow.</summary>
    public Survey Close { get; } = new((double)WideStep / Interpolator.Ratio, slack: 1.02);

    public Survey[] Surveys => field ??= [Close, Wide];

    /// <summary>Surveys the present spectra.</summary>
    public void Compute(TwoBandGrid common)
    {
        grid = common;
        windowStart = WideStep * (int)Math.Round((signal.Arrival - template.Arrival - grid.LateLength / 2) / WideStep);
        wide.Resize(2 * Quadrupole.Rank, grid.Length / WideStep);
        close.Resize(2 * Quadrupole.Rank, grid.LateLength / WideStep * Interpolator.Ratio);
        Wide.Begin(0, wide.Length, template.Basis.Count);
        Close.Begin(windowStart, close.Length, template.Basis.Count);
        high.Grid = grid;
        high.ShiftTo(windowStart);
        for (int i = 0; i < Quadrupole.Rank; i++)
        {
            if (template.Basis.Has(i))
            {
                SurveyLowBand(i);
                SurveyWindow(i);
            }
        }

        Wide.Finish();
        Close.Finish();
        Wide.Blank(windowStart / WideStep, grid.LateLength / WideStep);
    }

    public Components<Complex> OverlapsAt(Survey survey, int entry) =>
        template.Basis.OverlapsAt(survey == Close ? close : wide, entry);

    public void Expand(double time, out LocalOverlaps local)
    {
        var (kernel, position, first) = SincKernel.Near(time / WideStep);
        local = new() { Time = position * WideStep };
        bool inWindow = (((int)Math.Floor(position) * WideStep - windowStart) & (grid.Length - 1)) < grid.LateLength;
        if (inWindow)
        {
            high.ShiftTo(local.Time);
        }

        for (int i = 0; i < Quadrupole.Rank; i++)
        {
            if (template.Basis.Has(i))
            {
                CopyNear(i, first, SincKernel.Length);
                var low = kernel.Apply(new(near[0], near[1], 0, SincKernel.Length));
                var (value, slope, curvature) = inWindow ? high.Sum(i) : default;
                local.Value[i] = value + low.Value;
                local.Slope[i] = slope + low.Slope / WideStep;
                local.Curvature[i] = curvature + low.Curvature / (WideStep * WideStep);
            }
        }
    }

    // The bins below the carrier wrap round to the end of the transform.
    private void SurveyLowBand(int component)
    {
        int bins = grid.Low.Weights.Length, carrier = (int)(grid.Carrier * grid.Length) - grid.Low.FirstBin;
        int below = Math.Clamp(carrier, 0, bins), above = bins - below;
        Span<float> re = wide[2 * component], im = wide[2 * component + 1];
        new ComplexRun(re, im, below - carrier, above)
            .SetToCorrelation(signal.Basis.Run(0, below, above), template.Basis.Run(component, below, above));
        re[(bins - carrier)..^below].Clear();
        im[(bins - carrier)..^below].Clear();
        re[..(below - carrier)].Clear();
        im[..(below - carrier)].Clear();
        new ComplexRun(re, im, re.Length - below, below)
            .SetToCorrelation(signal.Basis.Run(0, 0, below), template.Basis.Run(component, 0, below));
        Fft.OfSize(re.Length).Inverse(re, im);
        Wide.Add(re, im);
    }

    private void SurveyWindow(int component)
    {
        Span<float> re = close[2 * component], im = close[2 * component + 1];
        high.Sample(component, re, im);
        CopyNear(component, windowStart / WideStep - Interpolator.Reach, grid.LateLength / WideStep + 2 * Interpolator.Reach);
        Interpolator.Add(near[0], near[1], re, im);
        Close.Add(re, im);
    }

    /// <summary>Copies a stretch of the low band's periodic series.</summary>
    private void CopyNear(int component, int first, int count)
    {
        near.Resize(2, count);
        for (int done = 0, run; done < count; done += run)
        {
            int from = (first + done) & (wide.Length - 1);
            run = Math.Min(count - done, wide.Length - from);
            wide[2 * component].Slice(from, run).CopyTo(near[0][done..]);
            wide[2 * component + 1].Slice(from, run).CopyTo(near[1][done..]);
        }
    }
}

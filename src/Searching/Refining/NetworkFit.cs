namespace Precession.Searching.Refining;

/// <summary>
/// Fits one template to the data of a candidate. Each detector has its own orientation and phase, and its own time within the
/// coincidence window of the first.
/// </summary>
/// <param name="blocks">The data of each detector, the loudest first.</param>
/// <param name="window">For a detector, the most seconds between its time and that in the first.</param>
/// <param name="noise">The noise of the first detector, which shapes the optimizer's steps.</param>
internal sealed class NetworkFit(IReadOnlyList<StrainBlock> blocks, Func<string, double> window, NoiseWeighting noise)
{
    /// <summary>How many seconds the end of a better template may lie from that of the first.</summary>
    public const double Reach = 0.15;

    /// <summary>The room that blocks need for templates near one of a duration in seconds.</summary>
    public static double RoomFor(double duration) => 1.5 * duration;

    /// <summary>The template with the highest network SNR near some starts, of which the first has about a given SNR.</summary>
    public BestFit Maximize(Fitter fitter, IEnumerable<double[]> starts, double snr, Random random)
    {
        // Scaled, the SNR varies as a match does. Lowered, it stays clear of an optimizer's stop-at.
        double Score(Trajectory template) =>
            Math.Sqrt(Fits(template, isRough: true).Sum(each => each.Fit.Snr * each.Fit.Snr)) / snr - 0.5;

        var templates = new TemplateMaker(fitter.Space);
        return fitter.Maximize(template => Score(templates.Evolve(template)), noise, starts, random);
    }

    /// <summary>A trigger for each detector; none if the template does not fit the blocks or the band.</summary>
    public Trigger[] Measure(Trajectory template, int bands) =>
        [.. Fits(template, isRough: false).Select(each => TemplateFilter.OfThisThread.Test(each.Block, each.Fit, bands))];

    /// <summary>Lazy, because each fit holds only until the thread's filter moves on to the next detector.</summary>
    private IEnumerable<(StrainBlock Block, BlockFit Fit)> Fits(Trajectory template, bool isRough)
    {
        var filter = TemplateFilter.OfThisThread;
        double? first = null;
        bool Load(StrainBlock block) => filter.SetTemplate(template, block) && filter.ShiftOf(block, block.Ends.Low) > 0;
        foreach (var block in blocks.TakeWhile(Load))
        {
            double reach = window(block.Detector);
            var ends = first is { } time ? new(block.Ends.Clamp(time - reach), block.Ends.Clamp(time + reach)) : block.Ends;
            var fit = filter.Loudest(block, ends, isRough);
            first ??= filter.EndOf(block, fit.Shift);
            yield return (block, fit);
        }
    }
}

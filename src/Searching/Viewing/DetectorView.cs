namespace Precession.Analysis;

/// <summary>A candidate in one detector, for figures. Times are in seconds from that of the candidate.</summary>
/// <param name="Snr">The signal-to-noise ratio against time in the best orientation, labelled with the detector.</param>
/// <param name="Data">The whitened data, in standard deviations of the noise.</param>
/// <param name="Template">The template that fits them best, whitened alike.</param>
/// <param name="Band">The frequencies in Hz that those two show, which hold nine tenths of the template's power.</param>
public sealed record DetectorView(Series Snr, Series Data, Series Template, Interval Band)
{
    /// <summary>Seconds to either side for the SNR; and before and after the end for the waveform.</summary>
    private const double SnrReach = 2, Before = 0.4, After = 0.05;

    /// <summary>The share of the template's power that the waveforms show. The rest would add more noise than signal.</summary>
    private const double ShownPower = 0.9;

    internal static DetectorView Of(WhitenedStrain strain, Trajectory template, Trigger trigger, double origin)
    {
        var filter = TemplateFilter.OfThisThread;
        var data = strain.Around(new(origin - SnrReach, origin + SnrReach), template.Duration);
        filter.SetTemplate(template, data);
        var fit = filter.Loudest(data, new(trigger.Time, trigger.Time), isRough: false);
        var model = data.Blank();
        filter.Overlaps.AddTo(model, fit.Shift, fit.Combination, Complex.FromPolarCoordinates(fit.Snr, fit.Phase));
        int bins = BinsHolding(model, ShownPower * fit.Snr * fit.Snr);
        Series Waveform(string label, StrainBlock block) =>
            Excerpt(label, block.Samples(bins), i => block.Start - origin + (double)i / block.Rate, new(-Before, After));

        filter.Fix(fit.Combination);
        filter.Overlaps.Compute(data);
        float[] snr = [.. filter.Overlaps.Survey.Entries];
        return new(
            Excerpt(data.Detector, snr, shift => filter.EndOf(data, shift) - origin, new(-SnrReach, SnrReach)),
            Waveform("Data", data), Waveform("Template", model),
            new(data.FrequencyOf(0), data.FrequencyOf(bins)));
    }

    private static int BinsHolding(StrainBlock block, double power)
    {
        int bins = 0;
        for (; power > 0 && bins < block.Re.Length; bins++)
        {
            power -= block.Re[bins] * block.Re[bins] + block.Im[bins] * block.Im[bins];
        }

        return bins;
    }

    private static Series Excerpt(string label, float[] values, Func<int, double> timeOf, Interval times)
    {
        int[] shown = [.. Enumerable.Range(0, values.Length).Where(i => times.Contains(timeOf(i)))];
        return new(SeriesStyle.Line, label, [.. shown.Select(timeOf)], [.. shown.Select(i => (double)values[i])]);
    }
}

using MathNet.Numerics.Statistics;

namespace Precession.Search.Posteriors;

/// <summary>The rows of one posterior: its answer, and then those of the side tables.</summary>
internal static class PosteriorRows
{
    public const string Samples = "samples", Noise = "noise", Fit = "fit", Glitches = "glitches";

    /// <summary>An item that measures one event, stores its rows, and attaches a copy of its samples for Bilby.</summary>
    /// <param name="id">The event's identity.</param>
    /// <param name="time">Its GPS time.</param>
    /// <param name="subject">What notices call it.</param>
    /// <param name="table">The table of the answer; nothing for <c>results.csv</c>.</param>
    /// <param name="extras">What the model and its terms add to the usual quantities.</param>
    /// <param name="measure">Does the work.</param>
    public static WorkItem Item(
        string id, double time, string subject, string? table, Measured[] extras, Func<ItemContext, Posterior> measure) =>
        new(id, new() { ["gps_time"] = time }, context =>
        {
            var posterior = measure(context);
            posterior.Doubts.ToList().ForEach(doubt => context.Notify($"{subject}: {doubt}"));
            var (answer, samples) = (new Row(), Array.Empty<Row>());
            Action[] parts =
            [
                () => answer = Answer(time, posterior, table, extras),
                () => context.Attach(new("samples.hdf5", stream => BilbyFile.Write(stream, posterior, id))),
                () => samples = [.. posterior.Samples.Select((sample, number) => Sample(id, number, sample, extras))],
            ];
            context.InParallel(parts.Length, part => parts[part]());
            return [answer, .. samples, .. OfDetectors(id, posterior)];
        });

    private static IEnumerable<Row> OfDetectors(string id, Posterior posterior) =>
    [
        .. NoiseRows(id, posterior.Detectors),
        .. from detector in posterior.Detectors
           from moment in detector.Strain
           select new Row(Fit)
           {
               ["id"] = id, ["detector"] = detector.Detector, ["time"] = moment.Time, ["data"] = moment.Data,
               ["signal_low"] = moment.Band.Low, ["signal"] = moment.Median, ["signal_high"] = moment.Band.High,
           },
        .. from gate in posterior.Detectors.SelectMany(detector => detector.Gates)
           select new Row(Glitches)
           {
               ["id"] = id, ["detector"] = gate.Detector, ["gps_start"] = gate.Times.Low, ["gps_end"] = gate.Times.High,
               ["snr"] = gate.Snr,
           },
    ];

    private static Row Answer(double time, Posterior posterior, string? table, Measured[] extras)
    {
        var row = new Row(table)
        {
            ["gps_time"] = time,
            ["detectors"] = string.Join(' ', posterior.Detectors.Select(detector => detector.Detector)),
            ["log_bayes_factor"] = posterior.LogBayesFactor.Value,
            ["log_bayes_factor_error"] = posterior.LogBayesFactor.Error,
            ["effective_samples"] = posterior.EffectiveSamples,
            ["likelihood_scatter"] = posterior.LikelihoodScatter,
            ["max_log_likelihood"] = posterior.Samples.Max(sample => sample.LogLikelihood),
            ["true_log_likelihood"] = posterior.Injection?.LogLikelihood ?? default(Cell),
            ["sky_area"] = new SkyMap([.. posterior.Samples.Select(sample => sample.Source.Sky!.Value)]).Area,
            ["band_low"] = posterior.Band.Low,
            ["band_high"] = posterior.Band.High,
            ["doubts"] = string.Join(' ', posterior.Doubts),
            ["prior"] = PriorText.Of(posterior.Prior),
        };
        foreach (var detector in posterior.Detectors)
        {
            row["snr_" + detector.Detector] = detector.Snr;
        }

        foreach (var measured in Measured.All.Concat(extras))
        {
            double[] values = [.. posterior.Samples.Select(measured.Of)];
            Array.Sort(values);
            row[measured.Column + "_low"] = SortedArrayStatistics.Quantile(values, 0.05);
            row[measured.Column] = SortedArrayStatistics.Median(values);
            row[measured.Column + "_high"] = SortedArrayStatistics.Quantile(values, 0.95);
            if (posterior.Injection is { } injection)
            {
                double truth = measured.Of(injection);
                row["true_" + measured.Column] = truth;
                row["rank_" + measured.Column] = IsFixed(values) ? default(Cell)
                    : (double)values.Count(value => value < truth) / values.Length;
            }
        }

        return row;
    }

    /// <summary>Whether sorted values differ by no more than rounding. A GPS time keeps about 1e-16 of its size.</summary>
    private static bool IsFixed(double[] values) => values[^1] - values[0] <= 1e-14 * Math.Abs(values[0]);

    private static Row Sample(string id, int number, PosteriorSample sample, Measured[] extras)
    {
        var row = new Row(Samples) { ["id"] = $"{id}-{number}", ["event"] = id };
        foreach (var (column, cell) in sample.Source.ToRow().Cells)
        {
            row[column] = cell;
        }

        foreach (var measured in Measured.Derived.Concat(extras))
        {
            row[measured.Column] = measured.Of(sample);
        }

        row["log_likelihood"] = sample.LogLikelihood;
        return row;
    }

    private static IEnumerable<Row> NoiseRows(string id, IReadOnlyList<DetectorFit> detectors) =>
        detectors[0].Noise.X.Select((frequency, k) =>
        {
            var row = new Row(Noise) { ["id"] = id, ["frequency"] = frequency };
            foreach (var detector in detectors)
            {
                row["asd_" + detector.Detector] = detector.Noise.Y[k];
            }

            return row;
        });
}

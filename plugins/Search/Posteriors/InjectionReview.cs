using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Precession.Search.Posteriors;

/// <summary>What many injections say of the posteriors: whether their error bars hold, and how the cases compare.</summary>
internal sealed class InjectionReview
{
    /// <summary>A case with fewer injections has no statistics to speak of.</summary>
    private const int Fewest = 8;

    /// <summary>Ranks are called uneven if chance gives the worst of them less often than this.</summary>
    private const double Unlikely = 0.01;

    /// <summary>A Gaussian's 90% range in standard deviations.</summary>
    private const double Deviations = 3.29;

    private readonly Trials[] cases;

    public InjectionReview(IEnumerable<MeasuredEvent> events) => cases =
    [
        .. events.Where(each => each.IsInjected).GroupBy(each => each.Case).Where(group => group.Count() >= Fewest)
            .Select(group => new Trials(group.Key, [.. group])),
    ];

    public IEnumerable<string> Findings => cases.Where(each => each.PValues.Length > 0).Select(each =>
    {
        var (worst, least) = each.PValues.MinBy(test => test.Value);
        double chance = Math.Min(1, least * each.PValues.Length);
        string verdict = chance < Unlikely ? "are not uniform" : "are as even as chance allows";
        string evidence = Gain(each) is var (rival, gain)
            ? $" Its ln B is {gain.Value:+0.00;-0.00} ± {gain.Error:F2} against {rival}, on average." : "";
        return $"{each.Lead}Of {each.Events.Length} injections, the ranks of the true values {verdict}. "
            + $"The least p-value of {each.PValues.Length} is {least:G2}, for the {worst.Name}. They should be uniform "
            + $"only if the injections come from the prior and the model.{evidence}";
    });

    public IEnumerable<Statistic> Statistics => cases.SelectMany(each => (IEnumerable<Statistic>)
    [
        .. each.PValues.Select(test => new Statistic(each.Name, "rank_p_value_" + test.Of.Column, test.Value)),
        .. each.Headline.SelectMany(measured => (Statistic[])
        [
            new(each.Name, measured.Column + "_width", each.Width(measured)),
            each.Bias(measured).ToStatistic(each.Name, measured.Column + "_bias"),
            each.Coverage(measured).ToStatistic(each.Name, measured.Column + "_coverage"),
        ]),
        .. Gain(each) is var (_, gain) ? [gain.ToStatistic(each.Name, "log_bayes_factor_gain")] : (Statistic[])[],
    ]).Where(statistic => double.IsFinite(statistic.Value));

    public IEnumerable<Table> Tables =>
    [
        new("injections",
            "How well the injections were measured. The width is the median one of the 90% intervals. The bias is the mean of "
            + "median less truth, and the scatter its rms in each posterior's own standard deviations, which should be near 1.",
            [
                new("Case"), new("Quantity"), new("Width", "G3"), new("Bias", "G2"), new("±", "G2"), new("Scatter", "F2"),
                new("Truth within the interval", "P0"),
            ],
            [
                .. from each in cases
                   from measured in each.Headline
                   where each.Width(measured) > 0
                   select (IReadOnlyList<Cell>)
                   [
                       each.Name, measured.Heading, each.Width(measured), each.Bias(measured).Value, each.Bias(measured).Error,
                       each.Scatter(measured), each.Coverage(measured).Value,
                   ],
            ]),
    ];

    public IEnumerable<Figure> Figures => cases.Where(each => each.PValues.Length > 0).Select(RankFigure);

    private static Figure RankFigure(Trials trials)
    {
        const int Steps = 50, PerPanel = 5;
        const double Tail = 0.005;
        int count = trials.Events.Length;
        double[] shares = [.. Enumerable.Range(0, Steps + 1).Select(step => (double)step / Steps)];
        double Quantile(double share, double quantile) =>
            (double)Enumerable.Range(0, count).Count(k => Binomial.CDF(share, count, k) < quantile) / count;
        Series Edge(double quantile) =>
            new(SeriesStyle.DashedLine, "99% of uniform ranks", shares, [.. shares.Select(share => Quantile(share, quantile))])
            {
                IsGuide = true,
            };
        Series Curve((Measured Of, double Value) test) => new(SeriesStyle.Line, $"{test.Of.Name} (p = {test.Value:F2})", shares,
            [.. shares.Select(share => (double)trials.Events.Count(each => each.Rank(test.Of) <= share) / count)]);

        var x = new Axis("share of the posterior") { Range = new(0, 1) };
        var y = x with { Name = "share of the truths below it" };
        Series[] edges = [Edge(Tail), Edge(1 - Tail)];
        return new(trials.Name == "" ? "ranks" : $"ranks-{trials.Name}",
            $"{trials.Lead}The rank of each true value among its samples. If the injections come from "
            + "the prior and the error bars are right, every curve follows the diagonal.",
            [.. trials.PValues.Chunk(PerPanel).Select(tests => new Panel(x, y, [.. edges, .. tests.Select(Curve)]))])
        {
            Columns = 3,
        };
    }

    /// <summary>The mean gain in ln B over the first case that has the same injections, if that is another.</summary>
    private (string Rival, Estimate Gain)? Gain(Trials trials)
    {
        static IEnumerable<(string, double)> Truths(Trials each) => each.Events.Select(one => (one.Id, one.Truth(Measured.Snr)));
        var rival = cases.First(each => Truths(each).SequenceEqual(Truths(trials)));
        var gains = trials.Events.Zip(rival.Events, (own, other) => own.LogBayesFactor.Value - other.LogBayesFactor.Value);
        return ReferenceEquals(rival, trials) ? null : (rival.Name, Estimate.Mean([.. gains]));
    }

    private sealed record Trials(string Name, MeasuredEvent[] Events)
    {
        /// <summary>For each parameter that is free, the chance of ranks as uneven as its own.</summary>
        public (Measured Of, double Value)[] PValues { get; } =
        [
            .. Measured.Parameters.Concat(Events[0].Extras)
                .Where(measured => Events.All(each => double.IsFinite(each.Rank(measured))))
                .Select(measured => (measured, Uniformity.PValue(Events.Select(each => each.Rank(measured))))),
        ];

        public IEnumerable<Measured> Headline => Events[0].Headline;

        /// <summary>What leads a finding or a caption.</summary>
        public string Lead => Name == "" ? "" : Name + ": ";

        public double Width(Measured measured) => Events.Select(each => each.Range(measured).Width).Median();

        public Estimate Bias(Measured measured) =>
            Estimate.Mean([.. Events.Select(each => each.Median(measured) - each.Truth(measured))]);

        public double Scatter(Measured measured) =>
            Events.Select(each => Deviations * (each.Median(measured) - each.Truth(measured)) / each.Range(measured).Width)
                .RootMeanSquare();

        public Estimate Coverage(Measured measured) =>
            Estimate.Mean([.. Events.Select(each => each.Range(measured).Contains(each.Truth(measured)) ? 1.0 : 0)]);
    }
}

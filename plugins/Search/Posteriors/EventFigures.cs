namespace Precession.Search.Posteriors;

/// <summary>The figures of one event.</summary>
internal sealed class EventFigures(MeasuredEvent measured)
{
    /// <summary>A scatter plot shows so many samples. They are in random order.</summary>
    private const int Dots = 1500;

    private const int Bins = 30;

    /// <summary>An axis leaves out this share of the samples at either end.</summary>
    private const double Outliers = 0.002;

    private readonly Row[] samples = [.. measured.Details.Where(row => row.Table == PosteriorRows.Samples)];

    public IEnumerable<Figure> All =>
        ((Figure[])[Extras(), Corner(), Sky(), Spins(), Strain(), Noise()]).Where(figure => figure.Panels.Count > 0);

    private static Series Guide(string label, SeriesStyle style, double[] xs, double[] ys) =>
        new(style, label, xs, ys) { IsGuide = true };

    private double[] Values(string column) => Array.ConvertAll(samples, row => row.Number(column));

    private Series[] Injected(double x, double y) => measured.IsInjected ? [new(SeriesStyle.Points, "injected", [x], [y])] : [];

    private Series[] Scatter(double[] xs, double[] ys, double trueX, double trueY) =>
        [new(SeriesStyle.Points, "samples", [.. xs.Take(Dots)], [.. ys.Take(Dots)]), .. Injected(trueX, trueY)];

    private Axis AxisOf(Measured each)
    {
        double[] values = [.. Values(each.Column).Order()];
        int cut = (int)(Outliers * values.Length);
        double[] ends = [values[cut], values[^(cut + 1)], .. measured.IsInjected ? [measured.Truth(each)] : (double[])[]];
        return each.Axis with { Range = new(ends.Min(), ends.Max()) };
    }

    private Panel Joint(Measured x, Measured y)
    {
        var (xAxis, yAxis, xs, ys) = (AxisOf(x), AxisOf(y), Values(x.Column), Values(y.Column));
        var contours = Contours.Of("50% and 90%", xs, ys, xAxis.Range!.Value, yAxis.Range!.Value, 0.5, 0.9);
        var dots = Scatter(xs, ys, measured.Truth(x), measured.Truth(y));
        return new(xAxis, yAxis, [dots[0], contours, .. dots[1..]]);
    }

    private Panel Marginal(Measured each)
    {
        var axis = AxisOf(each);
        var bins = Series.Histogram("samples", Values(each.Column).Where(axis.Range!.Value.Contains), axis.Range.Value, Bins);
        Series Mark(double at) => Guide("", SeriesStyle.DashedLine, [at, at], [0, bins.Y.Max()]);
        var truth = Injected(measured.Truth(each), bins.Y.Max() / 2);
        return new(axis, new("samples"), [bins, Mark(measured.Range(each).Low), Mark(measured.Range(each).High), .. truth])
        {
            Title = measured.Say(each),
        };
    }

    private Figure Corner()
    {
        Measured[] main = [Measured.ChirpMass, Measured.Ratio, Measured.ChiEff, Measured.Distance];
        var shown = Array.FindAll(main, measured.IsFree);
        var panels = shown.SelectMany((y, row) => shown.Select((x, column) =>
            column < row ? Joint(x, y) : column == row ? Marginal(x) : Panel.Blank));
        const string Caption = "The posterior of each pair of the main quantities, and that of each alone with its 90% interval.";
        return new("corner", Caption, [.. panels]) { Columns = shown.Length };
    }

    private Figure Extras()
    {
        Measured[] partners = Array.FindAll([Measured.ChirpMass, Measured.ChiEff], measured.IsFree);
        var panels = measured.FreeExtras
            .SelectMany(extra => partners.Select(other => Joint(extra, other)).Prepend(Marginal(extra)));
        const string Caption = "The posterior of each parameter that the model or its terms bring, with its 90% interval, and "
            + "beside the quantities that can mimic it.";
        return new("extras", Caption, [.. panels]) { Columns = 1 + partners.Length };
    }

    private Figure Sky()
    {
        const double Hours = 24 / Math.Tau, Degrees = 180 / Math.PI;
        double[] hours = [.. Values("ra").Select(ra => Hours * Measured.Wrapped(ra, Math.Tau))];
        double[] degrees = [.. Values("dec").Select(dec => Degrees * dec)];
        Axis x = new("right ascension", "h") { Range = new(0, 24) }, y = new("declination", "°") { Range = new(-90, 90) };
        var answer = measured.Answer;
        var dots = Scatter(hours, degrees, Hours * answer.Number("true_ra"), Degrees * answer.Number("true_dec"));
        return new("sky", "Where the source lies in the sky.", [new(x, y, dots) { Title = $"90% within {measured.SkyArea}" }]);
    }

    private Figure Spins()
    {
        Panel Disc(int body, string title)
        {
            double[] across = [.. Values($"spin{body}x").Zip(Values($"spin{body}y"), double.Hypot)];
            double size = measured.Answer.Number($"true_chi{body}"), cosine = measured.Answer.Number($"true_kappa{body}");
            double[] tilts = [.. Enumerable.Range(0, Bins + 1).Select(step => Math.PI * step / Bins)];
            var rim = Guide("", SeriesStyle.DashedLine, Array.ConvertAll(tilts, Math.Sin), Array.ConvertAll(tilts, Math.Cos));
            return new(new("spin across the orbit") { Range = new(0, 1) }, new("spin along the orbit") { Range = new(-1, 1) },
                [.. Scatter(across, Values($"spin{body}z"), size * Math.Sqrt(1 - cosine * cosine), size * cosine), rim])
            {
                Title = title,
            };
        }

        Panel[] effective = measured.IsFree(Measured.ChiP) && measured.IsFree(Measured.ChiEff)
            ? [Joint(Measured.ChiP, Measured.ChiEff)] : [];
        return new("spins", "The dimensionless spins at the reference frequency. The dashed line is the limit for a black hole.",
            [Disc(1, "the heavier body"), Disc(2, "the lighter body"), .. effective])
        {
            Columns = 3,
        };
    }

    private Figure Strain()
    {
        var detectors = measured.Details.Where(row => row.Table == PosteriorRows.Fit).GroupBy(row => row["detector"].ToString());
        var panels = detectors.Select(rows =>
        {
            double[] Column(string name) => [.. rows.Select(row => row.Number(name))];
            double[] times = Column("time"), low = Column("signal_low"), high = Column("signal_high");
            var band = new Series(SeriesStyle.Line, "90% of the fitted signals", times, [.. low.Zip(high, (a, b) => (a + b) / 2)])
            {
                Errors = [.. low.Zip(high, (a, b) => (b - a) / 2)],
            };
            return new Panel(new("time from the event", "s"), new("whitened strain", "σ"),
                [Guide("data", SeriesStyle.Line, times, Column("data")), band])
            {
                Title = $"{rows.Key}, SNR {measured.Answer.Number("snr_" + rows.Key):F1}",
            };
        });
        return new("strain", "The whitened data with the fitted signals, without the frequencies above the signal.", [.. panels])
        {
            Columns = 1,
        };
    }

    private Figure Noise()
    {
        Row[] rows = [.. measured.Details.Where(row => row.Table == PosteriorRows.Noise)];
        var curves = measured.Answer["detectors"].ToString().Split(' ').Select(detector => new Series(SeriesStyle.Line, detector,
            [.. rows.Select(row => row.Number("frequency"))], [.. rows.Select(row => row.Number("asd_" + detector))]));
        Axis x = new("frequency", "Hz") { IsLogarithmic = true }, y = new("strain noise", "1/√Hz") { IsLogarithmic = true };
        const string Caption = "The noise with which the data were weighed. noise.csv has the numbers.";
        return new("noise-used", Caption, [new(x, y, [.. curves])]);
    }
}

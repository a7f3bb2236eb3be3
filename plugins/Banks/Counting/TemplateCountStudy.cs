using MathNet.Numerics.LinearAlgebra;

namespace Precession.Banks;

/// <summary>The number of templates that the metric predicts for a region; Buonanno et al. (2004), Sec. IV.</summary>
[Study("template-count", "Estimates from the metric how many templates a region needs, by integration and by interpolation.")]
public sealed class TemplateCountStudy : Study<TemplateCountStudy>
{
    internal const string Integration = "integration", Interpolation = "interpolation";

    /// <summary>Independent shifts of the quasi-random points, whose scatter gives the error.</summary>
    private const int Shifts = 8;

    private readonly ExperimentSetup setup;

    /// <summary>Checks the options.</summary>
    public TemplateCountStudy(Options options)
    {
        (Settings, setup) = (options, MetricColumns.SetUp(options));
        Region = new(setup, options.Region, options.Corners);
        if (options.ShareBelow.Keys.FirstOrDefault(name => AxisOf(name) < 0) is { } unknown)
        {
            throw new OptionException(
                $"share-below.{unknown}", $"the search family has no parameter '{unknown}'. Name one, such as eta.");
        }
    }

    internal Options Settings { get; }

    internal ISearchFamily Family => setup.Family;

    internal CountRegion Region { get; }

    /// <inheritdoc/>
    public override IEnumerable<WorkItem> ListItems(StudyContext context)
    {
        var orientations = Orientations.Draw(context.Seed, Settings.Orientations);
        var integrated = Enumerable.Range(0, Shifts).SelectMany(set =>
            Halton.Points(Region.Free.Length, new RandomStream(context.Seed, $"shift {set}"))
                .Take((Settings.Samples + Shifts - 1) / Shifts).Select(Region.Map)
                .Select((point, i) => Item(Integration, set, i, point.Template, point.Jacobian, orientations)));
        var interpolated = Enumerable.Range(0, Settings.Sets).SelectMany(set =>
            Region.Inside(RandomUnits(new RandomStream(context.Seed, $"set {set}"))).Take(Settings.Points)
                .Select((template, i) => Item(Interpolation, set, i, template, Region.Volume, orientations)));
        return integrated.Concat(interpolated);
    }

    /// <inheritdoc/>
    protected override Summary Summarize(IReadOnlyList<(TemplateCountStudy Study, CaseResults Results)> cases) =>
        CountSection.Of([.. cases.Where(c => c.Results.Table().Any()).Select(c => new TemplateCount(c.Study, c.Results))]);

    internal int AxisOf(string name) =>
        Family.Parameters.Select(parameter => parameter.Name.Replace('_', '-')).ToList().IndexOf(name);

    private IEnumerable<double[]> RandomUnits(Random random)
    {
        while (true)
        {
            yield return [.. Region.Free.Select(_ => random.NextDouble())];
        }
    }

    private WorkItem Item(string method, int set, int number, double[] template, double jacobian, Orientation[] seen) => new(
        $"{method}-{set}-{number}",
        setup.AddTemplate(new() { ["method"] = method, ["set"] = set, ["jacobian"] = jacobian }, template),
        _ =>
        {
            // A template that ends below the band has no signal, and so takes no room.
            var metric = TemplateMetric.Exists(setup, template)
                ? new TemplateMetric(setup, template).Average(seen)
                : Matrix<double>.Build.Dense(template.Length, template.Length);
            return [new Row { ["sqrt_det"] = metric.SqrtDeterminant(Region.Free) }.AddMetric(Family, metric)];
        });

    /// <summary>The region, and how its volume is found.</summary>
    public sealed record Options : ExperimentOptions
    {
        /// <summary>A range for each parameter. One left out has the family's bounds; one of no width is fixed.</summary>
        [Option("A range for each parameter; the family's bounds if left out. One of no width is held fixed.",
            Example = "{total-mass: [15, 25], eta: [0.15, 0.25], kappa: [0, 0]}")]
        public IReadOnlyDictionary<string, Interval> Region { get; init; } = new Dictionary<string, Interval>();

        /// <summary>The corners of a convex polygon in the first two parameters, in place of their ranges.</summary>
        [Option("The corners of a convex polygon in the first two parameters, in place of their ranges.")]
        public IReadOnlyList<IReadOnlyList<double>>? Corners { get; init; }

        /// <summary>The match at the corners of the cubic lattice that is counted.</summary>
        [Option("The match at the corners of the cubic lattice that is counted.", Min = 0.5, Max = 0.999)]
        public double MinimumMatch { get; init; } = BankOptions.DefaultMinimumMatch;

        /// <summary>How many random orientations the metric is averaged over.</summary>
        [Option("How many random orientations the metric is averaged over.", Min = 1, Max = 1_000_000, Example = "100")]
        public int Orientations { get; init; } = 1000;

        /// <summary>The points of the quasi-Monte-Carlo integration.</summary>
        [Option("The points of the quasi-Monte-Carlo integration.", Min = Shifts, Max = 1_000_000, Example = "256")]
        public int Samples { get; init; } = 1024;

        /// <summary>The random points between which the metric is interpolated.</summary>
        [Option("The random points between which the metric is interpolated.", Min = 1, Max = 1000)]
        public int Points { get; init; } = 80;

        /// <summary>How many times the interpolation is done, each with other points.</summary>
        [Option("How many times the interpolation is done, each with other points.", Min = 0, Max = 1000)]
        public int Sets { get; init; } = 1;

        /// <summary>Values of parameters, for each of which the share of templates below it is given.</summary>
        [Option("Values of parameters, such as {chi: 1}, for each of which the share of templates below it is given.")]
        public IReadOnlyDictionary<string, double> ShareBelow { get; init; } = new Dictionary<string, double>();

        /// <inheritdoc/>
        protected override bool Uses(string key) => key != "target";
    }
}

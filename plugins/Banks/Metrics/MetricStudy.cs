using MathNet.Numerics.LinearAlgebra;

namespace Precession.Banks;

/// <summary>The mismatch metric at given templates, with checks of it.</summary>
/// <param name="options">The experiment.</param>
[Study("metric", "The full, projected and average projected metric at given templates, checked against true mismatches.")]
public sealed class MetricStudy(MetricStudy.Options options) : Study<MetricStudy>
{
    internal const string EigenTable = "eigenvectors";

    /// <summary>True mismatches cost a match for each orientation, so the checks use only the first few.</summary>
    private const int CheckedOrientations = 32;

    private readonly ExperimentSetup setup = MetricColumns.SetUp(options);

    internal ISearchFamily Family => setup.Family;

    /// <inheritdoc/>
    public override IEnumerable<WorkItem> ListItems(StudyContext context)
    {
        var orientations = Orientations.Draw(context.Seed, options.Orientations);
        return options.Templates.Read(setup, context).Select(entry =>
            new WorkItem(entry.Id, setup.AddTemplate(new(), entry.Template), _ => Compute(entry.Template, orientations)));
    }

    /// <inheritdoc/>
    protected override Summary Summarize(IReadOnlyList<(MetricStudy Study, CaseResults Results)> cases) =>
        MetricSection.Of(cases);

    private IEnumerable<Row> Compute(double[] template, Orientation[] orientations)
    {
        var metric = new TemplateMetric(setup, template, options.Step);
        var average = metric.Average(orientations);
        var coarser = new TemplateMetric(setup, template, 4 * options.Step).Average(orientations);
        var row = new Row().AddMetric(Family, average);
        row["sqrt_det"] = average.SqrtDeterminant([.. Enumerable.Range(0, template.Length)]);
        int[] leading = [.. Enumerable.Range(0, Math.Min(3, template.Length))];
        if (leading.Length == 3)
        {
            row["sqrt_det_3d"] = average.SqrtDeterminant(leading);
        }

        if (average.SqrtDeterminant(leading) is > 0 and var volume)
        {
            row["step_sensitivity"] = Math.Abs(coarser.SqrtDeterminant(leading) / volume - 1);
        }

        var checks = Eigenvectors(template, metric, average, [.. orientations.Take(CheckedOrientations)]);
        return [row, .. InOneOrientation(metric), .. checks];
    }

    private IEnumerable<Row> InOneOrientation(TemplateMetric metric)
    {
        var orientation = new Orientation(options.Inclination, options.CoaPhase, options.Polarization);
        string[] names = [.. TemplateMetric.Extrinsic, .. Family.Parameters.Select(parameter => parameter.Name)];
        var projected = metric.Projected(orientation);
        int first = TemplateMetric.Extrinsic.Count;
        return metric.Full(orientation).EnumerateIndexed().Where(g => g.Item1 <= g.Item2).Select(g => new Row("full-metric")
        {
            ["row"] = names[g.Item1],
            ["column"] = names[g.Item2],
            ["full"] = g.Item3,
            ["projected"] = g.Item1 >= first ? projected[g.Item1 - first, g.Item2 - first] : default(Cell),
        });
    }

    private IEnumerable<Row> Eigenvectors(double[] template, TemplateMetric metric, Matrix<double> average, Orientation[] few)
    {
        var axes = average.Evd(Symmetricity.Symmetric);
        var predicting = metric.Average(few);
        for (int rank = 1; rank <= template.Length; rank++)
        {
            double eigenvalue = axes.D[template.Length - rank, template.Length - rank];
            var direction = axes.EigenVectors.Column(template.Length - rank);
            var row = new Row(EigenTable) { ["rank"] = rank, ["eigenvalue"] = eigenvalue };
            foreach (var (parameter, component) in Family.Parameters.Zip(direction))
            {
                row["along_" + parameter.Name] = component;
            }

            if (StepWithinFamily(template, direction * Math.Sqrt(options.Mismatch / eigenvalue)) is { } step)
            {
                row["predicted"] = step * predicting * step;
                row["direct_centred"] = DirectMismatch.Average(setup, Moved(template, -step / 2), Moved(template, step / 2), few);
                row["direct_one_sided"] = DirectMismatch.Average(setup, template, Moved(template, step), few);
            }

            yield return row;
        }
    }

    private static double[] Moved(double[] template, Vector<double> by) => [.. template.Select((x, i) => x + by[i])];

    /// <summary>The step, shortened until it leads both ways to like templates; nothing at the edge of the family.</summary>
    private Vector<double>? StepWithinFamily(double[] template, Vector<double> step)
    {
        double duration = setup.Evolve(template).Duration;
        bool Exists(double[] moved) => TemplateMetric.Exists(setup, moved) && setup.Evolve(moved).Duration < 2 * duration;
        return Enumerable.Range(0, 4).Select(halvings => step / Math.Pow(2, halvings))
            .FirstOrDefault(tried => Exists(Moved(template, tried)) && Exists(Moved(template, -tried / 2)));
    }

    /// <summary>Where the metric is computed, and how.</summary>
    public sealed record Options : ExperimentOptions
    {
        /// <summary>The templates.</summary>
        [Option("The templates at which the metric is computed.", Example = "{values: [[12, 0.2, 1, 0.3]]}")]
        public required TemplateList Templates { get; init; }

        /// <summary>How many random orientations the metric is averaged over.</summary>
        [Option("How many random orientations the metric is averaged over.", Min = 1, Max = 1_000_000)]
        public int Orientations { get; init; } = 1000;

        /// <summary>The differencing step, as a share of each parameter's size, or of 1 if that is more.</summary>
        [Option("The differencing step, as a share of each parameter's size, or of 1 if that is more.", Min = 1e-8, Max = 1e-2)]
        public double Step { get; init; } = TemplateMetric.DefaultStep;

        /// <summary>The predicted mismatch at which each eigenvector is checked.</summary>
        [Option("The predicted mismatch at which each eigenvector is checked against true matches.", Min = 1e-4, Max = 0.5)]
        public double Mismatch { get; init; } = 0.01;

        /// <summary>The inclination in radians at which the full and projected metrics are given.</summary>
        [Option("The inclination at which the full and projected metrics are given.", Unit = "rad")]
        public double Inclination { get; init; } = 1;

        /// <summary>The azimuthal angle in radians at which the full and projected metrics are given.</summary>
        [Option("The coa_phase at which the full and projected metrics are given.", Unit = "rad")]
        public double CoaPhase { get; init; }

        /// <summary>The polarization in radians at which the full and projected metrics are given.</summary>
        [Option("The polarization at which the full and projected metrics are given.", Unit = "rad")]
        public double Polarization { get; init; }

        /// <inheritdoc/>
        protected override bool Uses(string key) => key != "target";
    }
}

namespace Precession.Studies;

/// <summary>How each target precesses and nutates, beside its best template; Sec. III D of Buonanno et al. (2004).</summary>
/// <param name="options">The experiment.</param>
[Study("precession", "The opening angles and total spin of each target and its best fit along the inspiral.")]
public sealed class PrecessionStudy(PrecessionStudy.Options options) : Study<PrecessionStudy>
{
    internal const string EvolutionTable = "evolution";

    private readonly ExperimentSetup setup = WithOrbits(new(options));

    /// <inheritdoc/>
    public override IEnumerable<WorkItem> ListItems(StudyContext context) =>
        setup.Targets(context).Select(target => new WorkItem(target.Id, target.ToRow(), item => Compute(target, item.Random)));

    /// <inheritdoc/>
    protected override Summary Summarize(IReadOnlyList<(PrecessionStudy Study, CaseResults Results)> cases)
    {
        CaseResults[] all = [.. cases.Select(each => each.Results)];
        CaseResults[] sampled = [.. cases.Where(each => each.Study.Samples > 0).Select(each => each.Results)];
        return Summaries.Join(
            NutationSection.Of(all), SensitivitySection.Of(all[0], options),
            EvolutionSection.Of(sampled), FormulaSection.Of(all));
    }

    private int Samples => options.Samples;

    private static ExperimentSetup WithOrbits(ExperimentSetup setup)
    {
        const string Use = "the precession study follows the spins along the orbit";
        setup.RequireTargetOrbits(Use);
        setup.RequireTemplateOrbits(Use);
        return setup;
    }

    /// <summary>The orbit until its peak. After that there is one black hole, and no spins to follow.</summary>
    private static Trajectory Inspiral(Trajectory orbit)
    {
        var inspiral = new Trajectory();
        inspiral.Begin(orbit.Binary, new(0));
        for (int i = 0; i < orbit.Knots.Length && inspiral.Duration < orbit.Arrival; i++)
        {
            inspiral.Add(orbit.Knots[i]);
        }

        return inspiral;
    }

    private static void Describe(SpinHistory history, Row row)
    {
        static Cell Finite(double? value) => value is { } x && double.IsFinite(x) ? x : default(Cell);

        var swing = history.LargestSwing();
        var errors = history.NearEqualMassErrors();
        (row["j_drift"], row["theta_ls_range"]) = (history.LargestDrift, history.ThetaLSRange);
        row["spin_swing"] = swing?.Size ?? 0;
        (row["dtheta_l"], row["dtheta_l_formula"]) = (Finite(swing?.Measured.ThetaL), Finite(swing?.Predicted.ThetaL));
        (row["dtheta_s"], row["dtheta_s_formula"]) = (Finite(swing?.Measured.ThetaS), Finite(swing?.Predicted.ThetaS));
        (row["rate_error_s1_j"], row["rate_error_s2_j"]) = (Finite(errors.X), Finite(errors.Y));
        row["rate_error_s1_s2"] = Finite(errors.Z);
    }

    private IEnumerable<Row> Compute(Target target, Random random)
    {
        using var scorer = setup.ScorerOf(target);
        var fit = scorer.FittingFactor(setup.Family.FirstGuesses(target.Binary), random);
        var signal = options.Target.OrbitOf(
            target.Binary, setup.SettingsFor(target) with { Tolerance = WaveformSettings.FineTolerance });
        var template = new Trajectory();
        setup.Family.Evolve(fit.Template, setup.Settings with { Tolerance = WaveformSettings.FineTolerance }, template);
        (signal, template) = (Inspiral(signal), Inspiral(template));

        var row = setup.AddTemplate(new Row { ["ff"] = fit.Value }, fit.Template);
        Describe(new SpinHistory(signal), row);
        return [row, .. Evolution("target", signal), .. Evolution("template", template)];
    }

    /// <summary>Precession turns by the same angle in every equal step of 1/f, so samples are spaced that way.</summary>
    private IEnumerable<Row> Evolution(string body, Trajectory trajectory)
    {
        for (int i = 0; i < Samples && !trajectory.IsEmpty; i++)
        {
            double fraction = (double)i / Math.Max(1, Samples - 1);
            double frequency = 1 / double.Lerp(1 / trajectory.Knots[0].Frequency, 1 / trajectory.Knots[^1].Frequency, fraction);
            double time = trajectory.TimeAt(frequency);
            var state = SpinGeometry.At(trajectory, time);
            yield return new Row(EvolutionTable)
            {
                ["of"] = body,
                ["time"] = time,
                ["frequency"] = frequency,
                ["theta_l"] = state.ThetaL,
                ["theta_s"] = state.ThetaS,
                ["theta_ls"] = state.ThetaLS,
                ["total_spin"] = state.S.Length,
                ["j_drift"] = Vec3.Angle(state.J, SpinGeometry.At(trajectory, 0).J),
            };
        }
    }

    /// <summary>The shared keys, and those of the figures.</summary>
    public sealed record Options : ExperimentOptions
    {
        /// <summary>The points along each inspiral in <c>evolution.csv</c>.</summary>
        [Option("The points along each inspiral in evolution.csv; with 0 a case's inspirals are neither kept nor drawn.",
            Min = 0, Max = 10_000)]
        public int Samples { get; init; } = 200;

        /// <summary>The total spin |S|/M² at which the nutation formulas are drawn.</summary>
        [Option("The total spin |S1 + S2|/M² at which the nutation formulas are drawn.", Above = 0, Max = 1)]
        public double TotalSpin { get; init; } = 0.4;

        /// <summary>The fractional rise of the total spin for which the nutation formulas are drawn.</summary>
        [Option("The fractional rise of the total spin for which the nutation formulas are drawn.", Above = 0, Max = 1)]
        public double SpinChange { get; init; } = 0.1;
    }
}

namespace Precession.Studies;

/// <summary>Makes each target's signal, and reports its peak, its end, its state at one frequency and its time series.</summary>
[Study("waveform", "Each target's duration, cycles, end and time series.")]
public sealed class WaveformStudy : Study<WaveformStudy>
{
    private const int ShownTargets = 20, DrawnTargets = 4;

    private readonly Options options;
    private readonly ExperimentSetup setup;

    /// <summary>Checks the options.</summary>
    public WaveformStudy(Options options)
    {
        (this.options, setup) = (options, new(options));
        if (options.ProbeFrequency < options.StartFrequency)
        {
            throw new OptionException(
                "probe-frequency", $"the signals only start at {options.StartFrequency} Hz. Probe there or above.");
        }

        if (options.ProbeFrequency is not null)
        {
            setup.RequireTargetOrbits("probe-frequency reads the orbit");
        }
    }

    /// <inheritdoc/>
    public override IEnumerable<WorkItem> ListItems(StudyContext context) => setup.Targets(context).Select((target, index) =>
    {
        if (index == options.TimeSeries && index > 0)
        {
            context.Notify($"Only the first {index} targets get a time series. Raise time-series for more.");
        }

        return new WorkItem(target.Id, target.ToRow(), item => [Compute(target, index < options.TimeSeries ? item : null)]);
    });

    /// <inheritdoc/>
    protected override Summary Summarize(IReadOnlyList<(WaveformStudy Study, CaseResults Results)> cases)
    {
        var rows = cases.SelectMany(c => c.Results.Table().Take(ShownTargets).Select(row => (c.Study, c.Results.Name, Row: row)))
            .ToList();
        string[] columns = ["id", "mass1", "mass2", "duration", "peak_time", "cycles", "end_frequency", "end_reason"];
        Panel[] panels = [.. rows.Take(DrawnTargets).Select(r => r.Study.Draw(r.Name, r.Study.setup.TargetOf(r.Row)))];
        string caption = $"The strain of the first targets from 1 Mpc away; at most the last {Waveform.DrawnCycles} cycles.";
        return new Summary
        {
            Tables =
            [
                new("inspirals", $"The signals, at most {ShownTargets} of each case.",
                    [
                        new("Case"), new("Target"), new("m1 (M☉)"), new("m2 (M☉)"), new("Duration (s)", "F4"),
                        new("Peak (s)", "F4"), new("Wave cycles", "F1"), new("End frequency (Hz)", "F1"), new("End"),
                    ],
                    [.. rows.Select(r => (Cell[])[r.Name, .. columns.Select(column => r.Row[column])])]),
            ],
            Figures = panels.Length == 0 ? [] : [new("strain", caption, panels)],
        };
    }

    private static void AddVector(Row row, string name, Vec3 vector) =>
        (row[name + "x"], row[name + "y"], row[name + "z"]) = (vector.X, vector.Y, vector.Z);

    private Row Compute(Target target, ItemContext? series)
    {
        var waveform = new Waveform(setup, target, options.SampleRate);
        var row = new Row { ["duration"] = waveform.Duration };
        if (waveform.Orbit is { } orbit)
        {
            (row["cycles"], row["end_frequency"], row["end_reason"]) = (orbit.Cycles, orbit.Knots[^1].Frequency, orbit.EndReason);
            if (options.ProbeFrequency is { } probe && probe <= orbit.Knots[^1].Frequency)
            {
                var state = orbit.At(orbit.TimeAt(probe));
                (row["time"], row["phase"]) = (state.Time, state.Phase);
                AddVector(row, "l", state.Normal);
                AddVector(row, "e1", state.E1);
            }
        }

        row["peak_time"] = waveform.PeakTime;
        series?.Attach(new("series.csv", waveform.WriteSeries));
        return row;
    }

    private Panel Draw(string caseName, Target target) =>
        new(new("Time", "s"), new("Strain × 10²¹"), [new Waveform(setup, target, options.SampleRate).Draw(scale: 1e21)])
        {
            Title = $"{caseName} {target.Id}".Trim(),
        };

    /// <summary>The experiment.</summary>
    public sealed record Options : ExperimentOptions
    {
        /// <summary>The wave frequency in Hz at which the orbit is reported.</summary>
        [Option("The wave frequency at which the time, phase and frame are reported.", Unit = "Hz", Above = 0, Example = "150")]
        public double? ProbeFrequency { get; init; }

        /// <summary>How many targets, from the first, get a time series.</summary>
        [Option("How many targets, from the first, get a file with their time series.", Min = 0)]
        public int TimeSeries { get; init; } = 32;

        /// <summary>The sample rate of the time series in Hz.</summary>
        [Option("The sample rate of the time series.", Unit = "Hz", Above = 0, Max = 65536)]
        public double SampleRate { get; init; } = 4096;

        /// <inheritdoc/>
        protected override bool Uses(string key) => key is not ("noise" or "search");
    }
}

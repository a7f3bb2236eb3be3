namespace Precession.Posteriors.Exploring;

/// <summary>
/// The prior times the fast likelihood, as a density on the unit cube whose integral is the Bayes factor. The slow coordinates
/// come first. Each thread keeps the basis of its latest binary, so a change of only the fast ones is cheap.
/// </summary>
internal sealed class PosteriorDensity : IDisposable
{
    /// <summary>So many of the scouts' binaries show whether signals may start late.</summary>
    private const int JudgedSources = 8;

    private readonly EventData data;
    private readonly ITargetModel model;
    private readonly WaveformSettings settings;
    private readonly SkyChart sky;
    private readonly DistanceChart? distances;
    private readonly bool startsLate;
    private readonly double fixedDistance, snr;
    private readonly int timeAt, phaseAt, distanceAt;
    private readonly ThreadLocal<Workspace> workspaces;

    /// <param name="data">The data.</param>
    /// <param name="model">The model.</param>
    /// <param name="settings">The settings of its signals.</param>
    /// <param name="prior">A valid prior with masses and distances.</param>
    /// <param name="scouting">A first look through that prior.</param>
    public PosteriorDensity(EventData data, ITargetModel model, WaveformSettings settings, Population prior, Scouting scouting)
    {
        (this.data, this.model, this.settings, snr) = (data, model, settings, scouting.Snr);
        var (cube, blocks, range) = (new Cube(), new FastLikelihood.Blocks(data), prior.Distance!.Range(Quantity.Distance));
        Sources = new(prior, model is IHarmonicModel, settings.ReferenceFrequency);
        sky = new(prior, cube, scouting.Loudest, data.Time);
        SkyDimensions = cube.Dimensions;
        startsLate = Sources.IsPhaseFast && LateStart.IsHarmless(
            data, (IHarmonicModel)model, settings, scouting.Good.Take(JudgedSources).Select(trial => trial.Source), snr);
        (distances, fixedDistance) = (range.Width > 0 ? new(prior.Distance) : null, range.Low);
        int AddIf(bool isFree) => isFree ? cube.Add().Value : -1;
        (timeAt, phaseAt, distanceAt) = (AddIf(data.Window > 0), AddIf(Sources.IsPhaseFast), AddIf(distances is not null));
        FastDimensions = cube.Dimensions;
        Periodic = [.. Sources.Periodic, .. cube.Periodic.Select(at => Sources.Dimensions + at)];
        workspaces = new(() => new(new(data, blocks), new(data), new AntennaResponse[data.Strains.Length]));
    }

    public SourceChart Sources { get; }

    public int Dimensions => Sources.Dimensions + FastDimensions;

    public int FastDimensions { get; }

    /// <summary>How many of the fast coordinates, from the first on, are those of the sky and the polarization.</summary>
    public int SkyDimensions { get; }

    public int[] Periodic { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LogDensity(ReadOnlySpan<double> point)
    {
        var workspace = Prepared(point[..Sources.Dimensions]);
        if (workspace.Source is not { } source)
        {
            return double.NegativeInfinity;
        }

        var (fit, density) = Place(workspace, point[Sources.Dimensions..]);
        return fit.LogLikelihood + Math.Log(source.Density * density);
    }

    /// <summary>The <see cref="FastLikelihood.Promise"/> of some slow coordinates; −∞ where the prior rules them out.</summary>
    public double Promise(double[] slow) =>
        Prepared(slow) is { Source: not null } workspace ? workspace.Likelihood.Promise() : double.NegativeInfinity;

    /// <summary>The source at a point that the prior allows, and its fast ln L.</summary>
    public (Target Source, double LogLikelihood) Describe(ReadOnlySpan<double> point)
    {
        var workspace = Prepared(point[..Sources.Dimensions]);
        var fast = point[Sources.Dimensions..];
        var (fit, (position, polarization)) = (Place(workspace, fast).Value, sky.Describe(fast));
        var source = workspace.Source!.Value.Value.Advanced(fit.Turn.Phase);
        double phase = Angles.Wrapped(source.Orientation.CoaPhase);
        return (source with
        {
            Orientation = source.Orientation with { CoaPhase = phase, Polarization = polarization },
            ReferenceFrequency = settings.ReferenceFrequency,
            Sky = position,
            Distance = fit.Distance,
            Time = data.Time + fit.Time,
        }, fit.LogLikelihood);
    }

    public void Dispose() => workspaces.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Workspace Prepared(ReadOnlySpan<double> slow)
    {
        var workspace = workspaces.Value!;
        if (workspace.Slow is not { } latest || !slow.SequenceEqual(latest))
        {
            (workspace.Slow, workspace.Source) = (null, Sources.At(slow));
            if (workspace.Source is { } source)
            {
                var used = startsLate ? LateStart.Of(settings, source.Value.Binary, data) : settings;
                workspace.Likelihood.Set(model, source.Value.Source, used, Sources.IsPhaseFast, snr);
                workspace.Times.Set(workspace.Likelihood);
            }

            workspace.Slow = slow.ToArray();
        }

        return workspace;
    }

    /// <summary>The sky sets the delays, they the time, that the phase, and all of them the distance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Charted<Fit> Place(Workspace workspace, ReadOnlySpan<double> fast)
    {
        var (wave, responses) = (sky.At(fast), workspace.Responses);
        for (int detector = 0; detector < responses.Length; detector++)
        {
            responses[detector] = data.Strains[detector].Site.Response(wave.Up, wave.X, wave.Y);
        }

        var time = timeAt < 0 ? new(0, 1) : workspace.Times.At(fast[timeAt], responses[workspace.Times.Detector].Delay);
        var curve = workspace.Likelihood.At(responses, time.Value);
        var turn = phaseAt < 0 ? new(1, 1) : PhaseChart.At(fast[phaseAt], curve);
        var (withData, withItself) = curve.At(turn.Value);
        var distance = distances?.At(fast[distanceAt], withData, withItself) ?? new(fixedDistance, 1);
        double logLikelihood = (withData - withItself / (2 * distance.Value)) / distance.Value;
        return new(new(time.Value, turn.Value, distance.Value, logLikelihood), time.Density * turn.Density * distance.Density);
    }

    private readonly record struct Fit(double Time, Complex Turn, double Distance, double LogLikelihood);

    private sealed record Workspace(FastLikelihood Likelihood, TimeChart Times, AntennaResponse[] Responses)
    {
        public double[]? Slow { get; set; }

        public Charted<Target>? Source { get; set; }
    }
}

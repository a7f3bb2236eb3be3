namespace Precession.Analysis;

/// <summary>The match of a signal and a template, maximised over the template's extrinsic parameters.</summary>
/// <param name="Match">The second stage: the best over time, phase and the orientation of a real detector.</param>
/// <param name="Unconstrained">The first stage, in which any projection is allowed. It is never below the second.</param>
public readonly record struct MatchResult(double Match, double Unconstrained);

/// <summary>
/// Matches templates against one signal at a time. It keeps its buffers, so for orbits it allocates nothing once warm, and it
/// serves one thread. A result depends only on the signal and the template, never on earlier calls.
/// </summary>
public sealed class Matcher
{
    /// <summary>Models may choose any sample rate, so the weights of only this many dense transforms are kept.</summary>
    private const int MostDenseBands = 16;

    private readonly Dictionary<(double Period, int LateLength), TwoBandGrid> grids = [];
    private readonly Dictionary<(int Size, double Rate), SpectralBand> denseBands = [];
    private readonly TwoBandSpectra signalSpectra = new(), templateSpectra = new();
    private readonly OrbitChirp signalOrbit = new(), templateOrbit = new();
    private readonly Correlation correlation;
    private readonly ExtrinsicMaximizer extrinsic;
    private IChirp? signal;
    private TwoBandGrid? signalGrid;

    /// <summary>Prepares for a noise curve and a band in Hz, which must lie within the curve's range.</summary>
    public Matcher(INoiseCurve noise, Interval band) : this(new NoiseWeighting(noise, band))
    {
    }

    internal Matcher(NoiseWeighting noise)
    {
        (Noise, correlation) = (noise, new(signalSpectra, templateSpectra));
        extrinsic = new(correlation, templateSpectra.Basis);
    }

    internal NoiseWeighting Noise { get; }

    /// <summary>Takes a copy of the signal to match, and returns its optimal signal-to-noise ratio at 1 Mpc.</summary>
    /// <exception cref="InvalidOperationException">The binary ends below the band.</exception>
    public double SetSignal(Trajectory trajectory, Orientation orientation)
    {
        signalOrbit.Orbit.CopyFrom(trajectory);
        signalOrbit.Orientation = orientation;
        return SetSignal(trajectory.Reaches(Noise.Band.Low) ? signalOrbit : null);
    }

    /// <summary>Takes any signal, seen at a polarization angle in radians, and returns its optimal SNR at 1 Mpc.</summary>
    /// <exception cref="InvalidOperationException">The signal has nothing in the band.</exception>
    public double SetSignal(Signal signal, double polarization) => signal is OrbitSignal orbit
        ? SetSignal(orbit.Orbit, orbit.SeenAt(polarization))
        : SetSignal(Sampled(signal, polarization, SampledChirp.EarlyShareOfTarget));

    /// <summary>Both stages of the match with a template; zero if the template ends below the band.</summary>
    public MatchResult Match(Trajectory template) => Match(Chirp(template), floor: 0);

    /// <summary>
    /// The match with any signal as the template. That of an orbit is maximised over its orientation too. Any other gives
    /// its h+, at the best time and phase.
    /// </summary>
    public MatchResult Match(Signal template) => Match(Chirp(template), floor: 0);

    /// <summary>The first stage alone.</summary>
    public double MatchUnconstrained(Trajectory template) => Correlate(Chirp(template)) ? extrinsic.FirstStage(0).Overlap : 0;

    /// <summary>The match if it exceeds a floor, and otherwise, sooner, an estimate that does not.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public double MatchAbove(Trajectory template, double floor) => Match(Chirp(template), floor).Match;

    /// <summary>The match with a template seen in a given orientation, maximised over time and phase only.</summary>
    public double MatchInOrientation(Trajectory template, Orientation orientation)
    {
        templateOrbit.Orientation = orientation;
        return MatchAsSeen(Chirp(template));
    }

    /// <summary>The match with any signal seen at a polarization angle in radians, maximised over time and phase only.</summary>
    public double MatchInOrientation(Signal template, double polarization) => template is OrbitSignal orbit
        ? MatchInOrientation(orbit.Orbit, orbit.SeenAt(polarization))
        : MatchAsSeen(Sampled(template, polarization, SampledChirp.NegligibleShare));

    /// <summary>Both stages as found, before they are put in order and limited to 1. Below a floor they are estimates.</summary>
    internal (double First, double Second) Stages(Signal template, double floor = 0) => Stages(Chirp(template), floor);

    /// <summary>A lower bound of the match that costs little more than the first stage, and is tight near a good fit.</summary>
    internal double Steer(Signal template) => Correlate(Chirp(template)) ? extrinsic.NearestPhysical().Overlap : 0;

    internal TwoBandGrid GridFor(IChirp template)
    {
        double period = TwoBandGrid.PeriodFor(Noise, Math.Max(signal!.Duration, template.Duration));
        double rate = TwoBandGrid.LengthFor(Noise, period) / period;
        int lateLength = Math.Max(signal.LateLengthFor(rate), template.LateLengthFor(rate));
        if (!grids.TryGetValue((period, lateLength), out var grid))
        {
            grids[(period, lateLength)] = grid = new TwoBandGrid(Noise, period, lateLength);
        }

        return grid;
    }

    private double SetSignal(IChirp? chirp)
    {
        (signal, signalGrid) = (chirp, null);
        double norm = chirp is null ? 0 : PrepareSignal(GridFor(chirp));
        return norm > 0 ? norm / Math.Sqrt(Noise.Unit) : throw new InvalidOperationException(
            "The binary ends below the band. Lower the start frequency and the band, or use lighter masses.");
    }

    private double PrepareSignal(TwoBandGrid grid)
    {
        signalGrid = grid;
        return signal!.ComputeSeen(grid, signalSpectra);
    }

    /// <summary>Nothing if the template ends below the band.</summary>
    private OrbitChirp? Chirp(Trajectory template)
    {
        templateOrbit.Orbit = template;
        return template.Reaches(Noise.Band.Low) ? templateOrbit : null;
    }

    private IChirp? Chirp(Signal template) =>
        template is OrbitSignal orbit ? Chirp(orbit.Orbit) : Sampled(template, 0, SampledChirp.NegligibleShare);

    private SampledChirp? Sampled(Signal waveform, double polarization, double earlyShare) =>
        TimeDomain.Of(waveform, 2 * Noise.Band.High) is { Plus.Length: > 1 } samples && samples.SampleRate > 2 * Noise.Band.Low
            ? new(samples, polarization, earlyShare, DenseBand)
            : null;

    private SpectralBand DenseBand(int size, double rate)
    {
        if (!denseBands.TryGetValue((size, rate), out var band))
        {
            if (denseBands.Count == MostDenseBands)
            {
                denseBands.Clear();
            }

            var belowNyquist = Noise.Band with { High = Math.Min(Noise.Band.High, rate / 2) };
            denseBands[(size, rate)] = band = new(size, rate, belowNyquist, Noise.Weight);
        }

        return band;
    }

    private double MatchAsSeen(IChirp? template) => Correlate(template, asSeen: true) ? extrinsic.FirstStage(0).Overlap : 0;

    private MatchResult Match(IChirp? template, double floor)
    {
        // Both are maxima found numerically, and what a real detector attains is also open to the first stage.
        var (first, second) = Stages(template, floor);
        return new(Math.Min(second, 1), Math.Min(Math.Max(first, second), 1));
    }

    private (double First, double Second) Stages(IChirp? template, double floor)
    {
        var first = Correlate(template) ? extrinsic.FirstStage(floor) : default;
        return (first.Overlap, first.Overlap > floor ? extrinsic.SecondStage(first, floor).Peak.Overlap : first.Overlap);
    }

    /// <summary>False if the template has nothing in the band.</summary>
    private bool Correlate(IChirp? template, bool asSeen = false)
    {
        if (signalGrid is null)
        {
            throw new InvalidOperationException($"Call {nameof(SetSignal)} first.");
        }

        if (template is null)
        {
            return false;
        }

        var grid = GridFor(template);
        if (grid != signalGrid)
        {
            PrepareSignal(grid);
        }

        if (asSeen)
        {
            template.ComputeSeen(grid, templateSpectra);
        }
        else
        {
            template.ComputeBasis(grid, templateSpectra);
        }

        correlation.Compute(grid);
        return templateSpectra.Basis.Has(0) || templateSpectra.Basis.Has(1);
    }
}

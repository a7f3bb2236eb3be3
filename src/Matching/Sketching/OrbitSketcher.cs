namespace Precession.Matching.Sketching;

/// <summary>
/// Sketches the components of an orbit's radiation. The slow inspiral needs no samples: each frequency comes from the moment at
/// which the wave passes it (the stationary-phase approximation). That fails through a merger or at an abrupt end, so the last
/// cycles are sampled and transformed.
/// </summary>
internal static class OrbitSketcher
{
    /// <summary>
    /// In wave cycles before the peak or the end: where the samples start, where they have faded in, and where their spectrum
    /// takes over. Each gap is about the time that the wave spends near one frequency, so that the fade leaves no trace.
    /// </summary>
    private const double FirstSampled = 14, FadedIn = 7, Handover = 4;

    /// <summary>The sample rate over the highest frequency. An abrupt end clicks, and needs more than the least, 2.</summary>
    private const double RatePerFrequency = 4;

    /// <summary>Enough for the amplitude. The phase is stationary, so it hardly depends on the time's error.</summary>
    private const int NewtonSteps = 2;

    [ThreadStatic]
    private static AlignedBuffer? sampleRows;

    /// <summary>The first components of <see cref="Quadrupole.Source"/>, whitened but not normalised.</summary>
    public static Sketch Draw(Trajectory orbit, int rows, SketchGrid grid)
    {
        Span<Passage> passages = stackalloc Passage[SketchGrid.Size];
        Span<double> lags = stackalloc double[SketchGrid.Size];
        var (place, origin) = Locate(orbit, grid, passages, lags);
        var sketch = new Sketch(place, new float[rows * Sketch.RowLength]);
        double handover = TimeBeforeArrival(orbit, Handover);
        bool isAllSampled = TimeBeforeArrival(orbit, FirstSampled) == 0;
        int next = 0;
        for (; next < SketchGrid.Size && !isAllSampled && passages[next].Time < handover; next++)
        {
            SetStationary(sketch, next, orbit, passages[next], lags[next] - Math.Tau * grid.Frequencies[next] * origin, grid);
        }

        if (next < SketchGrid.Size)
        {
            SetSampled(sketch, next, orbit, origin, grid);
        }

        return sketch;
    }

    public static Vec3 PlaceOf(Trajectory orbit, SketchGrid grid) =>
        Locate(orbit, grid, stackalloc Passage[SketchGrid.Size], stackalloc double[SketchGrid.Size]).Place;

    private static (Vec3 Place, double Time) Locate(Trajectory orbit, SketchGrid grid, Span<Passage> passages, Span<double> lags)
    {
        FindPassages(orbit, grid, passages);
        for (int k = 0; k < SketchGrid.Size; k++)
        {
            lags[k] = Math.Tau * grid.Frequencies[k] * passages[k].Time - 2 * passages[k].Phase;
        }

        return grid.Locate(lags);
    }

    /// <summary>Finds when the wave passes each frequency. One that it has not reached by its arrival gets that time.</summary>
    private static void FindPassages(Trajectory orbit, SketchGrid grid, Span<Passage> passages)
    {
        var knots = orbit.Knots;
        int k = 0;
        for (int segment = 0; segment < knots.Length - 1 && knots[segment].Time < orbit.Arrival; segment++)
        {
            ref readonly OrbitState from = ref knots[segment], to = ref knots[segment + 1];
            double span = to.Time - from.Time;
            if (span == 0)
            {
                continue;
            }

            var phase = from.PhaseUntil(to);
            for (; k < SketchGrid.Size && Math.PI * grid.Frequencies[k] < to.Omega; k++)
            {
                double omega = Math.PI * grid.Frequencies[k];
                double share = omega > from.Omega ? (omega - from.Omega) / (to.Omega - from.Omega) : 0;
                var reached = phase.At(share);
                for (int step = 0; step < NewtonSteps && reached.Curvature > 0; step++)
                {
                    share = Math.Clamp(share + (omega * span - reached.Slope) / reached.Curvature, 0, 1);
                    reached = phase.At(share);
                }

                passages[k] = new(segment, share, from.Time + share * span, reached.Value, reached.Curvature / (span * span));
            }
        }

        if (k < SketchGrid.Size)
        {
            passages[k..].Fill(new(0, 0, orbit.Arrival, orbit.At(orbit.Arrival).Phase, 0));
        }
    }

    /// <summary>h̃ = ½ √(π/ω̇) exp(i(π/4 − lag)) times the amplitude of the analytic signal, Q(Φ) + i Q(Φ − π/4).</summary>
    private static void SetStationary(Sketch sketch, int k, Trajectory orbit, in Passage passage, double lag, SketchGrid grid)
    {
        ref readonly OrbitState from = ref orbit.Knots[passage.Segment], to = ref orbit.Knots[passage.Segment + 1];
        double amplitude = from.AmplitudeUntil(to).At(passage.Share).Value * orbit.Taper(passage.Phase);
        double dwell = passage.OmegaRate > 0 ? Math.Sqrt(Math.PI / passage.OmegaRate) : 0;
        var state = new OrbitState
        {
            Frame = FrameBetween(from, to, passage.Share),
            Phase = (Math.PI / 4 - lag) / 2,
            Amplitude = grid.Whitening[k] * amplitude * dwell / 2,
        };
        var re = Quadrupole.Source(state);
        var im = Quadrupole.Source(state with { Phase = state.Phase - Math.PI / 4 });
        for (int row = 0; row < sketch.Rows; row++)
        {
            sketch.Set(row, k, new(re[row], im[row]));
        }
    }

    /// <summary>Sets all frequencies from one on, by the Fourier transform of the last cycles.</summary>
    private static void SetSampled(Sketch sketch, int firstFrequency, Trajectory orbit, double origin, SketchGrid grid)
    {
        double rate = RatePerFrequency * Math.Min(orbit.Knots[^1].Frequency, grid.Band.High);
        double end = orbit.Reaches(rate / 2) ? orbit.TimeAt(rate / 2) : orbit.Duration;
        double start = TimeBeforeArrival(orbit, FirstSampled), fade = (TimeBeforeArrival(orbit, FadedIn) - start) * rate;
        int first = (int)(start * rate), count = (int)(end * rate) + 2 - first;

        // A zero on either side keeps the ends, which the sampler has weighted, from being weighted again.
        double[] samples = new double[count + 2];
        var rows = sampleRows ??= new();
        rows.Resize(Quadrupole.Rank, count);
        SourceSampler.Sample(orbit, end, new(rate, first, count), rows, 0, Quadrupole.ComponentsOf(orbit));
        for (int row = 0; row < sketch.Rows; row++)
        {
            var own = rows[row];
            for (int j = 0; j < count; j++)
            {
                samples[j + 1] = start > 0 && j < fade ? own[j] * Fades.Cubic(j / fade) : own[j];
            }

            var spectrum = new ContinuousSpectrum(samples, rate, (first - 1) / rate);
            for (int k = firstFrequency; k < SketchGrid.Size; k++)
            {
                sketch.Set(row, k, grid.Whitening[k] * spectrum.Unit * spectrum.At(grid.Frequencies[k], origin));
            }
        }
    }

    /// <summary>Roughly when some wave cycles are left until the orbit's arrival; 0 if it never has so many.</summary>
    private static double TimeBeforeArrival(Trajectory orbit, double cycles)
    {
        var knots = orbit.Knots;
        int after = knots.Length - 1;
        while (after > 1 && knots[after - 1].Time >= orbit.Arrival)
        {
            after--;
        }

        double phase = knots[after].Phase - knots[after].Omega * (knots[after].Time - orbit.Arrival) - Math.PI * cycles;
        while (after > 1 && knots[after - 1].Phase > phase)
        {
            after--;
        }

        ref readonly OrbitState from = ref knots[after - 1], to = ref knots[after];
        return phase <= from.Phase ? from.Time : double.Lerp(from.Time, to.Time, (phase - from.Phase) / (to.Phase - from.Phase));
    }

    /// <summary>Hermite's cubic, as in <see cref="Trajectory.At"/>, which costs several times more with its spins.</summary>
    private static Rotor FrameBetween(in OrbitState from, in OrbitState to, double share)
    {
        double span = to.Time - from.Time, rest = 1 - share, weight = Fades.Cubic(share);
        return (1 - weight) * from.Frame + weight * to.Frame
            + span * share * rest * rest * from.FrameRate + -span * share * share * rest * to.FrameRate;
    }

    /// <summary>The moment at which the wave passes a frequency: a share of the way through the segment after a knot.</summary>
    private readonly record struct Passage(int Segment, double Share, double Time, double Phase, double OmegaRate);
}

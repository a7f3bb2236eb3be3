using System.Numerics;

namespace Precession.External.Lal;

/// <summary>Chooses the sampling for a model of LALSuite, and turns what it returns into a signal.</summary>
internal sealed class LalGenerator(LalOptions options)
{
    // A signal lasts at most this many Newtonian inspirals, this many masses in seconds for its merger, and this many cycles
    // at the start frequency for the ringing of its abrupt start. A shorter period would wrap it around.
    private const double InspiralMargin = 1.5, MergerMasses = 1000, RingingCycles = 16;

    /// <summary>The share of the period that follows the peak.</summary>
    public const double AfterPeak = 1.0 / 8;

    // Mf of the fastest ringdowns, in the quadrupole and in the higher modes. A lower Nyquist frequency would alias them.
    private const double FastestQuadrupole = 0.16, FastestMode = 0.35;

    /// <summary>Bounds the memory of a waveform, at half a gigabyte for each copy.</summary>
    private const double MostSamples = 1 << 25;

    // A tilt of π, printed to six digits, leaves this much of a spin in the orbital plane.
    private const double AlignedWithin = 1e-5;

    public Approximant Model { get; } = new(options);

    /// <summary>Says what the library does otherwise than the experiment asks.</summary>
    public void Check(WaveformSettings settings, Action<string> notify)
    {
        if (options.Library is null)
        {
            notify($"{Model.Name} comes from the library {Model.LibraryPath}.");
        }

        if (settings.TaperCycles > 0 || settings.Terms.Count > 0)
        {
            notify($"{Model.Name} is taken as LALSuite makes it: taper and pn-terms do not act on it.");
        }

        if (Model.Domain == WaveformDomain.Time && settings.ReferenceFrequency < settings.StartFrequency)
        {
            notify($"Where the reference frequency lies below start-frequency, {Model.Name} starts at the former.");
        }
    }

    /// <exception cref="InvalidOperationException">The model cannot make this source.</exception>
    public Signal Generate(Source source, WaveformSettings settings)
    {
        if (Model.NeedsEccentricity && source.Binary.Extras.ValueOf(LalExtras.Eccentricity) == 0)
        {
            throw new InvalidOperationException($"{Model.Name} never finishes a circular orbit. Give an eccentricity above 0.");
        }

        source = source with { Binary = Supported(source.Binary, settings) };
        double start = Math.Min(settings.StartFrequency, settings.ReferenceFrequency);
        return Model.Domain == WaveformDomain.Time ? InTime(source, settings, start) : InFrequency(source, settings, start);
    }

    private static double PowerOfTwoAbove(double least) => double.Exp2(Math.Ceiling(Math.Log2(least)));

    private static double Duration(Binary binary, double start) =>
        InspiralMargin * binary.NewtonianDuration(start) + MergerMasses * binary.TotalMass * Binary.SolarMassSeconds;

    // A model with one spin has it on its first body, and we give it the heavier one's.
    private LalBinary Bodies(Source source) =>
        Model.Spins == SpinSupport.FirstOnly ? LalBinary.HeavierFirst(source) : LalBinary.AsGiven(source);

    private TimeSignal InTime(Source source, WaveformSettings settings, double start)
    {
        double duration = Duration(source.Binary, start), mass = source.Binary.TotalMass * Binary.SolarMassSeconds;
        RequireRoom(duration, settings);
        double wanted = 2 * (Model.HasHigherModes ? FastestMode : FastestQuadrupole) / mass;
        double rate = PowerOfTwoAbove(Math.Max(settings.SampleRate, Math.Min(wanted, MostSamples / duration / 2)));
        var (plus, cross, epoch, step) = Call(
            () => Model.Library.InTime(Model.Number, Bodies(source), 1 / rate, start, settings.ReferenceFrequency),
            double.IsFinite);
        return new(plus, cross, 1 / step, epoch);
    }

    private FrequencySignal InFrequency(Source source, WaveformSettings settings, double start)
    {
        // Every mode starts at the same frequency, which that of m = 4 passes when the quadrupole is at half of it.
        double earliest = Model.HasHigherModes ? settings.StartFrequency / 2 : settings.StartFrequency;
        double beforePeak = Duration(source.Binary, earliest) + RingingCycles / settings.StartFrequency;
        double period = PowerOfTwoAbove(beforePeak / (1 - AfterPeak));
        RequireRoom(period, settings);
        var band = new Interval(start, Model.IsInspiral ? 0 : settings.SampleRate / 2);
        var (plus, cross, epoch, step) = Call(
            () => Model.Library.InFrequency(Model.Number, Bodies(source), 1 / period, band, settings.ReferenceFrequency),
            Complex.IsFinite);

        // The transform counts time from the epoch. That is usually a whole period before the peak, which changes nothing.
        double turnsPerBin = Math.IEEERemainder(epoch * step, 1);
        Complex[] Cut(Complex[] spectrum)
        {
            var kept = new Complex[(int)(settings.SampleRate / 2 / step) + 1];
            for (int bin = (int)Math.Ceiling(settings.StartFrequency / step); bin < Math.Min(kept.Length, spectrum.Length); bin++)
            {
                var delay = turnsPerBin == 0 ? Complex.One : Complex.FromPolarCoordinates(1, -Math.Tau * bin * turnsPerBin);
                kept[bin] = spectrum[bin] * delay;
            }

            return kept;
        }

        return new(Cut(plus), Cut(cross), step, start: -(1 - AfterPeak) / step);
    }

    private LalWaveform<T> Call<T>(Func<LalWaveform<T>> generate, Predicate<T> isFinite)
    {
        try
        {
            var waveform = generate();
            return Array.TrueForAll(waveform.Plus, isFinite) && Array.TrueForAll(waveform.Cross, isFinite) ? waveform
                : throw new InvalidOperationException("values that are not finite");
        }
        catch (InvalidOperationException error)
        {
            throw new InvalidOperationException($"LALSuite could not make this binary with {Model.Name} ({error.Message}); it "
                + "may have printed more on the terminal. Check the model's range of masses, spins and start frequencies, "
                + "and that LAL_DATA_PATH leads to its data if it is a surrogate or a reduced-order model.", error);
        }
    }

    private void RequireRoom(double duration, WaveformSettings settings)
    {
        if (duration * settings.SampleRate > MostSamples)
        {
            throw new InvalidOperationException($"{Model.Name} would need {duration:F0} s at {settings.SampleRate} Hz, over the "
                + $"limit of {MostSamples} samples. Raise start-frequency and the reference frequency, or lower band.high.");
        }
    }

    /// <summary>The binary without the rounding errors that a model would refuse, if the model has such spins at all.</summary>
    private Binary Supported(Binary binary, WaveformSettings settings)
    {
        static Vec3 Along(Vec3 spin) => new(0, 0, spin.Z);
        var aligned = binary with { Chi1 = Along(binary.Chi1), Chi2 = Along(binary.Chi2) };
        var (held, limit) = Model.Spins switch
        {
            SpinSupport.None => (binary with { Chi1 = default, Chi2 = default }, "has no spins"),
            SpinSupport.FirstOnly => (binary with { Chi2 = default }, "has a spin only on the heavier body"),
            SpinSupport.Aligned => (aligned, "has spins only along the orbital axis"),
            _ when Model.TakesSpinsAtStart && settings.ReferenceFrequency > settings.StartFrequency =>
                (aligned, "takes precessing spins only where it starts, and these hold at a higher frequency"),
            _ => (binary, ""),
        };
        return (held.Chi1 - binary.Chi1).Length + (held.Chi2 - binary.Chi2).Length <= AlignedWithin ? held
            : throw new InvalidOperationException(
                $"{Model.Name} {limit}. Use a model that can take this binary's spins, such as IMRPhenomXPHM.");
    }
}

namespace Precession.Matching.Fitting;

/// <summary>What shaping an optimizer's steps needs to know of a template: its phase and frame, frequency by frequency.</summary>
internal abstract class Outline
{
    /// <summary>The frequencies in Hz at which the template has a phase; of no width if it is empty.</summary>
    public abstract Interval Frequencies { get; }

    public static Outline Of(Signal template, WaveformSettings settings) => template is OrbitSignal signal
        ? new OfOrbit(signal.Orbit)
        : new OfSamples(TimeDomain.Of(template, settings.SampleRate), settings.StartFrequency);

    /// <summary>The orbit's frame, and its phase Φ − ωt in radians up to whole half turns, at a wave frequency in Hz.</summary>
    public abstract (Rotor Frame, double Phase) At(double frequency);

    private sealed class OfOrbit(Trajectory orbit) : Outline
    {
        /// <summary>Near its end an inspiral's frequency hardly changes, or changes abruptly.</summary>
        private const double ShareOfEnd = 0.9;

        public override Interval Frequencies =>
            orbit.IsEmpty ? default : new(orbit.Knots[0].Frequency, ShareOfEnd * orbit.Knots[^1].Frequency);

        public override (Rotor Frame, double Phase) At(double frequency)
        {
            var state = orbit.At(orbit.TimeAt(frequency));
            return (state.Frame, state.Phase - Math.PI * frequency * state.Time);
        }
    }

    private sealed class OfSamples(TimeSignal signal, double startFrequency) : Outline
    {
        /// <summary>A template has ended where its spectrum has fallen below this share of an inspiral's f^(−7/6).</summary>
        private const double Faded = 0.2;

        /// <summary>The factor between the frequencies at which that is tried. The first is past the start's ripples.</summary>
        private const double Stride = 1.1;

        private readonly ContinuousSpectrum spectrum = new(signal.Plus, signal.SampleRate, signal.Start);

        public override Interval Frequencies
        {
            get
            {
                double Level(double frequency) => spectrum.At(frequency, 0).Magnitude * Math.Pow(frequency, 7.0 / 6);
                double low = Stride * startFrequency, high = low, least = Faded * Level(low);
                while (Level(Stride * high) > least)
                {
                    high *= Stride;
                }

                return new(low, high);
            }
        }

        public override (Rotor Frame, double Phase) At(double frequency) => (Rotor.Identity, spectrum.At(frequency, 0).Phase / 2);
    }
}

using System.Runtime.InteropServices;

namespace Precession;

/// <summary>
/// An orbit as a few dozen knots, close enough for Hermite interpolation: quintic for the phase, cubic for the rest.
/// The signal follows from it by the quadrupole formula. Reuse one instance to avoid allocation.
/// </summary>
public sealed class Trajectory
{
    private readonly List<OrbitState> knots = [];

    /// <summary>The binary that this describes.</summary>
    public Binary Binary { get; private set; }

    /// <summary>The wave cycles over which the signal fades in and out; 0 for abrupt ends.</summary>
    public double TaperCycles { get; private set; }

    /// <summary>Why the inspiral ended, such as <c>meco</c>.</summary>
    public string EndReason { get; set; } = "";

    /// <summary>The time in seconds of the merger's peak, after which the signal rings down; nothing for an inspiral.</summary>
    public double? PeakTime { get; set; }

    /// <summary>The time in seconds by which the signal is dated: that of the peak, or else that of the end.</summary>
    public double Arrival => PeakTime ?? Duration;

    /// <summary>Whether the orbital axis ever leaves z. If not, the signal has only two components, and costs less.</summary>
    public bool IsPrecessing { get; private set; }

    /// <summary>
    /// Whether as a template it is h+ alone, seen face-on, with any constant phase, as in the field's aligned-spin searches.
    /// That halves the work. Without precession, h× differs from it by a phase everywhere but in the clicks of abrupt ends.
    /// </summary>
    public bool IsPlusOnly { get; set; }

    /// <summary>The wave cycles from the start to the end.</summary>
    public double Cycles => IsEmpty ? 0 : (Knots[^1].Phase - Knots[0].Phase) / Math.PI;

    /// <summary>
    /// The knots, in order of time and, until the peak, of frequency; the first at time 0. Where a rate jumps, two share a time.
    /// </summary>
    public ReadOnlySpan<OrbitState> Knots => CollectionsMarshal.AsSpan(knots);

    /// <summary>Whether the binary is already past its end at the start frequency, and so has no signal.</summary>
    public bool IsEmpty => knots.Count < 2;

    /// <summary>The duration in seconds.</summary>
    public double Duration => IsEmpty ? 0 : Knots[^1].Time;

    /// <summary>
    /// The radians by which a binary's waveform errs for each unit of error in its frame or its spins S/M², for a model that
    /// chooses its steps.
    /// </summary>
    public static double LeverageOfFrame(Binary binary)
    {
        // The signal is quartic in the frame. Seen edge-on, one polarization is the precession alone, however slight that is,
        // so below a certain spin across the orbit the error must stay in proportion to that spin.
        const double Quartic = 4, SlightSpin = 0.25, LeastSpin = 1e-7;
        double across = double.Hypot(binary.Spin1.X, binary.Spin1.Y) + double.Hypot(binary.Spin2.X, binary.Spin2.Y);
        return across > LeastSpin ? Quartic * Math.Max(1, SlightSpin / across) : Quartic;
    }

    /// <summary>Whether there is a signal, and its wave gets above a frequency in Hz before it ends.</summary>
    public bool Reaches(double frequency) => !IsEmpty && Knots[^1].Frequency > frequency;

    /// <summary>Forgets the knots and starts on another binary.</summary>
    public void Begin(Binary binary, WaveformSettings settings)
    {
        knots.Clear();
        (Binary, TaperCycles, EndReason) = (binary, settings.TaperCycles, "");
        (PeakTime, IsPrecessing, IsPlusOnly) = (null, false, false);
    }

    /// <summary>Becomes a copy of another trajectory.</summary>
    public void CopyFrom(Trajectory other)
    {
        knots.Clear();
        knots.AddRange(other.Knots);
        (Binary, TaperCycles, EndReason) = (other.Binary, other.TaperCycles, other.EndReason);
        (PeakTime, IsPrecessing, IsPlusOnly) = (other.PeakTime, other.IsPrecessing, other.IsPlusOnly);
    }

    /// <summary>Appends a knot.</summary>
    public void Add(in OrbitState knot)
    {
        knots.Add(knot);
        IsPrecessing |= knot.Frame.Vector is not (0, 0, _) || knot.FrameRate.Vector is not (0, 0, _);
    }

    /// <summary>The state at a time in seconds. Outside the inspiral, the nearest segment is extrapolated.</summary>
    public OrbitState At(double time)
    {
        int segment = Segment(time, byTime: true);
        return OrbitInterpolation.Between(Knots, segment, time);
    }

    /// <summary>The time in seconds at which the wave reaches a frequency in Hz, clamped to the inspiral.</summary>
    public double TimeAt(double frequency)
    {
        double omega = Math.PI * frequency;
        int segment = Segment(omega, byTime: false);
        return OrbitInterpolation.TimeOf(omega, Knots[segment], Knots[segment + 1]);
    }

    /// <summary>The factor, from 0 to 1, by which the taper scales the signal at an orbital phase in radians.</summary>
    public double Taper(double phase)
    {
        double phaseLeft = PeakTime is null ? Knots[^1].Phase - phase : double.PositiveInfinity;
        double cyclesFromNearerEnd = Math.Min(phase - Knots[0].Phase, phaseLeft) / Math.PI;
        return TaperCycles == 0 ? 1 : 0.5 * (1 - double.CosPi(Math.Clamp(cyclesFromNearerEnd / TaperCycles, 0, 1)));
    }

    /// <summary>The <see cref="Taper"/> at a time in seconds.</summary>
    public double TaperAt(double time)
    {
        int segment = Segment(time, byTime: true);
        ref readonly OrbitState from = ref Knots[segment], to = ref Knots[segment + 1];
        return Taper(from.PhaseUntil(to).At((time - from.Time) / (to.Time - from.Time)).Value);
    }

    private int Segment(double value, bool byTime)
    {
        if (IsEmpty)
        {
            throw new InvalidOperationException("The inspiral ends below the start frequency.");
        }

        int low = 0, high = knots.Count - 1;
        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            (low, high) = (byTime ? Knots[middle].Time : Knots[middle].Omega) <= value ? (middle, high) : (low, middle);
        }

        return low;
    }
}

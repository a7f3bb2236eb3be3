using Precession.Numerics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Precession.Phenom.Waves;

/// <summary>Takes a vector of samples of h+ − i h× from one mode: that of h_lm, and that of its mirror image h_l,−m.</summary>
internal interface IModeSink
{
    void Add(int index, ComplexLanes own, ComplexLanes mirror);
}

/// <summary>
/// Samples the terms of h+ − i h× = (M/D) exp(2iψ) Σ h_lm ₋₂Y_lm(θ, φ), where (φ, θ, ψ) are the Euler angles of the observer's
/// axes in the co-precessing frame. Between the orbit's knots, each mode is interpolated for a vector of times at once.
/// </summary>
internal sealed class ModeSampler
{
    private readonly Trajectory orbit;
    private readonly Rotor observer;
    private readonly Interval fading;
    private readonly double rate, unit;
    private readonly int count;

    /// <param name="orbit">The orbit, which is not empty.</param>
    /// <param name="source">The binary and the line of sight.</param>
    /// <param name="rate">The sample rate in Hz.</param>
    /// <param name="fading">The shares of the rate between which a mode fades out, since it would alias.</param>
    public ModeSampler(Trajectory orbit, Source source, double rate, Interval fading)
    {
        (this.orbit, this.rate, this.fading, unit) = (orbit, rate, fading, source.Binary.TotalMass * Binary.SolarMassSeconds);
        observer = Rotor.About(Vec3.UnitZ, Math.PI / 2 - source.CoaPhase) * Rotor.About(Vec3.UnitY, source.Inclination);
        count = checked((int)(orbit.Duration * rate) + 1);
    }

    public int Count => count;

    /// <summary>The strain at 1 Mpc for a sample of 1.</summary>
    public double Strain => unit / Source.MegaparsecSeconds;

    /// <summary>The factors of the taper on the first samples, as far as they are below 1.</summary>
    public double[] Taper() =>
        [.. Enumerable.Range(0, count).Select(j => orbit.TaperAt(j / rate)).TakeWhile(factor => factor < 1)];

    /// <summary>Samples a mode and its mirror image h_l,−m = (−1)^l conj(h_lm). Zeros fill up the last vectors.</summary>
    /// <remarks>The first samples can be skipped. The sink's indices then count from the first that it gets.</remarks>
    public void Sample<TSink>(ModeWave wave, TSink sink, int skipped = 0) where TSink : IModeSink, allows ref struct
    {
        var knots = orbit.Knots;
        (int Knot, Piece Piece, ModeState State) latest = (-1, default, default);
        for (int i = 0, first = skipped; i < knots.Length - 1; i++)
        {
            int end = i == knots.Length - 2 ? count : Math.Min(count, (int)Math.Ceiling(knots[i + 1].Time * rate));
            if (end > first)
            {
                double from = (knots[i].Time - orbit.Arrival) / unit, to = (knots[i + 1].Time - orbit.Arrival) / unit;
                var piece = ModeWave.PieceAt((from + to) / 2);
                var early = latest.Knot == i && latest.Piece == piece ? latest.State : wave.At(from, piece);
                latest = (i + 1, piece, wave.At(to, piece));
                AddSegment(wave.Mode, new(knots[i], knots[i + 1], observer), early, latest.State, first..end, sink,
                    first - skipped);
                first = end;
            }
        }
    }

    /// <summary>
    /// The factor of the monomial in ₋₂Y_lm. With the Cayley–Klein parameters A = cos(θ/2) exp(i(φ + ψ)/2) and
    /// B = sin(θ/2) exp(i(φ − ψ)/2), that monomial is A⁴ (AB)^(l−2) for m = l, and A³ conj(B) for (2,1).
    /// </summary>
    private static double Normalization(Mode mode)
    {
        double binomial = mode.Name switch { 22 => 1, 21 => 4, 33 => 6, 44 => 28, _ => 120 };
        return (mode.L % 2 == 0 ? 1 : -1) * Math.Sqrt((2 * mode.L + 1) / (4 * Math.PI) * binomial);
    }

    [MethodImpl(AggressiveInlining)]
    private static CubicLanes Between(double from, double to, double fromSlope, double toSlope) =>
        new(new Cubic(from, to, fromSlope, toSlope).Coefficients);

    [MethodImpl(AggressiveOptimization)]
    private void AddSegment<TSink>(
        Mode mode, in View view, in ModeState early, in ModeState late, Range samples, TSink sink, int sinkIndex)
        where TSink : IModeSink, allows ref struct
    {
        double span = view.Seconds / unit;
        var phase = early.Phase.Until(late.Phase, span);
        var turns = new QuinticLanes(phase.Coefficients, period: -Math.Tau);
        Complex earlySlope = early.Rate * span, lateSlope = late.Rate * span;
        var real = Between(early.Amplitude.Real, late.Amplitude.Real, earlySlope.Real, lateSlope.Real);
        var imaginary = Between(early.Amplitude.Imaginary, late.Amplitude.Imaginary, earlySlope.Imaginary, lateSlope.Imaginary);
        float earlyFade = Fade(early.Phase.Omega), fadeChange = Fade(late.Phase.Omega) - earlyFade;

        var (first, length) = samples.GetOffsetAndLength(count);
        float origin = (float)((first / rate - view.Start) / view.Seconds), step = (float)(1 / (rate * view.Seconds));
        var (degree, isTwoOne, normalization) = (mode.L, mode == Mode.TwoOne, (float)Normalization(mode));
        for (int j = 0; j < length; j += Vector<float>.Count)
        {
            var index = Vector<float>.Indices + new Vector<float>(j);
            var s = Vector.MinNative(index * step + new Vector<float>(origin), Vector<float>.One);
            var fade = Vector.ClampNative(s * fadeChange + new Vector<float>(earlyFade), Vector<float>.Zero, Vector<float>.One);
            var gain = Vector.ConditionalSelect(Vector.LessThan(index, new(length)), fade * normalization, Vector<float>.Zero);
            var h = gain * new ComplexLanes(real.At(s), imaginary.At(s)) * ComplexLanes.FromTurns(turns.At(s));

            // The mirror mode has the monomial with conj(B) in place of A, and conj(A) in place of B.
            var (a, bBar) = view.At(s);
            ComplexLanes up = a.Squared(), down = bBar.Squared();
            for (int l = 2; l < degree; l++)
            {
                h *= a.TimesConjugate(bBar);
            }

            var mixed = a * bBar;
            sink.Add(sinkIndex + j, up * (isTwoOne ? mixed : up) * h, (down * (isTwoOne ? mixed : down)).TimesConjugate(h));
        }
    }

    /// <summary>1 where a mode of a frequency ω starts to fade, and 0 where it has gone.</summary>
    private float Fade(double omega) => (float)((fading.High - omega / (Math.Tau * unit * rate)) / fading.Width);

    /// <summary>The observer's axes as the frame sees them between knots. That is linear in the frame, so a cubic too.</summary>
    private readonly struct View
    {
        private readonly CubicLanes w, x, y, z;

        [MethodImpl(AggressiveOptimization)]
        public View(in OrbitState from, in OrbitState to, Rotor observer)
        {
            (Start, Seconds) = (from.Time, to.Time - from.Time);
            Rotor p = from.Frame.Inverse() * observer, q = to.Frame.Inverse() * observer;
            Rotor pSlope = Seconds * from.FrameRate.Inverse() * observer, qSlope = Seconds * to.FrameRate.Inverse() * observer;
            w = Between(p.Scalar, q.Scalar, pSlope.Scalar, qSlope.Scalar);
            x = Between(p.Vector.X, q.Vector.X, pSlope.Vector.X, qSlope.Vector.X);
            y = Between(p.Vector.Y, q.Vector.Y, pSlope.Vector.Y, qSlope.Vector.Y);
            z = Between(p.Vector.Z, q.Vector.Z, pSlope.Vector.Z, qSlope.Vector.Z);
        }

        public double Start { get; }

        public double Seconds { get; }

        /// <summary>A and conj(B), at some fractions of the way.</summary>
        [MethodImpl(AggressiveInlining)]
        public (ComplexLanes A, ComplexLanes BBar) At(Vector<float> s) => (new(w.At(s), z.At(s)), new(y.At(s), x.At(s)));
    }
}

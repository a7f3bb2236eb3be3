using Precession.Numerics;

namespace Precession.Phenom.Waves;

/// <summary>
/// Keeps the modes of a binary apart. The precession is averaged over the orbit, so moving the bodies on by δ only turns h_lm by
/// exp(−imδ) and its mirror image the other way, and each mode is one harmonic of the phase.
/// </summary>
internal readonly ref struct ModeHarmonics(PhaseHarmonics harmonics, int harmonic) : IModeSink
{
    /// <summary>Complex samples alias only from their full rate on.</summary>
    private static readonly Interval Fading = new(0.7, 0.95);

    private readonly Span<float> plusRe = harmonics.Real(harmonic, 0), plusIm = harmonics.Imaginary(harmonic, 0);
    private readonly Span<float> crossRe = harmonics.Real(harmonic, 1), crossIm = harmonics.Imaginary(harmonic, 1);

    public static void Split(
        Mode[] modes, IReadOnlyList<IPnTerm> terms, Source source, WaveformSettings settings, PhaseHarmonics harmonics)
    {
        var orbit = new Trajectory();
        var binary = Coalescence.Evolve(source.Binary, terms, settings, orbit);
        int[] orders = Array.ConvertAll(modes, mode => mode.M);
        if (orbit.IsEmpty)
        {
            harmonics.Begin(orders, count: 0, start: 0, unit: 0);
            return;
        }

        var sampler = new ModeSampler(orbit, source, settings.SampleRate, Fading);
        var fine = new ModeSampler(orbit, source, FineMerger.Ratio * settings.SampleRate, Fading);
        harmonics.Begin(orders, sampler.Count + FineMerger.Reach, -orbit.Arrival, sampler.Strain);
        double[] taper = sampler.Taper();
        for (int i = 0; i < modes.Length; i++)
        {
            var wave = new ModeWave(modes[i], binary);
            var sink = new ModeHarmonics(harmonics, i);
            sampler.Sample(wave, sink);
            if (FineMerger.FirstSample(orbit, modes[i], settings.SampleRate) is { } first)
            {
                var merger = FineMerger.Begin(harmonics.Count - first);
                fine.Sample(wave, new ModeHarmonics(merger, 0), skipped: FineMerger.Ratio * (first - FineMerger.Reach));
                FineMerger.Decimate(merger, harmonics, i, first);
            }

            sink.FadeIn(taper);
        }
    }

    /// <summary>h+ is the real part of h+ − i h×, and h× that of i times it. Conjugating makes the frequency positive.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int index, ComplexLanes own, ComplexLanes mirror)
    {
        new ComplexLanes(mirror.Re + own.Re, mirror.Im - own.Im).Store(plusRe, plusIm, index);
        new ComplexLanes(-mirror.Im - own.Im, mirror.Re - own.Re).Store(crossRe, crossIm, index);
    }

    private void FadeIn(double[] taper)
    {
        for (int j = 0; j < taper.Length; j++)
        {
            float factor = (float)taper[j];
            (plusRe[j], plusIm[j]) = (factor * plusRe[j], factor * plusIm[j]);
            (crossRe[j], crossIm[j]) = (factor * crossRe[j], factor * crossIm[j]);
        }
    }
}

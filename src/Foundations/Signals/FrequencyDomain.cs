namespace Precession.Foundations.Signals;

/// <summary>Turns any <see cref="Signal"/> into its Fourier transform.</summary>
internal static class FrequencyDomain
{
    /// <summary>The samples in a time of one total mass that the merger of the quadrupole needs, and of all modes.</summary>
    public const double ForQuadrupole = 0.2, ForAllModes = 0.7;

    /// <summary>
    /// The rate in Hz to ask of a model: at least twice the data's. A light binary needs more, up to a limit, since a model
    /// whose merger does not fit its rate must cut it short, and that clicks in the band.
    /// </summary>
    public static int RateFor(Binary binary, int dataRate, double samplesPerMass = ForQuadrupole)
    {
        const int MostRate = 8192;
        double forMerger = Math.Min(MostRate, samplesPerMass / (binary.TotalMass * Binary.SolarMassSeconds));
        return Math.Max(2 * dataRate, Fft.SizeFor(forMerger));
    }

    /// <summary>Fills two spans with the transforms of h+ and h× at 0, Δf, 2Δf and so on, with time 0 at the peak.</summary>
    /// <param name="signal">The signal. It may last longer than 1/Δf.</param>
    /// <param name="rate">The rate in Hz that <see cref="RateFor"/> gives for it.</param>
    /// <param name="spacing">Δf in Hz.</param>
    /// <param name="plus">Receives the transform of h+ at 1 Mpc, in seconds.</param>
    /// <param name="cross">Receives that of h×.</param>
    public static void Transform(Signal signal, int rate, double spacing, Span<Complex> plus, Span<Complex> cross)
    {
        // An orbit is sampled four times faster than asked, and cut at half of that: here at the rate, well past its ringdown.
        var samples = TimeDomain.Of(signal, rate / 2);
        Fill(plus, samples.Plus);
        Fill(cross, samples.Cross);

        void Fill(Span<Complex> bins, ReadOnlySpan<double> polarization)
        {
            var spectrum = new ContinuousSpectrum(polarization, samples.SampleRate, samples.Start);
            for (int k = 0; k < bins.Length; k++)
            {
                bins[k] = spectrum.Unit * spectrum.At(k * spacing, origin: 0);
            }
        }
    }
}

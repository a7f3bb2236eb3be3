namespace Precession.Matching.Chirps;

/// <summary>The whitened spectra of one chirp on a <see cref="TwoBandGrid"/>. Times are in samples of the low rate.</summary>
internal sealed class TwoBandSpectra
{
    /// <summary>The low band, whose phases refer to the chirp's start, and then the high band.</summary>
    public BasisSpectra Basis { get; } = new();

    /// <summary>When the late part starts, and so the origin of the high band's phases.</summary>
    public int LateStart { get; set; }

    /// <summary>When the chirp peaks or, without a merger, ends.</summary>
    public double Arrival { get; set; }
}

/// <summary>A waveform of either kind, an orbit or samples, that can be put on a <see cref="TwoBandGrid"/>.</summary>
internal interface IChirp
{
    /// <summary>The duration in seconds.</summary>
    double Duration { get; }

    /// <summary>The least <see cref="TwoBandGrid.LateLength"/> that holds its late part, at a low rate in Hz.</summary>
    int LateLengthFor(double rate);

    /// <summary>Gives an orthonormal basis for the waveforms that it offers as a template.</summary>
    void ComputeBasis(TwoBandGrid grid, TwoBandSpectra spectra);

    /// <summary>
    /// Gives the one waveform that its own detector sees, normalised, and returns its norm: at 1 Mpc, and for noise in
    /// the weighting's unit.
    /// </summary>
    double ComputeSeen(TwoBandGrid grid, TwoBandSpectra spectra);
}

namespace Precession;

/// <summary>
/// A target model that can split its signal into harmonics of the orbital phase. One waveform then serves for every phase, which
/// makes posteriors several times cheaper. One instance serves all threads.
/// </summary>
public interface IHarmonicModel : ITargetModel
{
    /// <summary>Fills <paramref name="harmonics"/> with those of a source 1 Mpc away, at exactly the settings' rate.</summary>
    void Split(Source source, WaveformSettings settings, PhaseHarmonics harmonics);
}

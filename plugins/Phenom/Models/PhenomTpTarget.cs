namespace Precession.Phenom;

/// <summary>IMRPhenomTP: the (2, ±2) modes of two precessing spins. With aligned spins it is IMRPhenomT.</summary>
[TargetModel("phenom-tp", "Inspiral, merger and ringdown of two precessing black holes, with the (2,2) mode alone.")]
[Cites(Papers.Dominant, Arxiv = Papers.DominantArxiv)]
[Cites(Papers.Precessing, Arxiv = Papers.PrecessingArxiv)]
[Cites(Papers.Remnant, Arxiv = Papers.RemnantArxiv)]
public sealed class PhenomTpTarget : IHarmonicModel, ILimitedModel
{
    /// <inheritdoc/>
    public void Evolve(Binary binary, WaveformSettings settings, Trajectory trajectory) =>
        Coalescence.Evolve(binary, settings, trajectory);

    /// <inheritdoc/>
    public void Split(Source source, WaveformSettings settings, PhaseHarmonics harmonics) =>
        ModeHarmonics.Split([Mode.Dominant], source, settings, harmonics);

    /// <inheritdoc/>
    public void Check(Binary binary, WaveformSettings settings, Action<string> notify) =>
        ModelRange.Check("phenom-tp", "targets", binary, settings, notify);
}

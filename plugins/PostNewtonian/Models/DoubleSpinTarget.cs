namespace Precession.PostNewtonian;

/// <summary>The target model of Buonanno et al. (2004), Sec. III A.</summary>
/// <param name="options">The order and its variations.</param>
[TargetModel("double-spin", "An adiabatic inspiral of two spinning bodies, with spin-orbit and spin-spin precession.")]
[Cites("Buonanno, Chen, Pan and Vallisneri, Phys. Rev. D 70, 104003 (2004)", Arxiv = "gr-qc/0405090")]
public sealed class DoubleSpinTarget(PnOptions options) : ITargetModel, IModelWithTerms, ILimitedModel
{
    private readonly PnModel model = new(options);

    /// <inheritdoc/>
    public void Evolve(Binary binary, WaveformSettings settings, Trajectory trajectory) =>
        model.Evolve(binary, settings, trajectory);

    IReadOnlyList<IPnTerm> IModelWithTerms.TermsFor(WaveformSettings settings) => model.TermsFor(settings);

    void ILimitedModel.Check(Binary binary, WaveformSettings settings, Action<string> notify) =>
        model.CheckTarget(binary, settings);
}

namespace Precession.PostNewtonian;

/// <summary>The dynamics of LALSuite's SpinTaylorT4 for black holes; by default 3.5PN, with spin terms through 3PN.</summary>
/// <param name="options">The order and its variations.</param>
[TargetModel("spin-taylor-t4", "The dynamics of LALSuite's SpinTaylorT4 for black holes: 3.5PN, with spin terms through 3PN.")]
[Cites("Buonanno, Chen, Pan and Vallisneri, Phys. Rev. D 70, 104003 (2004)", Arxiv = "gr-qc/0405090")]
[Cites("Mikóczi, Vasúth and Gergely (2005)", Arxiv = "astro-ph/0504538")]
[Cites("Blanchet, Buonanno and Faye, Phys. Rev. D 74, 104034 (2006)", Arxiv = "gr-qc/0605140")]
[Cites("Bohé et al. (2013)", Arxiv = "1212.5520")]
[Cites("Marsat, Bohé, Blanchet and Buonanno, Class. Quantum Grav. 31, 025023 (2014)", Arxiv = "1307.6793")]
[Cites("Bohé et al. (2015)", Arxiv = "1501.01529")]
public sealed class SpinTaylorT4Target(PnOptions options) : ITargetModel, IModelWithTerms, ILimitedModel
{
    private readonly PnModel model = options.SpinSpin
        ? new(options with { Terms = [new SpinTaylorTerms(new(options.PnOrder)), .. options.Terms] })
        : throw new OptionException("spin-spin", "spin-taylor-t4 always couples the spins. Remove this, or use double-spin.");

    /// <inheritdoc/>
    public void Evolve(Binary binary, WaveformSettings settings, Trajectory trajectory) =>
        model.Evolve(binary, settings, trajectory);

    IReadOnlyList<IPnTerm> IModelWithTerms.TermsFor(WaveformSettings settings) => model.TermsFor(settings);

    void ILimitedModel.Check(Binary binary, WaveformSettings settings, Action<string> notify) =>
        model.CheckTarget(binary, settings);
}

namespace Precession.Samplers;

/// <summary>
/// Adaptive importance sampling with mixtures of Gaussians, cooled from the prior to the posterior. Each slow point is tried with
/// many fast ones.
/// </summary>
/// <param name="options">Its options.</param>
[Sampler("importance", "Adaptive importance sampling with mixtures of Gaussians. It is the fast one.")]
[Cites("Cappé, Douc, Guillin, Marin and Robert, Stat. Comput. 18, 447 (2008)", Arxiv = "0710.4242")]
public sealed class ImportanceSampler(ImportanceSampler.Options options) : ISampler
{
    /// <inheritdoc/>
    public Sampling Sample(SamplingProblem problem) => new Adaptation(problem, options.MaxWaveforms).Run();

    /// <summary>The options of <see cref="ImportanceSampler"/>.</summary>
    /// <param name="MaxWaveforms">About the most slow points to try, whether or not they give enough samples.</param>
    public sealed record Options(
        [Option("About the most waveforms to try, whether or not they give enough samples.", Min = 1000, Max = 10_000_000)]
        int MaxWaveforms = 600_000);
}

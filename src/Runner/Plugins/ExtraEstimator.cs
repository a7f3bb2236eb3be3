namespace Precession.Runner.Plugins;

/// <summary>The estimator that an extra parameter brings with it.</summary>
internal sealed class ExtraEstimator(ExtraQuantity quantity) : IEstimator, INamed
{
    public string PluginName => quantity.Key;

    public string Unit => quantity.Unit;

    public double Observe(Binary target) => quantity.Of(target);
}

using MathNet.Numerics.Distributions;
using Precession.CoinPlugin;

namespace Precession.BentCoinPlugin;

/// <summary>A plugin of a kind that another plugin's assembly declares.</summary>
[Coin("bent", "A coin that favours one side.")]
public sealed class BentCoin(BentCoin.Options options) : ICoin
{
    public sealed record Options([Option("The chance of heads.", Min = 0, Max = 1)] double Bias = 0.75);

    public Bernoulli Heads { get; } = new(options.Bias);
}

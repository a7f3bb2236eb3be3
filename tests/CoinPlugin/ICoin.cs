using MathNet.Numerics.Distributions;

namespace Precession.CoinPlugin;

// A stranger's kind of plugin. It uses a type of a package, which its plugins must therefore share too.
[PluginKind("coin")]
public interface ICoin
{
    Bernoulli Heads { get; }
}

[AttributeUsage(AttributeTargets.Class)]
public sealed class CoinAttribute(string name, string description) : PluginAttribute(typeof(ICoin), name, description);

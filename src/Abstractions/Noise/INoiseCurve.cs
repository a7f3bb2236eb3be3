namespace Precession;

/// <summary>The noise of a detector. One instance serves all threads.</summary>
[PluginKind("noise curve", Order = 4)]
public interface INoiseCurve
{
    /// <summary>The frequencies in Hz where the curve holds. A band outside them is refused.</summary>
    Interval Range => new(0, double.PositiveInfinity);

    /// <summary>The one-sided power spectral density in 1/Hz, at a frequency in Hz.</summary>
    double Psd(double frequency);
}

/// <summary>Marks an <see cref="INoiseCurve"/> as a plugin.</summary>
/// <param name="name">The name used in experiment files.</param>
/// <param name="description">One sentence for the list of plugins.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class NoiseCurveAttribute(string name, string description)
    : PluginAttribute(typeof(INoiseCurve), name, description);

namespace Precession;

/// <summary>A family whose templates gain the extra parameters that it takes, after its own.</summary>
public interface IExtensibleFamily : ISearchFamily
{
    /// <summary>The ranges that the user wants searched, by the names of their columns.</summary>
    IReadOnlyDictionary<string, Interval>? ExtraRanges { get; }

    /// <summary>Fills <paramref name="trajectory"/> with the orbit of a template's binary, which has its extra values.</summary>
    void EvolveBinary(Binary template, WaveformSettings settings, Trajectory trajectory);
}

namespace Precession;

/// <summary>A family of templates. A template is one value for each parameter. One instance serves all threads.</summary>
[PluginKind("search family", Order = 3)]
public interface ISearchFamily : IHasExtraParameters
{
    /// <summary>
    /// The intrinsic parameters. Searches move in chirp mass if two of them are named <c>total_mass</c> and <c>eta</c>.
    /// </summary>
    IReadOnlyList<TemplateParameter> Parameters { get; }

    /// <summary>The name under which LALSuite and PyCBC know this model, or their nearest; nothing if they have none.</summary>
    string? Approximant => null;

    /// <summary>The masses and spins that a template stands for.</summary>
    Binary Describe(ReadOnlySpan<double> template);

    /// <summary>
    /// Moves a template that lies within the bounds to the nearest that searches and banks may use, for a limit that no box can
    /// set, such as one on the size of a spin. By default it stays.
    /// </summary>
    void Confine(Span<double> template)
    {
    }

    /// <summary>Templates likely to match a binary, the most promising first. There is at least one, and an end.</summary>
    IEnumerable<double[]> FirstGuesses(Binary target);

    /// <summary>Fills <paramref name="trajectory"/> with the orbit of a template.</summary>
    void Evolve(ReadOnlySpan<double> template, WaveformSettings settings, Trajectory trajectory);
}

/// <summary>Marks an <see cref="ISearchFamily"/> as a plugin.</summary>
/// <param name="name">The name used in experiment files.</param>
/// <param name="description">One sentence for the list of plugins.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class SearchFamilyAttribute(string name, string description)
    : PluginAttribute(typeof(ISearchFamily), name, description);

using System.Reflection;

namespace Precession;

/// <summary>
/// A number of a binary beyond its masses and spins. A term or a model declares it by keeping it in a static field or property.
/// It is then a key of populations and priors, a column of files and results, a parameter of templates, and an estimator.
/// </summary>
/// <param name="Name">The name in snake case. If each body has its own value, the columns add 1 and 2 to it.</param>
/// <param name="Description">One sentence for the user.</param>
/// <param name="Range">The values that make sense. Both ends are finite.</param>
public sealed record ExtraParameter(string Name, string Description, Interval Range)
{
    private readonly Interval? searched;

    /// <summary>The unit, or nothing for a pure number.</summary>
    public string Unit { get; init; } = "";

    /// <summary>The value of a binary that gives none.</summary>
    public double Default { get; init; }

    /// <summary>Whether each body has its own value, which follows that body if the two are relabelled.</summary>
    public bool IsPerBody { get; init; }

    /// <summary>The range that a family searches unless it is given another; by default the whole <see cref="Range"/>.</summary>
    public Interval Searched
    {
        get => searched ?? Range;
        init => searched = value;
    }

    /// <summary>Whether a population may leave it out without a notice. The results then have no such column.</summary>
    public bool IsOptional { get; init; }

    /// <summary>The names under which other programs' files hold it.</summary>
    public IReadOnlyList<string> OtherNames { get; init; } = [];

    /// <summary>
    /// Weighted sums of the two bodies' values, of which a file may give any two in their place. The first is the one that data
    /// measure best, so it is an estimator too, and posteriors report it.
    /// </summary>
    public IReadOnlyList<ExtraQuantity> Combinations { get; init; } = [];

    /// <summary>
    /// The lighter body's value over the heavier's, for a file that gives only the first combination; nothing to refuse it.
    /// </summary>
    public Func<Binary, double>? AssumedRatio { get; init; }

    /// <summary>Its one column, or those of the first and the second body.</summary>
    public IReadOnlyList<ExtraQuantity> Columns => IsPerBody ? [Column(body: 1), Column(body: 2)] : [Column(body: 0)];

    /// <summary>Its columns, and its first combination if it has any.</summary>
    public IReadOnlyList<ExtraQuantity> Reported => [.. Columns, .. Combinations.Take(1)];

    /// <summary>The parameters that a class keeps in static fields or properties, alone or in lists.</summary>
    internal static IReadOnlyList<ExtraParameter> DeclaredBy(Type? type) => type is null ? [] :
    [
        .. DeclaredBy(type.BaseType),
        .. type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly)
            .OrderBy(member => member.MetadataToken).SelectMany(HeldIn),
    ];

    /// <summary>What is wrong with the declaration, to follow the plugin's name; or nothing.</summary>
    internal string? Fault()
    {
        bool isSnakeCase = Name is [>= 'a' and <= 'z', ..]
            && Name.All(letter => letter is (>= 'a' and <= 'z') or (>= '0' and <= '9') or '_');
        string? fault = !isSnakeCase ? "needs a name in lower case, of letters, digits and underscores"
            : !(double.IsFinite(Range.Width) && Range.Width > 0) ? "needs a range with finite ends, the lower first"
            : !Range.Contains(Default) ? $"has the default {Default}, outside its range; set Default"
            : !(Range.Contains(Searched.Low) && Range.Contains(Searched.High) && Searched.Width >= 0)
                ? "is searched outside its range"
            : Combinations.Count > 0 && !IsPerBody ? "has combinations, but no value for each body"
            : null;
        return fault is null ? null : $"declares the parameter '{Name}', which {fault}";
    }

    private static IEnumerable<ExtraParameter> HeldIn(FieldInfo member) =>
        member.FieldType == typeof(ExtraParameter) ? member.GetValue(null) is ExtraParameter one ? [one] : []
        : member.FieldType.IsAssignableTo(typeof(IEnumerable<ExtraParameter>))
            ? (IEnumerable<ExtraParameter>?)member.GetValue(null) ?? []
        : [];

    private ExtraQuantity Column(int body)
    {
        string ending = body == 0 ? "" : $"{body}";
        return new(Name + ending, Description, binary => binary.Extras.ValueOf(this, body))
        {
            Unit = Unit,
            OtherNames = [.. OtherNames.Select(name => name + ending)],
        };
    }
}

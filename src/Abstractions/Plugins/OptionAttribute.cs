namespace Precession;

/// <summary>
/// Describes and limits one option, for validation, help and the schema. An option is a number, a Boolean, a string, an
/// enumeration, an <see cref="Interval"/>, an <see cref="InputFile"/>, a plugin contract, a record of options, or a list
/// or string-keyed dictionary of these.
/// </summary>
/// <param name="description">One sentence for the user.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class OptionAttribute(string description) : Attribute
{
    /// <summary>One sentence for the user.</summary>
    public string Description => description;

    /// <summary>The unit, or nothing for a pure number.</summary>
    public string Unit { get; set; } = "";

    /// <summary>The least value allowed. The limits also hold for every number in a list or an interval.</summary>
    public double Min { get; set; } = double.NegativeInfinity;

    /// <summary>A value that must be exceeded.</summary>
    public double Above { get; set; } = double.NegativeInfinity;

    /// <summary>The greatest value allowed.</summary>
    public double Max { get; set; } = double.PositiveInfinity;

    /// <summary>YAML to use when the option is left out, for defaults that code cannot state, such as a plugin's name.</summary>
    public string? Default { get; set; }

    /// <summary>Whether a lone value written in place of the whole record sets this option.</summary>
    public bool IsShorthand { get; set; }

    /// <summary>
    /// Whether this dictionary has no key of its own. Its entries then stand among the record's other keys, each under the name
    /// of a column of an <see cref="ExtraParameter"/>.
    /// </summary>
    public bool HoldsExtras { get; set; }

    /// <summary>YAML that a starter experiment shows for this option.</summary>
    public string? Example { get; set; }
}

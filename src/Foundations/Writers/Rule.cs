using System.IO.Enumeration;

namespace Precession.Foundations.Writers;

/// <summary>What a line of a <see cref="Writer"/>'s table says.</summary>
internal enum Verb
{
    /// <summary>What the writer's files are called in a notice.</summary>
    Name,

    /// <summary>
    /// A file that has all these is the writer's: a column, a <c>/table</c>, or <c>@metadata</c> with or without <c>=value</c>.
    /// </summary>
    Mark,

    /// <summary>The writer's name for the table of binaries.</summary>
    Table,

    /// <summary>The lines of these other tables hold here too.</summary>
    Like,

    /// <summary><c>a=b</c>: the column a is b. If the file has b already, a is only a second choice, and is hidden.</summary>
    Read,

    /// <summary><c>a=path</c>: unless the file has the column a, the metadata at this path give it.</summary>
    Static,

    /// <summary><c>a=number</c>: unless the file has the column a, the writer always means this.</summary>
    Value,

    /// <summary>The column holds further ones, as <c>key=value,key=value</c>.</summary>
    Packed,

    /// <summary>The attribute lists the expression that each column was computed from.</summary>
    Labels,

    /// <summary>A cell with this text was not set, and counts as 0.</summary>
    Unset,

    /// <summary>The writer gets redshifts from distances, and distances from redshifts, in this cosmology.</summary>
    Cosmology,

    /// <summary>A sentence for the notice.</summary>
    Note,

    /// <summary>These columns are not read, whatever their names suggest.</summary>
    Hide,

    /// <summary>These columns do not change the binary, so they need no mention if they are not used.</summary>
    Harmless,

    /// <summary>These columns are refused as matter, unless they are 0 or a model takes them.</summary>
    Tides,

    /// <summary>Likewise, as an orbit that is not circular.</summary>
    Eccentricity,

    /// <summary>Likewise, as departures from general relativity.</summary>
    Gravity,

    /// <summary>Likewise, as spins in a form that is not converted.</summary>
    Spins,

    /// <summary>These columns weigh the rows, which gets a notice.</summary>
    Weights,

    /// <summary>Some programs take this column for the reference frequency, which gets a notice unless it is 0.</summary>
    Reference,
}

/// <summary>A line of a <see cref="Writer"/>'s table.</summary>
/// <param name="Verb">Its first word.</param>
/// <param name="Words">The others. In a column's name, * stands for any letters, ? for one, and # for a digit.</param>
/// <param name="Columns">Those of its condition, if it has one.</param>
/// <param name="IsWanted">Whether the file must have one of those, or none.</param>
internal sealed record Rule(Verb Verb, string[] Words, string[] Columns, bool IsWanted)
{
    private readonly string[] patterns = Array.ConvertAll(Words, Bare);

    public string Text => string.Join(' ', Words);

    public static Rule Parse(string line)
    {
        string[] words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var verb = Enum.Parse<Verb>(words[0], ignoreCase: true);
        return Array.FindIndex(words, word => word is "if" or "unless") is > 0 and int condition
            ? new(verb, words[1..condition], words[(condition + 1)..], IsWanted: words[condition] == "if")
            : new(verb, words[1..], [], IsWanted: false);
    }

    /// <summary>The two sides of <c>a=b</c>.</summary>
    public static (string Left, string Right) Pair(string word) => (word[..word.IndexOf('=')], word[(word.IndexOf('=') + 1)..]);

    /// <summary>Whether it holds for a file that has some columns.</summary>
    public bool Holds(Func<string, bool> has) => Columns.Any(has) == IsWanted;

    /// <summary>Whether one of its words is a column's name, but for case, spaces, hyphens and underscores.</summary>
    public bool Names(string column)
    {
        string name = Bare(column);
        string withoutDigits = string.Concat(name.Select(letter => char.IsAsciiDigit(letter) ? '#' : letter));
        return patterns.Any(pattern => FileSystemName.MatchesSimpleExpression(pattern, name)
            || FileSystemName.MatchesSimpleExpression(pattern, withoutDigits));
    }

    private static string Bare(string name) => name.Replace("_", "").Replace("-", "").Replace(" ", "");
}

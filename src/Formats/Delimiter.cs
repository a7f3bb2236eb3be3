using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace Precession.Formats;

/// <summary>One way of splitting a line into cells. A space stands for any run of white space.</summary>
internal sealed class Delimiter(char mark, string name)
{
    private readonly Regex openQuote = new($"(^|[{mark}]) *\"([^\"]|\"\")*\\z");

    public static Delimiter Semicolon { get; } = new(';', "semicolons");

    /// <summary>The delimiters, those first that are least likely to be part of a cell.</summary>
    public static IReadOnlyList<Delimiter> All { get; } =
        [Semicolon, new('\t', "tabs"), new('|', "bars"), new(',', "commas"), new(' ', "spaces")];

    public string Name => name;

    /// <summary>Whether the text ends inside a quoted cell, so that the row goes on in the next line.</summary>
    public bool EndsInQuotes(string text) => text.AsSpan().Count('"') % 2 == 1 && openQuote.IsMatch(text);

    /// <summary>The cells, without padding and quotes. Quotation marks that do not enclose cells stay as they are.</summary>
    public string[] Split(string text) => text.Contains('"') && Unquote(text) is { } cells ? cells
        : mark == ' ' ? text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
        : text.Split(mark, StringSplitOptions.TrimEntries);

    /// <summary>The cells up to the last that is not empty, without a comment at the end of the line.</summary>
    public string[] SplitFilled(string text)
    {
        string[] cells = Split(WithoutComment(text));
        return cells[..(Array.FindLastIndex(cells, cell => cell != "") + 1)];
    }

    /// <summary>The text before a # that follows white space.</summary>
    public static string WithoutComment(string text)
    {
        int at = text.IndexOf('#');
        return at > 0 && char.IsWhiteSpace(text[at - 1]) ? text[..at].TrimEnd() : text;
    }

    private string[]? Unquote(string text)
    {
        bool isWellFormed = true;
        var rules = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = mark.ToString(),
            TrimOptions = TrimOptions.Trim,
            WhiteSpaceChars = mark == ' ' ? [] : [' '],
            BadDataFound = _ => isWellFormed = false,
            BufferSize = text.Length + 2,
            ProcessFieldBufferSize = 64,
        };
        using var parser = new CsvParser(new StringReader(mark == ' ' ? text.Replace('\t', ' ') : text), rules);
        string[] cells = parser.Read() ? parser.Record! : [];
        return !isWellFormed ? null : mark == ' ' ? Array.FindAll(cells, cell => cell != "") : cells;
    }
}

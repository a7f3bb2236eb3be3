using System.Buffers;
using System.Text;

namespace Precession.Formats;

/// <summary>One line of a file, counted from 1.</summary>
internal readonly partial record struct TextLine(int Number, string Text)
{
    /// <summary>The most characters in a line, or in a row that spans lines.</summary>
    public const int MaxLength = 100_000;

    // Old Windows programs end a file with Ctrl-Z.
    private static readonly SearchValues<char> Filler = SearchValues.Create(" \t,;|\"\u00A0\u001A");

    /// <summary>Whether the line holds nothing but delimiters and empty cells.</summary>
    public bool IsBlank => !Text.AsSpan().ContainsAnyExcept(Filler) && Text.AsSpan().Count('"') % 2 == 0;

    public bool IsComment => CommentMark().IsMatch(Text);

    public bool HasContent => !IsBlank && !IsComment;

    public string Uncommented => CommentMark().Replace(Text, "");

    /// <summary>Splits a file at LF, CRLF or CR. Unlike <see cref="TextReader.ReadLine"/>, it bounds the memory taken.</summary>
    public static IEnumerable<TextLine> Read(string path, int maxMegabytes)
    {
        using var reader = TextFile.Open(path, maxMegabytes);
        var text = new StringBuilder();
        int number = 1;
        for (int previous = 0, letter; (letter = reader.Read()) >= 0; previous = letter)
        {
            if (letter == '\r' || (letter == '\n' && previous != '\r'))
            {
                yield return new TextLine(number++, text.ToString());
                text.Clear();
            }
            else if (letter == 0 || text.Length == MaxLength)
            {
                string cause = letter == 0 ? "holds binary data" : $"is longer than the limit of {MaxLength} characters";
                throw new InputException($"{path}:{number}: the line {cause}. Check that the file is a whole text table.");
            }
            else if (letter is not ('\n' or '\uFEFF'))
            {
                text.Append((char)letter);
            }
        }

        yield return new TextLine(number, text.ToString());
    }

    // A spreadsheet's error values, such as #N/A and #DIV/0!, are not comments: skipping them would lose a row unseen.
    [GeneratedRegex(@"^\s*(?!#N/A|#[A-Z/0]+[!?])[#%]+")]
    private static partial Regex CommentMark();
}

namespace Precession.Formats;

/// <summary>
/// Streams a file of one number a line, such as a time series, in any encoding that <see cref="TextFile"/> reads. Unlike a
/// table, it may hold <c>nan</c>.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ColumnReader : IDisposable
{
    private const int MaxMegabytes = 4096, SampledLines = 500;

    private readonly string path;
    private readonly IEnumerator<TextLine> lines;
    private readonly Queue<TextLine> sample = [];

    private ColumnReader(string path)
    {
        (this.path, lines) = (path, TextLine.Read(path, MaxMegabytes).GetEnumerator());
        while (sample.Count < SampledLines && lines.MoveNext())
        {
            sample.Enqueue(lines.Current);
        }

        // A first number with a slip in it must be refused, rather than pass for a title.
        List<string> preamble = [];
        while (sample.TryPeek(out var line) && !(line.HasContent && StartsLikeNumber(Bare(line))))
        {
            preamble.Add(sample.Dequeue().Uncommented);
        }

        Preamble = string.Join('\n', preamble);
        string[] cells = [.. sample.Where(line => line.HasContent).Select(Bare)];
        IsOneColumn = 2 * cells.Count(NumberText.IsNumber) > cells.Length;
    }

    /// <summary>The comments and headings above the first number.</summary>
    public string Preamble { get; }

    /// <summary>Whether the first lines hold a number each. If not, the file may be one for <see cref="TableReader"/>.</summary>
    public bool IsOneColumn { get; }

    /// <summary>Opens a file, before its first number.</summary>
    /// <exception cref="InputException">The file cannot be read, is too large or is not text.</exception>
    public static ColumnReader Open(string path) => new(path);

    /// <summary>Reads the next number; false at the end.</summary>
    /// <exception cref="InputException">The next line holds something else.</exception>
    public bool Read(out double number)
    {
        while ((sample.TryDequeue(out var line) ? line : lines.MoveNext() ? lines.Current : (TextLine?)null) is { } next)
        {
            if (NumberText.TryParse(next.Text, out number) || (next.HasContent && NumberText.TryParse(Bare(next), out number)))
            {
                return true;
            }

            if (next.HasContent)
            {
                throw new InputException($"{path}:{next.Number}: the line is '{next.Text[..Math.Min(60, next.Text.Length)]}', "
                    + "which is not one number. Write one such as 1.5 or 2e-3, or nan for a missing one.");
            }
        }

        number = double.NaN;
        return false;
    }

    /// <inheritdoc/>
    public void Dispose() => lines.Dispose();

    private static string Bare(TextLine line) => line.Text.Split('#')[0].TrimEnd(',', ';', ' ', '\t').Trim().Trim('"');

    private static bool StartsLikeNumber(string cell) =>
        NumberText.IsNumber(cell) || cell is [(>= '0' and <= '9') or '-' or '+' or '.' or '\u2212', ..];
}

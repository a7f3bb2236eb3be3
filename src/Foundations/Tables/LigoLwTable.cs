using System.Text;
using System.Xml;

namespace Precession.Foundations.Tables;

/// <summary>A table in a LIGO_LW XML document: named columns, and one stream of delimited cells that runs row by row.</summary>
/// <param name="Name">Its name, such as <c>sim_inspiral</c>.</param>
/// <param name="Columns">The names and types of its columns.</param>
/// <param name="Rows">Its cells. They can be read once, and only before the document's next table is asked for.</param>
internal sealed record LigoLwTable(string Name, (string Name, string Type)[] Columns, IEnumerable<string[]> Rows)
{
    // The document type is skipped, so no file or address that it names is opened, and no entity is known or expanded.
    private static readonly XmlReaderSettings Settings = new() { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null };

    private const int LongestCell = 100_000;

    /// <summary>Streams the tables of a file, gzipped or not.</summary>
    /// <exception cref="XmlException">It is not well formed, or uses an entity.</exception>
    public static IEnumerable<LigoLwTable> ReadAll(string path)
    {
        using var text = TextFile.Open(path, TextRows.MaxMegabytes);
        while (char.IsWhiteSpace((char)text.Peek()))
        {
            text.Read();
        }

        using var xml = XmlReader.Create(text, Settings);
        string name = "";
        List<(string, string)> columns = [];
        while (xml.Read())
        {
            switch (xml.NodeType, xml.Name)
            {
                case (XmlNodeType.Element, "Table" or "Array"):
                    (name, columns) = (LastPart(xml["Name"]?.Replace(":table", "", StringComparison.Ordinal)), []);
                    break;
                case (XmlNodeType.Element, "Column"):
                    columns.Add((LastPart(xml["Name"]), xml["Type"] ?? ""));
                    break;
                case (XmlNodeType.Element, "Stream") when columns.Count > 0:
                    var cells = xml.IsEmptyElement ? [] : Cells(Characters(xml), xml["Delimiter"] is [var mark] ? mark : ',');
                    yield return new(name, [.. columns], cells.Chunk(columns.Count));
                    break;
            }
        }
    }

    /// <summary>The cell of a row in a named column; nothing if the table or the row lacks it.</summary>
    public string? Text(string[] row, string column) =>
        row.ElementAtOrDefault(Array.FindIndex(Columns, each => each.Name == column))?.Trim();

    // Older documents put the table and its group before each name, as in sim_inspiralgroup:sim_inspiral:mass1.
    private static string LastPart(string? name) => name?.Split(':')[^1] ?? "";

    private static IEnumerable<char> Characters(XmlReader xml)
    {
        char[] buffer = new char[1 << 14];
        while (xml.Read() && xml.NodeType != XmlNodeType.EndElement)
        {
            bool isText = xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA;
            for (int count; isText && (count = xml.ReadValueChunk(buffer, 0, buffer.Length)) > 0;)
            {
                for (int at = 0; at < count; at++)
                {
                    yield return buffer[at];
                }
            }
        }
    }

    /// <summary>Splits a stream. Text is quoted, with backslashes as escapes; an empty cell is a missing value.</summary>
    private static IEnumerable<string> Cells(IEnumerable<char> stream, char delimiter)
    {
        var cell = new StringBuilder();
        bool isQuoted = false, isEscaped = false, isBegun = false;
        foreach (char next in stream)
        {
            bool isBlank = char.IsWhiteSpace(next);
            if (isEscaped || (isQuoted && next is not ('"' or '\\')))
            {
                cell.Append(next);
                isEscaped = false;
            }
            else if (next is '"' or '\\')
            {
                (isQuoted, isEscaped, isBegun) = (isQuoted != (next == '"'), next == '\\', true);
            }
            else if (isBlank ? isBegun && char.IsWhiteSpace(delimiter) : next == delimiter)
            {
                yield return cell.ToString();
                (cell.Length, isBegun) = (0, false);
            }
            else if (!isBlank || isBegun)
            {
                // A blank within a number stays, so that two numbers without a delimiter are not read as one.
                cell.Append(isBlank ? ' ' : next);
                isBegun = true;
            }

            if (cell.Length > LongestCell)
            {
                throw new XmlException("A quotation mark opens a cell that never closes.");
            }
        }

        if (isBegun)
        {
            yield return cell.ToString();
        }
    }
}

using Precession.Formats;

namespace Precession.Runner.Yaml;

/// <summary>Reads a file of YAML keys as people save it.</summary>
internal static class YamlFile
{
    public static Mapping Read(string path)
    {
        var place = new Place(path);
        if (!File.Exists(path))
        {
            throw place.Error(Directory.Exists(path) ? "this is a folder. Name an experiment file."
                : $"there is no such file.{Spelling.SuggestFile(path)} `precession new` writes a starter experiment.");
        }

        return Parse(TextFile.Read(path, maxMegabytes: 1), path);
    }

    public static Mapping Parse(string text, string source)
    {
        // Text copied from a web page has no-break spaces where YAML needs plain ones.
        var root = ParseWithTabs(text.Replace('\u00A0', ' '), source);
        return root as Mapping ?? throw root.Place.Error(
            $"an experiment is a set of keys such as 'study: NAME', but this is {root.Description}. " +
            "`precession new` writes a starter experiment.");
    }

    // YAML forbids tabs in indentation. They are accepted if every usual tab width that gives valid YAML gives the same.
    private static Node ParseWithTabs(string text, string source)
    {
        string[] lines = text.Split('\n');
        int first = Array.FindIndex(lines, line => Indentation(line).Contains('\t') && line.Trim() is not ("" or ['#', ..]));
        if (first < 0)
        {
            return YamlReader.Parse(text.Contains('\t') ? Widen(lines, 2) : text, source);
        }

        List<Node> readings = [];
        InputException? fault = null;
        foreach (int width in (int[])[2, 4, 8])
        {
            try
            {
                readings.Add(YamlReader.Parse(Widen(lines, width), source));
            }
            catch (InputException error)
            {
                fault = error;
            }
        }

        return readings.DistinctBy(YamlWriter.Inline).ToArray() switch
        {
            [var only] => only,
            [] => throw new InputException($"{fault!.Message} Line {first + 1} is indented with a tab; use spaces."),
            _ => throw new Place(source, first + 1, 1).Error(
                "tabs and spaces are mixed, so the meaning depends on the width of a tab. Indent with spaces."),
        };
    }

    private static string Widen(string[] lines, int tabWidth) => string.Join('\n', lines.Select(line =>
    {
        string indentation = Indentation(line);
        int width = indentation.Aggregate(0, (column, blank) => column + (blank == '\t' ? tabWidth - column % tabWidth : 1));
        return new string(' ', width) + line[indentation.Length..];
    }));

    private static string Indentation(string line) => line[..^line.TrimStart(' ', '\t').Length];
}

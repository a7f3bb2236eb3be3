using System.IO.Enumeration;

namespace Precession.Foundations.Writers;

/// <summary>
/// What one program means by its files, read from the table of its name beside this file. Each line of a table is a
/// <see cref="Verb"/> with its words, and may end in <c>if</c> or <c>unless</c> and the columns of which the file has one. The
/// lines act in order. Columns that no line names are read by their usual names, such as <c>mass1</c>, or else are unknown.
/// </summary>
internal sealed class Writer(Rule[] own)
{
    /// <summary>The tables in the order in which they are tried, the most particular first.</summary>
    private static readonly string[] Order =
    [
        "lvk-injections", "ligolw-injections", "rift-injections", "ligolw-templates", "pycbc-converted", "pycbc-injections",
        "pycbc-posterior", "gwtc1", "pesummary", "cogwheel", "rift", "lalinference", "bilby", "pycbc-bank",
    ];

    private static readonly Rule[] ForAll = Parse("any");

    private readonly Rule[] own = own;

    public static IReadOnlyList<Writer> Known { get; } = [.. Order.Select(table => new Writer(Parse(table)))];

    /// <summary>The usual names of the table that holds the binaries, in a file that has several.</summary>
    public static IEnumerable<string> TableNames => WordsOf(Verb.Table);

    /// <summary>The columns that some writer's table reads as others.</summary>
    public static IEnumerable<(string From, string To)> Renamings => WordsOf(Verb.Read).Select(Rule.Pair);

    /// <summary>What its files are called in a notice; nothing if the writer is not known.</summary>
    public string? Name => own.FirstOrDefault(rule => rule.Verb == Verb.Name)?.Text;

    /// <summary>Its own lines, those of the tables that it is like, and those for any file.</summary>
    public IEnumerable<Rule> Rules => Expanded(own).Concat(ForAll);

    /// <summary>The first writer with a line of marks that a file all has.</summary>
    public static Writer Of(RowSource file) => Known.FirstOrDefault(writer =>
        writer.own.Any(rule => rule.Verb == Verb.Mark && rule.Words.All(mark => Has(file, mark)))) ?? new([]);

    private static IEnumerable<string> WordsOf(Verb verb) =>
        Known.SelectMany(writer => writer.own).Concat(ForAll).Where(rule => rule.Verb == verb).SelectMany(rule => rule.Words);

    private static IEnumerable<Rule> Expanded(Rule[] rules) =>
        rules.SelectMany(rule => rule.Verb == Verb.Like ? rule.Words.SelectMany(table => Expanded(Parse(table))) : [rule]);

    private static bool Has(RowSource file, string mark)
    {
        static bool Fits(string pattern, string name) => FileSystemName.MatchesSimpleExpression(pattern, name);

        return mark.Split('=') switch
        {
            [['/', .. var table]] => file.Table.Split('/').Any(part => Fits(table, part)),
            [['@', .. var path]] => file.Metadata(path) is not null,
            [['@', .. var path], var wanted] => file.Metadata(path)?.Any(value => Fits(wanted, value.ToString())) ?? false,

            // The gaps between words count here, since they tell writers apart: Bilby's mass_1 from PyCBC's mass1.
            _ => file.Columns.Any(column => Fits(mark, column.Replace(' ', '_').Replace('-', '_'))),
        };
    }

    private static Rule[] Parse(string table)
    {
        using var text = new StreamReader(typeof(Writer).Assembly.GetManifestResourceStream($"writers/{table}.txt")!);
        return [.. text.ReadToEnd().Split('\n').Where(line => line is [not '#', ..]).Select(Rule.Parse)];
    }
}

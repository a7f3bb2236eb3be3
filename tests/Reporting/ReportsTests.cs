using System.Globalization;
using System.Text.Json;
using System.Xml.Linq;

namespace Precession.Reporting.Tests;

public sealed class ReportsTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_report_has_a_file_for_each_figure_and_two_for_each_table()
    {
        Reports.Write(folder.Root, Samples.Run(), Samples.Summary(), null);

        var files = Samples.FilesIn(folder.Root);
        Assert.Equal(
            ["figures/data.json", "figures/light.svg", "report.html", "summary.json", "tables/light.csv", "tables/light.tex"],
            files.Keys);
        Assert.Equal("light,FF\nlight,0.123456789\n,\n", files["tables/light.csv"]);
        Assert.Contains("light & 0.12 \\\\", files["tables/light.tex"]);
        Assert.Contains(files["figures/light.svg"], files["report.html"]);
        Assert.Contains("1 of 10 items failed", files["report.html"]);
        Assert.DoesNotMatch("<script|<link|<img|src=|url\\(|@import", files["report.html"]);
    }

    [Fact]
    public void Scripts_find_the_statistics_with_null_for_what_is_not_a_number()
    {
        Reports.Write(folder.Root, Samples.Run(), Samples.Summary(), null);

        using var json = JsonDocument.Parse(File.ReadAllText(folder.PathOf("summary.json")));
        var statistics = json.RootElement.GetProperty("statistics");
        Assert.Equal("mean_ff", statistics[0].GetProperty("name").GetString());
        Assert.Equal(0.98, statistics[0].GetProperty("value").GetDouble());
        Assert.Equal(JsonValueKind.Null, statistics[1].GetProperty("value").ValueKind);
    }

    [Fact]
    public void A_suite_is_rebuilt_byte_for_byte_from_stored_data_in_any_locale()
    {
        string published = folder.Write("paper.csv", "case,statistic,value\nlight,mean_ff,0.90\n");
        string suite = folder.PathOf("suite");
        Reports.Write(Path.Combine(suite, "first one"), Samples.Run(), Samples.Summary(), new(published));
        Reports.WriteSuite(suite, "All", "", ["first one", "second"]);
        var written = Samples.FilesIn(suite);
        File.Delete(published);
        written.Keys.Where(name => !name.EndsWith(".json", StringComparison.Ordinal)).ToList()
            .ForEach(name => File.Delete(Path.Combine(suite, name)));

        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "~" } };
        Reports.Rebuild(suite);

        Assert.Equal(written, Samples.FilesIn(suite));
        Assert.Contains("href=\"first%20one/figures/light.svg\"", written["report.html"]);
        Assert.Contains("second</a> (not finished)", written["report.html"]);
    }

    [Theory]
    [InlineData(null, "not found")]
    [InlineData("{\"format_version\": 2}", "newer release")]
    [InlineData("{\"format_version\": 1, \"title\": ", "damaged")]
    [InlineData("[]", "damaged")]
    [InlineData("{\"format_version\": 1, \"title\": \"\", \"description\": \"\", \"experiments\": [\"../x\"]}", "damaged")]
    public void A_folder_that_cannot_be_rebuilt_is_refused_and_left_alone(string? summary, string cause)
    {
        folder.Write("report.html", "earlier");
        if (summary is not null)
        {
            folder.Write("summary.json", summary);
        }

        Assert.Contains(cause, Assert.Throws<InputException>(() => Reports.Rebuild(folder.Root)).Message);
        Assert.Equal("earlier", File.ReadAllText(folder.PathOf("report.html")));
    }

    [Theory]
    [InlineData("summary.json")]
    [InlineData("figures/data.json")]
    public void Damaged_stored_data_gives_a_report_or_a_clear_error(string name)
    {
        string published = folder.Write("paper.csv", "case,statistic,value\nlight,mean_ff,0.90\n");
        Reports.Write(folder.Root, Samples.Run(), Samples.Summary(), new(published));
        byte[] original = File.ReadAllBytes(folder.PathOf(name));

        Damage.GivesAResultOrAClearError(300, _ => original, path =>
        {
            File.Copy(path, folder.PathOf(name), overwrite: true);
            try
            {
                Reports.Rebuild(folder.Root);
            }
            catch (InputException error)
            {
                throw new InputException(error.Message.Replace(Path.GetFullPath(folder.PathOf(name)), path));
            }

            Assert.EndsWith("</html>\n", File.ReadAllText(folder.PathOf("report.html")));
        });
    }

    [Fact]
    public void Users_text_stays_text_in_every_format()
    {
        const string Text = "=../<script>\"&\u0001 \\input{a_b} 5% $";
        Reports.Write(folder.PathOf("run"), Samples.Run(Text), Samples.Summary(Text), null);

        var files = Samples.FilesIn(folder.Root);
        string Only(string extension) => files.Single(file => Path.GetExtension(file.Key) == extension).Value;
        Assert.All(files.Keys, name => Assert.Matches("^run/((figures|tables)/)?[^/]+$", name));
        Assert.DoesNotContain("<script", Only(".html"));
        Assert.Contains(
            Text.Replace('\u0001', ' '), XDocument.Parse(Only(".svg")).Descendants().Select(element => element.Value));
        Assert.Contains("\\textbackslash{}input\\{a\\_b\\} 5\\% \\$", Only(".tex"));
        Assert.StartsWith("\"'=", Only(".csv"));
    }

    [Fact]
    public void Symbols_are_set_as_mathematics()
    {
        var table = new Table("", "θ_LS ≥ 10⁻² M☉, L̂·S_eff, RMS_max", [], []);

        Assert.Contains(
            @"$\theta$$_{\mathrm{LS}}$ $\geq$ 10${}^-$${}^2$ M${}_\odot$, $\hat L$$\cdot$S$_{\mathrm{eff}}$, RMS\_max",
            Latex.Of(table));
        Assert.Equal("θ<sub>LS</sub> ≥ 10⁻² M<sub>☉</sub>, L̂·S<sub>eff</sub>, RMS_max", Markup.Html(table.Caption));
    }

    [Fact]
    public void A_table_too_large_for_a_page_is_split_without_losing_a_cell()
    {
        int[] columns = [.. Enumerable.Range(0, 20)], rows = [.. Enumerable.Range(10, 50)];
        string latex = Latex.Of(new("", "", [.. columns.Select(i => new Column("heading"))],
            [.. rows.Select(row => columns.Select(Cell (column) => $"r{row}c{column} ").ToArray())]));

        Assert.All(latex.Split("\\begin{table}"), page => Assert.InRange(page.Split("\\\\").Length, 1, 45));
        Assert.All(latex.Split('\n'), line => Assert.InRange(line.Split('&').Length, 1, 8));
        Assert.All(rows, row => Assert.All(columns, column => Assert.Contains($"r{row}c{column} ", latex)));
    }

    [Fact]
    public void Tables_of_one_name_do_not_overwrite_each_other()
    {
        Table[] tables = [new("a", "", [new("x")], [[1]]), new("A", "", [new("x")], [[2]])];
        Reports.Write(folder.Root, Samples.Run(), new() { Tables = tables }, null);

        Assert.Equal("x\n1\n", File.ReadAllText(folder.PathOf("tables/a.csv")));
        Assert.Equal("x\n2\n", File.ReadAllText(folder.PathOf("tables/A-2.csv")));
    }

    [Fact]
    public void File_names_are_safe_and_stay_distinct()
    {
        string[] pieces = ["a", ".", "/", "\\", " ", "-", "η", "\0", "nul", "COM1", new('x', 79)];
        string[] names = [.. Enumerable.Range(0, 2000)
            .Select(seed => string.Concat(new RandomStream(seed, "").GetItems(pieces, seed % 5))).Distinct()];

        string[] safe = [.. names.Select(SafeName.Of)];

        Assert.All(safe, name => Assert.Matches("^(?!(?i:nul|com1)(\\.|$))[A-Za-z0-9+_][A-Za-z0-9+_.-]{0,90}(?<!\\.)$", name));
        Assert.Distinct(safe);
        Assert.Equal("6+3", SafeName.Of("6+3"));
    }
}

using Precession.Formats;

namespace Precession.Analysis.Tests;

public sealed class PopulationFileTests : IDisposable
{
    private const string Table = "id,mass1,mass2,spin1x,spin2z,inclination,template_total_mass,template_eta\n"
        + "a,6.5,3,0.5,-0.25,1.5,9.5,0.2\nb,2,3.25,0,0,2,5,0.3\n";

    private static readonly TemplateParameter[] Parameters =
        [new("total_mass", new(1, 50), new(0.1, 1e6)), new("eta", new(0.1, 0.25), new(0.01, 1))];

    private static readonly Target[] Expected =
    [
        new("a", 6.5, 3, new(0.5, 0, 0), new(0, 0, -0.25), new(1.5)), new("b", 2, 3.25, default, default, new(2)),
    ];

    private readonly TemporaryFolder folder = new();
    private readonly List<string> notices = [];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(SavedForms.Names), MemberType = typeof(SavedForms))]
    public void Every_saved_form_gives_the_same_targets_and_templates(string form)
    {
        string path = folder.PathOf("t.csv");
        File.WriteAllBytes(path, SavedForms.Save(form, Table));
        Assert.Equal(Expected, Read(path));
        Assert.Equal([[9.5, 0.2], [5, 0.3]], Read(path, Parameters).Select(target => target.Template));
        Assert.Equal([[9.5, 0.2], [5, 0.3]], Templates(path));
    }

    [Fact]
    public void Missing_and_unused_columns_get_a_notice_each()
    {
        Read(folder.Write("t.csv", Table));
        Assert.Collection(
            notices,
            missing => Assert.EndsWith("taken as 0: spin1y, spin1z, spin2x, spin2y, coa_phase, polarization.", missing),
            unused => Assert.EndsWith("not used: template_total_mass, template_eta.", unused));
    }

    [Theory]
    [InlineData("fitting-factor-40hz.csv")]
    [InlineData("match-aligo-25hz.csv")]
    public void Maximal_spins_that_rounding_took_above_one_are_shortened_to_it(string file) =>
        Assert.All(Reference.Rows(file).Zip(Read(Reference.PathOf(file))), pair =>
        {
            var (row, target) = pair;
            Assert.Equal((row["id"].Text, row.Orientation()), (target.Id, target.Orientation));
            Assert.Equal(0, (row.Vector("spin1") - target.Spin1).Length, 1e-6);
            Assert.InRange(Vec3.Dot(target.Spin1, target.Spin1), 0, 1);
        });

    [Theory]
    [InlineData("mass1,mass2\n6,3\n6,3", "0 1")]
    [InlineData("id,mass1,mass2\n007,6,3\n7,6,3", "007 7")]
    [InlineData("id,case,mass1,mass2\n0,x,6,3\n1,y,6,3", "0 1")]
    [InlineData("id,case,mass1,mass2\n0,x,6,3\n1,x,6,3\n0,y,6,3", "x/0 x/1 y/0")]
    public void Ids_are_given_counted_or_told_apart_by_case(string text, string ids) =>
        Assert.Equal(ids.Split(' '), Read(folder.Write("t.csv", text)).Select(target => target.Id));

    [Fact]
    public void Written_targets_are_read_back_exactly()
    {
        var drawn = new Population { Count = 50, Mass1 = new() { Min = 1, Max = 9 }, Mass2 = 3, Chi1 = 1, Chi2 = 1 };
        Target[] targets = [.. drawn.Targets(new(1, notices.Add)).Select(target => target with { Id = "=" + target.Id })];
        var text = new StringWriter();
        var csv = new CsvWriter(text);
        csv.WriteRow(["id", "case", .. targets[0].ToRow().Cells.Select(cell => cell.Key)]);
        Array.ForEach(targets, target => csv.WriteRow([target.Id, "", .. target.ToRow().Cells.Select(cell => cell.Value)]));
        Assert.Equal(targets, Read(folder.Write("results.csv", text.ToString())));
    }

    [Theory]
    [InlineData("mass1,mass2\n6,3\n-3,3", ":3: mass1 is -3, but masses are positive")]
    [InlineData("mass1,mass2\n6,0", ":2: mass2 is 0")]
    [InlineData("mass1,mass2,spin2x,spin2z\n6,3,0.9,0.9", ":2: the magnitude of .spin2x.* is 1.27")]
    [InlineData("mass1,mass2,inclination\n6,3,45", ":2: inclination is 45, but angles are in radians")]
    [InlineData("mass1,mass2,spin1z\n6,3,", ":2: spin1z is empty")]
    [InlineData("id,mass1,mass2\na,6,3\na,6,3", ":3: the id 'a' belongs to an earlier row")]
    [InlineData("id,case,mass1,mass2\na,x,6,3\na,x,6,3", ":3: the id 'x/a' belongs")]
    [InlineData("id,mass1,mass2\n,6,3", ":2: the id is empty")]
    [InlineData("mass1,mass2,polarisation\n6,3,1", ": the column 'polarisation' is unknown, but looks like polarization")]
    [InlineData("mass1,mass2,inclination (deg)\n6,3,1", ": the column .* looks like inclination")]
    [InlineData("mass1,mass2\n", ": the file names its columns but has no rows")]
    public void A_bad_table_is_refused_with_place_and_cause(string text, string message) =>
        Assert.Matches("t.csv" + message, Assert.Throws<InputException>(() => Read(folder.Write("t.csv", text))).Message);

    [Theory]
    [InlineData("mass1,mass2,template_total_mass\n6,3,9", ":1: the header has no column template_eta")]
    [InlineData("mass1,mass2,template_total_mass,template_eta\n6,3,9,2", ":2: template_eta is 2, but .* from 0.01 to 1")]
    public void Templates_must_be_there_and_within_their_domain(string text, string message)
    {
        string path = folder.Write("t.csv", text);
        Assert.Matches(message, Assert.Throws<InputException>(() => Read(path, Parameters)).Message);
        Assert.Matches(message, Assert.Throws<InputException>(() => Templates(path)).Message);
    }

    [Fact]
    public void A_PyCBC_file_gives_its_datasets_and_static_arguments()
    {
        Target[] expected =
        [
            new("0", 6.5, 3, new(0.5, 0, 0), new(0, 0, -0.25), new(1, 0, 0.5)) { ReferenceFrequency = 20, Time = 1.2e9 },
            new("1", 2, 3, default, new(0, 0, -0.25), new(2, 0, 0.5)) { ReferenceFrequency = 20, Time = 1.3e9 },
        ];
        Assert.Equal(expected, Read(Fixture("injections.hdf")));
        Assert.Contains(notices, notice => notice.EndsWith("read as PyCBC's injections.", StringComparison.Ordinal));
        Assert.DoesNotContain(notices, notice => notice.Contains("not used", StringComparison.Ordinal));
        Assert.Contains(notices, notice => notice.Contains("names the model SpinTaylorT4", StringComparison.Ordinal));
        Assert.Equal([new("0", 10, 1.4, default, default, default) { Time = 0 }], Read(Fixture("static-only.hdf")));
        Assert.Equal([("a", 6), ("bb", 7)], Read(Fixture("named.hdf")).Select(target => (target.Id, target.Mass1)));
    }

    [Fact]
    public void Compressed_HDF5_templates_are_read_across_blocks() => Assert.Equal(
        Enumerable.Range(1, 20000).Select(mass => (double)mass), Templates(Fixture("templates.hdf")).Select(t => t[0]));

    [Theory]
    [InlineData("big-endian.hdf", "Byte order")]
    [InlineData("ragged.hdf", "mass2 has the shape (2), but the file has 3 rows")]
    [InlineData("not-a-number.hdf", "row 1 (counting from 0): mass1 is 'NaN'")]
    [InlineData("too-long.hdf", "limit of 10000000 rows")]
    [InlineData("templates.hdf", "has the columns mass1, mass2; there are template_eta, template_total_mass")]
    public void A_bad_HDF5_file_is_refused_with_its_cause(string file, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(Fixture(file))).Message);

    [Fact]
    public void A_damaged_table_gives_physical_targets_or_a_clear_error() => Damage.GivesAResultOrAClearError(
        500, random => SavedForms.Any(Table, random), path => AssertPhysical(Read(path, Parameters)));

    [Fact]
    public void A_damaged_PyCBC_file_gives_physical_targets_or_a_clear_error() => Damage.GivesAResultOrAClearError(
        500, _ => File.ReadAllBytes(Fixture("injections.hdf")), path => AssertPhysical(Read(path)));

    [Fact]
    public void A_damaged_bank_gives_templates_or_a_clear_error() => Damage.GivesAResultOrAClearError(
        60,
        random => random.Next(2) == 0 ? SavedForms.Any(Table, random) : File.ReadAllBytes(Fixture("templates.hdf")),
        path => Assert.True(Templates(path).TrueForAll(template => Parameters[1].Domain.Contains(template[1]))));

    private static string Fixture(string name) => Repository.PathOf($"tests/Analysis/Populations/fixtures/{name}");

    private static void AssertPhysical(List<Target> targets)
    {
        Assert.NotEmpty(targets);
        Assert.Distinct(targets.Select(target => target.Id));
        Assert.All(targets, target => Assert.True(target.Binary is { Eta: > 0, Chi1.Length: < 1.01, Chi2.Length: < 1.01 }));
    }

    private List<Target> Read(string path, TemplateParameter[]? template = null) =>
        [.. new Population { File = new(path) }.Targets(new(1, notices.Add), template)];

    private List<double[]> Templates(string path) => [.. TemplateTable.Read(new(path), Parameters, notices.Add)];
}

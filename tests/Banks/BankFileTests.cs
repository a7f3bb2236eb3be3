using Precession.PostNewtonian;
using PureHDF;

namespace Precession.Banks.Tests;

public sealed class BankFileTests : IDisposable
{
    private const string Header = "template_total_mass,template_eta,template_chi,template_kappa";

    private static readonly ExperimentSetup Setup = Bench.Setup();
    private static readonly double[][] Physical = [[20, 0.1875, 1, 0.6], [Math.PI * 7, 0.25, 0, -1]];

    private readonly TemporaryFolder folder = new();
    private readonly List<string> notices = [];

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("bank.csv")]
    [InlineData("bank.h5")]
    public void A_bank_reads_back_exactly(string name)
    {
        Assert.Equal(Physical, Read(Write(name, Physical)));
        Assert.Empty(notices);
    }

    [Theory]
    [InlineData("bank-v1.csv")]
    [InlineData("bank-v1.h5")]
    public void A_bank_of_format_version_1_always_opens(string name) =>
        Assert.Equal([[20, 0.1875, 1, 0.6], [24, 0.25, 0.5, -1]], Read(Repository.PathOf($"tests/Banks/fixtures/{name}")));

    [Fact]
    public void A_physical_bank_has_the_layout_of_PyCBC()
    {
        using var file = H5File.OpenRead(Write("bank.h5", Physical));
        string[] parameters = file.Attribute("parameters").Read<string[]>();

        Assert.Equal(["mass1", "mass2", "spin1x", "spin1y", "spin1z", "spin2x", "spin2y", "spin2z", "f_lower"], parameters[..9]);
        Assert.Equal(["f_ref", "approximant", "template_hash"], parameters[9..]);
        Assert.Equal([15, 5, 0.8, 0, 0.6, 0, 0, 0, 40, 40],
            parameters[..10].Select(name => Math.Round(file.Dataset(name).Read<double[]>()[0], 12)));
        Assert.Equal(["SpinTaylorT4", "SpinTaylorT4"], file.Dataset("approximant").Read<string[]>());
    }

    [Fact]
    public void Hashes_tell_templates_apart_and_survive_an_extension()
    {
        long[] Hashes(double[][] templates) =>
            HdfFile.Read(Write("bank.h5", templates), root => root.Dataset("template_hash").Read<long[]>());

        long[] extended = Hashes([[30, 0.2, 0, 0], .. Physical, Physical[0]]);
        Assert.Distinct(extended);
        Assert.Equal(Hashes(Physical), extended[1..3]);
    }

    [Fact]
    public void No_written_spin_exceeds_one_however_its_squares_are_summed()
    {
        double[][] maximal = [.. Enumerable.Range(0, 2001).Select(step => new[] { 20, 0.2, 1, step / 1000.0 - 1 })];
        Assert.All(Reference.ReadCsv(Write("bank.csv", maximal)).Select(row => row.Vector("spin1")),
            spin => Assert.InRange(spin.X * spin.X + spin.Y * spin.Y + spin.Z * spin.Z, 1 - 1e-14, 1));
    }

    [Fact]
    public void A_bank_comes_back_when_only_its_parameters_for_PyCBC_are_kept()
    {
        double[][] templates = [Physical[0], [24, 0.25, 0.5, -0.3]];
        using var written = H5File.OpenRead(Write("bank.h5", templates));
        var rewritten = new H5File();
        foreach (string name in written.Attribute("parameters").Read<string[]>()[..10])
        {
            rewritten[name] = Array.ConvertAll(written.Dataset(name).Read<double[]>(), value => (float)value);
        }

        rewritten["approximant"] = written.Dataset("approximant").Read<string[]>();
        rewritten.Write(folder.PathOf("rewritten.hdf"));

        Assert.All(templates.Zip(Read(folder.PathOf("rewritten.hdf"))), pair => AssertClose(pair.First, pair.Second));
        Assert.Empty(notices);
    }

    [Fact]
    public void Banks_as_PyCBC_and_sbank_write_them_are_read()
    {
        Assert.Equal(109, Read(Repository.PathOf("tests/Banks/fixtures/rewritten.hdf")).Count);
        AssertClose([22, 120.0 / 484, 0.1, 1], Read(Repository.PathOf("tests/Banks/fixtures/sbank.hdf"))[0]);
        Assert.Collection(
            notices,
            notice => Assert.Contains("names no model, so the family single-spin", notice, StringComparison.Ordinal),
            notice => Assert.Matches("names the model IMRPhenomD, but the family single-spin.* stood in", notice));
    }

    [Fact]
    public void A_family_holds_what_it_can_of_a_binary_and_says_what_it_dropped()
    {
        string path = folder.Write("bank.txt", "mass1 mass2 spin1y spin1z spin2y spin2z\n5 15 0.1 0.2 0.3 0.4\n");
        double[] As(ISearchFamily family) => Read(path, Bench.Setup(family))[0];

        AssertClose([20, 0.1875, 0.5, 0.8, 0.1, 0, 0.2], As(new DoubleSpinFamily(new())));
        Assert.DoesNotContain("dropped", notices[^1], StringComparison.Ordinal);
        AssertClose([20, 0.1875, 0.5, 0.8], As(new SingleSpinFamily(new())));
        Assert.Contains("dropped the second spin along the orbital axis (up to 0.2,", notices[^1], StringComparison.Ordinal);
        AssertClose([20, 0.1875], As(new NonSpinningFamily(new())));
        Assert.Contains("the first spin in the orbital plane (up to 0.3,", notices[^1], StringComparison.Ordinal);
    }

    [Fact]
    public void A_bank_with_physics_that_no_family_has_is_refused() => Assert.Contains(
        "lambda1 is 300",
        Assert.Throws<InputException>(() => Read(folder.Write("bank.txt", "mass1 mass2 lambda1\n10 2 300"))).Message,
        StringComparison.Ordinal);

    [SharedDataFact]
    public void One_bank_in_XML_and_in_HDF5_gives_the_very_same_templates()
    {
        string stem = Path.Combine(Repository.SharedData, "field", "H1L1-SMALL_TEST_BANK-1129383017-1371600");
        var setup = Bench.Setup(new DoubleSpinFamily(new()));
        IEnumerable<double[]> Sorted(string path) =>
            Read(path, setup).OrderBy(template => (template[0], template[1], template[2]));

        Assert.Equal(1038, Sorted(stem + ".hdf").Count());
        Assert.Equal(Sorted(stem + ".hdf"), Sorted(stem + ".xml.gz"));
    }

    [SharedDataTheory]
    [InlineData("H1L1-SBANK_FOR_GW150914ER10.xml.gz", 2477)]
    [InlineData("pycbc-brute-bank.hdf", 16286)]
    public void Analysts_banks_are_read_and_their_model_is_named(string name, int count)
    {
        Assert.Equal(count, Read(Path.Combine(Repository.SharedData, "field", name)).Count);
        Assert.Contains("names the model IMRPhenomD", notices[0], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0.2501, 0.5)]
    [InlineData(0.2, 1.001)]
    public void One_unphysical_template_keeps_masses_out_of_both_formats(double eta, double chi)
    {
        double[][] templates = [.. Physical, [20, eta, chi, 0]];
        using var file = H5File.OpenRead(Write("bank.h5", templates));

        Assert.False(file.LinkExists("mass1") || file.AttributeExists("parameters"));
        Assert.Equal(Header + ",f_lower,format_version", File.ReadLines(Write("bank.csv", templates)).First());
    }

    [Fact]
    public void A_newer_format_is_refused()
    {
        new H5File { ["templates"] = new double[3], Attributes = { ["format_version"] = 2L } }.Write(folder.PathOf("new.h5"));
        folder.Write("new.csv", Header + ",format_version\n20,0.2,1,0,2\n");
        foreach (string path in new[] { folder.PathOf("new.h5"), folder.PathOf("new.csv") })
        {
            Assert.Contains("version 2", Assert.Throws<InputException>(() => Read(path)).Message, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void A_bank_from_another_start_frequency_or_family_gets_a_notice()
    {
        Read(folder.Write("other.csv", Header + ",template_chi2,f_lower\n20,0.2,1,0,1,60\n21,0.2,1,0,1,60\n"));

        Assert.Collection(
            notices,
            notice => Assert.Contains("template_chi2", notice, StringComparison.Ordinal),
            notice => Assert.Contains("from 60 Hz", notice, StringComparison.Ordinal));
    }

    [Theory]
    [MemberData(nameof(SavedForms.Names), MemberType = typeof(SavedForms))]
    public void A_bank_reads_the_same_however_it_was_saved(string form)
    {
        File.WriteAllBytes(folder.PathOf("saved.csv"), SavedForms.Save(form, File.ReadAllText(Write("bank.csv", Physical))));

        Assert.Equal(Physical, Read(folder.PathOf("saved.csv")));
    }

    [Fact]
    public void A_cut_HDF5_file_is_never_misread()
    {
        byte[] whole = File.ReadAllBytes(Write("bank.h5", Physical));
        for (int length = 8; length < whole.Length; length += 37)
        {
            File.WriteAllBytes(folder.PathOf("cut.h5"), whole[..length]);
            var error = Record.Exception(() => Assert.Equal(Physical, Read(folder.PathOf("cut.h5"))));
            Assert.True(error is null or InputException, $"Cut at {length}: {error}");
        }
    }

    private static void AssertClose(double[] expected, double[] actual) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) < 1e-6);

    private List<double[]> Read(string path, ExperimentSetup? setup = null) =>
        new BankReader(path, (setup ?? Setup).Templates, notices.Add).Read();

    private string Write(string name, double[][] templates)
    {
        using var stream = File.Create(folder.PathOf(name));
        Action<Stream, ExperimentSetup, IReadOnlyList<double[]>> write =
            Path.GetExtension(name) == ".h5" ? BankFile.WriteHdf : BankFile.WriteCsv;
        write(stream, Setup, templates);
        return folder.PathOf(name);
    }
}

using Precession.PostNewtonian;

namespace Precession.Analysis.Tests;

/// <summary>The parameters that plugins bring, in files and in drawn populations.</summary>
public sealed class ExtraColumnTests : PopulationFiles
{
    private static readonly InstalledParameter[] Installed =
        [new(Tides.Deformability, "PN term", "tides"), new(Dipole.Strength, "PN term", "dipole")];

    private static readonly TakenExtras OnlyTides = new([Tides.Deformability], Installed);

    /// <summary>The combinations are those of Bilby 2.8 for masses of 1.6 and 1.2.</summary>
    [Theory]
    [InlineData("mass1 mass2 lambda1 lambda2|1.6 1.2 200 1100")]
    [InlineData("mass_1 mass_2 lambda_1 lambda_2|1.6 1.2 200 1100")]
    [InlineData("mass1 mass2 lambda1 lambda2|1.2 1.6 1100 200")]
    [InlineData("mass1 mass2 tidal_lambda1 tidal_lambda2|1.6 1.2 200 1100")]
    [InlineData("m1 m2 d_luminosity l1 l2|1.6 1.2 40 200 1100")]
    [InlineData("mass_1 mass_2 lambda_tilde delta_lambda_tilde|1.6 1.2 482.736588692 92.003561357")]
    [InlineData("mass_1 mass_2 lambda_tilde delta_lambda_tilde|1.2 1.6 482.736588692 92.003561357")]
    [InlineData("m1 m2 lambdat dlambdat|1.6 1.2 482.736588692 92.003561357")]
    [InlineData("m1 m2 phiorb lam_tilde dlam_tilde|1.6 1.2 0 482.736588692 92.003561357")]
    [InlineData("mass_1 mass_2 lambda_symmetric lambda_antisymmetric|1.6 1.2 650 450")]
    [InlineData("mass_1 mass_2 lambda_2 lambda_tilde|1.6 1.2 1100 482.736588692")]
    [InlineData("mass_1 mass_2 lambda_1 lambda_2 lambda_tilde delta_lambda|1.6 1.2 200 1100 483 92")]
    [InlineData("mass_1 mass_2 luminosity_distance lambda_1 lambda_2 eos_spectral_pca_gamma_0|1.6 1.2 40 200 1100 0.5")]
    public void Tides_are_read_in_every_form_and_stay_with_their_bodies(string text)
    {
        var target = Assert.Single(Read(WithTides(text)));

        Assert.All((Binary[])[target.Binary, target.Source.Binary, target.HeavierFirst().Binary],
            binary => AssertTides(200, 1100, binary));
        Assert.Equal(target.Mass1 > target.Mass2 ? 200 : 1100, target.ToRow().Number("lambda1"), 1e-5);
        Assert.DoesNotContain(Notices, notice => notice.Contains("lambda", StringComparison.Ordinal));
    }

    [Fact]
    public void The_mean_alone_is_shared_as_Bilby_shares_it_and_a_notice_says_so()
    {
        AssertTides(197.564923, 832.536961, Read(WithTides("mass1 mass2 lambda_tilde|1.6 1.2 400"))[0].Binary);
        AssertTides(197.564923, 832.536961, Read(WithTides("mass1 mass2 lambda_tilde|1.2 1.6 400"))[0].Binary);
        AssertNotice("their ratio is assumed");
    }

    [Fact]
    public void What_a_file_leaves_open_has_the_default()
    {
        AssertTides(0, 700, Read(WithTides("mass1 mass2 lambda2|7 1.3 700"))[0].Binary);
        AssertNotice("the column lambda1 is missing, and is taken as 0");
        AssertTides(0, 700, Read(WithTides("mass1,mass2,lambda1,lambda2|7,1.3,None,700"))[0].Binary);
        Assert.Equal(0, Read(WithTides("mass1 mass2 lambda_tilde delta_lambda_tilde|7 1.3 5.3285 2.8271"))[0].ToRow()["lambda1"]);
    }

    [Fact]
    public void Tides_in_the_spare_columns_of_injections_are_read() => Assert.Contains(600,
        Read(From(Repository.PathOf("tests/faults/hidden-tides/injections.xml")) with { Taken = OnlyTides })
            .Select(target => target.ToRow().Number("lambda1")));

    [Theory]
    [InlineData("lambda1|-3", "t.txt:2: lambda1 is -3, but it lies from 0 to 100000")]
    [InlineData("lambda_tilde delta_lambda_tilde|100 300", "lambda1, from lambda_tilde and delta_lambda_tilde, is -")]
    [InlineData("lambda1 lambda2 lambda_tilde|200 1100 300", "lambda_tilde is 300, but the other columns give 482.7")]
    [InlineData("lambda_s|300", "do not follow from lambda_s alone")]
    [InlineData("lamda1|300", "looks like lambda1")]
    [InlineData("lambda1 dQuadMon1|300 4", "dQuadMon1 is 4, but the chosen models have no tides of this kind. To go on")]
    [InlineData("dipole_b|0.01", "dipole_b is 0.01, but no chosen model takes it. It would be taken by the PN term 'dipole'")]
    public void What_cannot_be_taken_is_refused(string columns, string cause) => Assert.Contains(
        cause, Refusal(WithTides("mass1 mass2 " + columns.Replace("|", "|1.6 1.2 ", StringComparison.Ordinal))));

    [Fact]
    public void A_refusal_names_the_plugin_and_a_column_at_its_default_needs_none()
    {
        var none = new TakenExtras([], Installed);

        Assert.Contains("terms: [tides]", Refusal(Saved("mass1 mass2 lambda_tilde|1.4 1.4 400") with { Taken = none }));
        Assert.Single(Read(Saved("mass1 mass2 lambda1 dipole_b|1.4 1.4 0 0") with { Taken = none }));
    }

    [Fact]
    public void Each_extra_is_drawn_from_its_distribution_and_changes_no_other_draw()
    {
        var mass = new Distribution { Uniform = new(1, 2) };
        var plain = new Population { Count = 2000, Mass1 = mass, Mass2 = mass, Chi1 = 0.1, Distance = 40 };
        Distribution tides = new() { Uniform = new(0, 1000) };
        var drawn = Read(plain with
        {
            Taken = OnlyTides,
            Extras = new Dictionary<string, Distribution> { ["lambda1"] = tides, ["lambda2"] = tides, ["dipole_b"] = 0 },
        });
        double[] Column(string name) => [.. drawn.Select(target => target.ToRow().Number(name))];

        Assert.Equal(Read(plain), drawn.Select(target => target with { Extras = default }));
        Assert.Equal(500, Column("lambda1").Average(), 20.0);
        Assert.All((string[])["mass1", "lambda2"], other =>
            Assert.Equal(0, MathNet.Numerics.Statistics.Correlation.Pearson(Column("lambda1"), Column(other)), 0.07));
    }

    private static void AssertTides(double heavier, double lighter, Binary binary)
    {
        Assert.Equal(heavier, binary.Extras.ValueOf(Tides.Deformability, 1), 1e-5);
        Assert.Equal(lighter, binary.Extras.ValueOf(Tides.Deformability, 2), 1e-5);
    }

    private Population WithTides(string text) => Saved(text) with { Taken = OnlyTides };
}

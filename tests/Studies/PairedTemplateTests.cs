namespace Precession.Studies.Tests;

/// <summary>The study <c>match</c> takes a template by its family's parameters, or by masses and spins.</summary>
public sealed class PairedTemplateTests : IDisposable
{
    private const string Own = "template_total_mass,template_eta,template_spin1z,template_spin2z,template_spin1x";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Every_form_of_one_template_gives_the_same_parameters_and_match()
    {
        var (rows, _) = Run(0,
            (Own, "40,0.1875,0.3,-0.2,0.4"),
            ("template_mass1,template_mass2,template_spin1z,template_spin2z,template_spin1x", "30,10,0.3,-0.2,0.4"),
            ("template_m1,template_m2,template_spin1z,template_spin2z,template_spin2y", "10,30,-0.2,0.3,-0.4"),
            ("template_mass_1,template_mass_2,template_a_1,template_cos_tilt_1,template_chi_2", "30,10,0.5,0.6,-0.2"),
            (Own + ",template_mass1", "40,0.1875,0.3,-0.2,0.4,99"));
        Assert.Equal(5, rows.Count);
        Assert.All(Own.Split(',').Append("match"), column =>
            Assert.All(rows, row => Assert.Equal(rows[0].Number(column), row.Number(column), 1e-6)));
    }

    [Fact]
    public void A_spin_that_the_family_cannot_hold_is_pointed_out() => Assert.Contains(
        "phenom-tp cannot hold the second spin in the orbital plane",
        Run(0, ("template_mass1,template_mass2,template_spin2x", "30,10,0.5")).Said);

    [Fact]
    public void Bad_templates_are_refused_at_their_row()
    {
        string said = Run(2,
            ("template_mass1,template_mass2", "30,-1"),
            ("template_mass1,template_mass2", "900,1"),
            ("template_mass1,template_mass2,template_lambda2", "30,2,400"),
            ("template_total_mass,template_eta,template_spin1z", "40,0.2,0")).Said;
        Assert.Matches(@"0\.csv:2: in the columns template_\*, mass2 is -1", said);
        Assert.Matches(@"1\.csv:2: .*template_eta is", said);
        Assert.Matches(@"2\.csv:2: .*no tides", said);
        Assert.Matches(@"3\.csv.*no column template_spin2z", said);
    }

    /// <summary>Runs one case for each file of one template.</summary>
    private (List<Row> Rows, string Said) Run(int exitCode, params (string Columns, string Cells)[] templates)
    {
        var cases = templates.Select((template, at) =>
        {
            folder.Write($"{at}.csv", $"mass1,mass2,spin1x,inclination,{template.Columns}\n30,10,0.4,1,{template.Cells}\n");
            return $"{{name: c{at}, population: {at}.csv}}";
        });
        string experiment = folder.Write("e.yaml", "{study: match, start-frequency: 20, noise: advanced-ligo, "
            + $"target: phenom-tphm, search: phenom-tp, cases: [{string.Join(", ", cases)}]}}");
        string said = Cli.Run("run", experiment, "--out", folder.PathOf("run")).Expect(exitCode).Error;
        return (exitCode == 0 ? [.. Reference.ReadCsv(folder.PathOf("run/results.csv"))] : [], said);
    }
}

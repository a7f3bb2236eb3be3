using Precession.PostNewtonian;

namespace Precession.Analysis.Tests;

public sealed class FitChartTests
{
    [Fact]
    public void Every_template_lies_in_the_box_and_comes_back_from_its_point() => Draws.ForAll(500, random =>
    {
        var chart = new FitChart(new SingleSpinFamily(new()).Parameters);
        double[] template = random.Template(), point = chart.ToPoint(template), back = new double[4];
        Assert.All(chart.BoundsAround([template]).Zip(point), axis => Assert.True(axis.First.Contains(axis.Second)));
        Assert.Equal(0, chart.ToTemplate(point, back), 1e-12);
        Assert.All(template.Zip(back), pair => Assert.Equal(pair.First, pair.Second, 1e-10));
    });

    [Fact]
    public void So_does_every_template_with_aligned_spins_and_one_across() => Draws.ForAll(500, random =>
    {
        TemplateParameter Parameter(string name, double low, double high) => new(name, new(low, high), new(low, high));
        TemplateParameter[] parameters =
        [
            Parameter("total_mass", 10, 100), Parameter("eta", 0.05, 0.25),
            Parameter("spin1z", -0.9, 0.9), Parameter("spin2z", -0.5, 0.9), Parameter("spin1x", 0, 0.9),
        ];
        var chart = new FitChart(parameters);
        double[] template = [.. parameters.Select(parameter => random.Between(parameter.Bounds.Low, parameter.Bounds.High))];
        double[] point = chart.ToPoint(template), back = new double[5];
        Assert.All(chart.BoundsAround([template]).Zip(point), axis => Assert.True(axis.First.Contains(axis.Second)));
        Assert.Equal(0, chart.ToTemplate(point, back), 1e-12);
        Assert.All(template.Zip(back), pair => Assert.Equal(pair.First, pair.Second, 1e-10));
    });

    [Fact]
    public void Every_point_gives_a_template_within_the_bounds_and_fixed_parameters_stay_fixed() => Draws.ForAll(500, random =>
    {
        Interval Range(double low, double high) => random.Next(3) == 0 ? new(high, high) : new(low, high);
        var family = new SingleSpinFamily(
            new() { TotalMass = Range(9, 12), Eta = Range(0.1, 0.25), Chi = Range(0.2, 1), Kappa = Range(0, 0.5) });
        var chart = new FitChart(family.Parameters);
        double[] template = new double[4];
        chart.ToTemplate([.. chart.BoundsAround([chart.Clamp(random.Template())])
            .Select(axis => random.Between(axis.Low, axis.High))], template);
        Assert.All(family.Parameters.Zip(template), pair => Assert.True(pair.First.Bounds.Contains(pair.Second)));
    });
}

using Precession.Noise;
using Precession.Optimizers;
using Precession.PostNewtonian;
using Precession.Runner;
using Precession.Studies;

var result = ExperimentRunner.Run(ExperimentSource.FromStudy(new FittingFactorStudy(new()
{
    StartFrequency = 60,
    Noise = new LigoI(),
    Target = new DoubleSpinTarget(new() { PnOrder = 2 }),
    Search = new SingleSpinFamily(new() { PnOrder = 2 }),
    Optimizer = new Simplex(new()),
    Population = new() { Count = 2, Mass1 = 12, Mass2 = 8, Chi1 = 0.6, Chi2 = 0.6 },
})));
Console.WriteLine($"mean fitting factor {result.Statistic("mean_ff").Value}");

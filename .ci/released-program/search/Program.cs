// A library program of release 0.1.0, which builds a bank and searches with it. Never edit it to suit today's libraries.
using Precession;
using Precession.Analysis;
using Precession.Noise;
using Precession.Optimizers;
using Precession.PostNewtonian;

const long Seed = 1;
var search = new StrainSearch(new()
{
    StartFrequency = 50,
    Noise = new AdvancedLigo(),
    Target = new DoubleSpinTarget(new()),
    Search = new SingleSpinFamily(new()),
    Optimizer = new Simplex(new()),
    Simulate = new() { Duration = 48, Detectors = ["H1", "L1"] },
    Population = new() { Count = 1, Mass1 = 13, Mass2 = 10, Chi1 = 0.2, Chi2 = 0.2 },
    Inject = new(Snr: 20),
    Bank = new()
    {
        Population = new() { Mass1 = 13, Mass2 = 10, Chi1 = 0.2, Chi2 = 0.2 },
        Coverage = 0.8,
    },
});

foreach (var stage in search.ListStages(new(Seed, Console.Error.WriteLine)))
{
    stage.Accept([.. stage.Items.SelectMany(item => item.Compute(new(new(Seed, item.Id), _ => { })))]);
}

var loudest = search.Results.Coincidences[0];
Console.WriteLine($"snr {loudest.Snr}");
Console.WriteLine($"time {loudest.Time}");
Console.WriteLine($"probability {search.Results.FalseAlarmProbability(loudest)}");

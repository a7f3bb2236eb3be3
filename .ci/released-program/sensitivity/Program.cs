// A library program of release 0.2.0, with the types of banks and searches. Never edit it to suit today's libraries.
using Precession;
using Precession.Analysis;
using Precession.Noise;
using Precession.Optimizers;
using Precession.Phenom;

const long Seed = 1;
var context = new StudyContext(Seed, Console.Error.WriteLine);
var binaries = new Population { Count = 40, Mass1 = new() { Uniform = new(30, 34) }, Mass2 = 28, Chi1 = 0.2, Chi2 = 0.2 };
var options = new SensitivityOptions
{
    StartFrequency = 30,
    SampleRate = 512,
    Noise = new AdvancedLigo(),
    Target = new PhenomTphmTarget(new()),
    Search = new PhenomTFamily(new()),
    Optimizer = new Simplex(new()),
    Population = binaries,
    Bank = new() { Population = binaries with { Count = null }, Coverage = 0.8 },
    Simulate = new() { Duration = 100 },
    Ranking = new CoherentRanking(glitchSnr: 8),
    Cleaning = new() { CorrectDrift = false },
    FalseAlarmRate = 100,
    Spacing = 2,
};

// One signal, against its own template and against the best of a few.
var setup = new ExperimentSetup(options);
var target = setup.Targets(context).First();
double[] own = options.Search.FirstGuesses(target.Binary).First();
var signal = setup.SignalOf(target);
var matcher = new Matcher(options.Noise, setup.Band);
Console.WriteLine($"log snr {Math.Log(matcher.SetSignal(signal, target.Orientation.Polarization))}");
Console.WriteLine($"match {matcher.Match(setup.Evolve(own)).Match}");

var index = new BankIndex(setup, [[50, 0.25, 0, 0], [60, 0.25, 0, 0], [70, 0.25, 0, 0]]);
setup.Matcher.SetSignal(signal, target.Orientation.Polarization);
Console.WriteLine($"match {index.BestMatch(signal, target.Orientation.Polarization).Value}");
Console.WriteLine($"match {index.BestMatch(setup.Targets(context).Last()).Value}");

AntennaResponse response = Detector.Named("V1")!.Response(new SkyPosition(1, 0.5), polarization: 0.3, time: 1e9);
Console.WriteLine($"antenna {response.Plus}\nantenna {response.Cross}");

var search = new SensitivitySearch(options);
foreach (var stage in search.ListStages(context))
{
    stage.Accept([.. stage.Items.SelectMany(item => item.Compute(new(new(Seed, item.Id), _ => { })))]);
}

Estimate volume = search.Results.Volume;
Console.WriteLine($"log volume {Math.Log(volume.Value)}");

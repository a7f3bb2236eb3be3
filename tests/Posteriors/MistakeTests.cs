using Precession.PostNewtonian;
using static Precession.Posteriors.Tests.Events;

namespace Precession.Posteriors.Tests;

public sealed class MistakeTests
{
    private static readonly Population One = Fixed with { Count = 1 };

    private static readonly Dictionary<string, (PosteriorOptions Options, string Key)> Mistakes = new()
    {
        ["needs data"] = (Usual with { Simulate = null }, "strain"),
        ["need a noise curve"] = (Usual with { Noise = null }, "simulate"),
        ["needs the GPS time"] = (Usual with { Time = null }, "time"),
        ["The strain runs from GPS 1200000000 to 1200000064"] = (Usual with { Time = 5 }, "time"),
        ["too near an end"] = (Usual with { Time = Time + 3.9 }, "time"),
        ["nothing to inject"] = (Usual with { Inject = new() }, "inject"),
        ["call it prior"] = (Usual with { Population = One }, "population"),
        ["is called model"] = (Usual with { Target = new PhenomTpTarget() }, "target"),
        ["outside the window"] = (Usual with { Population = One, Inject = new(Times: [Time - 9]) }, "time"),
        ["one time for each"] = (Usual with { Population = One, Inject = new(Times: [1, 2]) }, "inject.times"),
        ["is not known"] = (Usual with { Simulate = Usual.Simulate! with { Detectors = ["X9"] } }, "simulate.detectors"),
        ["next to nothing"] = (Usual with { Band = new() { Low = 300, High = 310 } }, "band"),
        ["leaves the noise curve"] = (Usual with { Band = new() { Low = 0.5 }, StartFrequency = 20 }, "band"),
        ["Make it return the square"] = (Usual with { Noise = new AmplitudeNoise() }, "noise"),
        ["listed twice"] = (Usual with { PnTerms = [new QuadrupoleMonopole(), new QuadrupoleMonopole()] }, "pn-terms"),
        ["power of two"] = (Usual with { SampleRate = 1000 }, "sample-rate"),
        ["neither a file nor a count"] = (Usual with { Prior = One }, "prior.count"),
        ["too little for two masses"] = (Usual with { Prior = new() { Mass1 = 30 } }, "prior"),
        ["from 0 to 1"] = (Usual with { Prior = new() { Chi1 = Uniform(0, 2) } }, "prior.chi1"),
        ["no values between"] = (Usual with { Prior = new() { Distance = new() { Min = 9, Max = 5 } } }, "prior.distance"),
        ["redshift of 10"] = (Usual with { Prior = new() { Distance = Uniform(1, 1e6) } }, "prior.distance"),
        ["only up to 200"] = (Usual with { Prior = new() { Mass1 = Uniform(5, 2000), Mass2 = Uniform(5, 2000) } }, "prior"),
        ["the limit is 2048 s"] =
            (Usual with { Prior = new() { Mass1 = 0.2, Mass2 = 0.2 }, Model = new DoubleSpinTarget(new()) }, "prior"),
        ["fixes every parameter"] = (Usual with { Prior = Fixed, TimeWindow = 0 }, "prior"),
    };

    public static TheoryData<string> Causes => [.. Mistakes.Keys];

    [Theory]
    [MemberData(nameof(Causes))]
    public void A_mistake_is_refused_at_its_key_before_any_work(string cause)
    {
        var error = Assert.Throws<OptionException>(() =>
            new PosteriorRun(Mistakes[cause].Options).ListEvents(new(1, _ => { })).ToList());
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
        Assert.Equal(Mistakes[cause].Key, error.Key);
    }

    [NoiseCurve("amplitude", "Forgets to square.")]
    private sealed class AmplitudeNoise : INoiseCurve
    {
        public double Psd(double frequency) => 4e-24;
    }
}

using Xunit.Abstractions;

namespace Precession.Phenom.Tests;

/// <summary>The model against LALSuite's.</summary>
public sealed class ReferenceWaveformTests(ITestOutputHelper output)
{
    private const double Rate = 16384;

    private static readonly ILookup<Cell, Row> Samples = Reference.Rows("waveform-imr-samples.csv").ToLookup(row => row["id"]);

    [Theory]
    [InlineData(WaveformSettings.FineTolerance)]
    [InlineData(1e-7)]
    public void The_waveforms_are_reproduced(double tolerance) => Assert.All(Reference.Rows("waveform-imr.csv"), row =>
    {
        bool hasHigherModes = row["model"].Text!.EndsWith("hm", StringComparison.Ordinal);
        ITargetModel model = hasHigherModes ? new PhenomTphmTarget(new()) : new PhenomTpTarget();
        var settings = new WaveformSettings(row.Number("f_start"))
        {
            ReferenceFrequency = row.Number("f_ref"),
            SampleRate = Rate,
            Tolerance = tolerance,
        };
        var signal = model.SignalOf(new(row.Binary(), row.Number("inclination"), row.Number("coa_phase")), settings);

        double error = 0, size = 0;
        foreach (var sample in Samples[row["id"]])
        {
            var (plus, cross) = At(signal, sample.Number("time"));
            error += Math.Pow(plus - sample.Number("h_plus"), 2) + Math.Pow(cross - sample.Number("h_cross"), 2);
            size += Math.Pow(sample.Number("h_plus"), 2) + Math.Pow(sample.Number("h_cross"), 2);
        }

        output.WriteLine($"{row["id"]}: rms {Math.Sqrt(error / size):P2}");
        Assert.Equal(row.Number("ref_peak_time"), -signal.Start, 1e-5);
        Assert.InRange(Math.Sqrt(error / size), 0, 0.015);
    });

    [Fact]
    public void An_aligned_binary_takes_its_phase_from_a_reference_in_the_ringdown()
    {
        // LALSuite's IMRPhenomTHM at 1 Mpc, at the last sample of 4096 Hz before the peak. The binary peaks near 87 Hz.
        var settings = new WaveformSettings(20) { ReferenceFrequency = 100, SampleRate = Rate };
        var signal = new PhenomTphmTarget(new()).Generate(new(Binary.FromMasses(80, 60, new(0, 0, 0.3)), 1.1, 0.7), settings);
        var (plus, cross) = At(signal, 787 / 4096.0);

        Assert.InRange(double.Hypot(plus + 6.51649e-19, cross - 5.08342e-19) / double.Hypot(plus, cross), 0, 0.015);
    }

    private static (double Plus, double Cross) At(Signal signal, double sinceStart)
    {
        if (signal is OrbitSignal own)
        {
            double Strain(double polarization) => Quadrupole.Strain(own.Orbit, own.SeenAt(polarization), sinceStart);
            return (Strain(0), Strain(Math.PI / 4));
        }

        var (samples, at) = ((TimeSignal)signal, (int)Math.Round(sinceStart * Rate));
        return at < samples.Plus.Length ? (samples.Plus[at], samples.Cross[at]) : default;
    }
}

using System.Runtime.InteropServices;
using Xunit.Abstractions;

namespace Precession.External.Tests;

/// <summary>Calls the user's own LALSuite. It runs alone, since one test weighs the whole process's memory.</summary>
[Collection(nameof(RealLibraryTests))]
[CollectionDefinition(nameof(RealLibraryTests), DisableParallelization = true)]
public sealed class RealLibraryTests(ITestOutputHelper output) : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [LalFact(needsData: true)]
    public void IMRPhenomXPHM_has_the_reference_matches()
    {
        string noise =
            $"{{use: file, kind: asd, path: '{Path.Combine(Repository.SharedData, "noise", "aLIGO_O4_high_asd.txt")}'}}";
        var rows = Matches(
            Reference.PathOf("match-xphm.csv"), "{use: lal, approximant: IMRPhenomXPHM}", "phenom-tp", noise);

        double worst = Reference.Rows("match-xphm.csv").Select((row, at) => Math.Abs(row.Number("ref_match") - rows[at])).Max();
        output.WriteLine($"The matches differ by at most {worst:G2}.");
        Assert.InRange(worst, 0, 3e-3);
    }

    [LalFact]
    public void A_model_in_time_agrees_with_our_own_and_one_in_frequency_with_itself()
    {
        string pairs = folder.Write("pairs.csv", """
            mass1,mass2,spin1z,spin2z,inclination,polarization,template_total_mass,template_eta,template_spin1z,template_spin2z
            30,10,0.5,-0.3,1,0.4,40,0.1875,0.5,-0.3
            10,30,-0.3,0.5,2,0,40,0.1875,0.5,-0.3
            30,10,0.5,-0.3,1,0.4,40,0.1875,0.4,-0.3
            """);
        const string PhenomT = "{use: lal, approximant: IMRPhenomT}", PhenomD = "{use: lal, approximant: IMRPhenomD}";
        double[] own = Matches(pairs, "phenom-tp", "phenom-t"), itself = Matches(pairs, PhenomD, PhenomD);

        Assert.Equal(own, Matches(pairs, PhenomT, "phenom-t"), (a, b) => Math.Abs(a - b) < 2e-3);
        Assert.Equal(own, Matches(pairs, "phenom-tp", PhenomT), (a, b) => Math.Abs(a - b) < 2e-3);
        Assert.All(itself[..2], match => Assert.InRange(match, 0.999, 1));
        Assert.InRange(itself[2], 0.5, 0.97);
    }

    [LalFact]
    public void Its_tides_are_ours()
    {
        string pairs = folder.Write("pairs.csv", """
            mass1,mass2,lambda1,lambda2,template_mass1,template_mass2,template_lambda1,template_lambda2
            4,2,0,4000,4,2,0,4000
            2,4,4000,0,4,2,0,4000
            4,2,0,4000,4,2,4000,0
            """);
        double[] matches = Matches(pairs, "{use: lal, approximant: TaylorT4}", "{use: non-spinning, terms: [tides]}");

        Assert.All(matches[..2], match => Assert.InRange(match, 0.998, 1));
        Assert.InRange(matches[2], 0.5, 0.95);
    }

    [LalFact]
    public void Each_model_takes_what_it_has_and_no_more()
    {
        static bool Takes(string model, ExtraParameter extra, params double[] values) => Record.Exception(() =>
            new LalTarget(new() { Approximant = model })
                .Generate(new(Binary.FromMasses(3, 1.4) with { Extras = ExtraValues.Of([extra], values) }), new(100))) is null;
        string[] models = ["IMRPhenomXAS", "IMRPhenomT", "TaylorF2", "IMRPhenomPv2_NRTidalv2", "IMRPhenomNSBH", "EccentricFD"];

        Assert.Equal([false, false, true, true, false, false],
            models.Select(model => Takes(model, LalExtras.Deformability, 90, 0)));
        Assert.Equal([false, false, true, true, true, false],
            models.Select(model => Takes(model, LalExtras.Deformability, 0, 700)));
        Assert.Equal([false, false, false, false, false, true],
            models.Select(model => Takes(model, LalExtras.Eccentricity, 0.1)));
        Assert.Equal((true, false),
            (Takes("EccentricTD", LalExtras.Eccentricity, 0.1), Takes("EccentricTD", LalExtras.Eccentricity, 0)));
    }

    [LalFact]
    public void A_binary_outside_the_models_range_fails_and_the_next_is_made()
    {
        var model = new LalTarget(new() { Approximant = "IMRPhenomD" });

        Assert.Contains("IMRPhenomD",
            Assert.Throws<InvalidOperationException>(() => model.Generate(new(new(9000, 0.25)), new(20))).Message);
        Assert.IsType<FrequencySignal>(model.Generate(new(new(60, 0.25)), new(20)));
    }

    [LalFact]
    public void A_heavy_templates_abrupt_start_is_pointed_out_and_the_cure_works()
    {
        (string Notices, double Ff) Fit(string run, params string[] settings) => (
            Cli.Run(["run", Repository.PathOf("tests/faults/heavy-start/e.yaml"), "--out", folder.PathOf(run), .. settings])
                .Expect(0).Error,
            Reference.ReadCsv(folder.PathOf(run + "/results.csv"))[0].Number("ff"));

        Assert.Contains("start-frequency: 10, taper: 1, band: {low: 20}", Fit("abrupt").Notices);
        var cured = Fit("cured", "--set", "start-frequency=10", "--set", "taper=1", "--set", "band.low=20");
        Assert.InRange(cured.Ff, 0.997, 1);
        Assert.DoesNotContain("abruptly", cured.Notices);
    }

    [LalFact]
    public void Ten_thousand_waveforms_on_all_threads_are_alike_and_leak_nothing()
    {
        string[] names = ["IMRPhenomD", "IMRPhenomXAS", "IMRPhenomXP", "TaylorT4"];
        var models = Array.ConvertAll(names, name => new LalTarget(new() { Approximant = name }));
        double Sample(int call) => models[call % names.Length].Generate(new(new(60, 0.2), 1), new(30) { SampleRate = 256 }) switch
        {
            FrequencySignal spectrum => spectrum.Plus[(int)(50 / spectrum.Spacing)].Real,
            var series => ((TimeSignal)series).Plus[10],
        };
        double[] expected = [.. Enumerable.Range(0, names.Length).Select(Sample)];
        long HeapAfter(int calls)
        {
            Parallel.For(0, calls, new() { MaxDegreeOfParallelism = 4 },
                call => Assert.Equal(expected[call % names.Length], Sample(call)));
            var heap = OperatingSystem.IsLinux() ? MallocInfo() : default;
            return heap.InUse + heap.Mapped;
        }

        // With LAL_DEBUG_LEVEL=MEMDBG, LALSuite counts its own bytes exactly. Otherwise the count stays 0.
        nint counter = NativeLibrary.GetExport(NativeLibrary.Load(Libraries.Real!), "lalMallocTotal");
        long before = HeapAfter(1000), held = Marshal.ReadInt64(counter), growth = HeapAfter(10_000) - before;
        output.WriteLine($"The C heap grew by {growth} bytes. LALSuite held {held}, and holds {Marshal.ReadInt64(counter)}.");
        Assert.Equal(held, Marshal.ReadInt64(counter));

        // The runtime's own use of that heap varies by a megabyte or so. One leaked series in each call would be fifty.
        Assert.InRange(growth, long.MinValue, 3_000_000);
    }

    [DllImport("libc", EntryPoint = "mallinfo2")]
    private static extern Heap MallocInfo();

    private double[] Matches(string population, string target, string search, string noise = "advanced-ligo")
    {
        string run = folder.PathOf(Path.GetRandomFileName());
        string experiment = folder.Write("e.yaml", $$"""
            study: match
            start-frequency: 20
            band: {high: 1024}
            noise: {{noise}}
            target: {{target}}
            search: {{search}}
            population: '{{population}}'
            """);
        Cli.Run("run", experiment, "--out", run).Expect(0);
        return [.. Reference.ReadCsv(Path.Combine(run, "results.csv")).Select(row => row.Number("match"))];
    }

    /// <summary>glibc's struct mallinfo2.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 80)]
    private struct Heap
    {
        [FieldOffset(32)]
        public long Mapped;

        [FieldOffset(56)]
        public long InUse;
    }
}

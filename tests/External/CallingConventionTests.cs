using System.Numerics;
using System.Runtime.InteropServices;

namespace Precession.External.Tests;

/// <summary>Calls a library of our own, whose waveforms are the arguments that reached it.</summary>
public sealed class CallingConventionTests : IDisposable
{
    private const double Sun = 1.98841e30, Megaparsec = 3.0856776e22;

    private static readonly Source Source = new(Binary.FromMasses(30, 10, new(0.1, 0.2, 0.3), new(-0.4, -0.5, -0.6)), 0.7, 0.8);
    private static readonly WaveformSettings Settings = new(20) { ReferenceFrequency = 50, SampleRate = 4096 };
    private static readonly double[] Arguments =
        [30 * Sun, 10 * Sun, 0.1, 0.2, 0.3, -0.4, -0.5, -0.6, Megaparsec, 0.7, 0.8, 0, 0, 0, 20, 50];

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [CompilerFact]
    public void Every_argument_reaches_its_place_in_time()
    {
        var signal = Assert.IsType<TimeSignal>(Target("Time").Generate(Source, Settings));

        AssertClose(Arguments, signal.Plus.ToArray());
        AssertClose(Arguments, signal.Cross.ToArray().Select(value => -value));
        Assert.Equal((4096, -1.75), (signal.SampleRate, signal.Start));
    }

    [CompilerFact]
    public void Every_argument_reaches_its_place_in_frequency()
    {
        var signal = Assert.IsType<FrequencySignal>(Target("Frequency").Generate(Source, Settings));
        int first = (int)(100 / signal.Spacing);

        AssertClose([.. Arguments, 2048], signal.Plus.Slice(first, 17).ToArray().Select(value => value.Real));
        Assert.Equal(-Complex.ImaginaryOne * signal.Plus[first], signal.Cross[first]);
        Assert.InRange(-signal.Start, Source.Binary.NewtonianDuration(20), 1 / signal.Spacing - 0.1);
    }

    [CompilerFact]
    public void The_bodies_arrive_in_the_users_order_even_if_the_second_is_the_heavier()
    {
        var source = Source.FromMasses(10, 30, new(0.1, 0.2, 0.3), new(-0.4, -0.5, -0.6), 0.7, 0.8);
        var signal = Assert.IsType<TimeSignal>(Target("Time").Generate(source, Settings));

        AssertClose([10 * Sun, 30 * Sun, .. Arguments[2..]], signal.Plus.ToArray());
    }

    [CompilerFact]
    public void Tides_and_eccentricity_arrive_with_their_bodies()
    {
        var source = Source.FromMasses(10, 30, default, default, 0, 0);
        ExtraParameter[] all = [LalExtras.Deformability, LalExtras.Eccentricity, LalExtras.Anomaly];
        source = source with { Binary = source.Binary with { Extras = ExtraValues.Of(all, [300, 100, 0.2, 0.5]) } };
        var signal = Assert.IsType<TimeSignal>(Target("Time").Generate(source, Settings));

        AssertClose([0.2, 0.5, 20, 50, 100, 300], signal.Plus[12..].ToArray());
    }

    [CompilerFact]
    public void A_model_that_ignores_or_fails_on_them_is_refused()
    {
        static Binary With(ExtraParameter extra, params double[] values) =>
            Source.Binary with { Extras = ExtraValues.Of([extra], values) };
        static string Refusal(string model, Binary binary) =>
            Assert.Throws<InputException>(() => Target(model).Check(binary, Settings, _ => { })).Message;

        Assert.Contains("lambda2 = 9, but Deaf would ignore", Refusal("Deaf", With(LalExtras.Deformability, 0, 9)));
        Assert.Contains("eccentricity = 0.1, but Deaf", Refusal("Deaf", With(LalExtras.Eccentricity, 0.1)));
        Assert.Contains("tides of the heavier body", Refusal("Frequency", With(LalExtras.Deformability, 9, 0)));
        Assert.Throws<InvalidOperationException>(() => Target("Deaf").Generate(new(With(LalExtras.Eccentricity, 0.1)), Settings));
        Assert.IsType<TimeSignal>(Target("Deaf").Generate(new(With(LalExtras.Anomaly, 1)), Settings));
    }

    [CompilerFact]
    public void A_heavy_template_is_empty_only_if_its_model_can_make_a_light_one()
    {
        Signal Heavy(string model) =>
            new LalFamily(new() { Approximant = model, Library = Libraries.StandIn }).Generate([260, 0.25, 0, 0], Settings);

        Assert.Contains("Input domain error", Assert.Throws<InvalidOperationException>(() => Heavy("Fails")).Message);
        Assert.True(Assert.IsType<TimeSignal>(Heavy("LightOnly")).Plus.IsEmpty);
    }

    [CompilerFact]
    public void A_template_is_an_aligned_binary_seen_face_on()
    {
        var family = new LalFamily(new() { Approximant = "Aligned", Library = Libraries.StandIn });
        var signal = Assert.IsType<TimeSignal>(family.Generate([40, 0.1875, 0.3, -0.6], Settings));

        AssertClose([30 * Sun, 10 * Sun, 0, 0, 0.3, 0, 0, -0.6, Megaparsec, 0, 0, 0, 0, 0, 20, 20], signal.Plus.ToArray());
    }

    [CompilerFact]
    public void Calls_from_all_threads_never_overlap_and_free_every_series()
    {
        LalTarget[] models = [Target("Time"), Target("Frequency"), Target("Fails")];
        int failures = 0;
        Parallel.For(0, 10_002, new() { MaxDegreeOfParallelism = 8 }, call => Interlocked.Add(
            ref failures,
                Record.Exception(() => models[call % 3].Generate(Source, Settings with { SampleRate = 256 })) is null ? 0 : 1));

        int Counter(string name) => Marshal.ReadInt32(NativeLibrary.GetExport(NativeLibrary.Load(Libraries.StandIn), name));
        Assert.Equal((3334, 0, 0), (failures, Counter("live_series"), Counter("overlaps")));
    }

    [CompilerFact]
    public void A_waveform_that_cannot_be_made_says_why()
    {
        string Failure(string model) =>
            Assert.Throws<InvalidOperationException>(() => Target(model).Generate(Source, Settings)).Message;

        Assert.Contains("with Fails (Input domain error)", Failure("Fails"));
        Assert.Contains("not finite", Failure("NotFinite"));
        Assert.Contains("only along the orbital axis", Failure("Aligned"));
    }

    [CompilerFact]
    public void A_wrong_option_is_refused_by_its_key()
    {
        var good = new LalOptions { Approximant = "Time", Library = Libraries.StandIn };
        (LalOptions Options, string Key, string Cause)[] faults =
        [
            (good with { Approximant = "IMRPhenomZ" }, "approximant", "has no model 'IMRPhenomZ'"),
            (good with { Approximant = "NameOnly" }, "approximant", "cannot generate it"),
            (good with { Approximant = "TimetwoPN" }, "approximant", "write approximant: Time."),
            (good with { Domain = WaveformDomain.Frequency }, "domain", "only in time. Remove domain."),
            (good with { Library = folder.PathOf("none.so") }, "library", "there is no liblalsimulation"),
            (good with { Library = folder.Write("text.so", "no library") }, "library", "cannot be used"),
        ];
        Assert.All(faults, fault =>
        {
            var error = Assert.Throws<OptionException>(() => new LalTarget(fault.Options));
            Assert.Equal(fault.Key, error.Key);
            Assert.Contains(fault.Cause, error.Message);
        });
    }

    [CompilerFact]
    public void The_command_finds_the_library_in_the_active_environment_and_loses_only_the_failed_item()
    {
        var wheel = Directory.CreateDirectory(folder.PathOf("venv/lib/python3.12/site-packages/lalsuite.libs"));
        File.Copy(Libraries.StandIn, Path.Combine(wheel.FullName, "liblalsimulation-1a2b3c.so.37.2"));
        folder.Write("p.csv", "id,mass1,mass2,spin1x\naligned,30,10,0\ntilted,30,10,0.5\n");
        string experiment =
            folder.Write("e.yaml", "study: waveform\ntarget: {use: lal, approximant: Aligned}\npopulation: p.csv\n");
        var command = Cli.Command("run", experiment, "--out", folder.PathOf("run"));
        (command.Environment["VIRTUAL_ENV"], command.Environment["LALSIMULATION_PREFIX"]) = (folder.PathOf("venv"), null);
        Cli.Run(command);

        Assert.Equal("aligned", Assert.Single(Reference.ReadCsv(folder.PathOf("run/results.csv")))["id"].Text);
        Assert.Contains("only along the orbital axis", File.ReadAllText(folder.PathOf("run/failures.csv")));
        Assert.Contains("liblalsimulation-1a2b3c", File.ReadAllText(folder.PathOf("run/summary.json")));
    }

    [Theory]
    [InlineData("CONDA_PREFIX", "env", "env/lib/liblalsimulation.so.37")]
    [InlineData("CONDA_PREFIX", "env", "env/lib/liblalsimulation.37.dylib")]
    [InlineData("CONDA_PREFIX", "env", "env/lib/python3.11/site-packages/lalsuite.libs/liblalsimulation-9f.so.37.0.0")]
    [InlineData("PATH", "usr/bin", "usr/lib/x86_64-linux-gnu/liblalsimulation.so.37")]
    [InlineData("PATH", "local/bin/", "local/lib/python3.11/dist-packages/lalsuite.libs/liblalsimulation-9f.so.37.0.0")]
    [InlineData("HOME", "home", "home/.local/lib/python3.11/site-packages/lalsuite.libs/liblalsimulation-9f.so.37.0.0")]
    [InlineData("LD_LIBRARY_PATH", "anywhere", "anywhere/liblalsimulation.so")]
    public void The_library_is_found_where_installers_put_it(string variable, string value, string library)
    {
        var search = new LibraryFinder(name => name == variable ? folder.PathOf(value) : null);
        Directory.CreateDirectory(Path.GetDirectoryName(folder.PathOf(library))!);
        Assert.Null(search.Find());

        string path = folder.Write(library, "");
        Assert.Equal(Path.GetFullPath(path), Path.GetFullPath(search.Find()!));
    }

    private static LalTarget Target(string model) => new(new() { Approximant = model, Library = Libraries.StandIn });

    private static void AssertClose(IEnumerable<double> expected, IEnumerable<double> actual) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= 1e-6 * Math.Abs(a));
}

using System.Text;
using PureHDF;
using static Precession.Search.Tests.GwoscFiles;

namespace Precession.Search.Tests;

public sealed class StrainFileTests : IDisposable
{
    private const int Rate = 256;

    // Few digits, so that every form of text holds them exactly.
    private static readonly double[] Samples =
        [.. Enumerable.Range(0, 4 * Rate).Select(i => Parse($"{i * 37 % 199 - 99}.5e-21"))];

    private readonly TemporaryFolder folder = new();
    private readonly List<string> notices = [];

    public static TheoryData<string> Forms => SavedForms.Names;

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(4096)]
    [InlineData(16384)]
    public void Hdf_and_text_give_the_same_strain(int rate)
    {
        double[] samples = [.. Enumerable.Range(0, 2 * rate).Select(i => Samples[i % Samples.Length])];
        StrainFile[] files =
        [
            Hdf(folder, samples, rate, "L1"),
            At(folder.Write("a.txt", Text(samples, rate))),
            At(folder.Write($"L-L1_GWOSC_V1-{Start}-2.txt", Lines(samples))),
            At(folder.Write("b.txt", Lines(samples))) with { Detector = "L1", Rate = rate, Start = Start },
            At(folder.Write("l1.csv", Table(samples, rate))),
        ];
        Assert.All(files.Select(file => Open(file)), source =>
        {
            Assert.Equal(("L1", (double)Start, rate), (source.Detector, source.Start, source.Rate));
            Assert.Equal(samples, All(source));
        });
        Assert.Empty(notices);
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void A_table_is_read_as_people_save_it(string form)
    {
        File.WriteAllBytes(folder.PathOf("H1.txt"), SavedForms.Save(form, Table(Samples, Rate)));
        var source = Open(At(folder.PathOf("H1.txt")));
        Assert.Equal(((double)Start, Rate), (source.Start, source.Rate));
        Assert.Equal(Samples, All(source));
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void A_column_is_read_as_people_save_it(string form)
    {
        File.WriteAllBytes(folder.PathOf("H1.txt"), SavedForms.Save(form, "strain\n" + Lines(Samples)));
        Assert.Equal(Samples, All(Open(At(folder.PathOf("H1.txt")) with { Rate = Rate })));
    }

    [Fact]
    public void Nan_zeros_and_missing_rows_are_gaps()
    {
        Interval[] expected = [new(Start, Start + 1.5), new(Start + 2, Start + 4)];
        double[] With(double gap) => [.. Samples.Select((x, i) => i is >= 384 and < 512 ? gap : x)];
        string withoutRows = string.Join('\n',
            Table(With(double.NaN), Rate).Split('\n').Where(line => !line.EndsWith("NaN", StringComparison.Ordinal)));
        StrainFile[] files =
        [
            Hdf(folder, With(double.NaN), Rate), Hdf(folder, With(0), Rate),
            At(folder.Write("a.txt", Text(With(double.NaN), Rate).Replace("NaN", "nan"))),
            At(folder.Write("b.txt", Table(With(double.NaN), Rate))), At(folder.Write("c.txt", withoutRows)),
        ];
        Assert.All(files, file => Assert.Equal(expected, Open(file).FindUsable().Stretches));
    }

    [Fact]
    public void Flags_choose_the_seconds()
    {
        var file = Hdf(folder, Samples, Rate, quality: second => new[] { 0b1111, 0b1101, 0b0111, 0b1011 }[second]);
        Assert.Equal([new(Start, Start + 1), new(Start + 2, Start + 3)], Open(file).FindUsable().Stretches);
        Assert.Equal([new(Start, Start + 2), new(Start + 3, Start + 4)], Open(file, ["cbc_cat3"]).FindUsable().Stretches);
        Assert.Equal(4, Open(file, []).FindUsable().Duration);
        Assert.Contains("It has DATA, CBC_CAT1", Assert.Throws<InputException>(() => Open(file, ["CAT1"])).Message);
    }

    [Fact]
    public void Files_that_follow_each_other_are_one_and_those_that_overlap_are_refused()
    {
        StrainSource Part(int from, int to) => Open(Hdf(folder, Samples[(from * Rate)..(to * Rate)], Rate, start: Start + from));
        var joined = new DetectorStrain([Part(1, 4), Part(0, 1)]);
        Assert.Equal([new(Start, Start + 4)], joined.Usable.Stretches);
        Assert.Equal(Samples[128..768], joined.Read(new(Start + 0.5, Start + 3)).Samples.ToArray());
        Assert.Contains("overlap", Assert.Throws<InputException>(() => new DetectorStrain([Part(0, 2), Part(1, 4)])).Message);
    }

    [Theory]
    [InlineData("cut short", "should hold 4 s at 256 Hz, which is 1024 samples, but it has 1000")]
    [InlineData("no rate", "does not state its sample rate")]
    [InlineData("odd rate", "the sample rate is 1000 Hz")]
    [InlineData("slip", ":4: the line is '1.5e-2l'")]
    [InlineData("lost digit", "sample 0 (counting from 0) is 0.015")]
    [InlineData("out of order", ":1026: the time is 1135136334, but the next sample")]
    [InlineData("whole seconds", "the times do not rise")]
    [InlineData("empty", "the file has no rows")]
    public void A_bad_text_file_is_refused_with_its_cause(string fault, string cause)
    {
        string WithFirst(string line) => Text(Samples, Rate).Replace("4\n" + Lines(Samples[..1]), $"4\n{line}\n");
        string path = folder.Write("H1.txt", fault switch
        {
            "cut short" => Text(Samples, Rate)[..^Lines(Samples[1000..]).Length],
            "no rate" => Lines(Samples),
            "odd rate" => Table(Samples, 1000),
            "slip" => WithFirst("1.5e-2l"),
            "lost digit" => WithFirst("1.5e-2"),
            "out of order" => Table(Samples, Rate) + $"{Start},1e-21\n",
            "whole seconds" => string.Concat(Samples.Select((_, i) => $"{Start + i / Rate} 1e-21\n")),
            _ => "",
        });
        string message = Assert.Throws<InputException>(() => Open(At(path)).FindUsable()).Message;
        Assert.StartsWith(path, message);
        Assert.Contains(cause, message);
    }

    [Theory]
    [InlineData(1L << 21)]
    [InlineData(1L << 29)]
    [InlineData(1L << 40)]
    public void A_false_length_is_refused_before_it_is_allocated(long claimed)
    {
        const int Count = 1003;
        string path = folder.PathOf("H1.h5");
        var series = new H5Dataset(Samples[..Count]) { Attributes = new() { ["start_time"] = 0.0, ["delta_t"] = 1.0 / Rate } };
        new H5File { ["data"] = series }.Write(path);
        byte[] bytes = File.ReadAllBytes(path);
        for (int at; (at = bytes.AsSpan().IndexOf(BitConverter.GetBytes((long)Count))) >= 0;)
        {
            BitConverter.GetBytes(claimed).CopyTo(bytes, at);
        }

        File.WriteAllBytes(path, bytes);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.StartsWith(path, Assert.Throws<InputException>(() => Open(At(path)).FindUsable()).Message);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 8_000_000);
    }

    [Fact]
    public void Another_kind_of_hdf_file_is_refused()
    {
        new H5File { ["mass1"] = new[] { 1.0 } }.Write(folder.PathOf("bank.hdf"));
        Assert.Contains("no dataset strain/Strain",
            Assert.Throws<InputException>(() => Open(At(folder.PathOf("bank.hdf")))).Message);
    }

    [Theory]
    [InlineData("hdf")]
    [InlineData("column")]
    [InlineData("table")]
    public void A_damaged_file_gives_strain_or_a_clear_error(string layout)
    {
        double[] samples = Samples[..Rate];
        byte[] original = layout == "hdf" ? File.ReadAllBytes(Hdf(folder, samples, Rate).File.Path)
            : Encoding.UTF8.GetBytes(layout == "column" ? Text(samples, Rate) : Table(samples, Rate));
        Damage.GivesAResultOrAClearError(100, _ => original, path =>
        {
            var strain = new DetectorStrain([Open(At(path))]);
            Assert.All(strain.Usable.Stretches, stretch =>
                Assert.All(strain.Read(stretch).Slice(stretch).ToArray(), x => Assert.True(double.IsFinite(x))));
        });
    }

    [SharedDataFact]
    public void The_file_of_GW151226_reads_as_in_h5py()
    {
        var source = Open(At(Path.Combine(Repository.SharedData, "strain", "H-H1_LOSC_4_V2-1135136334-32.hdf5")));
        Assert.Equal(("H1", 4096), (source.Detector, source.Rate));
        Assert.Equal([new(Start, Start + 32)], source.FindUsable().Stretches);
        Assert.Equal(-1.3912175037938857, All(source).Average() * 1e21, 1e-10);
        Assert.EndsWith("a continuous wave throughout.", Assert.Single(notices));
    }

    [SharedDataFact]
    public void The_files_of_GWpy_and_PyCBC_hold_the_same_strain_as_GWOSCs()
    {
        StrainSource Read(string path) => Open(At(Path.Combine(Repository.SharedData, path)));
        double[] expected = All(Read("strain/H-H1_LOSC_4_V2-1135136334-32.hdf5"));
        notices.Clear();
        Assert.All([Read("strain-variants/gwpy-H1.hdf5"), Read("strain-variants/pycbcts-H1.hdf")], source =>
        {
            Assert.Equal(("H1", (double)Start, 4096), (source.Detector, source.Start, source.Rate));
            Assert.Equal(expected, All(source));
        });
        Assert.Empty(notices);
    }

    [SharedDataFact]
    public void A_file_of_three_detectors_gives_all_or_the_one_chosen()
    {
        var file = At(Path.Combine(Repository.SharedData, "field", "HLV-HW100916-968654552-1.hdf"));
        Assert.Equal([("H1", 968654552.0, 16384), ("L1", 968654552.0, 16384), ("V1", 968654552.0, 16384)],
            file.Open(null, notices.Add).Select(source => (source.Detector, source.Start, source.Rate)));
        Assert.Equal(All(Open(file with { Detector = "V1" })), All(Open(file with { Channel = "V1:h_16384Hz" })));
        Assert.NotEqual(All(Open(file with { Detector = "V1" })), All(Open(file with { Detector = "L1" })));
    }

    [Fact]
    public void Several_channels_of_one_detector_need_a_choice_which_the_message_gives()
    {
        H5Dataset Series(double scale, string unit = "s") => new(Samples.Select(x => scale * x).ToArray())
        {
            Attributes = new() { ["x0"] = (double)Start, ["dx"] = 1.0 / Rate, ["xunit"] = unit },
        };

        new H5File { ["L1:CLEAN"] = Series(1), ["L1:RAW"] = Series(2), ["L1:ASD"] = Series(1, "Hz") }
            .Write(folder.PathOf("a.h5"));
        var file = At(folder.PathOf("a.h5"));
        Assert.Contains("channel: \"L1:", Assert.Throws<InputException>(() => Open(file)).Message);
        Assert.Equal(Samples, All(Open(file with { Channel = "L1:CLEAN" })));
        Assert.Contains("L1:RAW", Assert.Throws<InputException>(() => Open(file with { Channel = "L1:STRAIN" })).Message);
        Assert.Contains("runs over Hz", Assert.Throws<InputException>(() => Open(file with { Channel = "L1:ASD" })).Message);
    }

    [Fact]
    public void A_frame_is_recognised_and_the_message_gives_the_line_that_converts_it()
    {
        var file = At(folder.Write("it's.gwf", "IGWD\0\b")) with { Channel = "H1:STRAIN" };
        string message = Assert.Throws<InputException>(() => Open(file)).Message;
        Assert.Contains("TimeSeries.read(sys.argv[1], sys.argv[2]).write(sys.argv[3])", message);
        Assert.Matches(@"it'\\''s\.gwf' 'H1:STRAIN' '.*it'\\''s\.hdf5'$", message);
    }

    [Theory]
    [InlineData("GW151226-v1-H1.txt", "H1")]
    [InlineData("L-L1_LOSC_4_V1.txt", "L1")]
    [InlineData("V-V1_GWOSC_4KHZ_R1.txt", "V1")]
    [InlineData("H-H1_LDAS_C02_L1.txt", "H1")]
    [InlineData("v1.txt", "V1")]
    [InlineData("GW170817-V1.txt", "V1")]
    [InlineData("GW151226-v1.txt", "GW151226-v1.txt")]
    [InlineData("H1-L1.txt", null)]
    [InlineData("GW151226-V1-H1.txt", null)]
    public void A_detector_is_never_guessed_from_an_ambiguous_name(string name, string? expected)
    {
        var file = At(folder.Write(name, Table(Samples, Rate)));
        if (expected is null)
        {
            Assert.Contains("{file: …, detector: ", Assert.Throws<InputException>(() => Open(file)).Message);
            (file, expected) = (file with { Detector = "H1" }, "H1");
        }

        Assert.Equal(expected, Open(file).Detector);
    }

    [Theory]
    [InlineData(1024, 3)]
    [InlineData(4096, 4)]
    [InlineData(16384, 4)]
    [InlineData(16384, 5)]
    public void Rounded_times_give_the_true_rate(int rate, int decimals)
    {
        string format = "F" + decimals;
        string table = string.Concat(Enumerable.Range(0, 3000).Select(i =>
            (Start + (i + 3.0) / rate).ToString(format, System.Globalization.CultureInfo.InvariantCulture) + " 1e-21\n"));
        var source = Open(At(folder.Write("H1.txt", table)));
        Assert.Equal((rate, 3000), (source.Rate, source.Length));
    }

    [Fact]
    public void The_vetoes_of_S5_and_S6_apply()
    {
        string[] names = ["DATA", "CBCHIGH_CAT1", "CBCHIGH_CAT2", "CBCHIGH_CAT3", "CBCLOW_CAT1", "CBCLOW_CAT2"];
        int[] masks = [0b111111, 0b111011, 0b011111, 0b110111];
        var file = Hdf(folder, Samples, Rate, quality: second => masks[second], tests: names);
        Assert.Equal([new(Start, Start + 1), new(Start + 3, Start + 4)], Open(file).FindUsable().Stretches);
        Assert.Empty(notices);
    }

    [Theory]
    [InlineData("NO_CBC_HW_INJ NO_BURST_HW_INJ NO_DETCHAR_HW_INJ", 0b111, 0b110, "a compact binary")]
    [InlineData("NO_CBC_HW_INJ NO_BURST_HW_INJ NO_DETCHAR_HW_INJ", 0b111, 0b101, "a burst")]
    [InlineData("NO_CBC_HW_INJ NO_BURST_HW_INJ NO_DETCHAR_HW_INJ", 0b111, 0b011, "a test of the detector")]
    [InlineData("HW HW_CBC HW_BURST", 0, 0b011, "a compact binary")]
    [InlineData("HW HW_CBC HW_BURST", 0, 0b101, "a burst")]
    [InlineData("HW HW_CBC HW_BURST", 0, 0b001, "the kind HW")]
    public void Every_hardware_injection_gets_a_notice_whose_cure_leaves_it_out(string names, int free, int injected, string kind)
    {
        var file = Hdf(folder, Samples, Rate, injections: (names.Split(' '), [free, free, injected, free]));
        Assert.Equal(4, Open(file).FindUsable().Duration);
        string notice = Assert.Single(notices);
        Assert.Contains($"{kind} in 1 s from GPS {Start + 2}", notice);
        string[] cure = notice.Split('[', ']')[1].Split(", ");
        Assert.Equal([new(Start, Start + 2), new(Start + 3, Start + 4)], Open(file, cure).FindUsable().Stretches);
        Assert.Single(notices);
    }

    [Theory]
    [InlineData("strain-f8.npy")]
    [InlineData("strain-f4.npy")]
    public void An_array_of_NumPy_is_read_with_the_keys_or_the_name_that_say_when_it_was(string name)
    {
        string path = Repository.PathOf($"tests/Search/fixtures/{name}"), named = folder.PathOf($"L-L1_ANY-{Start}-1.npy");
        File.Copy(path, named);
        Assert.All([Open(At(path) with { Detector = "L1", Rate = Rate, Start = Start }), Open(At(named))], source =>
        {
            double[] late = new double[2];
            source.Read(200, late);
            Assert.Equal(("L1", (double)Start, Rate, Rate), (source.Detector, source.Start, source.Rate, source.Length));
            Assert.Equal([200 / 8.0, 201 / 8.0], late);
        });
        Assert.Empty(notices);
        Assert.Contains("sample rate", Assert.Throws<InputException>(() => Open(At(path))).Message);
    }

    [Theory]
    [InlineData("<f8", "<i8")]
    [InlineData("<f8", ">f8")]
    [InlineData("(256,), }   ", "(128, 2), } ")]
    [InlineData("(256,)", "(257,)")]
    public void An_array_of_another_kind_or_size_is_refused(string part, string other)
    {
        string content = File.ReadAllText(Repository.PathOf("tests/Search/fixtures/strain-f8.npy"), Encoding.Latin1);
        File.WriteAllBytes(folder.PathOf("a.npy"), Encoding.Latin1.GetBytes(content.Replace(part, other)));
        var error = Assert.Throws<InputException>(() => Open(At(folder.PathOf("a.npy")) with { Rate = Rate }));
        Assert.Matches("not one row|does not fit", error.Message);
    }

    [Fact]
    public void A_damaged_array_gives_its_samples_or_a_clear_error() => Damage.GivesAResultOrAClearError(
        300, _ => File.ReadAllBytes(Repository.PathOf("tests/Search/fixtures/strain-f4.npy")),
        path => Assert.Equal(Rate, All(Open(At(path) with { Rate = Rate })).Length));

    private static double Parse(string text) => double.Parse(text, System.Globalization.CultureInfo.InvariantCulture);

    private static double[] All(StrainSource source)
    {
        double[] samples = new double[source.Length];
        source.Read(0, samples);
        return samples;
    }

    private StrainSource Open(StrainFile file, string[]? flags = null) => Assert.Single(file.Open(flags, notices.Add));
}

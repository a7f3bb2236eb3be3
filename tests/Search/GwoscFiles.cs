using PureHDF;

namespace Precession.Search.Tests;

/// <summary>Writes strain in the layouts of the Gravitational Wave Open Science Center.</summary>
internal static class GwoscFiles
{
    public const long Start = 1_135_136_334;

    public static StrainFile Hdf(
        TemporaryFolder folder, double[] samples, int rate = 4096, string detector = "H1", long start = Start,
        Func<int, int>? quality = null, string[]? tests = null, (string[] Names, int[] Masks)? injections = null)
    {
        int seconds = samples.Length / rate;
        string path = folder.PathOf($"{Guid.NewGuid():N}.hdf5");
        new H5File
        {
            ["meta"] = new H5Group { ["Detector"] = detector },
            ["strain"] = new H5Group
            {
                ["Strain"] = new H5Dataset(samples) { Attributes = new() { ["Xstart"] = start, ["Xspacing"] = 1.0 / rate } },
            },
            ["quality"] = new H5Group
            {
                ["simple"] = new H5Group
                {
                    ["DQmask"] = Enumerable.Range(0, seconds).Select(quality ?? (_ => 15)).ToArray(),
                    ["DQShortnames"] = tests ?? ["DATA", "CBC_CAT1", "CBC_CAT2", "CBC_CAT3"],
                },
                ["injections"] = injections is var (names, masks)
                    ? new H5Group { ["Injmask"] = masks, ["InjShortnames"] = names } : [],
            },
        }.Write(path);
        return At(path);
    }

    public static string Text(double[] samples, int rate) =>
        "# Gravitational wave strain for GW000000_R1 for L1 (see http://losc.ligo.org)\n"
        + $"# This file has {rate} samples per second\n"
        + $"# starting GPS {Start} duration {samples.Length / rate}\n" + Lines(samples);

    public static string Lines(double[] samples) =>
        string.Concat(samples.Select(x => FormattableString.Invariant($"{x:0.0###############e+00}\n")));

    public static string Table(double[] samples, int rate) => "time,strain\n"
        + string.Concat(samples.Select((x, i) =>
            FormattableString.Invariant($"{Start + (double)i / rate:F6},{x:0.0###############e+00}\n")));

    public static StrainFile At(string path) => new() { File = new(path) };
}

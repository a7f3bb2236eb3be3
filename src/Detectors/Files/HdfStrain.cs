using PureHDF;
using PureHDF.Selections;

namespace Precession.Detectors.Files;

/// <summary>One channel of an HDF5 file, as the Gravitational Wave Open Science Center, GWpy or PyCBC writes it.</summary>
/// <param name="dataset">Where the samples lie in the file.</param>
/// <param name="passing">The times that pass the quality flags, if any apply.</param>
internal sealed class HdfStrain(string dataset, TimeSet? passing) : StrainSource
{
    private const string GwoscDataset = "strain/Strain";

    /// <summary>Channels are looked for this many groups deep, which also ends a circle of links.</summary>
    private const int DeepestGroup = 3;

    /// <summary>No filter packs data tighter than this; gzip reaches 1032 on a constant.</summary>
    private const long MostCompression = 2000;

    /// <summary>The attributes for the first sample's time and the time between samples: GWOSC's, GWpy's and PyCBC's.</summary>
    private static readonly string[] StartNames = ["Xstart", "x0", "start_time"], StepNames = ["Xspacing", "dx", "delta_t"];

    public static StrainSource[] Open(StrainFile file, IReadOnlyList<string>? flags, Action<string> notify) =>
        HdfFile.Read(file.File.Path, root => Choose(file, [.. Channels(root)], notify)
            .Select(channel => Open(root, channel, file, flags, notify)).ToArray<StrainSource>());

    public override void Read(long first, Span<double> samples)
    {
        // An open file serves one thread and keeps a cache, so each read opens it anew.
        var range = new HyperslabSelection((ulong)first, (ulong)samples.Length);
        HdfFile.Read(Name, root => root.Dataset(dataset) is var strain && strain.Type.Size == 8 ? strain.Read<double[]>(range)
            : Array.ConvertAll(strain.Read<float[]>(range), sample => (double)sample)).CopyTo(samples);
    }

    public override TimeSet FindUsable() => passing is null ? base.FindUsable() : base.FindUsable().Within(passing);

    private static IEnumerable<string> Channels(IH5Group root) =>
        HdfFile.Find(root, GwoscDataset.Split('/')) is not null ? [GwoscDataset] : TimeSeriesIn(root, DeepestGroup);

    private static IEnumerable<string> TimeSeriesIn(IH5Group at, int depth) => at.Children().SelectMany(child => child switch
    {
        IH5Dataset { Type.Class: H5DataTypeClass.FloatingPoint } series when StepNames.Any(series.AttributeExists) =>
            [child.Name],
        IH5Group inner when depth > 0 => TimeSeriesIn(inner, depth - 1).Select(name => $"{child.Name}/{name}"),
        _ => [],
    });

    /// <summary>The channel asked for, or that of the detector asked for, or all if each is of another detector.</summary>
    private static string[] Choose(StrainFile file, string[] channels, Action<string> notify)
    {
        string path = file.File.Path, listed = string.Join(", ", channels);
        if (channels.Length == 0)
        {
            throw new InputException($"{path}: there is no dataset {GwoscDataset}, as in GWOSC's files, and no time series as "
                + "GWpy or PyCBC write them. Check that it is the right file, or save the strain as text.");
        }

        if (file.Channel is { } wanted)
        {
            return channels.Contains(wanted) ? [wanted]
                : throw new InputException($"{path}: there is no channel {wanted}. Set 'channel' to one of: {listed}.");
        }

        string?[] detectors = [.. channels.Select(DetectorName.OnlyOneIn)];
        string[] fitting = [.. channels.Where((_, at) => channels.Length == 1 || detectors[at] == file.Detector)];
        if (fitting.Length == 1 && (channels.Length == 1 || file.Detector is not null))
        {
            return fitting;
        }

        if (file.Detector is null && detectors.OfType<string>().Distinct().Count() == channels.Length)
        {
            notify($"{path} holds one channel for each of several detectors, and all are searched: {listed}.");
            return channels;
        }

        throw new InputException(
            $"{path}: there are several channels: {listed}. Choose one as in {{file: …, channel: \"{channels[0]}\"}}.");
    }

    private static HdfStrain Open(
        IH5Group root, string channel, StrainFile file, IReadOnlyList<string>? flags, Action<string> notify)
    {
        string path = file.File.Path;
        if (root.Dataset(channel) is not
            { Space.Dimensions: [> 0 and <= MostSamples], Type: { Class: H5DataTypeClass.FloatingPoint, Size: 4 or 8 } } strain)
        {
            throw new InputException($"{path}: {channel} is not one row of 1 to {MostSamples} floating-point samples. Check "
                + "that it is the right file, or save the strain as text.");
        }

        if (Attribute(strain, ["xunit"])?.At(0).ToString() is { } unit and not ("s" or ""))
        {
            throw new InputException($"{path}: {channel} runs over {unit}, not over seconds. Give a time series of strain.");
        }

        InputException Missing(string what, string cure) =>
            new($"{path}: no attribute of {channel} gives {what}. Give it as in {{file: …, {cure}}}.");

        long length = (long)strain.Space.Dimensions[0];
        if (length * strain.Type.Size > MostCompression * new FileInfo(path).Length)
        {
            throw new InputException(
                $"{path}: {channel} claims {length} samples, more than so small a file can hold. Copy it again.");
        }

        double? step = Number(Attribute(strain, StepNames)) ?? Number(Dataset(root, "meta/Duration")) / length;
        int rate = CheckRate(1 / step ?? file.Rate ?? throw Missing("the time between samples", "rate: 4096"), path);
        file.RefuseOtherRate(rate);
        double? stated = Number(Attribute(strain, StartNames)) ?? Number(Dataset(root, "meta/GPSstart"));
        double start = CheckStart(
            file.Start ?? stated ?? file.SpanInName?.Start ?? throw Missing("the start", "start: 1135136334"), path);

        // Only GWOSC's files have flags, so those of others are missed only if they are asked for.
        var passing = channel == GwoscDataset || flags is not null
            ? new QualityFlags(root, path, new(start, start + (double)length / rate)).Passing(flags, notify) : null;
        string description = Dataset(root, "meta/Detector")?.At(0).ToString() ?? channel;
        return new(channel, passing)
        {
            Name = path,
            Detector = file.DetectorOf(description, notify),
            Start = start,
            Rate = rate,
            Length = length,
        };
    }

    private static HdfColumn? Attribute(IH5Dataset dataset, string[] names) =>
        Array.Find(names, dataset.AttributeExists) is { } name ? OneValue(new(dataset.Attribute(name))) : null;

    private static HdfColumn? Dataset(IH5Group root, string path) => OneValue(HdfColumn.Find(root, path));

    private static HdfColumn? OneValue(HdfColumn? column) => column?.Shape is [] or [1] ? column : null;

    private static double? Number(HdfColumn? value) =>
        double.TryParse(value?.At(0).ToString(), CultureInfo.InvariantCulture, out double number) ? number : null;
}

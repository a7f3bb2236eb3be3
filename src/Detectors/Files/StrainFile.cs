using System.Text.RegularExpressions;

namespace Precession.Analysis;

/// <summary>A file of strain, with whatever it does not say itself.</summary>
public sealed partial record StrainFile
{
    /// <summary>HDF5 of GWOSC, GWpy or PyCBC, NumPy's .npy, or text with the strain alone or with time and strain.</summary>
    [Option("HDF5 of GWOSC, GWpy or PyCBC, NumPy's .npy, or text with the strain alone or with time and strain.",
        IsShorthand = true)]
    public required InputFile File { get; init; }

    /// <summary>The channel to read from an HDF5 file that holds several, such as <c>H1:GDS-CALIB_STRAIN</c>.</summary>
    [Option("The channel to read from an HDF5 file that holds several, such as H1:GDS-CALIB_STRAIN.")]
    public string? Channel { get; init; }

    /// <summary>The detector, such as H1; by default what the file or its name says.</summary>
    [Option("The detector, such as H1; by default what the file or its name says.")]
    public string? Detector { get; init; }

    /// <summary>The GPS time of the first sample; by default what the file or its name says.</summary>
    [Option("The GPS time of the first sample; by default what the file or its name says.", Unit = "s", Min = 0, Max = 9e9)]
    public double? Start { get; init; }

    /// <summary>The sample rate in Hz of a file without times; by default what the file or its name says.</summary>
    [Option("The sample rate of a file without times.", Unit = "Hz", Min = 256, Max = 16384)]
    public int? Rate { get; init; }

    /// <summary>The noise of this detector; by default it is estimated from the strain.</summary>
    [Option("The noise curve of this detector; estimated from the strain if left out.")]
    public INoiseCurve? Noise { get; init; }

    /// <summary>The GPS start and the duration that end a name such as H-H1_LOSC_4_V2-1135136334-32.txt.</summary>
    internal (double Start, double Duration)? SpanInName =>
        NamedSpan().Match(Path.GetFileName(File.Path)) is { Success: true, Groups: [_, var start, var duration] }
            ? (double.Parse(start.Value, CultureInfo.InvariantCulture), int.Parse(duration.Value, CultureInfo.InvariantCulture))
            : null;

    /// <summary>Opens the file, and checks it. It gives one source for each detector.</summary>
    /// <param name="flags">The quality flags that data must pass, or nothing for the usual ones.</param>
    /// <param name="notify">Is told what was assumed.</param>
    internal StrainSource[] Open(IReadOnlyList<string>? flags, Action<string> notify)
    {
        if (HdfFile.IsHdf(File.Path))
        {
            return HdfStrain.Open(this, flags, notify);
        }

        FrameFile.Refuse(File.Path, Channel);
        return Channel is null ? [NumpyStrain.IsNumpy(File.Path) ? NumpyStrain.Open(this, notify) : TextStrain.Open(this, notify)]
            : throw new InputException($"{File.Path}: only HDF5 files have channels, and this is none. Remove 'channel'.");
    }

    /// <summary>The start that the experiment gives, or else the one that the file states, or else 0.</summary>
    internal double StartOr(double? stated, Action<string> notify)
    {
        if ((Start ?? stated) is { } start)
        {
            return start;
        }

        notify($"{File.Path} does not say when it starts, so times count from 0. Set it as in {{file: …, start: 1135136334}}.");
        return 0;
    }

    /// <summary>The detector that the experiment gives, or else the file's own description, or else its name.</summary>
    /// <exception cref="InputException">They name several detectors.</exception>
    internal string DetectorOf(string description, Action<string> notify)
    {
        if (Detector is not null)
        {
            return Detector;
        }

        string name = Path.GetFileName(File.Path);
        string[] inside = DetectorName.AllIn(description), inName = DetectorName.AllIn(name);
        if (inside is [var stated] && inName is [var named] && stated != named)
        {
            notify($"{File.Path} says that it holds {stated}, and is taken for that in spite of its name.");
        }

        switch (inside.Length == 1 || inName.Length == 0 ? inside : inName)
        {
            case [var only]:
                return only;
            case []:
                notify($"{File.Path} does not name its detector, which is called '{name}'. "
                    + "Set it as in {file: …, detector: H1}.");
                return name;
            case var several:
                throw new InputException($"{File.Path}: the file names the detectors {string.Join(" and ", several)}. "
                    + $"Say which it holds, as in {{file: …, detector: {several[0]}}}.");
        }
    }

    internal void RefuseOtherRate(int rate)
    {
        if (Rate is { } given && given != rate)
        {
            throw new InputException($"{File.Path}: its rate is {rate} Hz, but the experiment says {given}. Remove 'rate'.");
        }
    }

    [GeneratedRegex(@"-([0-9]{9,10})-([0-9]{1,6})(?:\.[A-Za-z]|$)")]
    private static partial Regex NamedSpan();
}

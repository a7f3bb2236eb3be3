namespace Precession.Detectors.Files;

/// <summary>Recognises the detectors' own frame format, .gwf, which is not read here.</summary>
internal static class FrameFile
{
    private static ReadOnlySpan<byte> Signature => "IGWD\0"u8;

    /// <exception cref="InputException">The file is a frame. The message gives the command that converts it.</exception>
    public static void Refuse(string path, string? channel)
    {
        if (!FileHead.StartsWith(path, Signature))
        {
            return;
        }

        // The names are arguments in the shell's single quotes, so no name can end up as code.
        static string Quoted(string text) => $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'";
        string converted = Path.ChangeExtension(path, ".hdf5");
        throw new InputException($"{path}: this is a frame file, which is not read. Convert it with GWpy, and search {converted}"
            + (channel is null ? ". Put the name of the strain channel in place of CHANNEL" : "") + ":\n"
            + "  python -c 'import sys; from gwpy.timeseries import TimeSeries; "
            + "TimeSeries.read(sys.argv[1], sys.argv[2]).write(sys.argv[3])' "
            + $"{Quoted(path)} {Quoted(channel ?? "CHANNEL")} {Quoted(converted)}");
    }
}

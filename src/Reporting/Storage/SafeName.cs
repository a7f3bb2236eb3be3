namespace Precession.Reporting.Storage;

/// <summary>Names that are safe for files everywhere. Different names stay different.</summary>
internal static class SafeName
{
    public static string Of(string name)
    {
        const int Longest = 80;
        string safe = string.Concat(name.Take(Longest).Select(c => char.IsAsciiLetterOrDigit(c) || "+-_.".Contains(c) ? c : '_'));
        safe = safe.TrimStart('.', '-').TrimEnd('.');
        if (safe == name && name != "" && !IsWindowsDevice(name.Split('.')[0]))
        {
            return name;
        }

        uint hash = (uint)(new RandomStream(0, name).NextDouble() * uint.MaxValue);
        return $"{safe.Replace('.', '_')}_{hash:x8}";
    }

    public static string WithExtension(string name) => Path.GetExtension(name) is ['.', .. var extension]
        ? $"{Of(name[..^(extension.Length + 1)])}.{Of(extension)}"
        : Of(name);

    private static bool IsWindowsDevice(string stem) =>
        stem.ToUpperInvariant() is "CON" or "PRN" or "AUX" or "NUL" or ['C', 'O', 'M', <= '9'] or ['L', 'P', 'T', <= '9'];
}

using System.Runtime.InteropServices;

namespace Precession.External.Lal;

/// <summary>Finds liblalsimulation where conda, pip and system packages put it. It starts no program to ask.</summary>
/// <param name="variable">Gives an environment variable.</param>
internal sealed class LibraryFinder(Func<string, string?> variable)
{
    // pip's wheels add a hash to the name, and keep their libraries in a folder beside the Python modules.
    private static readonly string[] Names = ["liblalsimulation*.so*", "liblalsimulation*.dylib"];
    private static readonly string[] WheelFolders = ["lalsuite.libs", "lalsuite.dylibs", "lal/.libs", "lal/.dylibs"];
    private static readonly string[] PrefixVariables = ["LALSIMULATION_PREFIX", "VIRTUAL_ENV", "CONDA_PREFIX", "LAL_PREFIX"];

    /// <summary>The first library in the active environments, the search paths, the user's folders or the system's.</summary>
    public string? Find()
    {
        string?[] places =
        [
            .. PrefixVariables.Select(variable),
            .. Entries("LD_LIBRARY_PATH"), .. Entries("DYLD_LIBRARY_PATH"), .. Entries("PYTHONPATH"),
            .. Entries("PATH").Select(folder => Path.GetDirectoryName(Path.TrimEndingDirectorySeparator(folder))),
            .. Entries("HOME").Select(home => Path.Combine(home, ".local")),
            .. Entries("HOME").SelectMany(home => Subfolders(Path.Combine(home, ".pyenv", "versions"))),
        ];
        return places.OfType<string>().Where(place => place != "").Distinct()
            .Select(Within).FirstOrDefault(found => found is not null);
    }

    /// <summary>The library in a folder, or in the installation that starts there.</summary>
    public static string? Within(string folder)
    {
        string lib = Path.Combine(folder, "lib");
        string[] modules = [folder, .. Subfolders(lib, "python*").SelectMany(python => Subfolders(python, "*-packages"))];
        string[] folders =
        [
            folder, lib, Path.Combine(folder, "lib64"), .. Subfolders(lib, "*-linux-gnu"),
            .. modules.SelectMany(_ => WheelFolders, Path.Combine),
        ];
        return folders.Where(Directory.Exists)
            .SelectMany(place => Names.SelectMany(name => Directory.EnumerateFiles(place, name, new EnumerationOptions()))
                .Order(StringComparer.Ordinal))
            .FirstOrDefault();
    }

    /// <summary>Loads a library.</summary>
    /// <exception cref="DllNotFoundException">It, or one that it needs, cannot be loaded.</exception>
    public static nint Load(string path)
    {
        // A wheel's libraries count on Python's modules to lead them to each other. Once loaded, they are found by name.
        string folder = Path.GetDirectoryName(path)!;
        bool isInWheel = folder.EndsWith(".libs", StringComparison.Ordinal);
        List<string> siblings = isInWheel ? [.. Directory.EnumerateFiles(folder, "*.so*")] : [];
        nint library;
        while (!NativeLibrary.TryLoad(path, out library))
        {
            if (siblings.RemoveAll(sibling => NativeLibrary.TryLoad(sibling, out _)) == 0)
            {
                return NativeLibrary.Load(path);
            }
        }

        return library;
    }

    private static IEnumerable<string> Subfolders(string folder, string pattern = "*") => Directory.Exists(folder)
        ? Directory.EnumerateDirectories(folder, pattern, new EnumerationOptions()).OrderDescending(StringComparer.Ordinal)
        : [];

    private string[] Entries(string name) =>
        variable(name)?.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries) ?? [];
}

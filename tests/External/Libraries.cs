using System.Diagnostics;

namespace Precession.External.Tests;

/// <summary>The libraries that the tests call.</summary>
internal static class Libraries
{
    private static readonly Lazy<string> Compiled = new(() =>
    {
        string library = Path.Combine(AppContext.BaseDirectory, "libstand-in.so");
        string[] arguments = ["-shared", "-fPIC", "-o", library, Repository.PathOf("tests/External/stand-in.c")];
        Cli.Run(new ProcessStartInfo(Compiler!, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })
            .Expect(0);
        return library;
    });

    public static string? Compiler { get; } = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, "cc")).FirstOrDefault(File.Exists);

    /// <summary>The user's LALSuite, found as the product finds it.</summary>
    public static string? Real { get; } = new LibraryFinder(Environment.GetEnvironmentVariable).Find();

    /// <summary>Our own library with LALSuite's calling convention.</summary>
    public static string StandIn => Compiled.Value;
}

/// <summary>A fact that needs a C compiler, and is skipped without one.</summary>
public sealed class CompilerFactAttribute : FactAttribute
{
    public CompilerFactAttribute() => Skip = Libraries.Compiler is null ? "Needs a C compiler, cc, on the PATH." : null;
}

/// <summary>A fact that needs LALSuite, and is skipped without it.</summary>
public sealed class LalFactAttribute : FactAttribute
{
    public LalFactAttribute(bool needsData = false) => Skip = Libraries.Real is null
        ? "Needs LALSuite: activate its environment, or set LALSIMULATION_PREFIX."
        : needsData ? new SharedDataFactAttribute().Skip : null;
}

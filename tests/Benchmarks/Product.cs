using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Precession.Benchmarks;

/// <summary>What one process cost.</summary>
/// <param name="Wall">The elapsed time in seconds.</param>
/// <param name="Cpu">The processor time of all threads in seconds.</param>
/// <param name="Megabytes">The peak resident memory.</param>
internal readonly record struct Cost(double Wall, double Cpu, double Megabytes);

/// <summary>The published <c>precession</c>, run as users run it.</summary>
internal static class Product
{
    /// <summary>Other processes only ever slow a run down, so a short one counts with the least of this many tries.</summary>
    public const int Tries = 5;

    private static readonly Lazy<string> Executable = new(Publish);

    public static Cost Run(params string[] arguments) => Run(Executable.Value, arguments);

    private static string Publish()
    {
        string folder = Repository.PathOf("artifacts/benchmarked");
        Run("dotnet", ["publish", Repository.PathOf("src/Host"), "-c", "Release", "-o", folder]);
        return Path.Combine(folder, "precession");
    }

    private static Cost Run(string program, string[] arguments)
    {
        double cpuBefore = CpuOfChildren();
        long start = Stopwatch.GetTimestamp(), peak = 0;
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        while (!process.WaitForExit(20))
        {
            peak = Math.Max(peak, PeakBytes(process));
        }

        var cost = new Cost(Stopwatch.GetElapsedTime(start).TotalSeconds, CpuOfChildren() - cpuBefore, peak / 1e6);
        return process.ExitCode == 0 ? cost
            : throw new InvalidOperationException(
                $"{program} {string.Join(' ', arguments)} failed.\n{output.Result}{error.Result}");
    }

    private static long PeakBytes(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It ended between two looks.
            return 0;
        }
    }

    private static double CpuOfChildren()
    {
        const int Children = -1;
        long[] usage = new long[18];
        return ResourceUsage(Children, usage) == 0 ? usage[0] + usage[2] + 1e-6 * (usage[1] + usage[3]) : double.NaN;
    }

    [DllImport("libc", EntryPoint = "getrusage")]
    private static extern int ResourceUsage(int who, [Out] long[] usage);
}

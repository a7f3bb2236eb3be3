using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Precession.Host.Cluster;

/// <summary>A job or a job array.</summary>
/// <param name="Number">Its id.</param>
/// <param name="Cluster">The cluster that has it; empty for the local one.</param>
internal sealed record JobId(string Number, string Cluster);

/// <summary>A job, or some tasks of a job array, waiting or running.</summary>
/// <param name="Id">The job, or the whole array.</param>
/// <param name="Tasks">The indices within the array.</param>
internal sealed record QueuedJob(JobId Id, IReadOnlyList<int> Tasks);

/// <summary>Slurm's command-line tools. Arguments go to them as they are, never through a shell.</summary>
internal static partial class Slurm
{
    private static readonly string[] ClusterVariables = ["SBATCH_CLUSTERS", "SLURM_CLUSTERS"];

    /// <summary>The clusters to which the environment sends jobs; empty for the local one.</summary>
    public static string DefaultClusters =>
        ClusterVariables.Select(Environment.GetEnvironmentVariable).FirstOrDefault(value => value is not null) ?? "";

    /// <summary>Submits a job to a cluster, or to one of a list.</summary>
    public static JobId Submit(IEnumerable<string> arguments, string clusters)
    {
        // Some sites print a banner first.
        string output = Call("sbatch", [.. On(clusters), .. arguments]);
        return Lines(output).Select(line => SubmittedJob().Match(line)).LastOrDefault(match => match.Success) is { } job
            ? new(job.Groups["number"].Value, job.Groups["cluster"].Value)
            : throw new IOException($"sbatch gave no job id, but: {output.Trim()}");
    }

    /// <summary>
    /// The jobs of one name on a cluster. Pending tasks are read as the list that Slurm keeps, such as <c>0-14:2</c>, since
    /// <c>squeue --array</c> can drop the last when it spells out one with a step.
    /// </summary>
    public static IEnumerable<QueuedJob> Queued(string jobName, string cluster) =>
        from line in Lines(Call("squeue", [.. On(cluster), "--noheader", "--all", $"--name={jobName}", "--format=%F %K"]))
        let match = QueueLine().Match(line)
        where match.Success
        select new QueuedJob(new(match.Groups["number"].Value, cluster), TaskList.Parse(match.Groups["tasks"].Value));

    public static void Cancel(JobId job) => Call("scancel", [.. On(job.Cluster), job.Number]);

    /// <summary>How many tasks an array may have, counting from 0; or nothing if Slurm does not say.</summary>
    public static int? MaxArraySize(string cluster)
    {
        try
        {
            var match = ArrayLimit().Match(Call("scontrol", [.. On(cluster), "show", "config"]));
            return int.TryParse(match.Groups[1].Value, out int limit) ? limit : null;
        }
        catch (IOException)
        {
            return null;
        }
    }

    private static string[] On(string cluster) => cluster == "" ? [] : [$"--clusters={cluster}"];

    private static string[] Lines(string text) =>
        text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private static string Call(string tool, IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(tool, arguments) { RedirectStandardOutput = true };

        // A user's defaults, such as SQUEUE_PARTITION, would hide jobs that are in the queue, or spare them when cancelled.
        // The cluster is always chosen by an argument.
        bool IsFilter(string key) => key.Split('_')[0] is "SQUEUE" or "SCANCEL" || ClusterVariables.Contains(key);
        start.Environment.Keys.Where(IsFilter).ToList().ForEach(key => start.Environment.Remove(key));

        // Without this, a list of pending tasks is cut off after 64 characters.
        start.Environment["SLURM_BITSTR_LEN"] = "0";
        try
        {
            using var process = Process.Start(start)!;
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0
                ? output
                : throw new IOException($"{tool} failed, for the reason it gives above. Mend that and submit again.");
        }
        catch (Win32Exception error)
        {
            throw new IOException(
                $"Cannot start {tool}. Submit from a login node of a Slurm cluster, or add --dry-run to see the jobs.", error);
        }
    }

    [GeneratedRegex("^(?<number>[0-9]+)(;(?<cluster>.+))?$")]
    private static partial Regex SubmittedJob();

    // With --clusters there is also a heading.
    [GeneratedRegex("^(?<number>[0-9]+) +(?<tasks>.+)$")]
    private static partial Regex QueueLine();

    [GeneratedRegex(@"^MaxArraySize\s*=\s*([0-9]+)", RegexOptions.Multiline)]
    private static partial Regex ArrayLimit();
}

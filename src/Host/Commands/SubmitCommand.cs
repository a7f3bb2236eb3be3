namespace Precession.Host.Commands;

internal static class SubmitCommand
{
    private const int MaxShards = 100_000;

    public static Command Create()
    {
        var folder = Flags.Of<string>("--out", "DIR", "The run folder, on a disk that the nodes share. [default: runs/NAME]");
        var shards = Flags.Of<int?>("--shards", "N",
            $"How many jobs to run. [default: {Submission.DefaultShards}, or as before]");
        var dryRun = new Option<bool>("--dry-run") { Description = "Show the jobs; submit and write nothing." };
        var threads = Flags.Threads("The cores of each shard. [default: 1]");
        var partition = Flags.Of<string>("--partition", "NAME", "The Slurm partition.");
        var time = Flags.Of<string>("--time", "TIME", "The time limit of each job, such as 2:00:00.");
        var account = Flags.Of<string>("--account", "NAME", "The account to charge.");
        var memory = Flags.Of<string>("--memory", "SIZE", "The memory of each job, such as 2G.");
        var command = new Command("submit", "Run an experiment on Slurm, or submit what is unfinished of it.")
        {
            Flags.Experiment, folder, shards, dryRun, threads, partition, time, account, memory, Flags.Set, Flags.Plugins,
        };
        command.SetAction(result =>
        {
            string[] Pass(Option<string> flag, string name) => result.GetValue(flag) is { } value ? [$"--{name}={value}"] : [];
            var console = new RunConsole();
            var experiment = result.Loader(console).Load(result.GetRequiredValue(Flags.Experiment));
            new Submission(experiment, console, new(
                result.GetValue(folder) ?? Path.Combine("runs", experiment.Name),
                ShardCount(result.GetValue(shards)),
                result.ThreadCount(threads) ?? 1,
                [.. Pass(partition, "partition"), .. Pass(time, "time"), .. Pass(account, "account"), .. Pass(memory, "mem")],
                result.GetValue(dryRun))).Submit();
        });
        return command;
    }

    /// <summary>The command that the job script calls.</summary>
    public static Command CreateShardCommand()
    {
        var folder = new Argument<string>("DIR");
        var shard = new Option<string>("--shard") { Required = true };
        var threads = Flags.Threads("How many to use.");
        var command = new Command(SlurmJobs.ShardCommand, "Run one shard of a submitted experiment.") { folder, shard, threads };
        command.Hidden = true;
        command.SetAction(result => Submission.RunShard(
            result.GetRequiredValue(folder),
            Shard.Parse(result.GetRequiredValue(shard)),
            result.ThreadCount(threads) ?? 1));
        return command;
    }

    private static int? ShardCount(int? count) => count is < 1 or > MaxShards
        ? throw new InputException($"--shards {count}: give a number from 1 to {MaxShards}.")
        : count;
}

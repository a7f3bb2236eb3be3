namespace Precession.Host.Commands;

internal static class SubmitCommand
{
    private const int MaxShards = 100_000;

    public static Command Create()
    {
        var folder = Flag<string>("--out", "DIR", "The run folder, on a disk that the nodes share. [default: runs/NAME]");
        var shards = Flag<int?>("--shards", "N", $"How many jobs to run. [default: {Submission.DefaultShards}, or as before]");
        var dryRun = new Option<bool>("--dry-run") { Description = "Show the jobs; submit and write nothing." };
        (Option<string> Flag, string Sbatch)[] resources =
        [
            (Flag<string>("--partition", "NAME", "The Slurm partition."), "--partition"),
            (Flag<string>("--time", "TIME", "The time limit of each job, such as 2:00:00."), "--time"),
            (Flag<string>("--account", "NAME", "The account to charge."), "--account"),
            (Flag<string>("--memory", "SIZE", "The memory of each job, such as 2G."), "--mem"),
        ];
        var command = new Command("submit", "Run an experiment on Slurm, or submit what is unfinished of it.")
        {
            folder, shards, dryRun,
        };
        var threads = new ThreadsFlag(command, "The cores of each shard. [default: 1]");
        Array.ForEach(resources, resource => command.Add(resource.Flag));
        var arguments = new ExperimentArguments(command);
        command.SetAction(result =>
        {
            var console = new RunConsole();
            var experiment = arguments.Loader(result, console).Load(arguments.Path(result));
            new Submission(experiment, console, new(
                result.GetValue(folder) ?? Path.Combine("runs", experiment.Name),
                ShardCount(result.GetValue(shards)),
                threads.Count(result) ?? 1,
                [.. from resource in resources
                    let value = result.GetValue(resource.Flag)
                    where value is not null
                    select $"{resource.Sbatch}={value}"],
                result.GetValue(dryRun))).Submit();
        });
        return command;
    }

    /// <summary>The command that the job script calls.</summary>
    public static Command CreateShardCommand()
    {
        var folder = new Argument<string>("DIR");
        var shard = new Option<string>("--shard") { Required = true };
        var command = new Command(SlurmJobs.ShardCommand, "Run one shard of a submitted experiment.") { folder, shard };
        var threads = new ThreadsFlag(command, "How many to use.");
        command.Hidden = true;
        command.SetAction(result => Submission.RunShard(
            result.GetRequiredValue(folder),
            Shard.Parse(result.GetRequiredValue(shard)),
            threads.Count(result) ?? 1));
        return command;
    }

    private static Option<T> Flag<T>(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    private static int? ShardCount(int? count) => count is < 1 or > MaxShards
        ? throw new InputException($"--shards {count}: give a number from 1 to {MaxShards}.")
        : count;
}

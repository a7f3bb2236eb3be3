namespace Precession.Host.Commands;

internal static class MergeCommand
{
    public static Command Create()
    {
        var shards = new Argument<string[]>("SHARD_DIR")
        {
            Description = "The folders of all shards, in any order.",
            Arity = ArgumentArity.OneOrMore,
        };
        var folder = new Option<string>("--out") { Description = "The run folder to make.", HelpName = "DIR", Required = true };
        var threads = Flags.Threads("How many to use for work that follows the shards'. [default: all cores]");
        var command = new Command("merge", "Join shards into the run folder that one run would have given.")
        {
            shards, folder, Flags.Plugins, threads,
        };
        command.SetAction(result => Merger.Merge(
            result.GetRequiredValue(shards),
            result.GetRequiredValue(folder),
            result.FoldersOfPlugins(),
            result.ThreadCount(threads) ?? Environment.ProcessorCount));
        return command;
    }
}

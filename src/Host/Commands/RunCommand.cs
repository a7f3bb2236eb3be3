namespace Precession.Host.Commands;

internal static class RunCommand
{
    public static Command Create()
    {
        var folder = new Option<string>("--out") { Description = "The run folder. [default: runs/NAME]", HelpName = "DIR" };
        var shard = new Option<string>("--shard") { Description = "Run part I of N, counting from 0.", HelpName = "I/N" };
        var threads = Flags.Threads("How many to use. [default: all cores]");
        var command = new Command("run", "Run an experiment or a suite, or resume it.")
        {
            Flags.Experiment, folder, shard, threads, Flags.Set, Flags.Plugins,
        };
        command.SetAction(result =>
        {
            var console = new RunConsole();
            string path = result.GetRequiredValue(Flags.Experiment);
            ExperimentRunner.Run(ExperimentSource.FromFile(path, result.Settings()), console.Settings(
                result.GetValue(folder) ?? Path.Combine("runs", ExperimentLoader.NameOf(path)),
                result.ThreadCount(threads) ?? Environment.ProcessorCount,
                result.GetValue(shard) is { } text ? Shard.Parse(text) : null,
                result.FoldersOfPlugins()));
            return console.ExitCode;
        });
        return command;
    }
}

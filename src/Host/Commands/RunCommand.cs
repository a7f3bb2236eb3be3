namespace Precession.Host.Commands;

internal static class RunCommand
{
    public static Command Create()
    {
        var folder = new Option<string>("--out") { Description = "The run folder. [default: runs/NAME]", HelpName = "DIR" };
        var shard = new Option<string>("--shard") { Description = "Run part I of N, counting from 0.", HelpName = "I/N" };
        var command = new Command("run", "Run an experiment or a suite, or resume it.") { folder, shard };
        var threads = new ThreadsFlag(command, "How many to use. [default: all cores]");
        var arguments = new ExperimentArguments(command);
        command.SetAction(result =>
        {
            var console = new RunConsole();
            string path = arguments.Path(result);
            ExperimentRunner.Run(ExperimentSource.FromFile(path, arguments.Settings(result)), console.Settings(
                result.GetValue(folder) ?? Path.Combine("runs", ExperimentLoader.NameOf(path)),
                threads.Count(result) ?? Environment.ProcessorCount,
                result.GetValue(shard) is { } text ? Shard.Parse(text) : null,
                arguments.Plugins.Folders(result)));
            return console.ExitCode;
        });
        return command;
    }
}

namespace Precession.Host.Commands;

/// <summary>Gives a command the argument and flags that name an experiment: EXPERIMENT, --set and --plugins.</summary>
internal sealed class ExperimentArguments
{
    private readonly Argument<string> file = new("EXPERIMENT") { Description = "The experiment's YAML file." };
    private readonly Option<string[]> settings = new("--set")
    {
        Description = "Changes a key, as if the file were edited. May be repeated.",
        HelpName = "key.path=value",
    };

    public ExperimentArguments(Command command)
    {
        command.Add(file);
        command.Add(settings);
        Plugins = new(command);
    }

    public PluginsFlag Plugins { get; }

    public string Path(ParseResult result) => result.GetRequiredValue(file);

    public string[] Settings(ParseResult result) => result.GetValue(settings) ?? [];

    public ExperimentLoader Loader(ParseResult result, RunConsole console) =>
        new(Plugins.Folders(result), Settings(result), console.Warn);
}

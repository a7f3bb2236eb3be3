namespace Precession.Host.Commands;

internal static class SchemaCommand
{
    public static Command Create()
    {
        var command = new Command("schema", "Print a JSON Schema of experiment files, for completion in editors.");
        var plugins = new PluginsFlag(command);
        command.SetAction(result => Console.WriteLine(new Schema(plugins.Load(result)).Build()
            .ToJsonString(new() { WriteIndented = true })));
        return command;
    }
}

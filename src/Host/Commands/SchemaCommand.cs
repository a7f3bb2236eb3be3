namespace Precession.Host.Commands;

internal static class SchemaCommand
{
    public static Command Create()
    {
        var command = new Command("schema", "Print a JSON Schema of experiment files, for completion in editors.")
        {
            Flags.Plugins,
        };
        command.SetAction(result => Console.WriteLine(new Schema(result.LoadPlugins()).Build()
            .ToJsonString(new() { WriteIndented = true })));
        return command;
    }
}

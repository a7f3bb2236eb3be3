namespace Precession.Host.Commands;

internal static class NewCommand
{
    public static Command Create()
    {
        var name = new Argument<string>("NAME")
        {
            Description = "A study or a shipped experiment. Without it, both are listed.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var folder = new Option<string>("--out") { Description = "The folder to write to. [default: .]", HelpName = "DIR" };
        var command = new Command("new", "Write a commented starter experiment, or copy a shipped one.")
        {
            name, folder, Flags.Plugins,
        };
        command.SetAction(result =>
        {
            var shipped = new ShippedExperiments(Path.Combine(AppContext.BaseDirectory, "experiments"));
            if (result.GetValue(name) is { } wanted)
            {
                Write(FilesOf(wanted, result.LoadPlugins(), shipped), result.GetValue(folder) ?? "");
            }
            else
            {
                List(result.LoadPlugins(), shipped);
            }
        });
        return command;
    }

    private static void List(PluginCatalog catalog, ShippedExperiments shipped)
    {
        Console.WriteLine("Starters, one for each study:");
        foreach (var study in catalog.Of(PluginKind.Study))
        {
            Console.WriteLine($"  {study.Name,-32} {study.Description}");
        }

        Console.WriteLine("\nShipped experiments:");
        foreach (string name in shipped.Names)
        {
            Console.WriteLine($"  {name + ".yaml",-32} {shipped.TitleOf(name)}".TrimEnd());
        }
    }

    private static NewFile[] FilesOf(string name, PluginCatalog catalog, ShippedExperiments shipped)
    {
        string[] studies = [.. catalog.Of(PluginKind.Study).Select(study => study.Name)];
        if (studies.Contains(name))
        {
            var study = catalog.Find(PluginKind.Study, new Scalar(name, Place: new("precession new")));
            return shipped.WithSamples(SafeName.Of(name), new Starter(catalog).Write(study));
        }

        return shipped.FilesOf(shipped.Find(name) ?? throw new InputException(
            $"{Spelling.Quote(name)} is neither a study nor a shipped experiment." +
            $"{Spelling.Suggest(name, [.. studies, .. shipped.Names])} Run `precession new` for the list."));
    }

    private static void Write(NewFile[] files, string folder)
    {
        var targets = files.Select(file => (Path: Path.Combine(folder, file.Name), file.Content)).ToArray();
        foreach (var (path, content) in targets)
        {
            if (Directory.Exists(path) || (File.Exists(path) && !File.ReadAllBytes(path).SequenceEqual(content)))
            {
                throw new InputException($"{path}: this exists already, so nothing was written. Move it, or add --out DIR.");
            }
        }

        foreach (var (path, content) in targets.Where(target => !File.Exists(target.Path)))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            File.WriteAllBytes(path, content);
            Console.Error.WriteLine($"Wrote {path}");
        }

        Console.Error.WriteLine($"Run it with `precession run {AsTyped(targets[0].Path)}`.");
    }

    private static string AsTyped(string path) => OperatingSystem.IsWindows() ? $"\"{path}\"" : Shell.Quote(path);
}

namespace Precession.Host.Commands;

internal static class ValidateCommand
{
    public static Command Create()
    {
        var command = new Command("validate", "Check an experiment or a suite, and its input files, without running it.")
        {
            Flags.Experiment, Flags.Set, Flags.Plugins,
        };
        command.SetAction(result =>
        {
            var console = new RunConsole();
            var (loader, path) = (result.Loader(console), result.GetRequiredValue(Flags.Experiment));
            var keys = YamlFile.Read(path);
            var experiments = Suite.Load(path, keys, loader)?.Experiments ?? [loader.Load(path, keys)];
            int[] counts = Mistakes.Map(experiments, experiment => new RunPlan(experiment, console.Notice).Count);
            foreach (var (experiment, count) in experiments.Zip(counts))
            {
                string items = Wording.Count(count, "item");
                string bound = experiment.Cases[0].Study is IStagedStudy ? "at least " : "";
                string cases = experiment.Cases.Count > 1 ? $" in {experiment.Cases.Count} cases" : "";
                Console.Error.WriteLine($"{experiment.Name} is valid: {experiment.Study}, {bound}{items}{cases}.");
            }
        });
        return command;
    }
}

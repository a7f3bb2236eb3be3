namespace Precession.Host.Commands;

internal static class ReportCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("DIR") { Description = "The folder of a finished run or suite." };
        var command = new Command("report", "Write a run's report, figures and tables again, without computing.") { folder };
        command.SetAction(result =>
        {
            string root = result.GetRequiredValue(folder);
            if (RunManifest.Read(root) is { Shard: { } shard })
            {
                throw new InputException($"{root}: this is shard {shard}, which has no report. Run `precession merge` first.");
            }

            Reports.Rebuild(root);
            Console.Error.WriteLine($"The report is {Path.Combine(root, RunFolder.ReportFileName)}");
        });
        return command;
    }
}

namespace Precession.Host.Commands;

/// <summary>Gives a command the flag --threads.</summary>
internal sealed class ThreadsFlag
{
    private readonly Option<int?> flag = new("--threads") { HelpName = "N" };

    public ThreadsFlag(Command command, string description)
    {
        flag.Description = description;
        command.Add(flag);
    }

    /// <summary>The number given, if any.</summary>
    public int? Count(ParseResult result) => result.GetValue(flag) is { } count ? WorkerPool.CheckThreads(count) : null;
}

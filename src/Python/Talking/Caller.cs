namespace Precession.Python.Talking;

/// <summary>The Python thread that waits for an answer, and meanwhile takes news and questions. It serves all threads.</summary>
internal sealed class Caller(Wire wire)
{
    /// <summary>How the name of a file ends that Python writes from an array, once it is asked for it.</summary>
    private const string GivenMark = "(Python)";

    private readonly Lock asking = new();

    /// <summary>The one caller of this process, for the plugins that stand for its functions.</summary>
    public static Caller Current { get; set; } = null!;

    /// <summary>The assembly that holds those plugins.</summary>
    public static string[] OwnAssemblies { get; } = [typeof(Caller).Assembly.Location];

    public static bool IsGiven(string fileName) => fileName.EndsWith(GivenMark, StringComparison.Ordinal);

    public void Answer(Row fields, ReadOnlySpan<double> first = default, ReadOnlySpan<double> second = default) =>
        wire.Send("answer", fields, first, second);

    public void Notify(string notice) => wire.Send("notice", new() { ["text"] = notice });

    public void Show(RunProgress now) => wire.Send("progress", new()
    {
        ["label"] = now.Label,
        ["done"] = now.Done,
        ["total"] = now.Total,
        ["text"] = Spelling.Printable(now.ToString()),
    });

    /// <summary>Ends the request with an error, which Python raises as the exception of a name.</summary>
    public void Refuse(Exception error) => wire.Send("error", new()
    {
        ["text"] = Wording.Error(error),
        ["type"] = error switch
        {
            InputException => "InputError",
            IOException or UnauthorizedAccessException => "OSError",
            _ => "RuntimeError",
        },
    });

    /// <summary>The path of a file that stands for an array; nothing for any other file.</summary>
    public string? Locate(string fileName) => IsGiven(fileName) ? Ask("file", new() { ["name"] = fileName }).Text("path") : null;

    /// <exception cref="InputException">The user's function failed, or gave something else than it should.</exception>
    public Message Ask(string kind, Row fields)
    {
        lock (asking)
        {
            wire.Send(kind, fields);
            var reply = wire.Receive();
            return reply.Kind == "error" ? throw new InputException(reply.Text("text")!) : reply;
        }
    }
}

namespace Precession.Runner.Messages;

/// <summary>How messages about a run spell counts, times, users' names and errors.</summary>
internal static class Wording
{
    public static string Number(int count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(int count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Item(string caseName, string id) =>
        caseName.Length == 0 ? $"id '{id}'" : $"id '{id}' in case '{caseName}'";

    /// <summary>What the user is told of an exception that ends the work.</summary>
    public static string Error(Exception error)
    {
        string message = error switch
        {
            OptionException option => $"{option.Key}: {option.Message}",
            InputException or IOException or UnauthorizedAccessException => error.Message,
            _ => $"{error.Message}\nThis is a fault in Precession or a plugin. Set PRECESSION_TRACE=1 to see where it arose.",
        };
        bool wantsTrace = Environment.GetEnvironmentVariable("PRECESSION_TRACE") is "1";
        return wantsTrace ? error.ToString() : string.Join('\n', message.Split('\n').Select(Spelling.Printable));
    }

    public static string Duration(TimeSpan time) => time.TotalSeconds switch
    {
        < 10 => string.Create(CultureInfo.InvariantCulture, $"{time.TotalSeconds:F1} s"),
        < 60 => $"{time.Seconds} s",
        < 3600 => $"{time.Minutes} min {time.Seconds} s",
        _ => $"{(long)time.TotalHours} h {time.Minutes} min",
    };
}

namespace Precession.Runner.Messages;

/// <summary>How messages about a run spell counts, times and users' names.</summary>
internal static class Wording
{
    public static string Number(int count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(int count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Item(string caseName, string id) =>
        caseName.Length == 0 ? $"id '{id}'" : $"id '{id}' in case '{caseName}'";

    public static string Duration(TimeSpan time) => time.TotalSeconds switch
    {
        < 10 => string.Create(CultureInfo.InvariantCulture, $"{time.TotalSeconds:F1} s"),
        < 60 => $"{time.Seconds} s",
        < 3600 => $"{time.Minutes} min {time.Seconds} s",
        _ => $"{(long)time.TotalHours} h {time.Minutes} min",
    };
}

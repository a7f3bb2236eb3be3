namespace Precession.Reporting.Storage;

/// <summary>Reads stored reports, and turns whatever is wrong with them into a message for the user.</summary>
internal static class JsonReading
{
    public static T ReadFile<T>(string path, Func<JsonElement, T> read)
    {
        if (!File.Exists(path))
        {
            throw new InputException($"{path}: not found. Name the folder of a finished run, or run the experiment again.");
        }

        try
        {
            using var stream = File.OpenRead(path);
            using var document = JsonDocument.Parse(stream);
            int version = document.RootElement.GetProperty("format_version").GetInt32();
            return version <= JsonWriting.FormatVersion
                ? read(document.RootElement)
                : throw new InputException($"{path}: has format version {version}, but this release reads up to "
                    + $"{JsonWriting.FormatVersion}. Use a newer release of Precession.");
        }
        catch (Exception error) when (error
            is JsonException or KeyNotFoundException or InvalidOperationException or FormatException or ArgumentException)
        {
            throw new InputException($"{path}: is damaged or is not Precession's. Run the experiment again.", error);
        }
    }

    public static string Text(this JsonElement json, string name) => json.GetProperty(name).GetString() ?? "";

    public static bool Flag(this JsonElement json, string name) => json.GetProperty(name).GetBoolean();

    public static bool Has(this JsonElement json, string name) =>
        json.TryGetProperty(name, out var value) && value.ValueKind != JsonValueKind.Null;

    public static double Number(this JsonElement json, string name) => json.GetProperty(name).Number();

    public static double Number(this JsonElement json) => json.ValueKind == JsonValueKind.Null ? double.NaN : json.GetDouble();

    public static T[] List<T>(this JsonElement json, string name, Func<JsonElement, T> read) =>
        [.. json.GetProperty(name).EnumerateArray().Select(read)];

    /// <summary>A list that the files of earlier releases lack.</summary>
    public static T[] ListOrNone<T>(this JsonElement json, string name, Func<JsonElement, T> read) =>
        json.Has(name) ? json.List(name, read) : [];
}

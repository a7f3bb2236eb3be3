using System.Text.Encodings.Web;

namespace Precession.Reporting.Storage;

/// <summary>Writes stored reports field by field, which spares every run the start-up cost of a serializer.</summary>
internal static class JsonWriting
{
    /// <summary>Rises when an older release would misread the files. Added fields do not raise it.</summary>
    public const int FormatVersion = 1;

    public static void WriteFile(string path, bool indented, Action<Utf8JsonWriter> fields) => AtomicFile.Write(path, stream =>
    {
        var options = new JsonWriterOptions
        {
            Indented = indented,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        using (var json = new Utf8JsonWriter(stream, options))
        {
            json.WriteStartObject();
            json.WriteNumber("format_version", FormatVersion);
            fields(json);
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    });

    public static void WriteArray<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeValue)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            writeValue(item);
        }

        json.WriteEndArray();
    }

    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeFields) =>
        json.WriteArray(name, items, item =>
        {
            json.WriteStartObject();
            writeFields(item);
            json.WriteEndObject();
        });

    public static void WriteFinite(this Utf8JsonWriter json, string name, double? number)
    {
        json.WritePropertyName(name);
        json.WriteFiniteValue(number ?? double.NaN);
    }

    /// <summary>JSON has no NaN and no infinity, so null stands for them.</summary>
    public static void WriteFiniteValue(this Utf8JsonWriter json, double number)
    {
        if (double.IsFinite(number))
        {
            json.WriteNumberValue(number);
        }
        else
        {
            json.WriteNullValue();
        }
    }
}

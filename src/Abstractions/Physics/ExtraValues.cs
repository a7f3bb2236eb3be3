using System.Text.Json;
using System.Text.Json.Serialization;

namespace Precession;

/// <summary>The values that one binary has for some <see cref="ExtraParameter"/>s. By default it has none.</summary>
[JsonConverter(typeof(Converter))]
public readonly record struct ExtraValues
{
    private readonly Entry[]? entries;

    private ExtraValues(Entry[]? entries) => this.entries = entries;

    /// <summary>The values that were set, each with the name of its column.</summary>
    public IEnumerable<(string Name, double Value)> Columns => (entries ?? []).SelectMany(entry => entry.Columns());

    /// <summary>The values of some parameters, from one number for each of their columns in turn.</summary>
    public static ExtraValues Of(IReadOnlyList<ExtraParameter> parameters, ReadOnlySpan<double> columns)
    {
        ExtraValues values = default;
        for (int i = 0, at = 0; i < parameters.Count; at += CountOf(parameters[i++]))
        {
            values = values.With(parameters[i], columns.Slice(at, CountOf(parameters[i])));
        }

        return values;
    }

    /// <summary>A parameter's value, or its default if none was set.</summary>
    /// <param name="parameter">The parameter.</param>
    /// <param name="body">1 or 2 if each body has its own value, and otherwise 0.</param>
    /// <exception cref="ArgumentException">The parameter has no value for that body.</exception>
    public double ValueOf(ExtraParameter parameter, int body = 0)
    {
        if (parameter.IsPerBody ? body is not (1 or 2) : body != 0)
        {
            throw new ArgumentException(
                $"'{parameter.Name}' belongs to {(parameter.IsPerBody ? "each body" : "the binary")}, so it must be read there");
        }

        foreach (var entry in entries.AsSpan())
        {
            if (entry.Name == parameter.Name)
            {
                return body == 2 ? entry.Second ?? entry.First : entry.First;
            }
        }

        return parameter.Default;
    }

    /// <summary>These values, and those of a parameter: one for the binary, or one for each body.</summary>
    public ExtraValues With(ExtraParameter parameter, params ReadOnlySpan<double> values)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(values.Length, CountOf(parameter));
        var added = new Entry(parameter.Name, values[0], parameter.IsPerBody ? values[1] : null);
        int at = Array.FindIndex(entries ?? [], entry => entry.Name == added.Name);
        return new(at < 0 ? [.. entries ?? [], added] : [.. entries![..at], added, .. entries[(at + 1)..]]);
    }

    /// <summary>The values after the two bodies have been relabelled.</summary>
    public ExtraValues Swapped() => entries is null ? this : new(Array.ConvertAll(entries, entry => entry.Swapped()));

    /// <inheritdoc/>
    public bool Equals(ExtraValues other) => entries.AsSpan().SequenceEqual(other.entries);

    /// <inheritdoc/>
    public override int GetHashCode() => (entries ?? []).Aggregate(0, HashCode.Combine);

    /// <inheritdoc/>
    public override string ToString() => $"[{string.Join(", ", Columns.Select(each => $"{each.Name} = {each.Value}"))}]";

    private static int CountOf(ExtraParameter parameter) => parameter.IsPerBody ? 2 : 1;

    private readonly record struct Entry(string Name, double First, double? Second)
    {
        public (string, double)[] Columns() =>
            Second is { } second ? [(Name + "1", First), (Name + "2", second)] : [(Name, First)];

        public Entry Swapped() => Second is { } second ? new(Name, second, First) : this;
    }

    /// <summary>A stage may store a binary.</summary>
    private sealed class Converter : JsonConverter<ExtraValues>
    {
        public override ExtraValues Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            JsonSerializer.Deserialize<Entry[]>(ref reader) is [_, ..] entries ? new(entries) : default;

        public override void Write(Utf8JsonWriter writer, ExtraValues value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, value.entries ?? []);
    }
}

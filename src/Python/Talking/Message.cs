namespace Precession.Python.Talking;

/// <summary>What Python sends.</summary>
/// <param name="Kind">What it asks for, or how a question to it ended.</param>
/// <param name="Fields">A JSON object.</param>
/// <param name="Numbers">Its arrays, one after another.</param>
internal sealed record Message(string Kind, JsonElement Fields, double[] Numbers)
{
    public JsonElement this[string field] => Fields.GetProperty(field);

    public string? Text(string field) => this[field].GetString();

    public IEnumerable<string> Texts(string field) => this[field].EnumerateArray().Select(text => text.GetString()!);

    /// <summary>A field that holds keys, as an experiment does. Messages give a name as their place.</summary>
    public Mapping Keys(string field, string name) => (Mapping)YamlReader.Parse(this[field].GetRawText(), name, hasLines: false);
}

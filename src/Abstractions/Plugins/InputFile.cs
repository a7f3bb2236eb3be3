namespace Precession;

/// <summary>An option that names a file. The host resolves it against the experiment, checks it and records its hash.</summary>
/// <param name="Path">The path to open.</param>
public sealed record InputFile(string Path)
{
    /// <summary>The host's way to find the files that this one names.</summary>
    internal Func<string, InputFile>? FindNamed { get; set; }

    /// <summary>
    /// A further file that this one names, by a path that is absolute or relative to this one's folder. The host treats it as an
    /// input too: it records its hash and gives it to shards. For that, ask for it while making the plugin or listing the items.
    /// Whether it exists is for the caller to check.
    /// </summary>
    public InputFile Beside(string name) =>
        FindNamed?.Invoke(name) ?? new(System.IO.Path.Combine(System.IO.Path.GetDirectoryName(Path) ?? "", name));

    /// <inheritdoc/>
    public bool Equals(InputFile? other) => Path == other?.Path;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Path);
}

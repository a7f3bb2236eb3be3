using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace Precession.Runner.Plugins;

/// <summary>What can be known of an assembly without loading it.</summary>
internal sealed record AssemblyFile(string Path, string Name, Version Version, List<string> References, bool DeclaresKind)
{
    private static readonly ConcurrentDictionary<string, AssemblyFile> Known = [];

    /// <summary>Gives nothing for a file that is missing or damaged. Loading it reports the fault.</summary>
    public static AssemblyFile? Read(string path)
    {
        try
        {
            return File.Exists(path) ? Known.GetOrAdd(path, ReadMetadata) : null;
        }
        catch (Exception error) when (error
            is BadImageFormatException or InvalidOperationException or IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>This file and all that it needs, each from those shared, or else from beside the one that needs it.</summary>
    public List<AssemblyFile> WithDependencies(IReadOnlyDictionary<string, AssemblyFile> shared)
    {
        List<AssemblyFile> files = [this];
        HashSet<string> seen = [Name, PluginAssemblies.Contracts.Name!];
        for (int i = 0; i < files.Count; i++)
        {
            var user = files[i];
            files.AddRange(user.References.Where(seen.Add)
                .Select(name => shared.GetValueOrDefault(name) ?? user.Beside(name)).OfType<AssemblyFile>());
        }

        return files;
    }

    private AssemblyFile? Beside(string name) => Read(System.IO.Path.Join(System.IO.Path.GetDirectoryName(Path), $"{name}.dll"));

    // Plain loops, because queries over these handles would have to be compiled at every start.
    private static AssemblyFile ReadMetadata(string path)
    {
        using var image = new PEReader(File.OpenRead(path));
        var metadata = image.GetMetadataReader();
        List<string> references = [];
        foreach (var handle in metadata.AssemblyReferences)
        {
            references.Add(metadata.GetString(metadata.GetAssemblyReference(handle).Name));
        }

        bool declaresKind = false;
        foreach (var handle in metadata.TypeReferences)
        {
            declaresKind |= metadata.StringComparer.Equals(metadata.GetTypeReference(handle).Name, nameof(PluginKindAttribute));
        }

        var own = metadata.GetAssemblyDefinition();
        return new(path, metadata.GetString(own.Name), own.Version, references, declaresKind);
    }
}

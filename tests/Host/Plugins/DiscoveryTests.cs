using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using Precession.Host.Tests.Experiments;

namespace Precession.Host.Tests.Plugins;

public sealed class DiscoveryTests : IDisposable
{
    private const string Noise = "Precession.Noise";
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Plugins_are_found_through_the_flag_the_experiment_and_the_home_folder()
    {
        string home = Directory.CreateDirectory(folder.PathOf("home/plugins/mine")).FullName;
        foreach (string file in Directory.GetFiles(AppContext.BaseDirectory, "*.dll")
            .Append(Path.ChangeExtension(Sample.Plugins, ".deps.json")))
        {
            File.Copy(file, Path.Combine(home, Path.GetFileName(file)));
        }

        string bare = folder.Write("bare.yaml", Sample.Minimal);
        Assert.Contains("unknown study 'sample'", Cli.Run("validate", bare).Expect(2).Error);
        Cli.Run("validate", bare, "--plugins", home).Expect(0);
        Cli.Run("validate", folder.Write("own.yaml", Sample.Minimal + "plugins: [home/plugins]")).Expect(0);
        var atHome = Cli.Command("validate", bare);
        atHome.Environment["PRECESSION_HOME"] = folder.PathOf("home");
        Cli.Run(atHome).Expect(0);
    }

    [Fact]
    public void A_damaged_plugin_is_named_and_stops_nothing_else()
    {
        string path = folder.Write("Damaged.dll", "MZ, and no more");
        Assert.Contains($"{path} could not be loaded: it is damaged", Warnings("noise: ligo-i"));
        Assert.Contains(path, Refusal("noise: from-the-damaged-one"));
    }

    [Fact]
    public void A_plugin_without_its_dependencies_is_named()
    {
        string path = Copy("Precession.Studies", (_, _, _) => { });
        Assert.Contains($"{path} could not be loaded", Warnings(""));
        Assert.Contains("Precession.Matching", Warnings(""));
    }

    [Fact]
    public void A_plugin_for_later_contracts_is_named()
    {
        string path = Copy(Noise, (bytes, start, metadata) =>
        {
            var contracts = metadata.AssemblyReferences.Single(reference =>
                metadata.GetString(metadata.GetAssemblyReference(reference).Name) == "Precession.Abstractions");
            int majorVersion = start + metadata.GetTableMetadataOffset(TableIndex.AssemblyRef)
                + (MetadataTokens.GetRowNumber(contracts) - 1) * metadata.GetTableRowSize(TableIndex.AssemblyRef);
            bytes[majorVersion] = 99;
        });
        Assert.Contains($"{path} could not be loaded: it was built for Precession 99.", Warnings("noise: ligo-i"));
    }

    [Fact]
    public void A_name_claimed_twice_stops_only_the_experiments_that_use_it()
    {
        string path = Copy(Noise, (bytes, start, metadata) => bytes[start + metadata.GetHeapMetadataOffset(HeapIndex.Guid)]++);
        Assert.Contains("noise curve 'ligo-i' is defined more than once", Warnings("noise: flat"));
        Assert.Matches("^.*x.yaml:3:8: noise curve 'ligo-i' is defined more than once", Refusal("noise: ligo-i"));
        Assert.Contains(path, Refusal("noise: ligo-i"));
    }

    [Fact]
    public void A_second_copy_of_one_build_is_no_clash()
    {
        Copy(Noise, (_, _, _) => { });
        Assert.DoesNotContain("more than once", Warnings("noise: ligo-i"));
    }

    [Fact]
    public void A_folder_without_plugins_is_named() => Assert.Contains($"{folder.Root} holds no plugin", Warnings(""));

    [Fact]
    public void A_plugin_that_crashes_is_named_and_is_no_fault_of_the_input()
    {
        var result = Cli.Run("validate", folder.Write("x.yaml", Sample.Minimal + "noise: crashing"), "--plugins", Sample.Plugins);
        Assert.Contains($"x.yaml:3:8: noise curve 'crashing' of {Sample.Plugins} failed to start: No detector.",
            result.Expect(1).Error);
    }

    private string Copy(string plugin, Action<byte[], int, MetadataReader> change)
    {
        byte[] bytes = File.ReadAllBytes(Path.Combine(Cli.Folder, "plugins", plugin, $"{plugin}.dll"));
        using var image = new PEReader([.. bytes]);
        change(bytes, image.PEHeaders.MetadataStartOffset, image.GetMetadataReader());
        File.WriteAllBytes(folder.PathOf($"{plugin}.dll"), bytes);
        return folder.PathOf($"{plugin}.dll");
    }

    private string Warnings(string line)
    {
        List<string> warnings = [];
        (Sample.Loader() with { PluginFolders = [.. Sample.Loader().PluginFolders, folder.Root], Notify = warnings.Add })
            .Load(folder.Write("x.yaml", Sample.Minimal + line));
        return string.Join('\n', warnings);
    }

    private string Refusal(string line) => Assert.ThrowsAny<InputException>(() => Warnings(line)).Message;
}

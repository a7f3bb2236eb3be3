using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using Precession.Host.Help;

namespace Precession.Host.Tests.Plugins;

/// <summary>One stranger's assembly declares the kind "coin", and another's has a plugin of it.</summary>
public sealed class KindTests : IDisposable
{
    private const string Contract = "Precession.CoinPlugin.dll";

    private static readonly string Declarer = Cli.FolderOf("Precession.CoinPlugin");
    private static readonly string Implementer = Cli.FolderOf("Precession.BentCoinPlugin");

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_command_lists_it_after_the_shipped_kinds()
    {
        string[] lines = Cli.Run("plugins", "--plugins", Implementer, "--plugins", Declarer).Expect(0).Output.Split('\n');
        Assert.Equal(
            "study: target model: search family: noise curve: PN term: optimizer: estimator: ranking statistic: veto: sampler: "
            + "coin: parameters that plugins bring, each also an estimator:",
            string.Join(' ', lines.Select(line => line.TrimEnd()).Where(line => line.EndsWith(':'))));
        Assert.Matches("^  bent +A coin that", lines.SkipWhile(line => line.TrimEnd() != "coin:").ElementAt(1));
    }

    [Fact]
    public void Help_starters_and_the_schema_know_it()
    {
        var catalog = PluginCatalog.Load([Declarer, Implementer]);
        var toss = catalog.Find(PluginKind.Study, new("toss"));
        Assert.Contains("  coin: the name of a coin; required. The coin.", PluginHelp.Describe(toss));
        Assert.Contains("Choose from: bent.", new Starter(catalog).Write(toss));
        Assert.Contains("The chance of heads.", new Schema(catalog).Build().ToJsonString());
    }

    [Theory]
    [InlineData("bend", "unknown coin 'bend'. Did you mean 'bent'?")]
    [InlineData("toss", "unknown coin 'toss'. That is a study.")]
    [InlineData("{use: bent, bias: 2}", "'coin.bias' is 2, but must be")]
    public void Messages_name_it(string coin, string message) =>
        Assert.Contains(message, Assert.ThrowsAny<InputException>(() => Heads(coin, Declarer, Implementer)).Message);

    [Fact]
    public void Its_plugin_is_bound_whichever_is_found_first()
    {
        Assert.Equal(0.75, Heads("bent", Declarer, Implementer));
        Assert.Equal(0.25, Heads("{use: bent, bias: 0.25}", Implementer, Declarer));
    }

    [Fact]
    public void A_stale_copy_of_the_contract_gives_way()
    {
        byte[] bytes = File.ReadAllBytes(Path.Combine(CopyImplementer(), Contract));
        using var image = new PEReader([.. bytes]);
        bytes[image.PEHeaders.MetadataStartOffset + image.GetMetadataReader().GetHeapMetadataOffset(HeapIndex.Guid)]++;
        File.WriteAllBytes(folder.PathOf(Contract), bytes);
        Assert.Equal(0.75, Heads("bent", folder.Root, Declarer));
    }

    [Fact]
    public void Its_plugin_need_not_bring_the_contract_even_if_it_was_once_loaded_without()
    {
        File.Delete(Path.Combine(CopyImplementer(), Contract));
        Assert.Contains("Precession.CoinPlugin", Assert.Single(PluginCatalog.Load([folder.Root]).Problems));
        Assert.Equal(0.75, Heads("bent", folder.Root, Declarer));
    }

    private static double Heads(string coin, params string[] folders) => ExperimentRunner.Run(
        ExperimentSource.FromYaml($"{{study: toss, coin: {coin}}}"), new() { PluginFolders = folders }).Rows[0].Number("heads");

    private string CopyImplementer()
    {
        Array.ForEach(Directory.GetFiles(Implementer), file => File.Copy(file, folder.PathOf(Path.GetFileName(file))));
        return folder.Root;
    }
}

using System.Reflection;
using System.Reflection.Emit;
using Precession.Host.Tests.Experiments;

namespace Precession.Host.Tests.Plugins;

/// <summary>The faulty classes are emitted here, since this assembly is itself loaded as a plugin.</summary>
public sealed class ComposerTests
{
    [Theory]
    [InlineData(TypeAttributes.NotPublic, true, null, "must be a public class")]
    [InlineData(TypeAttributes.Public, false, null, "must implement INoiseCurve")]
    [InlineData(TypeAttributes.Public, true, typeof(double), "must have one public constructor")]
    public void A_faulty_class_is_named_and_its_neighbours_load(TypeAttributes access, bool isNoise, Type? takes, string fault)
    {
        List<string> problems = [];
        var plugins = PluginComposer.Discover([Emit(access, isNoise, takes), typeof(FlatNoise)], problems.Add);
        Assert.StartsWith($"noise curve 'faulty' is left out: Faulty {fault}", Assert.Single(problems));
        Assert.Equal(7, ((INoiseCurve)Assert.Single(plugins).Create(new FlatNoise.Options(Level: 7))).Psd(1));
    }

    [Fact]
    public void Options_that_yaml_cannot_hold_are_named()
    {
        var plugins = PluginComposer.Discover([Emit(TypeAttributes.Public, true, typeof(Odd)), typeof(FlatNoise)], Assert.Fail);
        List<string> warnings = [];
        Assert.Equal("flat", Assert.Single(new PluginCatalog(plugins, []).WithReadableOptions(warnings.Add).Plugins).Name);
        Assert.Contains("'faulty' is left out: an option cannot have the type DateTime", Assert.Single(warnings));
    }

    [Fact]
    public void Every_kind_of_plugin_has_a_name() => Assert.Equal(
        typeof(PluginAttribute).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(PluginAttribute)))
            .Select(type => ((PluginAttribute)Activator.CreateInstance(type, "", "")!).Contract.Name).Order(),
        new PluginCatalog([], []).Kinds.Select(kind => kind.Contract.Name).Order());

    [Fact]
    public void A_contract_that_is_no_kind_is_named()
    {
        List<string> problems = [];
        Assert.Empty(PluginComposer.Discover([Emit(TypeAttributes.Public, true, null, typeof(KindlessAttribute))], problems.Add));
        Assert.Equal("plugin 'faulty' is left out: Faulty needs [PluginKind] on IDisposable.", Assert.Single(problems));
    }

    private static Type Emit(TypeAttributes access, bool isNoise, Type? takes, Type? attribute = null)
    {
        var type = AssemblyBuilder.DefineDynamicAssembly(new("Faulty"), AssemblyBuilderAccess.Run).DefineDynamicModule("Faulty")
            .DefineType("Faulty", access, isNoise ? typeof(Unnamed) : typeof(object));
        type.SetCustomAttribute(new((attribute ?? typeof(NoiseCurveAttribute)).GetConstructors()[0], ["faulty", ""]));
        type.DefineConstructor(MethodAttributes.Public, CallingConventions.Standard, takes is null ? [] : [takes])
            .GetILGenerator().Emit(OpCodes.Ret);
        return type.CreateType();
    }

    public class Unnamed : INoiseCurve
    {
        public double Psd(double frequency) => 1;
    }

    [AttributeUsage(AttributeTargets.Class)]
    public sealed class KindlessAttribute(string name, string description)
        : PluginAttribute(typeof(IDisposable), name, description);

    public sealed record Odd(DateTime When);
}

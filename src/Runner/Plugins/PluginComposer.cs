using System.Composition;
using System.Composition.Convention;
using System.Composition.Hosting;
using System.Composition.Hosting.Core;
using System.Reflection;

namespace Precession.Runner.Plugins;

/// <summary>Finds and makes plugins with MEF. Conventions stand in for its attributes, so plugins need not know it.</summary>
internal static class PluginComposer
{
    public static List<Plugin> Discover(IEnumerable<Type> types, Action<string> report)
    {
        Type[] parts = [.. types.Where(type => type.IsDefined(typeof(PluginAttribute)) && IsSound(type, report))];
        var conventions = new ConventionBuilder();
        conventions.ForTypesMatching(parts.Contains).SelectConstructor(all => Plugin.ConstructorOf(all.First().DeclaringType!))
            .Export(export => export.AsContractType<object>().AddMetadata(nameof(Type), type => type));
        var container = new ContainerConfiguration().WithParts(parts, conventions).WithProvider(new OptionsProvider(parts))
            .CreateContainer();
        return [.. container.GetExports<ExportFactory<object, IDictionary<string, object>>>().SelectMany(Describe)];
    }

    private static IEnumerable<Plugin> Describe(ExportFactory<object, IDictionary<string, object>> factory)
    {
        var type = (Type)factory.Metadata[nameof(Type)];
        return type.GetCustomAttributes<PluginAttribute>().Select(attribute => new Plugin(type, attribute, options =>
        {
            OptionsProvider.Current = options;
            return factory.CreateExport().Value;
        }));
    }

    private static bool IsSound(Type type, Action<string> report)
    {
        foreach (var attribute in type.GetCustomAttributes<PluginAttribute>())
        {
            string? fault = type switch
            {
                _ when string.IsNullOrWhiteSpace(attribute.Name) => "needs a name",
                _ when PluginKind.Of(attribute.Contract) is null => $"needs [PluginKind] on {attribute.Contract.Name}",
                { IsVisible: false } or { IsAbstract: true } or { ContainsGenericParameters: true } =>
                    "must be a public class, neither abstract nor generic",
                _ when !attribute.Contract.IsAssignableFrom(type) => $"must implement {attribute.Contract.Name}",
                _ when Plugin.ConstructorOf(type) is not { } only || !TakesOptions(only.GetParameters()) =>
                    "must have one public constructor, which takes nothing or one record of options",
                _ => FaultOfExtras(type),
            };
            if (fault is not null)
            {
                string kind = PluginKind.Of(attribute.Contract)?.Name ?? "plugin";
                report($"{kind} '{attribute.Name}' is left out: {type.FullName} {fault}.");
                return false;
            }
        }

        return true;
    }

    private static string? FaultOfExtras(Type type)
    {
        try
        {
            return Plugin.ExtrasOf(type).Select(parameter => parameter.Fault()).FirstOrDefault(fault => fault is not null);
        }
        catch (Exception error) when (error is TypeInitializationException or TargetInvocationException)
        {
            return $"fails to declare its parameters: {error.GetBaseException().Message.Trim().TrimEnd('.')}";
        }
    }

    private static bool TakesOptions(ParameterInfo[] parameters) => parameters switch
    {
        [] => true,
        [{ ParameterType: var type }] => !type.IsAbstract && !type.IsArray && type.Assembly != typeof(object).Assembly,
        _ => false,
    };

    /// <summary>Exports the options that were just bound to the constructor that imports them.</summary>
    private sealed class OptionsProvider(Type[] parts) : ExportDescriptorProvider
    {
        private readonly Type[] records =
            [.. parts.SelectMany(part => Plugin.ConstructorOf(part)!.GetParameters(), (_, parameter) => parameter.ParameterType)];

        [field: ThreadStatic]
        public static object? Current { get; set; }

        public override IEnumerable<ExportDescriptorPromise> GetExportDescriptors(
            CompositionContract contract, DependencyAccessor descriptorAccessor)
        {
            var options = ExportDescriptor.Create((_, _) => Current!, NoMetadata);
            return records.Contains(contract.ContractType) ? [new(contract, "options", false, NoDependencies, _ => options)] : [];
        }
    }
}

using System.Text.RegularExpressions;
using Mono.Cecil;

namespace Precession.Host.Tests;

/// <summary>Holds the folders within each project to an order, as <see cref="ArchitectureTests"/> does the projects.</summary>
public sealed class FolderTests
{
    public static TheoryData<string> Projects => [.. ((string[])["src", "plugins"])
        .SelectMany(top => Directory.GetDirectories(Repository.PathOf(top)))
        .Select(folder => Path.GetRelativePath(Repository.Root, folder))];

    [Theory]
    [MemberData(nameof(Projects))]
    public void What_is_not_public_has_the_namespace_of_its_folder(string project)
    {
        // The contracts are one namespace, so that a plugin needs no usings.
        string root = "Precession." + Path.GetFileName(project);
        Assert.All(SourceFile.In(project).Where(file => file.Declares("internal") && root != "Precession.Abstractions"), file =>
            Assert.Contains($"namespace {$"{root}.{file.Folder}".TrimEnd('.')};", file.Code, StringComparison.Ordinal));
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void No_folders_use_each_other_in_a_cycle(string project)
    {
        // A folder that uses none of those that are left, or that none of them uses, is in no cycle.
        var uses = UsesIn(project).Where(use => use.From != use.To).ToHashSet();
        bool IsLooseEnd(Use use) => !uses.Any(next => next.From == use.To) || !uses.Any(before => before.To == use.From);
        while (uses.Where(IsLooseEnd).ToList() is [_, ..] loose)
        {
            uses.ExceptWith(loose);
        }

        Assert.True(uses.Count == 0, string.Join('\n', uses.Select(use => $"{use.From} uses {use.To}/{use.Type}").Order()));
    }

    [Theory]
    [InlineData("src/Foundations")]
    [InlineData("src/Matching")]
    [InlineData("src/Detectors")]
    [InlineData("src/Posteriors")]
    [InlineData("src/Searching")]
    [InlineData("src/Runner")]
    public void Each_folder_uses_only_those_that_the_design_names_before_it(string project)
    {
        var table = File.ReadLines(Repository.PathOf("docs/design.md")).SkipWhile(line => line != $"| `{project}` | Job |")
            .Skip(2).TakeWhile(line => line != "");
        List<string> order = [.. table.SelectMany(row => row.Split('|')[1].Split(',')).Select(name => name.Trim(' ', '`')), ""];
        Assert.Empty(SourceFile.In(project).Select(file => file.Folder).Except(order));
        Assert.DoesNotContain(UsesIn(project), use => order.IndexOf(use.To) > order.IndexOf(use.From));
    }

    [Fact]
    public void Uses_are_found_in_bodies_in_lambdas_and_through_constants()
    {
        var uses = UsesIn("src/Searching").ToList();
        Assert.Contains(new("Running", "Injecting", "InjectionPlan"), uses);
        Assert.Contains(new("Running", "Viewing", "Spectrogram"), uses);
        Assert.Contains(new("Options", "Ranking", "SlideCircle"), uses);
    }

    private static IEnumerable<Use> UsesIn(string project)
    {
        var files = SourceFile.In(project).ToList();
        var folders = files.SelectMany(file => file.Types.Select(type => (Type: type, file.Folder))).Distinct().ToDictionary();
        string name = Path.GetFileName(project), assembly = name == "Host" ? "precession" : "Precession." + name;
        using var module = ModuleDefinition.ReadModule(Path.Combine(Cli.FolderOf("Precession." + name), assembly + ".dll"));
        var compiled =
            from type in module.GetTypes()
            from used in MentionedBy(type).SelectMany(Parts)
            where used.Scope == module
            select (From: folders.GetValueOrDefault(NameOf(type)), Type: NameOf(used));

        // The compiler copies a constant's value, so only the source shows whose it was.
        var constants = module.Types.SelectMany(type => type.Fields).Where(field => field.IsLiteral).ToList();
        var copied =
            from file in files
            from constant in constants
            where file.Code.Contains($"{NameOf(constant.DeclaringType)}.{constant.Name}", StringComparison.Ordinal)
            select (From: (string?)file.Folder, Type: NameOf(constant.DeclaringType));
        return [.. from use in compiled.Concat(copied).Distinct()
                   where use.From is not null && folders.ContainsKey(use.Type)
                   select new Use(use.From!, folders[use.Type], use.Type)];
    }

    private static IEnumerable<object?> MentionedBy(TypeDefinition type) =>
    [
        type.BaseType, .. type.Interfaces.Select(each => each.InterfaceType), .. type.Fields, .. type.Methods,
        .. type.CustomAttributes.Select(attribute => attribute.AttributeType),
        .. type.Methods.Where(method => method.HasBody).SelectMany(method => method.Body.Instructions)
            .Select(step => step.Operand),
    ];

    private static IEnumerable<TypeReference> Parts(object? mention) => mention switch
    {
        GenericInstanceType type => type.GenericArguments.Append(type.ElementType).SelectMany(Parts),
        TypeSpecification type => Parts(type.ElementType),
        TypeReference { IsGenericParameter: false } type => [type],
        FieldReference field => [.. Parts(field.DeclaringType), .. Parts(field.FieldType)],
        GenericInstanceMethod method => [.. method.GenericArguments.SelectMany(Parts), .. Parts(method.ElementMethod)],
        MethodReference method =>
            method.Parameters.Select(each => each.ParameterType).Concat([method.DeclaringType, method.ReturnType])
                .SelectMany(Parts),
        _ => [],
    };

    /// <summary>The name in the source of a type, or of that in which it is nested.</summary>
    private static string NameOf(TypeReference type) => type.DeclaringType is { } outer ? NameOf(outer) : type.Name.Split('`')[0];

    private sealed record Use(string From, string To, string Type);

    /// <summary>A file's folder within its project, with dots for slashes, and its text without comments.</summary>
    private sealed record SourceFile(string Folder, string Code)
    {
        public IEnumerable<string> Types =>
            from match in Regex.Matches(Code, @"(?m)^(?:public|internal) [a-z ]*(?:class|struct|record|interface|enum) (\w+)")
            select match.Groups[1].Value;

        public static IEnumerable<SourceFile> In(string project) =>
            from path in Directory.GetFiles(Repository.PathOf(project), "*.cs", SearchOption.AllDirectories)
            let folder = Path.GetRelativePath(Repository.PathOf(project), Path.GetDirectoryName(path)!)
            select new SourceFile(
                folder.Trim('.').Replace(Path.DirectorySeparatorChar, '.'), Regex.Replace(File.ReadAllText(path), "//.*", ""));

        public bool Declares(string access) => Code.Contains($"\n{access} ", StringComparison.Ordinal);
    }
}

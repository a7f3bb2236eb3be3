using System.Text.RegularExpressions;

namespace Precession.Host;

internal static partial class Program
{
    private const int Failure = 1, BadInput = 2;

    private static int Main(string[] args)
    {
        PluginCatalog.StartLoading();
        Utf8Console.Begin();
        var root = new RootCommand("Measures how well template families catch the gravitational waves of precessing binaries.")
        {
            RunCommand.Create(),
            ValidateCommand.Create(),
            NewCommand.Create(),
            PluginsCommand.Create(),
            SchemaCommand.Create(),
            ReportCommand.Create(),
            MergeCommand.Create(),
            SubmitCommand.Create(),
            SubmitCommand.CreateShardCommand(),
        };
        try
        {
            var result = root.Parse(args is [] ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
            return result.Errors.Count > 0 ? throw new InputException(Usage(result))
                : result.Invoke(new() { EnableDefaultExceptionHandler = false });
        }
        catch (Exception error)
        {
            Console.Error.WriteLine(Wording.Error(error));
            return error is InputException ? BadInput : Failure;
        }
    }

    private static string Usage(ParseResult result)
    {
        var command = result.CommandResult.Command;
        var names = command.Subcommands.Concat<Symbol>(command.Options)
            .Where(symbol => !symbol.Hidden).Select(symbol => symbol.Name);
        string fault = result.UnmatchedTokens is [var word, ..]
            ? $"{Spelling.Quote(word)} is not expected here.{Spelling.Suggest(word, names)}"
            : IntegerType().Replace(result.Errors[0].Message, "a whole number");
        return $"{fault} Run `precession {(command is RootCommand ? "" : command.Name + " ")}--help` for the usage.";
    }

    [GeneratedRegex("expected type '[^']*Int32[^']*'")]
    private static partial Regex IntegerType();
}

using System.Runtime.CompilerServices;

namespace Precession.Runner.Tests;

internal static class NoUserPlugins
{
    [ModuleInitializer]
    public static void Hide() =>
        Environment.SetEnvironmentVariable("PRECESSION_HOME", Cli.Command().Environment["PRECESSION_HOME"]);
}

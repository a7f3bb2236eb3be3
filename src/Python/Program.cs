using System.Globalization;
using Microsoft.Win32.SafeHandles;

namespace Precession.Python;

/// <summary>Answers the requests of one Python process, one at a time, while that holds the standard input open.</summary>
internal static class Program
{
    private static int Main(string[] args)
    {
        if (args is not [var requests, var answers])
        {
            Console.Error.WriteLine("This program is started by the Python package precession_gw. The command is `precession`.");
            return 2;
        }

        Task.Run(() => Settings.StandardPlugins.Value);
        new Thread(EndWithPython) { IsBackground = true }.Start();
        using var wire = new Wire(Open(requests, FileAccess.Read), Open(answers, FileAccess.Write));
        var desk = new Desk(Caller.Current = new(wire));
        while (true)
        {
            desk.Answer(wire.Receive());
        }
    }

    // The pipes are not the standard streams, on which plugins and their native libraries may print.
    private static FileStream Open(string handle, FileAccess access) =>
        new(new SafeFileHandle(nint.Parse(handle, CultureInfo.InvariantCulture), ownsHandle: true), access, bufferSize: 0);

    // The system closes the input however Python ends. A run folder is at all times fit to resume from, so nothing waits.
    private static void EndWithPython()
    {
        Console.OpenStandardInput().ReadByte();
        Environment.Exit(0);
    }
}

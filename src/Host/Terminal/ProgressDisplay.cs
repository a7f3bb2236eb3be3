using System.Diagnostics;
using System.Runtime.InteropServices;
using Spectre.Console;

namespace Precession.Host.Terminal;

/// <summary>
/// Stands by a run until it is disposed of. It shows progress on standard error, as a bar on a terminal or else as lines that
/// grow rarer, and passes on Ctrl-C and SIGTERM.
/// </summary>
internal sealed class ProgressDisplay : IDisposable
{
    private const int BarWidth = 24;
    private const string EraseRest = "\e[K", NoWrapping = "\e[?7l", Wrapping = "\e[?7h";

    private static readonly TimeSpan FirstLine = TimeSpan.FromSeconds(2), LongestSilence = TimeSpan.FromMinutes(5);

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly bool hasBar = !Console.IsErrorRedirected && ObeysAnsi();
    private readonly Lock gate;
    private readonly PosixSignalRegistration[] signals;
    private TimeSpan due = FirstLine;
    private bool isOver;

    /// <param name="gate">Is held by whoever writes to the terminal.</param>
    /// <param name="onSignal">Ends the process.</param>
    public ProgressDisplay(Lock gate, Action onSignal)
    {
        this.gate = gate;
        signals = [Listen(PosixSignal.SIGINT), Listen(PosixSignal.SIGTERM)];

        PosixSignalRegistration Listen(PosixSignal signal) => PosixSignalRegistration.Create(signal, _ => WhileOn(onSignal));
    }

    public void Show(RunProgress now) => WhileOn(() =>
    {
        if (hasBar)
        {
            // A line that wrapped could not be drawn over.
            string bar = new string('━', (int)((long)BarWidth * now.Done / Math.Max(now.Total, 1))).PadRight(BarWidth, '·');
            Console.Error.Write($"\r{NoWrapping}{bar} {Spelling.Printable(now.ToString())}{EraseRest}{Wrapping}");
        }
        else if (clock.Elapsed >= due)
        {
            Console.Error.WriteLine(Spelling.Printable(now.ToString()));
            due = clock.Elapsed + TimeSpan.FromTicks(Math.Clamp(due.Ticks / 4, FirstLine.Ticks, LongestSilence.Ticks));
        }
    });

    public void Erase() => WhileOn(() => Console.Error.Write(hasBar ? $"\r{EraseRest}" : ""));

    public void Dispose() => WhileOn(() =>
    {
        Erase();
        Array.ForEach(signals, signal => signal.Dispose());
        isOver = true;
    });

    // Spectre's types appear in this method alone, so a run without a terminal never loads them.
    private static bool ObeysAnsi() =>
        AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(Console.Error) }).Profile.Capabilities.Ansi;

    private void WhileOn(Action act)
    {
        lock (gate)
        {
            if (!isOver)
            {
                act();
            }
        }
    }
}

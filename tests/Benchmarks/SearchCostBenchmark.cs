using static System.FormattableString;
using static Precession.Benchmarks.Measure;

namespace Precession.Benchmarks;

/// <summary>The CPU time of a whole search, from the start of the command to its report, for each template and second.</summary>
internal static class SearchCostBenchmark
{
    private const int Templates = 3000, Seconds = 1000, Detectors = 2;

    /// <summary>The greatest size of a template's spin, as in the shipped bank.</summary>
    private const double MostSpin = 0.9;

    /// <summary>The filter's steps in a second at 1024 Hz, and the size of its usual transform.</summary>
    private const int StepsPerSecond = 512, UsualSize = 16384;

    public static void Run()
    {
        Heading($"{Templates} templates, {Seconds} s, two detectors", "CPU time", "Yardsticks per template and second", "Goal");
        double aligned = PrintCost("phenom-t", goal: 0.4);
        PrintCost("phenom-tp", goal: 1.2);
        Row("The floor: one waveform's FFTs, in blocks that did not overlap", "",
            $"{KernelBenchmark.OwnFft(UsualSize) / UsualSize * StepsPerSecond:F3}", "");

        Cost one = Search("phenom-t", Templates, 10 * Seconds, threads: 1), two = Search("phenom-t", Templates, 10 * Seconds, 2);
        Heading("phenom-t", "Measured", "Goal");
        Row("CPU time for ten times the data", $"{one.Cpu / aligned:F1} times", "12");
        Row("Two threads against one, on that", $"{one.Wall / two.Wall:F2} times", "1.85");
        Cost many = Search("phenom-t", 10 * Templates, Seconds, threads: 1);
        Row("CPU time for ten times the templates", $"{many.Cpu / aligned:F1} times", "12");
    }

    /// <summary>Prints the cost of a search, and returns its CPU time in seconds.</summary>
    private static double PrintCost(string family, double goal)
    {
        double[] tries = [.. Enumerable.Range(0, Product.Tries).Select(_ => Search(family, Templates, Seconds, threads: 1).Cpu)];
        Row($"`{family}`", $"{tries.Min():F2} s (slowest try {tries.Max():F2} s)",
            $"{tries.Min() / Templates / Seconds / Detectors / Yardstick.Seconds:F3}", $"{goal}");
        return tries.Min();
    }

    private static Cost Search(string family, int templates, int seconds, int threads)
    {
        using var folder = new TemporaryFolder();
        folder.Write("bank.csv", Bank(templates, isPrecessing: family == "phenom-tp"));
        string experiment = folder.Write("search.yaml", $"""
            study: search
            start-frequency: 20
            sample-rate: 1024
            noise: advanced-ligo
            simulate: {seconds}
            search: {family}
            bank: bank.csv
            """);
        return Product.Run("run", experiment, "--threads", $"{threads}", "--out", folder.PathOf("run"));
    }

    /// <summary>
    /// An even sample of the shipped bank of black holes. A template that comes up again gets a mass of its own. To precess, each
    /// gets a random spin across the orbit.
    /// </summary>
    private static string Bank(int templates, bool isPrecessing)
    {
        const double MassStep = 0.002;
        var shipped = Reference.ReadCsv(Repository.PathOf("experiments/banks/black-holes.csv"));
        string[] columns = ["template_total_mass", "template_eta", "template_spin1z", "template_spin2z"];
        var random = new RandomStream(1, "spins");
        int copies = (templates + shipped.Count - 1) / shipped.Count;
        string Line(int number)
        {
            double[] own = Array.ConvertAll(columns, shipped[(int)((long)number * shipped.Count / templates)].Number);
            own[0] *= 1 + MassStep * (number % copies);
            double across = random.NextDouble() * Math.Sqrt(Math.Max(0, MostSpin * MostSpin - own[2] * own[2]));
            return string.Join(',', (isPrecessing ? [.. own, across] : own).Select(value => Invariant($"{value}")));
        }

        string header = string.Join(',', isPrecessing ? [.. columns, "template_spin1x"] : columns);
        return string.Join('\n', Enumerable.Range(0, templates).Select(Line).Prepend(header));
    }
}

namespace Precession.Analysis;

/// <summary>
/// Finds a signal's best template without trying them all: a flat metric names the neighbours, rough matches rank them, and
/// true matches decide. Between additions it serves all threads.
/// </summary>
public sealed class BankIndex
{
    /// <summary>The neighbours that are ranked while building, where a miss costs one template, and while verifying.</summary>
    private const int FewNeighbours = 768, ManyNeighbours = 4096;

    /// <summary>How far a rough match may fall below a true one near 1.</summary>
    private const double RoughError = 0.01;

    /// <summary>
    /// It may fall further by this share of the mismatch: what no template matches, such as higher modes, is noise in a sketch.
    /// </summary>
    private const double RoughErrorPerMismatch = 0.15;

    /// <summary>
    /// How far a rough match of two orbits may exceed the true one, if the template does not precess: this, and this over the
    /// number of wave cycles, because a sketch misses the ripples of the abrupt start.
    /// </summary>
    private const double PlanarError = 0.001, PlanarErrorOfOneCycle = 0.25;

    private const int NeighboursAtOnce = 8, MostMatchesToCover = 8, LeastMatches = 8, MostMatches = 256;

    private readonly ExperimentSetup setup;
    private readonly TemplateMaker maker;
    private readonly SketchGrid grid;
    private readonly RoughMatcher rough;
    private readonly NeighbourList neighbours = new();
    private readonly List<Entry> entries = [];

    /// <summary>Indexes templates of the setup's family, at about 3 kB each if they precess, and 0.7 kB if not.</summary>
    public BankIndex(ExperimentSetup setup, IEnumerable<double[]> templates)
    {
        (this.setup, maker) = (setup, new(setup.Templates));
        grid = new(setup.Noise, setup.Settings.StartFrequency);
        rough = new(grid);
        Add([.. templates.Select(EntryOf)]);
    }

    private static BestFit Nothing => new([], 0, 0);

    /// <summary>The template of the highest match with a scorer's signal, and how many were tried.</summary>
    public BestFit BestMatch(Scorer scorer)
    {
        var sketch = SketchOf(scorer.Signal, scorer.Polarization);
        var ranking = new Ranking(this, sketch);
        ranking.Add(neighbours.Nearest(sketch.Place).Take(ManyNeighbours), least: 0);
        var best = Nothing;
        while (best.Evaluations < MostMatches
            && ranking.Next(best.Evaluations < LeastMatches ? -1 : LeastRough(best.Value)) is { } next)
        {
            best = Better(best, next.Template, scorer.MatchAbove(next.Template, best.Value));
        }

        return best;
    }

    /// <summary>The same as <see cref="BestMatch(Scorer)"/>, by a true match with every template.</summary>
    public BestFit BestMatchOfAll(Scorer scorer) =>
        entries.Aggregate(Nothing, (best, entry) => Better(best, entry.Template, scorer.MatchAbove(entry.Template, best.Value)));

    /// <summary>The best match of a target, whose signal this thread's <see cref="ExperimentSetup.Matcher"/> keeps.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public BestFit BestMatch(Target target) => BestMatch(setup.SignalOf(target), target.Orientation.Polarization);

    /// <summary>The same for any signal, seen at a polarization angle in radians.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public BestFit BestMatch(Signal signal, double polarization) => KeepingSignal(signal, polarization, BestMatch);

    /// <summary>The same as <see cref="BestMatch(Target)"/>, by a true match with every template.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public BestFit BestMatchOfAll(Target target) =>
        KeepingSignal(setup.SignalOf(target), target.Orientation.Polarization, BestMatchOfAll);

    internal Sketch SketchOf(Signal signal, double polarization) => Sketch.OfSignal(signal, polarization, grid);

    /// <summary>
    /// Adds templates that were placed at the same time, and returns them. One that does not precess is left out if an
    /// earlier one of them reaches a match with it, as happens when two signals fall into one hole.
    /// </summary>
    internal List<double[]> AddDistinct(IEnumerable<double[]> templates, double match)
    {
        List<Entry> placed = [.. templates.Select(EntryOf)];
        var near = new NeighbourList();
        near.Add(placed.Select(entry => entry.Sketch.Place));
        bool[] isKept = new bool[placed.Count];
        foreach (var (number, (_, sketch)) in placed.Index())
        {
            isKept[number] = sketch.Rows > 1 || !near.Nearest(sketch.Place).Take(NeighboursAtOnce)
                .Any(other => isKept[other] && rough.Match(sketch, placed[other].Sketch, match) >= match);
        }

        List<Entry> kept = [.. placed.Where((_, number) => isKept[number])];
        Add(kept);
        return kept.ConvertAll(entry => entry.Template);
    }

    /// <summary>The first template found to reach a match with a signal, or else the best that was tried.</summary>
    /// <remarks>The scorer gives the true matches. It is not asked for if sketches suffice.</remarks>
    internal BestFit Cover(Signal signal, Sketch sketch, Lazy<Scorer> scorer, double enough)
    {
        var ranking = new Ranking(this, sketch);
        var best = Nothing;
        double certain = signal is OrbitSignal { Orbit.Cycles: var cycles }
            ? enough + PlanarError + PlanarErrorOfOneCycle / cycles
            : double.PositiveInfinity;
        BestFit Try(Candidate next) => next.IsPlanar && next.Rough > certain
            ? new(next.Template, next.Rough, best.Evaluations)
            : Better(best, next.Template, scorer.Value.Steer(next.Template));

        foreach (int[] batch in neighbours.Nearest(sketch.Place).Take(FewNeighbours).Chunk(NeighboursAtOnce))
        {
            ranking.Add(batch, LeastRough(enough));
            if (ranking.Next(enough) is { } likely && (best = Try(likely)).Value >= enough)
            {
                return best;
            }
        }

        for (int tried = 0; tried < MostMatchesToCover && best.Value < enough; tried++)
        {
            best = ranking.Next(tried == 0 ? -1 : LeastRough(enough)) is { } next ? Try(next) : best;
        }

        return best;
    }

    /// <summary>The least rough match of a template whose true match may reach a value.</summary>
    private static double LeastRough(double match) => match - RoughError - RoughErrorPerMismatch * (1 - match);

    private static BestFit Better(BestFit best, double[] template, double match) => match > best.Value || best.Evaluations == 0
        ? new(template, match, best.Evaluations + 1)
        : best with { Evaluations = best.Evaluations + 1 };

    private BestFit KeepingSignal(Signal signal, double polarization, Func<Scorer, BestFit> find)
    {
        setup.Matcher.SetSignal(signal, polarization);
        using var scorer = setup.ScorerOf(signal, polarization);
        return find(scorer);
    }

    private Entry EntryOf(double[] template) => new(template, Sketch.OfTemplate(maker.Make(template), grid));

    private void Add(List<Entry> added)
    {
        entries.AddRange(added);
        neighbours.Add(added.Select(entry => entry.Sketch.Place));
    }

    private readonly record struct Entry(double[] Template, Sketch Sketch);

    private readonly record struct Candidate(double[] Template, float Rough, bool IsPlanar);

    /// <summary>Templates in the order of their rough matches with one signal.</summary>
    private sealed class Ranking(BankIndex index, Sketch signal)
    {
        private readonly PriorityQueue<int, float> byNegatedMatch = new();
        private float highest;

        /// <summary>Ranks more templates. Those far below the highest, or below a least value, are not ranked closely.</summary>
        public void Add(IEnumerable<int> numbers, double least)
        {
            foreach (int number in numbers)
            {
                double floor = Math.Max(least, LeastRough(Math.Min(highest, 1)));
                float match = index.rough.Match(signal, index.entries[number].Sketch, floor);
                byNegatedMatch.Enqueue(number, -match);
                highest = Math.Max(highest, match);
            }
        }

        /// <summary>Takes out the most promising template, if its rough match exceeds a floor.</summary>
        public Candidate? Next(double floor)
        {
            if (!byNegatedMatch.TryPeek(out _, out float negated) || -negated <= floor)
            {
                return null;
            }

            var (template, sketch) = index.entries[byNegatedMatch.Dequeue()];
            return new(template, -negated, IsPlanar: sketch.Rows == 1);
        }
    }
}

namespace Precession.Searching.Ranking;

/// <summary>
/// Judges candidates against the time slides, from the top down. A candidate is compared with slides that still hold its own
/// triggers, so in noise its false-alarm probability is uniform. If that is small it is confident, and leaves the slides before
/// the next is judged (Westfall and Young's step-down test).
/// </summary>
internal sealed class Background
{
    /// <summary>The false-alarm probability up to which a candidate is confident.</summary>
    public const double Confident = 0.02;

    /// <summary>A confident candidate takes all within this many seconds with it, as poor templates ring that long.</summary>
    private const double Reach = 1;

    /// <summary>Only this many candidates can be confident, which bounds the memory.</summary>
    private const int MostConfident = 2000;

    private readonly Candidate[] candidates;
    private readonly int slides;

    // For each leading candidate, the loudest in each slide of what lies near it and near none above it. The last is for the
    // rest.
    private readonly float[]?[] owned;
    private readonly ILookup<long, int> bySecond;
    private readonly bool[] isLoudInTwo;

    /// <summary>Takes the candidates with the highest-ranked first.</summary>
    public Background(IEnumerable<Candidate> ranked, int slides)
    {
        (candidates, this.slides) = ([.. ranked], slides);
        int leading = Math.Min(MostConfident, candidates.Length);
        owned = new float[leading + 1][];
        isLoudInTwo = Array.ConvertAll(candidates[..leading],
            candidate => candidate.Triggers.Count(trigger => trigger.ReweightedSnr > CoherentRanking.DefaultGlitchSnr) > 1);
        bySecond = Enumerable.Range(0, leading).Where(i => candidates[i].HasBackground)
            .ToLookup(i => (long)Math.Floor(candidates[i].Time / Reach));
    }

    private int Nobody => owned.Length - 1;

    public void Add(SlidTrigger trigger)
    {
        int ownerOfTrigger = OwnerOf(trigger.Time);
        for (int i = 0; i < trigger.Slides.Length; i++)
        {
            var (owner, joinsTwoEvents) = (ownerOfTrigger, false);
            foreach (int steps in trigger.Partners[i])
            {
                int other = OwnerOf(trigger.Time + steps * SlideCircle.Step);
                joinsTwoEvents |= other != ownerOfTrigger && IsLoudInTwo(other) && IsLoudInTwo(ownerOfTrigger);
                owner = Math.Min(owner, other);
            }

            if (joinsTwoEvents)
            {
                continue;
            }

            float[] loudest = owned[owner] ??= new float[slides];
            for (int slide = trigger.Slides[i] - 1; slide < slides; slide += trigger.Period)
            {
                loudest[slide] = Math.Max(loudest[slide], trigger.Statistics[i]);
            }
        }
    }

    /// <summary>The candidates with their louder slides, and the loudest of each slide without the confident ones.</summary>
    public (List<Candidate> Judged, double[] Loudest) Judge()
    {
        // Each owner's slides take in those of all below it, which makes them the background that it is judged against.
        float[] below = new float[slides];
        for (int owner = Nobody; owner >= 0; owner--)
        {
            if (owned[owner] is { } own)
            {
                TensorPrimitives.Max(own, below, own);
            }

            below = owned[owner] ??= below;
        }

        List<Candidate> judged = [];
        int firstRemaining = 0, louder = 0;
        bool isConfident = true;
        foreach (var (place, candidate) in candidates.Index())
        {
            // It is only the ringing of a confident candidate.
            if (OwnerOf(candidate.Time) < firstRemaining)
            {
                continue;
            }

            if (!candidate.HasBackground || slides == 0)
            {
                judged.Add(candidate with { HasBackground = false });
                continue;
            }

            // No candidate is more significant than one above it.
            louder = Math.Max(louder, owned[firstRemaining]!.Count(loudest => loudest >= (float)candidate.Rank));
            isConfident &= place < Nobody && (louder + 1.0) / (slides + 1) <= Confident;
            firstRemaining = isConfident ? place + 1 : firstRemaining;
            judged.Add(candidate with { LouderSlides = louder });
        }

        return (judged, Array.ConvertAll(owned[firstRemaining]!, loudest => (double)loudest));
    }

    /// <summary>
    /// Whether an owner is louder in two detectors than Gaussian noise gets. A slide that joins halves of two such events is no
    /// background: among many equally loud signals, such pairs would outrank the first, and none could leave. Noise alone seldom
    /// has two such candidates, and then loses only two of its many pairs of glitches.
    /// </summary>
    private bool IsLoudInTwo(int owner) => owner != Nobody && isLoudInTwo[owner];

    /// <summary>The highest-ranked of the leading candidates near a GPS time.</summary>
    private int OwnerOf(double time)
    {
        int owner = Nobody;
        for (long second = (long)Math.Floor(time / Reach) - 1, last = second + 2; second <= last; second++)
        {
            foreach (int place in bySecond[second])
            {
                owner = Math.Abs(candidates[place].Time - time) <= Reach ? Math.Min(owner, place) : owner;
            }
        }

        return owner;
    }
}

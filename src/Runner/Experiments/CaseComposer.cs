namespace Precession.Runner.Experiments;

/// <summary>Makes the study of each case, or finds as many of their mistakes as it can.</summary>
internal sealed class CaseComposer(Binder binder, Plugin study, IReadOnlyList<string> hostKeys)
{
    public const string Tentative = "(Found with the keys above left out.)";

    private const int MostRetries = 10, ItemsProbed = 1000;

    /// <summary>A mistake that several cases share is told once.</summary>
    public ExperimentCase[] Compose(Mapping experiment, IReadOnlyList<Variation> variations)
    {
        List<ExperimentCase> cases = [];
        List<(string Case, Mistake Mistake)> found = [];
        HashSet<string> searched = [];
        foreach (var (name, changes) in variations)
        {
            var (keys, mistakes) = (Overlay.Merge(experiment, changes), new Mistakes());
            mistakes.Try(() => cases.Add(Compose(name, keys)));

            // Making a study may read large files, so cases with the same mistakes are searched only once.
            if (mistakes.Found.Count > 0 && searched.Add(string.Concat(mistakes.Found.Select(each => each.Error.Message))))
            {
                SeekHidden(keys, mistakes);
            }

            found.AddRange(mistakes.Found.Select(mistake => (name, mistake)));
        }

        return found.Count == 0 ? [.. cases] : throw new MistakesException(
            [.. found.GroupBy(each => each.Mistake.Error.Message)
                .Select(same => InCases(same.First().Mistake, [.. same.Select(each => each.Case)]))]);
    }

    private static Mistake InCases(Mistake mistake, string[] names) => names switch
    {
        [""] => mistake,
        [var only] => mistake.WithRemark($"(In case {Spelling.Quote(only)}.)"),
        _ => mistake.WithRemark($"(In case {Spelling.Quote(names[0])} and {names.Length - 1} more.)"),
    };

    private ExperimentCase Compose(string name, Mapping keys) => new(name, (IStudy)binder.Compose(study, keys, "", hostKeys))
    {
        Locate = error => new MistakesException([InCases(Binder.Locate(error, keys, ""), [name])]),
    };

    /// <summary>
    /// A plugin checks its options only once they are all well formed, and stops at the first that is wrong. So the wrong keys
    /// are left out and it is asked again. A complaint about a key that was left out, or never written, follows from that.
    /// </summary>
    private void SeekHidden(Mapping keys, Mistakes mistakes)
    {
        List<string> leftOut = [];
        var latest = mistakes.Found.ToList();
        for (int retry = 0; retry < MostRetries; retry++)
        {
            string[] wrong = [.. latest.Select(mistake => Overlay.WrittenPart(keys, mistake.Key)).Where(key => key != "")];
            if (wrong.Length == 0)
            {
                return;
            }

            leftOut.AddRange(wrong);
            keys = wrong.Aggregate(keys, Overlay.Without);
            latest = [.. Probe(keys)];
            foreach (var mistake in latest.Where(IsNew))
            {
                mistakes.Add(mistake.WithRemark(Tentative));
            }
        }

        bool IsNew(Mistake mistake) => mistakes.Found.All(known => known.Error.Message != mistake.Error.Message)
            && (mistake.Key == "" || (Overlay.WrittenPart(keys, mistake.Key) is { Length: > 0 } written
                && !leftOut.Any(key => $"{key}.".StartsWith($"{written}.", StringComparison.Ordinal))));
    }

    private static void StartListing(ExperimentCase @case)
    {
        var context = new StudyContext(Seed: 1, Notify: _ => { });
        var items = @case.ListStages(context).FirstOrDefault()?.Items ?? @case.ListItems(context);
        _ = @case.Located(() => items).Take(ItemsProbed).Count();
    }

    private IReadOnlyList<Mistake> Probe(Mapping keys)
    {
        var mistakes = new Mistakes();
        try
        {
            mistakes.Try(() => StartListing(Compose("", keys)));
        }
        catch (Exception)
        {
            // The user never asked for these options, so a plugin that cannot take them is no news.
        }

        return mistakes.Found;
    }
}

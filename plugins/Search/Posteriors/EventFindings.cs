namespace Precession.Search.Posteriors;

/// <summary>The paragraphs that lead the report.</summary>
internal static class EventFindings
{
    public static IEnumerable<string> Of(MeasuredEvent measured)
    {
        var (answer, evidence) = (measured.Answer, measured.LogBayesFactor);
        if (measured.FreeExtras.Select(extra => $"{extra.Name} is {measured.Say(extra)}").ToArray() is [_, ..] extras)
        {
            yield return $"As a median with its 90% interval, {string.Join("; ", extras)}.";
        }

        yield return $"The source had masses of {measured.Say(Measured.Mass1Source)} and {measured.Say(Measured.Mass2Source)}, "
            + $"and lay at {measured.Say(Measured.Distance)}, within {measured.SkyArea}. The detectors "
            + $"see a chirp mass of {measured.Say(Measured.ChirpMass)}. The spin along the orbit, χ_eff, is "
            + $"{measured.Say(Measured.ChiEff)}, and that across it, χ_p, {measured.Say(Measured.ChiP)}. These are medians with "
            + $"90% intervals. The masses at the source assume the {Posterior.Cosmology} cosmology.";

        string detectors = answer["detectors"].ToString().Replace(" ", ", ", StringComparison.Ordinal);
        string glitches = measured.Details.Count(row => row.Table == PosteriorRows.Glitches) switch
        {
            0 => "",
            1 => " One glitch was cut out.",
            var many => $" {many} glitches were cut out.",
        };
        yield return $"It has an SNR of {measured.Median(Measured.Snr):F1} in {detectors}, from {answer["band_low"]} to "
            + $"{answer["band_high"]} Hz. The logarithm of its Bayes factor against Gaussian noise is {evidence.Value:F2} ± "
            + $"{evidence.Error:F2}. samples.csv is worth {answer.Number("effective_samples"):F0} independent samples.{glitches}";

        yield return $"The prior is {answer["prior"]}. Directions that it does not name are isotropic.";
    }

    public static string OfMany(IReadOnlyList<MeasuredEvent> events) =>
        $"{events.Count} events were measured, with at least {events.Min(each => each.Answer.Number("effective_samples")):F0} "
        + "effective samples each. samples.csv holds the samples of all, and the column prior states each one's prior. For the "
        + "figures of an event, run it alone.";
}

namespace Precession;

/// <summary>
/// Says how much a candidate looks like a signal. The search ranks its time slides with the same statistic, so false-alarm
/// probabilities hold for any that uses GPS times only to read the data. One instance serves all threads.
/// </summary>
[PluginKind("ranking statistic", Order = 8)]
public interface IRankingStatistic
{
    /// <summary>A finite number that is higher for a better candidate. One of 0 or less has no significance.</summary>
    double Rank(Evidence evidence);
}

/// <summary>What one template sees of a candidate in each detector that was observing.</summary>
/// <param name="Template">The template's masses and spins.</param>
/// <param name="Prior">
/// How many signals the template can expect, against the bank's mean, if each equal ratio of chirp masses gives equally many.
/// </param>
/// <param name="Sightings">The trigger of the loudest detector, and then the highest peak near it in each of the others.</param>
public sealed record Evidence(Binary Template, double Prior, IReadOnlyList<Sighting> Sightings);

/// <summary>Marks an <see cref="IRankingStatistic"/> as a plugin.</summary>
/// <param name="name">The name used in experiment files.</param>
/// <param name="description">One sentence for the list of plugins.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class RankingStatisticAttribute(string name, string description)
    : PluginAttribute(typeof(IRankingStatistic), name, description);

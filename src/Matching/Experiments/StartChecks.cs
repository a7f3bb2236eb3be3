using System.Collections.Concurrent;

namespace Precession.Matching.Experiments;

/// <summary>
/// Tells when signals and templates do not begin alike in the band. A match then falls for a reason that has nothing to do with
/// the models, and a fit makes up for it with false masses and spins. It serves all threads.
/// </summary>
internal sealed class StartChecks(TemplateSpace space, INoiseCurve noise, Interval band)
{
    /// <summary>Two frequencies within this ratio are one start. A table's is measured about as well.</summary>
    private const double SameStart = 1.05;

    /// <summary>A band that begins this much above a signal's start leaves out most of the click there.</summary>
    private const double Clearance = 1.12;

    /// <summary>A lesser loss to an abrupt start gets no notice. It is a third of what a bank usually loses.</summary>
    private const double TellingLoss = 0.01;

    /// <summary>Below this Mf at its start, a template has too many cycles to lose that much.</summary>
    private const double LeastHeavy = 0.005;

    /// <summary>The loss is measured once for each step of this size in the logarithm of the total mass.</summary>
    private const double MassStep = 0.1;

    private readonly ConcurrentDictionary<int, double> losses = [];

    /// <summary>Compares the frequency in Hz at which a binary's signal switches on with that of the templates.</summary>
    public void Check(Binary binary, double own, Action<string> notify)
    {
        double templates = space.Settings.StartFrequency;
        if (own > SameStart * Math.Max(templates, band.Low))
        {
            notify($"A signal's table starts at about {own:F0} Hz, but the band at {band.Low} Hz. Templates so hold what "
                + "it lacks, which lowers matches and gives false masses and spins. Use a longer table, or write "
                + $"band: {{low: {Math.Ceiling(Clearance * Math.Round(own))}}}.");
        }
        else if (SameStart * own < templates)
        {
            CheckAbruptStart(binary, notify);
        }
    }

    /// <summary>Tells if the templates of a binary lose much by switching on, where the signal has long been under way.</summary>
    public void CheckAbruptStart(Binary binary, Action<string> notify)
    {
        var (settings, low) = (space.Settings, band.Low);
        bool isHeavy = binary.TotalMass * Binary.SolarMassSeconds * settings.StartFrequency > LeastHeavy;
        int step = (int)Math.Round(Math.Log(binary.TotalMass) / MassStep);
        if (isHeavy && space.Family is not ISignalFamily
            && losses.GetOrAdd(step, _ => Probe.Try(() => LossAt(step))) > TellingLoss)
        {
            notify($"Heavy templates switch on abruptly at {settings.StartFrequency} Hz, and the signals do not, which costs "
                + $"more than {TellingLoss * 100}% of their match. To fade them in below the band, write start-frequency: "
                + $"{Math.Min(low / 2, settings.StartFrequency)}, taper: 1, band: {{low: {low}}} and reference-frequency: "
                + $"{settings.ReferenceFrequency}.");
        }
    }

    /// <summary>What a template of equal masses loses of itself, faded in an octave lower; 0 without a merger.</summary>
    private double LossAt(int step)
    {
        var (family, settings) = space;
        double[] template = family.FirstGuesses(new(Math.Exp(step * MassStep), 0.25)).First();
        Trajectory abrupt = new(), early = new();
        family.Evolve(template, settings, abrupt);
        family.Evolve(template, settings with { StartFrequency = settings.StartFrequency / 2, TaperCycles = 1 }, early);
        if (abrupt.PeakTime is null || !early.Reaches(band.Low))
        {
            return 0;
        }

        var matcher = new Matcher(noise, band);
        matcher.SetSignal(early, default(Orientation));
        return 1 - matcher.Match(abrupt).Match;
    }
}

namespace Precession.Analysis;

/// <summary>The keys of a measurement of a search's sensitivity.</summary>
public sealed record SensitivityOptions : SearchOptions
{
    /// <summary>The false alarms in a day at which a candidate counts as found.</summary>
    [Option("The rate of false alarms at which a candidate counts as found.", Unit = "per day", Above = 0, Example = "100")]
    public double FalseAlarmRate { get; init; } = 1;

    /// <summary>The seconds between two injections. If the data do not hold them all, they are used again.</summary>
    [Option("The time between two injections. If the data do not hold them all, they are used again.", Unit = "s", Min = 2)]
    public double Spacing { get; init; } = 8;

    /// <inheritdoc/>
    [Option("Gaussian noise with the experiment's noise curve, in place of files.", Example = "{duration: 128}")]
    public override SimulationOptions? Simulate { get; init; }

    /// <inheritdoc/>
    [Option("The most time slides. Short segments allow fewer.", Min = 10, Max = 20_000)]
    public override int Slides { get; init; } = 1000;

    /// <inheritdoc/>
    protected override bool Uses(string key) => key != "noise" || Simulate is not null;
}

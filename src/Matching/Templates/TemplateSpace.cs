namespace Precession.Matching.Templates;

/// <summary>The templates of an experiment: a family, and the settings with which they are made. It serves all threads.</summary>
internal sealed record TemplateSpace(ISearchFamily Family, WaveformSettings Settings)
{
    /// <summary>The longest signal in seconds, which bounds the memory that a match takes.</summary>
    public const double LongestSignal = 2048;

    /// <summary>The extra parameters that the family takes.</summary>
    public TakenExtras Extras { get; init; } = TakenExtras.None;

    /// <summary>The orbit of a template, to keep. For many in a row, a <see cref="TemplateMaker"/> spares the memory.</summary>
    public Trajectory Evolve(ReadOnlySpan<double> template) => new TemplateMaker(this).Evolve(template);

    /// <summary>Lets a family with limits judge the lowest corner of its bounds, where the mass ratio is most extreme.</summary>
    public void CheckLimits(Action<string> notify)
    {
        if (Family is ILimitedModel limited)
        {
            double[] lowest = [.. Family.Parameters.Select(parameter => parameter.Bounds.Low)];
            Family.Confine(lowest);
            limited.Check(Family.Describe(lowest), Settings, notify);
        }
    }

    /// <summary>Refuses a binary whose signal would be too long. The message calls it by a role and an identity.</summary>
    public void CheckLength(Binary binary, string role, string id)
    {
        double start = Settings.StartFrequency, duration = binary.NewtonianDuration(start);
        if (duration > LongestSignal)
        {
            // The duration goes as f^(−8/3). The advice is rounded up to two digits, or to a tenth of a hertz if that is finer.
            double least = start * Math.Pow(duration / LongestSignal, 3.0 / 8);
            double perHertz = Math.Max(10, Math.Pow(10, 1 - Math.Floor(Math.Log10(least))));
            throw new OptionException("start-frequency", $"from {start} Hz, {role} '{id}' lasts about {duration:G3} s, over the "
                + $"limit of {LongestSignal} s. Start at {Math.Ceiling(least * perHertz) / perHertz} Hz or above.");
        }
    }
}

namespace Precession.Posteriors.Priors;

/// <summary>
/// The slow coordinates: all that a waveform depends on. They are chosen so that what the data measure well lies along their
/// axes, as by Roulet et al., arXiv:2207.03508.
/// </summary>
internal sealed class SourceChart
{
    private readonly MassChart masses;
    private readonly SpinChart first, second;
    private readonly ViewChart view;
    private readonly DrawnExtras extras;
    private readonly Parameter[] extraColumns;
    private readonly Index? along1, along2;

    /// <summary>The range of χ_eff, if that stands in for the first spin's part along the orbital axis.</summary>
    private readonly Interval? effectiveSpins;

    /// <param name="prior">A valid prior with masses.</param>
    /// <param name="hasHarmonics">Whether the model gives all places on the orbit at once.</param>
    /// <param name="referenceFrequency">The frequency in Hz at which the spins and angles hold.</param>
    public SourceChart(Population prior, bool hasHarmonics, double referenceFrequency)
    {
        var cube = new Cube();
        bool areSpinsAlike = (prior.Spin1z, prior.Chi1, prior.Kappa1) == (prior.Spin2z, prior.Chi2, prior.Kappa2);
        extras = new(prior);
        masses = MassChart.Of(prior, cube, areSpinsAlike && extras.AreAlikeForBodies && ViewChart.LeavesPhaseOpen(prior));
        first = new(prior.Spin1z, prior.Chi1, prior.Kappa1, cube);
        second = new(prior.Spin2z, prior.Chi2, prior.Kappa2, cube);
        along2 = second.IsGivenAlong ? cube.Add() : null;
        along1 = first.IsGivenAlong ? cube.AddWellMeasured() : null;
        extraColumns = Array.ConvertAll(extras.Columns, extra => cube.Add(extra.Distribution, extra.Quantity));
        int beforeView = cube.FromStart;
        view = new(prior, (first.Precesses, second.Precesses), cube, hasHarmonics, referenceFrequency);
        View = [.. Enumerable.Range(beforeView, cube.FromStart - beforeView)];
        (Dimensions, Periodic) = (cube.Dimensions, cube.Periodic);

        // A first spin that can hardly change would fill only a thin sheet of these coordinates.
        var either = Intervals.Around(first.Along.Low, first.Along.High, second.Along.Low, second.Along.High);
        effectiveSpins = first.Along.Width >= either.Width / 2 ? either : null;
    }

    public int Dimensions { get; }

    public IReadOnlyList<int> Periodic { get; }

    /// <summary>The coordinates of the spins' azimuths and of the direction to the observer.</summary>
    public int[] View { get; }

    /// <summary>Whether a spin has a part in the orbital plane.</summary>
    public bool Precesses => first.Precesses || second.Precesses;

    /// <summary>Whether the last coordinate is a mass.</summary>
    public bool IsMassFree => masses.IsFree;

    /// <summary>Whether the bodies' place on their orbit is left to a fast coordinate.</summary>
    public bool IsPhaseFast => view.IsPhaseFast;

    /// <summary>The source, with the heavier body first; nothing where the prior rules it out.</summary>
    public Charted<Target>? At(ReadOnlySpan<double> point)
    {
        var ((mass1, mass2), massDensity) = masses.At(point);
        var spin2 = second.At(point, along2 is { } index ? second.Along.At(point[index]) : 0);
        var (along, stretch) = FirstSpinAlong(point, mass1 / (mass1 + mass2), spin2.Value.Z);
        var spin1 = first.At(point, along);
        double density = massDensity * spin1.Density * stretch * spin2.Density * (along2 is null ? 1 : second.Along.Width);
        var binary = new Target("", mass1, mass2, spin1.Value, spin2.Value, default) { Extras = ExtrasAt(point) };
        return density > 0 ? new(view.At(point, binary).HeavierFirst(), density) : null;
    }

    private ExtraValues ExtrasAt(ReadOnlySpan<double> point)
    {
        Span<double> values = stackalloc double[extraColumns.Length];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = extraColumns[i].At(point);
        }

        return extras.From(values);
    }

    /// <summary>The first spin's part along the orbital axis, and its derivative by its coordinate.</summary>
    private (double Along, double Stretch) FirstSpinAlong(ReadOnlySpan<double> point, double massFraction, double secondAlong) =>
        along1 is not { } index ? (0, 1)
        : effectiveSpins is not { } range ? (first.Along.At(point[index]), first.Along.Width)
        : ((range.At(point[index]) - (1 - massFraction) * secondAlong) / massFraction, range.Width / massFraction);
}

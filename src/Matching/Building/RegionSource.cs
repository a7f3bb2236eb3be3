namespace Precession.Matching.Building;

/// <summary>The templates of a region as signals, drawn uniformly. Those that are more than an h+ get random angles.</summary>
internal sealed class RegionSource : ISignalSource
{
    private readonly ExperimentSetup setup;
    private readonly Interval[] box;

    public RegionSource(ExperimentSetup setup, Interval[] box, Action<string> notify)
    {
        (this.setup, this.box) = (setup, box);
        foreach (var (parameter, range) in setup.Options.Search.Parameters.Zip(box))
        {
            if (!parameter.Bounds.Contains(range.Low) || !parameter.Bounds.Contains(range.High))
            {
                notify($"The region's {parameter.Name} leaves the family's bounds, {parameter.Bounds.Low} to "
                    + $"{parameter.Bounds.High}. Templates stay within them, unless you widen them under 'search'.");
            }
        }
    }

    public int? Count => null;

    public int Dimensions => box.Length;

    public Proposal Draw(int number, Random random)
    {
        double[] template = [.. box.Select(range => range.Low + range.Width * random.NextDouble())];
        setup.Options.Search.Confine(template);
        var (inclination, coaPhase, polarization) = Orientations.Draw(random);

        // The signal has a maker of its own, because it must outlast the templates that are tried against it.
        var signal = new TemplateMaker(setup.Options.Search, setup.Settings).Make(template);
        return signal is OrbitSignal { Orbit: { IsPlusOnly: false } orbit }
            ? new(new OrbitSignal(orbit, inclination, coaPhase), polarization, () => [template])
            : new(signal, Polarization: 0, () => [template]);
    }
}

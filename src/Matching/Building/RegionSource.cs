namespace Precession.Matching.Building;

/// <summary>The templates of a region as signals, drawn uniformly. Those that are more than an h+ get random angles.</summary>
internal sealed class RegionSource : ISignalSource
{
    private readonly TemplateSpace space;
    private readonly Interval[] box;

    public RegionSource(TemplateSpace space, Interval[] box, Action<string> notify)
    {
        (this.space, this.box) = (space, box);
        foreach (var (parameter, range) in space.Family.Parameters.Zip(box))
        {
            if (!parameter.Bounds.Contains(range.Low) || !parameter.Bounds.Contains(range.High))
            {
                notify($"The region's {parameter.Name} leaves the family's bounds, {parameter.Bounds.Low} to "
                    + $"{parameter.Bounds.High}. Templates stay within them, unless you widen them under 'search'.");
            }
        }
    }

    public int Dimensions => box.Length;

    public Proposal At(double[] point, Random random)
    {
        double[] template = [.. box.Zip(point, (range, share) => range.Low + range.Width * share)];
        space.Family.Confine(template);
        var (inclination, coaPhase, polarization) = Orientations.Draw(random);

        // The signal has a maker of its own, because it must outlast the templates that are tried against it.
        var signal = new TemplateMaker(space).Make(template);
        return signal is OrbitSignal { Orbit: { IsPlusOnly: false } orbit }
            ? new(new OrbitSignal(orbit, inclination, coaPhase), polarization, () => [template])
            : new(signal, Polarization: 0, () => [template]);
    }
}

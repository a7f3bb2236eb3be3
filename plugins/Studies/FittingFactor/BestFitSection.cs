namespace Precession.Studies.FittingFactor;

/// <summary>Where the best templates lie; Fig. 2 of Buonanno et al. (2004).</summary>
internal static class BestFitSection
{
    public static Summary Of(IReadOnlyList<FitCase> cases, IReadOnlyList<MassRegion> regions)
    {
        var drawn = cases.Where(fits => fits.IsDrawnIn(FitFigure.BestFits))
            .Select(fits => new Cloud(fits.Name, [.. fits.Fits.Take(FitCase.MostPlotted)])).ToArray();
        var spinning = drawn.Where(cloud => cloud.Fits.Any(fit => Chi(fit.Template) > 0)).ToArray();
        Panel[] spins = spinning.Length == 0
            ? []
            : [Spins("Best fits", spinning, fit => fit.Template), Spins("Targets", spinning, Truth)];
        return new()
        {
            Figures =
            [
                new("best-fit-masses", "The masses of the best-fit templates. No real binary has η above 0.25.",
                    drawn.Length == 0 ? [] : [Masses(drawn, regions)]),
                new("best-fit-spins", "The spins of the best-fit templates, and the like quantities of the targets: "
                    + "χ = |S₁ + S₂|/m₁², and the cosine κ of that spin's tilt. No single black hole has χ above 1.",
                    spins),
            ],
        };
    }

    private static Binary Truth(Fit fit) => fit.Target.Binary;

    private static double Chi(Binary binary) => (binary.Spin1 + binary.Spin2).Length / Math.Pow(binary.MassFraction1, 2);

    private static Panel Masses(Cloud[] clouds, IReadOnlyList<MassRegion> regions)
    {
        static Series Points(string label, Binary[] binaries) =>
            new(SeriesStyle.Points, label, [.. binaries.Select(b => b.TotalMass)], [.. binaries.Select(b => b.Eta)]);

        Binary[] targets =
            [.. clouds.SelectMany(cloud => cloud.Fits).Select(Truth).DistinctBy(b => new Binary(b.TotalMass, b.Eta))];
        var truth = Points("Targets", targets) with { IsGuide = true };
        var fits = clouds.Select(cloud =>
            Points(cloud.Name == "" ? "Best fits" : cloud.Name, [.. cloud.Fits.Select(fit => fit.Template)]));

        // A mark for each case stands in front; a whole population would hide the fits.
        var points = targets.Length <= clouds.Length ? fits.Append(truth) : fits.Prepend(truth);
        return new(new("Total mass M", "M☉"), new("Symmetric mass ratio η"), [.. points, .. regions.Select(r => r.Outline())]);
    }

    private static Panel Spins(string title, Cloud[] clouds, Func<Fit, Binary> choose)
    {
        double largest = clouds.SelectMany(cloud => cloud.Fits).Max(fit => Math.Max(Chi(fit.Template), Chi(Truth(fit))));
        var points = clouds.Select(cloud => new Series(
            SeriesStyle.Points,
            cloud.Name,
            [.. cloud.Fits.Select(choose).Select(Chi)],
            [.. cloud.Fits.Select(choose).Select(TiltSection.Alignment)]));
        return new(
            new("Spin χ") { Range = new(0, 1.04 * Math.Max(1, largest)) },
            new("Cosine of the tilt κ") { Range = new(-1.05, 1.05) },
            [.. points, new(SeriesStyle.DashedLine, "χ = 1", [1, 1], [-1, 1]) { IsGuide = true }])
        {
            Title = title,
        };
    }

    private sealed record Cloud(string Name, Fit[] Fits);
}

namespace Precession.Studies.Nutation;

/// <summary>What the nutation formulas give for each tilt of the spin; Fig. 3 of Buonanno et al. (2004).</summary>
internal static class SensitivitySection
{
    public static Summary Of(CaseResults results, PrecessionStudy.Options options)
    {
        if (results.Table().FirstOrDefault() is not { } row)
        {
            return new();
        }

        var target = Target.FromRow(row);
        double omega = Math.PI * options.StartFrequency * target.Binary.TotalMass * Binary.SolarMassSeconds;
        Vec3 orbit = target.Binary.Eta / Math.Cbrt(omega) * Vec3.UnitZ;
        double[] degrees = [.. Enumerable.Range(1, 179).Select(angle => (double)angle)];
        SpinGeometry[] states = [.. degrees.Select(angle =>
            new SpinGeometry(orbit, options.TotalSpin * new Vec3(double.SinPi(angle / 180), 0, double.CosPi(angle / 180))))];
        double change = 2 * options.SpinChange * options.TotalSpin * options.TotalSpin;
        double reach = 10 * options.SpinChange;
        var panel = new Panel(new("θ_LS", "°") { Range = new(0, 180) }, new("Relative change") { Range = new(-reach / 2, reach) },
        [
            new(SeriesStyle.Line, "δθ_L / θ_L", degrees, [.. states.Select(s => s.Nutation(change).ThetaL / s.ThetaL)]),
            new(SeriesStyle.DashedLine, "δθ_S / θ_S", degrees, [.. states.Select(s => s.Nutation(change).ThetaS / s.ThetaS)]),
        ]);
        string caption = string.Create(CultureInfo.InvariantCulture, $"The nutation formulas: how the angles θ_L and θ_S of the "
            + $"orbital angular momentum and the total spin from Ĵ change, to first order, when |S|/M² rises from "
            + $"{options.TotalSpin} by {100 * options.SpinChange:G3}%. "
            + $"For ({target.Mass1:G3}+{target.Mass2:G3}) M☉ at {options.StartFrequency} Hz.");
        return new() { Figures = [new("nutation-formulas", caption, [panel])] };
    }
}

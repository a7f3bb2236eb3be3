using Precession.Numerics;

namespace Precession.PostNewtonian.Dynamics;

/// <summary>
/// The equations of motion once terms have added to the Fourier phase. That changes the time spent at each velocity, and all
/// that happens in it by the same factor.
/// </summary>
internal readonly struct DelayedMotion(SeriesTable table, PnEquations equations) : IOdeSystem<InspiralState>
{
    public void Derive(double x, in InspiralState y, out InspiralState slope)
    {
        new EquationsOfMotion(table, equations.Eta).Derive(x, y, out var plain);

        // Time cannot run backwards; NaN makes the integrator shorten its step.
        slope = default(InspiralState).Plus(Stretch(x, y) is > 0 and var stretch ? stretch : double.NaN, plain);
    }

    /// <summary>That factor.</summary>
    public double Stretch(double x, in InspiralState y) =>
        1 + table.Evaluate(1 / x, y.Spin1, y.Spin2).FrequencyRate * equations.DelayAt(1 / x, y.Spin1, y.Spin2);
}

using System.Runtime.CompilerServices;
using Precession.Numerics;

namespace Precession.PostNewtonian.Dynamics;

/// <summary>
/// The adiabatic inspiral of Buonanno et al. (2004), Sec. III A, seen from the co-precessing frame, in which L̂ = z.
/// The independent variable is x = 1/v, in which time, phase and precession angle are close to polynomials.
/// </summary>
internal readonly struct EquationsOfMotion(SeriesTable table, double eta) : IOdeSystem<InspiralState>
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void Derive(double x, in InspiralState y, out InspiralState slope)
    {
        Vec3 s1 = y.Spin1, s2 = y.Spin2;
        double v = 1 / x, x3 = x * x * x;
        var series = table.Evaluate(v, s1, s2);

        // Past a zero of the frequency rate there is no inspiral; NaN makes the integrator shorten its step.
        double dPhase = series.FrequencyRate > 0 ? -5 * x3 * x / (32 * eta * series.FrequencyRate) : double.NaN;
        double dTime = dPhase * x3;

        Vec3 companions = Vec3.Cross(s2, s1);
        Vec3 dSpin1 = dTime * series.AboutOrbit1 * NormalCross(s1) + dTime * series.AboutCompanion1 * companions;
        Vec3 dSpin2 = dTime * series.AboutOrbit2 * NormalCross(s2) - dTime * series.AboutCompanion2 * companions;

        // L takes up what the spins lose, and the frame follows it by the least rotation.
        Vec3 turn = -v / (eta * series.AngularMomentum) * NormalCross(dSpin1 + dSpin2);
        var (w, q) = y.Frame;
        var dFrame = new Rotor(-0.5 * Vec3.Dot(q, turn), 0.5 * (w * turn + Vec3.Cross(q, turn)));
        slope = new(dTime, dPhase * series.PhaseRate, dFrame, dSpin1 - Vec3.Cross(turn, s1), dSpin2 - Vec3.Cross(turn, s2));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vec3 NormalCross(Vec3 a) => new(-a.Y, a.X, 0);
}

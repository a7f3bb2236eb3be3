namespace Precession.Numerics;

/// <summary>The state of a system of ordinary differential equations, or its derivative.</summary>
/// <typeparam name="TSelf">The implementing type.</typeparam>
public interface IOdeState<TSelf>
    where TSelf : struct
{
    /// <summary>This state plus a multiple of another.</summary>
    TSelf Plus(double scale, in TSelf other);
}

/// <summary>A system of ordinary differential equations dy/dx = f(x, y).</summary>
/// <typeparam name="TState">The type of y.</typeparam>
public interface IOdeSystem<TState>
{
    /// <summary>Computes f(x, y).</summary>
    void Derive(double x, in TState y, out TState slope);
}

/// <summary>The embedded Runge–Kutta pair of orders 5 and 4; Dormand and Prince, J. Comput. Appl. Math. 6, 19 (1980).</summary>
public static class DormandPrince
{
    /// <summary>Takes one step. Its last call to the system is at the new point.</summary>
    /// <param name="system">The equations.</param>
    /// <param name="x">Where the step starts.</param>
    /// <param name="y">The state there.</param>
    /// <param name="slope">The derivative there.</param>
    /// <param name="h">The step, of either sign.</param>
    /// <param name="next">The state at x + h.</param>
    /// <param name="nextSlope">The derivative at x + h.</param>
    /// <param name="error">An estimate of the error in <paramref name="next"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    public static void Step<TSystem, TState>(
        TSystem system, double x, in TState y, in TState slope, double h, out TState next, out TState nextSlope, out TState error)
        where TSystem : IOdeSystem<TState>
        where TState : struct, IOdeState<TState>
    {
        TState k1 = slope;
        system.Derive(x + h / 5, y.Plus(h * (1.0 / 5), k1), out var k2);
        system.Derive(x + h * 0.3, y.Plus(h * (3.0 / 40), k1).Plus(h * (9.0 / 40), k2), out var k3);
        system.Derive(x + h * 0.8, y.Plus(h * (44.0 / 45), k1).Plus(h * (-56.0 / 15), k2).Plus(h * (32.0 / 9), k3), out var k4);
        system.Derive(
            x + h * (8.0 / 9),
            y.Plus(h * (19372.0 / 6561), k1).Plus(h * (-25360.0 / 2187), k2).Plus(h * (64448.0 / 6561), k3)
                .Plus(h * (-212.0 / 729), k4),
            out var k5);
        system.Derive(
            x + h,
            y.Plus(h * (9017.0 / 3168), k1).Plus(h * (-355.0 / 33), k2).Plus(h * (46732.0 / 5247), k3)
                .Plus(h * (49.0 / 176), k4).Plus(h * (-5103.0 / 18656), k5),
            out var k6);
        next = y.Plus(h * (35.0 / 384), k1).Plus(h * (500.0 / 1113), k3).Plus(h * (125.0 / 192), k4)
            .Plus(h * (-2187.0 / 6784), k5).Plus(h * (11.0 / 84), k6);
        system.Derive(x + h, next, out nextSlope);
        error = default(TState).Plus(h * (71.0 / 57600), k1).Plus(h * (-71.0 / 16695), k3).Plus(h * (71.0 / 1920), k4)
            .Plus(h * (-17253.0 / 339200), k5).Plus(h * (22.0 / 525), k6).Plus(h * (-1.0 / 40), nextSlope);
    }

    /// <summary>The factor by which to scale a step whose error was a given multiple of the tolerance.</summary>
    public static double StepFactor(double relativeError) =>
        double.IsNaN(relativeError) ? 0.2 : Math.Clamp(0.85 * MathF.Pow((float)relativeError, -0.2f), 0.2, 3);
}

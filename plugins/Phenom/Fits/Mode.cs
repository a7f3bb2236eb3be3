namespace Precession.Phenom.Fits;

/// <summary>One of the model's five spherical-harmonic modes (l, m), with its fits.</summary>
/// <remarks>The offset β of its phase is given in quarter turns.</remarks>
internal sealed class Mode(int l, int m, int quarterTurns)
{
    public static Mode Dominant { get; } = new(2, 2, 0);

    public static Mode TwoOne { get; } = new(2, 1, 1);

    public static IReadOnlyList<Mode> All { get; } = [Dominant, TwoOne, new(3, 3, -1), new(4, 4, 2), new(5, 5, 1)];

    public int L => l;

    public int M => m;

    /// <summary>The two numbers as one, such as 22.</summary>
    public int Name => 10 * l + m;

    /// <summary>β in radians.</summary>
    public double PhaseOffset => quarterTurns * Math.PI / 2;

    /// <summary>The post-Newtonian amplitude's coefficients, from v⁰ to v⁷.</summary>
    public (Fit Real, Fit Imaginary)[] AmplitudePn { get; } = [.. Enumerable.Range(0, 8).Select(k =>
        (FitTable.Of($"amplitude_pn_{k}_real", $"{l}{m}"), FitTable.Of($"amplitude_pn_{k}_imag", $"{l}{m}")))];

    public Fit[] AmplitudeInspiral { get; } =
        [.. Enumerable.Range(1, 3).Select(i => FitTable.Of($"amplitude_inspiral_{i}", $"{l}{m}"))];

    public Fit AmplitudeMerger { get; } = FitTable.Of("amplitude_merger", $"{l}{m}");

    public Fit AmplitudePeak { get; } = FitTable.Of("amplitude_peak", $"{l}{m}");

    public Fit PeakTime { get; } = FitTable.Of("t_peak", $"{l}{m}");

    public Fit C3 { get; } = FitTable.Of("c3", $"{l}{m}");

    public Fit OmegaMerger { get; } = FitTable.Of("omega_merger", $"{l}{m}");

    public Fit OmegaPeak { get; } = FitTable.Of("omega_peak", $"{l}{m}");

    public Fit D2 { get; } = FitTable.Of("d2", $"{l}{m}");

    public Fit D3 { get; } = FitTable.Of("d3", $"{l}{m}");

    public Fit Ring { get; } = FitTable.Of("f_ring", $"{l}{m}");

    public Fit Damp { get; } = FitTable.Of("f_damp", $"{l}{m}");

    public Fit DampOvertone { get; } = FitTable.Of("f_damp_overtone", $"{l}{m}");

    /// <summary>A fitted amplitude. Those of mode 44 are meant without their sign.</summary>
    public double Amplitude(Fit fit, FitPoint binary) => l == 4 ? Math.Abs(fit.At(binary)) : fit.At(binary);
}

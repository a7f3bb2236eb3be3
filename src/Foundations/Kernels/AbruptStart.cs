namespace Precession.Foundations.Kernels;

/// <summary>How samples count where a signal switches on, so that sums over them approximate integrals.</summary>
internal static class AbruptStart
{
    /// <summary>Gregory's end correction to the trapezoidal rule.</summary>
    public static ReadOnlySpan<float> Weights => [3f / 8, 7f / 6, 23f / 24];

    /// <summary>Readies a row for a transform: weighs the first of a signal's samples, and clears all after the last.</summary>
    public static void Finish(Span<float> row, int samples)
    {
        row[samples..].Clear();
        for (int j = 0; j < Weights.Length; j++)
        {
            row[j] *= Weights[j];
        }
    }
}

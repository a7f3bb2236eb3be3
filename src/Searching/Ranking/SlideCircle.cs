using System.Buffers;

namespace Precession.Searching.Ranking;

/// <summary>
/// The times at which just one set of detectors was searched, joined end to end into a circle. A time slide turns each detector
/// round the circle by a different amount, always more than the light travel time. It so keeps the real search's live time and
/// each detector's noise, and parts every signal.
/// </summary>
internal sealed class SlideCircle
{
    /// <summary>The seconds between two slides: at least two coincidence windows, so that no pair is counted twice.</summary>
    public const double Step = 0.1;

    private readonly int steps;

    /// <summary>Takes the times at which some detectors, by their numbers, and no others were searched.</summary>
    public SlideCircle(int[] detectors, TimeSet times)
    {
        (Detectors, Times, steps) = (detectors, times, (int)(times.Duration / Step));

        // Detectors n places apart move n steps in a slide. If n divided the circle, some slide would bring them together again.
        while (steps > 1 && Enumerable.Range(1, detectors.Length - 1).Any(apart => apart > 1 && steps % apart == 0))
        {
            steps--;
        }
    }

    public int[] Detectors { get; }

    public TimeSet Times { get; }

    /// <summary>How many different slides there are, apart from the real search.</summary>
    public int Slides => Detectors.Length > 1 ? Math.Max(0, steps - 1) : 0;

    /// <summary>The GPS time that a slide brings together with a time in another detector.</summary>
    /// <param name="position">The seconds of the circle that come before that other time.</param>
    /// <param name="slide">The slide, from 1 to <see cref="Slides"/>.</param>
    /// <param name="placesAfter">By how many places this detector follows the other in <see cref="Detectors"/>.</param>
    public double Partner(double position, int slide, int placesAfter)
    {
        double circumference = steps * Step, turned = position + placesAfter * slide * Step;
        return Times.TimeAfter(turned - circumference * Math.Floor(turned / circumference));
    }

    /// <summary>
    /// Marks each slide whose <see cref="Partner"/> may lie within some seconds of one of some GPS times. It can mark a few more.
    /// </summary>
    public void MarkSlidesNear(ReadOnlySpan<double> times, double reach, double position, int placesAfter, Span<bool> slides)
    {
        // Adding a little keeps rounding from losing a slide.
        double margin = reach / Step + 1e-3;
        bool[] rented = ArrayPool<bool>.Shared.Rent(Math.Max(1, steps));
        var isNear = rented.AsSpan(0, Math.Max(1, steps));
        isNear.Clear();
        foreach (double time in times)
        {
            double turn = (Times.DurationBefore(time) - position) / Step;
            for (int step = (int)Math.Ceiling(turn - margin); step <= turn + margin; step++)
            {
                isNear[Wrapped(step, isNear.Length)] = true;
            }
        }

        int stride = Wrapped(placesAfter, isNear.Length);
        for (int slide = 0, step = 0; slide < slides.Length; slide++)
        {
            slides[slide] |= isNear[step];
            step += step + stride < isNear.Length ? stride : stride - isNear.Length;
        }

        ArrayPool<bool>.Shared.Return(rented);
    }

    private static int Wrapped(int step, int steps) => (step % steps + steps) % steps;
}

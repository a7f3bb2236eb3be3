using System.Runtime.CompilerServices;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Precession.Search.Posteriors;

/// <summary>
/// The probability on the sky, from samples, as a sum of small Gaussians that follow its arcs. Half of the samples shape them,
/// and the other half set the level that holds 90%. Using the same ones for both would make the area too small.
/// </summary>
internal sealed class SkyMap
{
    private const double Credible = 0.9, SquareDegrees = 180 * 180 / (Math.PI * Math.PI);

    /// <summary>
    /// The samples are halved along their longest extent this often, while each Gaussian keeps at least so many.
    /// </summary>
    private const int Halvings = 6, FewestPerPatch = 6;

    /// <summary>With fewer distinct samples there is no area to speak of.</summary>
    private const int Fewest = 8;

    /// <summary>The area is the mean of 1/density over so many draws from the map, where that is above the level.</summary>
    private const int Draws = 10_000;

    public SkyMap(SkyPosition[] samples)
    {
        // Copies of a sample stay in one half.
        var distinct = samples.GroupBy(place => place).ToList();
        Vec3[] Half(int parity) => [.. distinct.Where((_, i) => i % 2 == parity).SelectMany(copies => copies).Select(Direction)];
        Area = distinct.Count < Fewest ? 0 : AreaOf(shaping: Half(0), counted: Half(1));
    }

    /// <summary>The least area that holds 90% of the probability, in square degrees.</summary>
    public double Area { get; }

    private static Vec3 Direction(SkyPosition place)
    {
        var (sin, cos) = Math.SinCos(place.Declination);
        return new(cos * Math.Cos(place.RightAscension), cos * Math.Sin(place.RightAscension), sin);
    }

    private static double AreaOf(Vec3[] shaping, Vec3[] counted)
    {
        Patch[] patches = [.. Split(shaping, Halvings)];
        double Density(Vec3 place) => patches.Sum(patch => patch.Density(place)) / patches.Length;
        double level = counted.Select(Density).Quantile(1 - Credible);
        var random = new RandomStream(0, "sky");
        return SquareDegrees * Enumerable.Range(0, Draws).Select(draw => patches[draw % patches.Length].Draw(random))
            .Average(place => place is { } onSky && Density(onSky) is var density && density >= level ? 1 / density : 0);
    }

    private static IEnumerable<Patch> Split(Vec3[] places, int halvings)
    {
        var (patch, half) = (new Patch(places), places.Length / 2);
        Vec3[] sorted = [.. places.OrderBy(place => Vec3.Dot(place, patch.Along))];
        return halvings == 0 || half < FewestPerPatch ? [patch]
            : Split(sorted[..half], halvings - 1).Concat(Split(sorted[half..], halvings - 1));
    }

    /// <summary>A Gaussian in Lambert's azimuthal projection around its centre, which keeps areas.</summary>
    private sealed class Patch
    {
        /// <summary>
        /// Patches are so much wider than their samples that they overlap smoothly, and at least so many radians.
        /// </summary>
        private const double Widening = 1.6, LeastWidth = 1e-7;

        private readonly Vec3 centre, across;
        private readonly double length, width;

        public Patch(Vec3[] places)
        {
            centre = places.Aggregate((sum, place) => sum + place).Normalized();
            Vec3 first = Vec3.Cross(centre, Math.Abs(centre.Z) < 0.9 ? Vec3.UnitZ : Vec3.UnitX).Normalized();
            Vec3 second = Vec3.Cross(centre, first);
            double Moment(Vec3 a, Vec3 b) => places.Average(place => Projected(place, a) * Projected(place, b));
            var (sin, cos) =
                Math.SinCos(Math.Atan2(2 * Moment(first, second), Moment(first, first) - Moment(second, second)) / 2);
            (Along, across) = (cos * first + sin * second, cos * second - sin * first);
            length = Widening * Math.Sqrt(Moment(Along, Along)) + LeastWidth;
            width = Widening * Math.Sqrt(Moment(across, across)) + LeastWidth;
        }

        /// <summary>The direction of its longest extent.</summary>
        public Vec3 Along { get; }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public double Density(Vec3 place)
        {
            double x = Projected(place, Along) / length, y = Projected(place, across) / width;
            return Math.Exp(-(x * x + y * y) / 2) / (Math.Tau * length * width);
        }

        /// <summary>A random place; nothing if it falls beyond the rim of the projection.</summary>
        public Vec3? Draw(Random random)
        {
            double x = Normal.Sample(random, 0, length), y = Normal.Sample(random, 0, width), squared = x * x + y * y;
            return squared < 4 ? (1 - squared / 2) * centre + Math.Sqrt(1 - squared / 4) * (x * Along + y * across) : null;
        }

        private double Projected(Vec3 place, Vec3 axis) =>
            Vec3.Dot(place, axis) * Math.Sqrt(2 / Math.Max(LeastWidth, 1 + Vec3.Dot(place, centre)));
    }
}

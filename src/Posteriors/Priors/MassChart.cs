namespace Precession.Posteriors.Priors;

/// <summary>
/// The two masses as coordinates. The data measure the chirp mass, so where the prior has two free masses, they are replaced by
/// that and by the logarithm of their ratio.
/// </summary>
internal abstract class MassChart
{
    /// <param name="prior">A valid prior with masses.</param>
    /// <param name="cube">The slow coordinates, of which it takes the last if a mass is free.</param>
    /// <param name="areBodiesAlike">Whether the prior of all else is the same if the bodies trade places.</param>
    public static MassChart Of(Population prior, Cube cube, bool areBodiesAlike)
    {
        static bool IsFree(Distribution? mass) => mass?.Range(Quantity.Mass).Width > 0;
        return IsFree(prior.Mass1) && IsFree(prior.Mass2) ? new ByChirpMass(prior.Mass1!, prior.Mass2!, cube, areBodiesAlike)
            : new ByQuantiles(DrawnMasses.Of(prior)!, cube);
    }

    /// <summary>Whether the last coordinate is a mass.</summary>
    public abstract bool IsFree { get; }

    public abstract Charted<(double Mass1, double Mass2)> At(ReadOnlySpan<double> point);

    private sealed class ByQuantiles : MassChart
    {
        private readonly DrawnMasses masses;
        private readonly Parameter mass, other;

        public ByQuantiles(DrawnMasses masses, Cube cube)
        {
            (this.masses, mass) = (masses, cube.Add(masses.Mass, Quantity.Mass, isWellMeasured: true));
            other = cube.Add(masses.Other, masses.OtherKind, isWellMeasured: mass.Coordinate is null);
        }

        public override bool IsFree => (mass.Coordinate ?? other.Coordinate) is not null;

        public override Charted<(double, double)> At(ReadOnlySpan<double> point) =>
            new(masses.Bodies(mass.At(point), other.At(point)), 1);
    }

    private sealed class ByChirpMass : MassChart
    {
        private readonly Func<double, double> density1, density2;
        private readonly Interval chirpMasses, logRatios;
        private readonly Index chirpMass, logRatio;

        /// <summary>Whether the first body is always the heavier, which spares the sampler a mirror image of each peak.</summary>
        private readonly bool isFolded;

        public ByChirpMass(Distribution mass1, Distribution mass2, Cube cube, bool areBodiesAlike)
        {
            (density1, density2, isFolded) = (mass1.Density(Quantity.Mass), mass2.Density(Quantity.Mass), areBodiesAlike);
            Interval first = mass1.Range(Quantity.Mass), second = mass2.Range(Quantity.Mass);
            Binary lightest = Binary.FromMasses(first.Low, second.Low), heaviest = Binary.FromMasses(first.High, second.High);
            chirpMasses = new(lightest.ChirpMass, heaviest.ChirpMass);
            double least = Math.Log(first.Low / second.High), most = Math.Log(first.High / second.Low);
            logRatios = isFolded ? new(Math.Max(0, Math.Max(least, -most)), Math.Max(most, -least)) : new(least, most);
            (chirpMass, logRatio) = (cube.AddWellMeasured(), cube.Add());
        }

        public override bool IsFree => true;

        public override Charted<(double, double)> At(ReadOnlySpan<double> point)
        {
            double chirp = chirpMasses.At(point[chirpMass]);
            var (mass1, mass2) = MassScale.Chirp.Split(chirp, ratio: Math.Exp(-logRatios.At(point[logRatio])));
            double density = density1(mass1) * density2(mass2) + (isFolded ? density1(mass2) * density2(mass1) : 0);
            double jacobian = mass1 * mass2 / chirp * chirpMasses.Width * logRatios.Width;
            return new((mass1, mass2), density * jacobian);
        }
    }
}

using static System.Math;
using static Precession.Monomial;

namespace Precession.PostNewtonian.Tests;

/// <summary>The terms that bring parameters: tides, dipole radiation and deviations of the phase.</summary>
public sealed class ExtraTermTests
{
    private static readonly Binary Stars = Binary.FromMasses(1.6, 1.2);
    private static readonly WaveformSettings Fine = new(40) { Tolerance = WaveformSettings.FineTolerance };

    [Theory]
    [InlineData(WaveformSettings.FineTolerance, 1e-5)]
    [InlineData(1e-4, 1e-2)]
    public void Tides_reproduce_LALSuite(double tolerance, double phaseError)
    {
        const double LastPrintedDigit = 1e-7;
        var rows = Reference.Rows("waveform-tides.csv");
        Assert.NotEmpty(rows);
        foreach (var row in rows)
        {
            var binary = With(row.Binary(), Tides.Deformability, row.Number("lambda1"), row.Number("lambda2"));
            var orbit = new Trajectory();
            new SpinTaylorT4Target(new() { Terms = [new Tides()] }).Evolve(binary, new(100) { Tolerance = tolerance }, orbit);
            var state = orbit.At(orbit.TimeAt(800));
            Assert.Equal(row.Number("ref_phase_at_800"), state.Phase, phaseError);
            Assert.Equal(row.Number("ref_time_at_800"), state.Time, LastPrintedDigit + phaseError / state.Omega);
        }
    }

    [Fact]
    public void Stars_end_no_later_than_contact_at_every_order()
    {
        // Another fit of the compactness: Maselli et al., arXiv:1304.2052.
        static double Radius(double fraction, double lambda) =>
            fraction / (lambda == 0 ? 0.5 : 0.371 - 0.0391 * Log(lambda) + 0.001056 * Pow(Log(lambda), 2));
        var random = new RandomStream(1, "contact");
        HashSet<string> reasons = [];
        for (int trial = 0; trial < 200; trial++)
        {
            double first = trial % 3 == 0 ? 0 : 50 * Pow(100, random.NextDouble()), second = 50 * Pow(100, random.NextDouble());
            var binary = With(Binary.FromMasses(1.3 + 3 * random.NextDouble(), 1.3), Tides.Deformability, first, second);
            var orbit = Evolve(binary, new(200), new Tides(), pnOrder: trial % 8 / 2.0);
            double touching = 1 / Sqrt(Radius(binary.MassFraction1, first) + Radius(binary.MassFraction2, second));
            double last = Sqrt(orbit.Knots[^1].Amplitude);
            Assert.InRange(last, orbit.EndReason == "contact" ? 0.97 * touching : 0, 1.005 * touching);
            reasons.Add(orbit.EndReason);
        }

        Assert.Contains("contact", reasons);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3.5)]
    public void At_their_defaults_the_terms_change_nothing(double pnOrder) => Assert.All(
        (IPnTerm[])[new Tides(), new Dipole(), new PhaseDeviation(new([-1, 0, 2.5, 4]))],
        term => Assert.Equal(Evolve(Stars, Fine, null, pnOrder).Knots.ToArray(),
            Evolve(Stars, Fine, term, pnOrder).Knots.ToArray()));

    [Theory]
    [InlineData(1e-4, 3e-4)]
    [InlineData(0.5, 3e-4)]
    [InlineData(0.01, WaveformSettings.FineTolerance)]
    public void Dipole_radiation_gives_the_closed_form_at_leading_order(double b, double tolerance)
    {
        // dΦ/dv = 5/(32 η) / (v⁴ (v² + B)), by partial fractions.
        double Phase(double v) =>
            5 / (32 * Stars.Eta) * (-1 / (3 * b * v * v * v) + 1 / (b * b * v) + Atan(v / Sqrt(b)) / Pow(b, 2.5));
        var orbit = Evolve(With(Stars, Dipole.Strength, b), Fine with { Tolerance = tolerance }, new Dipole(), pnOrder: 0);

        Assert.Equal(Phase(Velocity(400)) - Phase(Velocity(40)), orbit.At(orbit.TimeAt(400)).Phase, 1e-5 + 10 * tolerance);
    }

    [Fact]
    public void The_table_sums_any_powers_as_the_plain_series_does()
    {
        var (random, equations, table) = (new RandomStream(1, "powers"), new PnEquations(), new SeriesTable());
        var binary = new Binary(10, 0.2, new(0.1, 0.2, 0.3), new(-0.3, 0.1, 0.5));
        for (int trial = 0; trial < 200; trial++)
        {
            equations.Reset(binary);
            double v = 0.05 + 0.9 * random.NextDouble();
            Monomial[] factors = [V(0), LogV, SpinProduct, equations.Bodies[0].AlongOrbit, equations.Bodies[1].AlongOrbit];
            for (int term = 0; term < 6; term++)
            {
                int power = random.Next(-MostPower, MostPower + 1);
                equations.FrequencyRate.Add(Pow(v, -power) * V(power) * factors[random.Next(5)] * factors[random.Next(5)]);
            }

            table.Compile(equations, binary);
            Assert.Equal(1 + equations.FrequencyRate.At(v, binary.Spin1, binary.Spin2),
                table.Evaluate(v, binary.Spin1, binary.Spin2).FrequencyRate, 1e-12);
        }

        Assert.Equal(3 * Pow(0.5, -3) * Log(0.5), Sum(3 * V(-8) * LogV * V(5), 0.5), 1e-12);
    }

    [Theory]
    [InlineData("dchi_minus8", -8, 0, 1e-10)]
    [InlineData("dchi_minus2", -2, 0, -1e-4)]
    [InlineData("dchi0", 0, 0, 0.5)]
    [InlineData("dchi1", 1, 0, 0.1)]
    [InlineData("dchi3", 3, 0, 0.2)]
    [InlineData("dchi5l", 5, 1, -0.3)]
    [InlineData("dchi6l", 6, 1, 1)]
    [InlineData("dchi8l", 8, 1, 0.5)]
    [InlineData("dchi12", 12, 0, 1000)]
    public void A_deviation_changes_the_Fourier_phase_at_its_order_alone(string name, int power, int logs, double size)
    {
        var term = new PhaseDeviation(new([power / 2.0]));
        var binary = With(Stars, term.ExtraParameters.Single(each => each.Name == name), size);
        Trajectory plain = Evolve(binary, Fine, null), changed = Evolve(binary, Fine, term);
        double coefficient = size * (PhaseCoefficients.Of(power, logs == 1)?.Invoke(Stars.Eta) ?? 1);
        double Expected(double f) =>
            3 / (128 * Stars.Eta) * coefficient * Pow(Velocity(f), power - 5) * Pow(Log(Velocity(f)), logs);

        foreach (double frequency in (double[])[60, 150, 400])
        {
            double found = Bend(f => StationaryPhase(changed, f) - StationaryPhase(plain, f), frequency);
            Assert.Equal(1, found / Bend(Expected, frequency), 1e-5);
        }
    }

    [Fact]
    public void An_order_that_is_listed_twice_acts_once_and_a_wrong_one_is_refused()
    {
        var term = new PhaseDeviation(new([1.5]));
        var binary = With(Stars, term.ExtraParameters[0], 0.1);

        Assert.Equal(Evolve(binary, Fine, term).Duration, Evolve(binary, Fine with { Terms = [term] }, term).Duration);
        Assert.Equal("order", Assert.Throws<OptionException>(() => new PhaseDeviation(new([1.25]))).Key);
    }

    [Fact]
    public void A_deviation_that_would_turn_time_back_ends_the_inspiral_first()
    {
        var term = new PhaseDeviation(new([1.5]));
        var orbit = Evolve(With(Stars, term.ExtraParameters[0], 3), Fine, term);
        double[] times = [.. orbit.Knots.ToArray().Select(knot => knot.Time)];

        Assert.Equal("fast-rate", orbit.EndReason);
        Assert.Equal(times.Order(), times);
    }

    [Fact]
    public void A_target_that_its_terms_stall_is_refused_by_their_names()
    {
        ILimitedModel model = new DoubleSpinTarget(new() { Terms = [new Dipole()] });
        var binary = With(Stars, Dipole.Strength, -0.02);

        Assert.Contains("'dipole'", Assert.Throws<InputException>(() => model.Check(binary, new(40), Assert.Fail)).Message);
        model.Check(binary, new(200), Assert.Fail);
    }

    private static Binary With(Binary binary, ExtraParameter parameter, params double[] values) =>
        binary with { Extras = ExtraValues.Of([parameter], values) };

    private static double Velocity(double frequency) => Cbrt(PI * Stars.TotalMass * Binary.SolarMassSeconds * frequency);

    private static double Sum(Monomial monomial, double v)
    {
        var equations = new PnEquations();
        equations.FrequencyRate.Add(monomial);
        return equations.FrequencyRate.At(v, default, default);
    }

    private static double StationaryPhase(Trajectory orbit, double frequency) =>
        Tau * frequency * orbit.TimeAt(frequency) - 2 * orbit.At(orbit.TimeAt(frequency)).Phase;

    /// <summary>A second difference, which no shift of time or phase changes.</summary>
    private static double Bend(Func<double, double> phase, double f) => phase(0.8 * f) - 2 * phase(f) + phase(1.2 * f);

    private static Trajectory Evolve(Binary binary, WaveformSettings settings, IPnTerm? term, double pnOrder = 3.5)
    {
        var orbit = new Trajectory();
        new DoubleSpinTarget(new() { PnOrder = pnOrder, Terms = term is null ? [] : [term] }).Evolve(binary, settings, orbit);
        return orbit;
    }
}

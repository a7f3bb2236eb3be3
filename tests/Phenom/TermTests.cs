using Precession.PostNewtonian;
using static System.Math;

namespace Precession.Phenom.Tests;

/// <summary>PN terms as a correction to the fitted inspiral.</summary>
public sealed class TermTests
{
    private static readonly PhaseDeviation Deviation = new(new([0, 1.5]));
    private static readonly IPnTerm[] Terms = [new Dipole(), new Tides(), Deviation];
    private static readonly ExtraParameter[] Parameters = [.. Terms.SelectMany(term => term.ExtraParameters)];
    private static readonly PhenomTpTarget Model = new(new() { Terms = Terms });

    /// <summary>The masses, and then dipole_b, lambda1, lambda2, dchi0 and dchi3.</summary>
    public static TheoryData<double, double, double[]> Cases => new()
    {
        { 1.6, 1.2, [0, 300, 900, 0, 0] }, { 1.6, 1.2, [-2e-3, 0, 0, 0, 0] }, { 12, 8, [1e-7, 0, 0, 0, 0] },
        { 12, 8, [0.3, 0, 0, 0, 0] }, { 12, 8, [-0.025, 0, 0, 0, 0] }, { 30, 3, [0, 0, 0, 4, 0] },
        { 36, 29, [0, 0, 0, 0, -0.5] }, { 90, 60, [0.02, 0, 0, -0.3, 0.1] },
    };

    [Theory]
    [MemberData(nameof(Cases))]
    public void Time_and_phase_are_those_of_a_plain_sum_over_the_uncorrected_orbit(double mass1, double mass2, double[] values)
    {
        const int Steps = 20_000;
        var binary = Binary.FromMasses(mass1, mass2, 0.4 * Vec3.UnitZ) with { Extras = ExtraValues.Of(Parameters, values) };
        Trajectory fit = Mergers.Orbit(binary), corrected = Model.OrbitOf(binary, Mergers.Fine);
        double mass = binary.TotalMass * Binary.SolarMassSeconds, end = Max(150, 5 / (binary.Eta * Pow(0.81, 8))) * mass;
        var equations = new PnEquations();
        equations.Reset(binary);
        Array.ForEach(Terms, term => term.AddTo(equations));

        // The midpoint rule, in the logarithm of the time before the peak.
        double step = Log(fit.Arrival / end) / Steps, timeGained = 0, phaseGained = 0;
        foreach (double before in Enumerable.Range(0, Steps).Select(i => end * Exp((i + 0.5) * step)))
        {
            var state = fit.At(fit.Arrival - before);
            double v = Cbrt(mass * state.Omega), x = Min(1, Log(before / end) / Log(3));
            double share = 10 * Pow(x, 3) - 15 * Pow(x, 4) + 6 * Pow(x, 5);
            double leading = 96.0 / 5 * binary.Eta * Pow(v, 11) / (mass * mass);
            double rate = state.OmegaRate + share * leading * equations.FrequencyRate.At(v, binary.Spin1, binary.Spin2);
            double stretch = state.OmegaRate * (1 / rate + share * equations.DelayAt(v, binary.Spin1, binary.Spin2) / leading);
            timeGained += (stretch - 1) * before * step;
            phaseGained += (stretch - 1) * before * step * state.Omega;
        }

        Assert.Equal(1, (corrected.Arrival - fit.Arrival) / timeGained, 1e-4);
        Assert.Equal(1, PI * (corrected.Cycles - fit.Cycles) / phaseGained, 1e-4);
        Assert.Equal(fit.Knots[0].Omega, corrected.Knots[0].Omega, 1e-9);
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_few_knots_of_a_template_hold_the_fine_orbit(double mass1, double mass2, double[] values)
    {
        var binary = Binary.FromMasses(mass1, mass2, new(0.5, 0, 0.3), new(0, 0.2, 0)) with
        {
            Extras = ExtraValues.Of(Parameters, values),
        };
        Trajectory fine = Model.OrbitOf(binary, Mergers.Fine), quick = Model.OrbitOf(binary, new(20));
        double ofAllSteps = quick.Knots.Length * new WaveformSettings(20).Tolerance / Trajectory.LeverageOfFrame(binary);

        // Times count back from the peak, as the correction does.
        double offset = fine.At(fine.Arrival).Phase - quick.At(quick.Arrival).Phase;
        foreach (var knot in fine.Knots.ToArray().Where(knot => knot.Time < fine.Arrival))
        {
            var state = quick.At(knot.Time - fine.Arrival + quick.Arrival);
            Assert.Equal(knot.Phase, state.Phase + offset, 1e-3);
            Assert.Equal(1, state.Amplitude / knot.Amplitude, 2e-3);
            Assert.InRange((knot.Normal - state.Normal).Length, 0, ofAllSteps);
        }
    }

    [Fact]
    public void A_small_dipole_gives_the_published_phase()
    {
        // Ψ gains −3/(224 η) B v⁻⁷; Barausse, Yunes and Chamberlain (2016). Higher orders add a few percent.
        const double B = 1e-6;
        var binary = Binary.FromMasses(1.6, 1.2) with { Extras = ExtraValues.Of([Dipole.Strength], [B]) };
        Trajectory fit = Mergers.Orbit(binary), corrected = Model.OrbitOf(binary, Mergers.Fine);
        static double Phase(Trajectory orbit, double f) => Tau * f * orbit.TimeAt(f) - 2 * orbit.At(orbit.TimeAt(f)).Phase;
        static double Bend(Func<double, double> phase) => phase(21) - 2 * phase(25) + phase(29);
        double Published(double f) =>
            -3 / (224 * binary.Eta) * B * Pow(PI * binary.TotalMass * Binary.SolarMassSeconds * f, -7.0 / 3);

        Assert.Equal(1, Bend(f => Phase(corrected, f) - Phase(fit, f)) / Bend(Published), 0.05);
    }

    [Fact]
    public void Every_mode_keeps_its_merger_and_follows_the_corrected_orbit()
    {
        var binary = Binary.FromMasses(24, 8, 0.5 * Vec3.UnitZ) with { Extras = ExtraValues.Of([Dipole.Strength], [0.02]) };
        Trajectory fit = Mergers.Orbit(binary), corrected = Model.OrbitOf(binary, Mergers.Fine);

        // Seen from the azimuth that makes up for the cycles lost, the two mergers are one.
        var model = new PhenomTphmTarget(new() { Terms = Terms });
        var signal = model.Generate(new(binary, 1, PI * (fit.Cycles - corrected.Cycles)), Mergers.Fine);
        TimeSignal Part(Signal whole, double start) => whole.Resample(4096, start, count: 128);
        var plain = Mergers.AllModes(new(binary, 1));
        Assert.InRange(Mergers.Distance(Part(plain, -0.02), Part(signal, -0.02)), 0, 2e-3);
        Assert.InRange(Mergers.Distance(Part(plain, -1), Part(signal, -1)), 0.5, 3);

        var dominant = new PhenomTphmTarget(new() { Terms = Terms, Modes = [22] }).Generate(new(binary, 1), Mergers.Fine);
        Assert.InRange(Mergers.Distance(Part(new OrbitSignal(corrected, 1, 0), -1), Part(dominant, -1)), 0, 1e-4);
    }

    [Fact]
    public void The_spins_and_the_phase_still_hold_at_the_reference_frequency()
    {
        var binary = Binary.FromMasses(12, 8, new(0.6, 0.1, 0)) with { Extras = ExtraValues.Of([Dipole.Strength], [0.02]) };
        var orbit = Model.OrbitOf(binary, Mergers.Fine with { ReferenceFrequency = 50 });
        var state = orbit.At(orbit.TimeAt(50));

        Assert.Equal(0, state.Phase, 1e-5);
        Assert.Equal(0, (state.Spin1 - binary.Spin1).Length, 1e-7);
    }

    [Fact]
    public void Terms_at_their_defaults_and_those_of_the_experiment_change_nothing()
    {
        var binary = Binary.FromMasses(12, 8, new(0.6, 0.1, 0));
        var radiating = binary with { Extras = ExtraValues.Of([Dipole.Strength], [0.02]) };
        OrbitState[] plain = Mergers.Orbit(binary).Knots.ToArray();

        Assert.Equal(plain, Model.OrbitOf(binary, Mergers.Fine).Knots.ToArray());
        Assert.Equal(plain, Mergers.Orbit(radiating, Mergers.Fine with { Terms = Terms }).Knots.ToArray());
    }

    [Fact]
    public void A_term_that_stops_the_inspiral_or_cannot_act_is_refused_by_name()
    {
        static string Refusal(IPnTerm term, Binary binary) => Assert.Throws<InputException>(
            () => new PhenomTpTarget(new() { Terms = [term] }).Check(binary, new(20), _ => { })).Message;
        var stalled = Binary.FromMasses(12, 8) with { Extras = ExtraValues.Of([Dipole.Strength], [-0.04]) };

        Assert.True(Model.OrbitOf(stalled, new(20)).IsEmpty);
        Assert.Contains("('dipole') all but stop", Refusal(new Dipole(), stalled));
        Assert.Contains("'OnlyEnergy' adds nothing", Refusal(new OnlyEnergy(), stalled));
    }

    private sealed class OnlyEnergy : IPnTerm
    {
        public void AddTo(PnEquations equations) => equations.EnergySlope.Add(Monomial.V(4));
    }
}

using System.Numerics;
using Precession.Numerics;

namespace Precession.Analysis.Tests;

/// <summary>The vector kernels against closed forms and plain loops.</summary>
public sealed class KernelTests
{
    [Fact]
    public void The_sinc_kernel_gives_a_tone_and_its_derivatives_between_samples() => Draws.ForAll(200, random =>
    {
        double omega = Math.Tau * random.Between(-0.38, 0.38);
        var (kernel, position, first) = SincKernel.Near(random.Between(-100, 100));
        var rows = Rows(2, SincKernel.Length, (row, j) => Math.Cos(omega * (first + j) - row * Math.PI / 2));
        var (value, slope, curvature) = kernel.Apply(new(rows[0], rows[1], 0, SincKernel.Length));
        var tone = Complex.FromPolarCoordinates(1, omega * position);
        Assert.InRange((value - tone).Magnitude, 0, 3e-5);
        Assert.InRange((slope - new Complex(0, omega) * tone).Magnitude, 0, 2e-4);
        Assert.InRange((curvature + omega * omega * tone).Magnitude, 0, 1e-3);
    });

    [Fact]
    public void The_interpolator_gives_a_tone_at_four_times_the_rate() => Draws.ForAll(50, random =>
    {
        const int Count = 32;
        double omega = Math.Tau * random.Between(-0.36, 0.36);
        var input = Rows(2, Count + 2 * Interpolator.Reach, (row, j) => Math.Cos(omega * (j - Interpolator.Reach) + row));
        var output = Rows(2, Count * Interpolator.Ratio, (_, _) => 0);
        Interpolator.Add(input[0], input[1], output[0], output[1]);
        for (int j = 0; j < output.Length; j++)
        {
            Assert.Equal(Math.Cos(omega * j / Interpolator.Ratio + 1), output[1][j], 2e-3);
        }
    });

    [Theory]
    [InlineData(2, 0.3, 1)]
    [InlineData(8, 0.05, 1)]
    [InlineData(8, 0.7, 0)]
    public void The_decimator_keeps_a_slow_tone_and_stops_one_that_would_alias(int ratio, double cyclesPerSample, double gain)
    {
        const int Count = 41, First = 5;
        var decimator = Decimator.OfRatio(ratio);
        double Tone(double time, int row) => Math.Cos(Math.Tau * cyclesPerSample * time + row);
        var input = Rows(3, Count * ratio + 2 * decimator.Margin, (row, j) => Tone((double)(j - decimator.Margin) / ratio, row));
        var output = Rows(3, 128, (_, _) => 0);
        decimator.Add(input, Count, output, First, rows: 3);
        for (int j = 0; j < Count; j++)
        {
            Assert.Equal(gain * Tone(j, 2), output[2][First + j], 2e-3);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    public void A_survey_gives_the_first_stage_at_every_time(int components)
    {
        var random = new RandomStream(1, "survey");
        var (rows, survey) = (Rows(2 * components, 64, (_, _) => random.Between(-1, 1)), new Survey(1, slack: 1));
        survey.Begin(0, rows.Length, components);
        for (int i = 0; i < components; i++)
        {
            survey.Add(rows[2 * i], rows[2 * i + 1]);
        }

        survey.Finish();
        double Plain(int entry)
        {
            Components<Complex> overlaps = default;
            for (int i = 0; i < components; i++)
            {
                overlaps[i] = new(rows[2 * i][entry], rows[2 * i + 1][entry]);
            }

            return Math.Sqrt(Subspace.Whole.Power(overlaps));
        }

        double level = Enumerable.Range(0, rows.Length).Average(Plain);
        List<int> above = [];
        for (int entry = -1; survey.NextAbove(level, ref entry);)
        {
            above.Add(entry);
        }

        Assert.Equal(Enumerable.Range(0, rows.Length).Where(entry => Plain(entry) > level), above);
        Assert.Equal(Enumerable.Range(0, rows.Length).MaxBy(Plain), survey.Highest.Time, 0.5);
    }

    [Fact]
    public void A_series_has_its_value_anywhere_between_samples() => Draws.ForAll(100, random =>
    {
        double omega = Math.Tau * random.Between(-0.38, 0.38), position = random.Between(32, 95);
        var rows = Rows(2, 128, (row, j) => Math.Cos(omega * j - row * Math.PI / 2));
        var value = SincKernel.ValueAt(new(rows[0], rows[1], 0, 128), position);
        Assert.InRange((value - Complex.FromPolarCoordinates(1, omega * position)).Magnitude, 0, 3e-4);
        Assert.Equal(0, SincKernel.ValueAt(new(rows[0], rows[1], 0, 128), position + 128));
    });

    [Fact]
    public void The_sieve_lists_the_steps_that_a_plain_loop_does() => Draws.ForAll(12, random =>
    {
        int length = 64 << random.Next(10), from = random.Next(length), to = random.Next(from, length + 1);
        float[] weights = [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => random.Next(1, 5) / 4f)];

        // Small whole numbers make the sums exact, whatever their order.
        var rows = Rows(2 * weights.Length, length, (_, _) => random.Next(-9, 10));
        float Plain(int step) => Enumerable.Range(0, 2 * weights.Length).Sum(i => weights[i / 2] * rows[i][step] * rows[i][step]);
        float level = 100 * weights.Sum();
        List<int> steps = [-1];
        var sieve = new PowerSieve(rows.Rows(2 * weights.Length), rows.Stride, weights);
        sieve.ListAbove(level, from, to, steps);
        Assert.Equal(Enumerable.Range(from, to - from).Where(step => Plain(step) > level), steps);
        Assert.Equal(Plain(from), sieve.PowerAt(from));
    });

    [Theory]
    [InlineData(0, 3)]
    [InlineData(900, 30)]
    [InlineData(-5000, 2000)]
    public void Exponentials_of_any_size_are_summed(double middle, double spread)
    {
        var (random, sum) = (new RandomStream(1, "exponents"), new ExponentialSum());
        float[] exponents = [.. Enumerable.Range(0, 160).Select(_ => (float)(middle + spread * random.Between(-1, 1)))];
        float[] weights = [.. exponents.Select(_ => random.NextSingle())];
        for (int i = 0; i < exponents.Length; i += Vector<float>.Count)
        {
            sum.Add(new(weights, i), new(exponents, i));
        }

        double largest = exponents.Max();
        double plain = largest + Math.Log(exponents.Zip(weights, (x, weight) => weight * Math.Exp(x - largest)).Sum());
        Assert.Equal(plain, sum.Logarithm, 1e-4 + 2e-7 * Math.Abs(plain));
    }

    [Fact]
    public void Exponents_beyond_all_use_still_give_a_finite_sum()
    {
        var sum = new ExponentialSum();
        sum.Add(Vector<float>.One, new(-1e20f));
        sum.Add(Vector<float>.One, new(1e20f));
        Assert.InRange(sum.Logarithm, 6e8, 8e8);
    }

    [Theory]
    [InlineData(64, 20)]
    [InlineData(1024, 400)]
    [InlineData(1024, 512)]
    public void One_real_signal_has_the_spectrum_of_a_plain_sum(int size, double top)
    {
        var (random, band) = (new RandomStream(1, "real"), new SpectralBand(size, size, new(3, top), frequency => frequency));
        AlignedBuffer rows = Rows(2, size, (_, _) => random.Between(-1, 1)), spectrum = Rows(2, band.Weights.Length, (_, _) => 0);
        float[] samples = rows[0].ToArray();
        RealSpectra.OfOne(rows[0], rows[1], band, new(spectrum[0], spectrum[1], 0, spectrum.Length));
        for (int k = 0; k < spectrum.Length; k++)
        {
            var plain = samples.Select((x, j) => Complex.FromPolarCoordinates(x, -Math.Tau * j * (band.FirstBin + k) / size))
                .Aggregate(Complex.Add);
            Assert.InRange((new Complex(spectrum[0][k], spectrum[1][k]) - band.Weights[k] * plain).Magnitude, 0, 1e-5);
        }
    }

    [Fact]
    public void Gram_and_Schmidt_give_an_orthonormal_basis_that_rebuilds_the_rows()
    {
        var random = new RandomStream(1, "rows");
        float[] rows = [.. Enumerable.Range(0, 3 * 40).Select(_ => random.NextSingle())];
        rows = [.. rows, .. rows[..40].Zip(rows[40..80], (a, b) => a - 2 * b)];
        float[] basis = [.. rows];
        GramSchmidt.Orthonormalize(basis, count: 4, length: 40, stride: 40, out var factor);
        Assert.Equal(0, factor[3][3]);
        for (int i = 0; i < 3; i++)
        {
            for (int j = 0; j < 4; j++)
            {
                Assert.Equal(i == j ? 1 : 0, Enumerable.Range(0, 40).Sum(k => basis[40 * i + k] * basis[40 * j + k]), 1e-5);
                Assert.Equal(factor[i][j], Enumerable.Range(0, 40).Sum(k => basis[40 * i + k] * rows[40 * j + k]), 1e-4);
            }
        }
    }

    [Fact]
    public void A_fit_leaves_the_threading_of_MathNet_as_it_was()
    {
        var setup = new ExperimentSetup(new()
        {
            StartFrequency = 60,
            Noise = new Noise.LigoI(),
            Target = new PostNewtonian.DoubleSpinTarget(new()),
            Search = new PostNewtonian.SingleSpinFamily(new()),
            Optimizer = new Optimizers.Simplex(new(MaxEvaluations: 20)),
        });
        setup.SetSignal(new("", 10, 8, default, default, default));
        setup.Search.FittingFactor(setup.Matcher, [[18, 0.24, 0.5, 0]], new RandomStream(1, ""));
        Assert.Equal(Environment.ProcessorCount, MathNet.Numerics.Control.MaxDegreeOfParallelism);
    }

    private static AlignedBuffer Rows(int count, int length, Func<int, int, double> value)
    {
        var rows = new AlignedBuffer();
        rows.Resize(count, length);
        for (int i = 0; i < count * length; i++)
        {
            rows[i / length][i % length] = (float)value(i / length, i % length);
        }

        return rows;
    }
}

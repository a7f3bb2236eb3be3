using System.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace Precession.Numerics.Tests;

public sealed class FftTests
{
    public static TheoryData<int> Sizes => [.. Enumerable.Range(6, 11).Select(power => 1 << power)];

    [Theory]
    [MemberData(nameof(Sizes))]
    public void Both_directions_agree_with_double_precision(int size)
    {
        var (re, im) = (Noise(size, 1), Noise(size, 2));
        Complex[] original = Join(re, im), expected = Spectrum(re, im);
        Fft.OfSize(size).Forward(re, im);
        AssertClose(expected, Join(re, im));
        Fft.OfSize(size).Inverse(re, im);
        AssertClose([.. original.Select(x => size * x)], Join(re, im));
    }

    [Theory]
    [MemberData(nameof(Sizes))]
    public void A_correlation_is_the_inverse_of_the_shifted_product(int size)
    {
        var random = new Random(size);
        int bins = 16 * random.Next(1, size / 16 + 1), zeroBin = 16 * random.Next(bins / 16);
        float[][] spectra = [.. Enumerable.Range(1, 4).Select(seed => Noise(bins, seed))];
        var expected = new Complex[size];
        for (int k = 0; k < bins; k++)
        {
            expected[(k - zeroBin + size) % size] =
                new Complex(spectra[0][k], spectra[1][k]) * new Complex(spectra[2][k], -spectra[3][k]);
        }

        MathNet.Numerics.IntegralTransforms.Fourier.Inverse(expected, FourierOptions.NoScaling);
        var (re, im) = (Noise(size, 5), Noise(size, 6));
        Fft.OfSize(size).Correlate(spectra[0], spectra[1], spectra[2], spectra[3], zeroBin, re, im);
        AssertClose(expected, Join(re, im));
    }

    [Theory]
    [MemberData(nameof(Sizes))]
    public void Real_samples_are_read_in_pairs(int size)
    {
        float[] samples = Noise(2 * size, 7), re = new float[size], im = new float[size];
        Fft.OfSize(size).ForwardInPairs(samples, re, im);
        float[] Every(int second) => [.. samples.Where((_, i) => i % 2 == second)];
        AssertClose(Spectrum(Every(0), Every(1)), Join(re, im));
    }

    [Fact]
    public void Two_real_signals_are_separated()
    {
        const int Size = 256, Bin = 37;
        var (re, im) = (Noise(Size, 3), Noise(Size, 4));
        Complex[] ofFirst = Spectrum(re, new float[Size]), ofSecond = Spectrum(im, new float[Size]);
        Fft.OfSize(Size).Forward(re, im);
        var (first, second) = Fft.Separate(re, im, Bin);
        AssertClose(ofFirst[Bin..(Bin + Vector<float>.Count)], Lanes(new Vector<float>(0.5f) * first));
        AssertClose(ofSecond[Bin..(Bin + Vector<float>.Count)], Lanes(new Vector<float>(0.5f) * second));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(32)]
    [InlineData(96)]
    public void Other_sizes_are_refused(int size) => Assert.Throws<ArgumentOutOfRangeException>(() => Fft.OfSize(size));

    [Fact]
    public void Data_of_another_length_is_refused() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Fft.OfSize(128).Forward(new float[128], new float[64]));

    [Fact]
    public void The_vector_exponential_agrees_with_the_scalar_one() => Assert.All(Enumerable.Range(-2000, 4001), step =>
    {
        float turns = step / 40f * (step % 2 == 0 ? 1 : MathF.E);
        var exact = Complex.FromPolarCoordinates(1, Math.Tau * turns);
        Assert.InRange(Complex.Abs(Lanes(ComplexLanes.FromTurns(new(turns)))[0] - exact), 0, 1e-6);
    });

    private static float[] Noise(int size, int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, size).Select(_ => random.NextSingle() - 0.5f)];
    }

    private static Complex[] Join(float[] re, float[] im) => [.. re.Zip(im, (x, y) => new Complex(x, y))];

    private static Complex[] Lanes(ComplexLanes z) =>
        [.. Enumerable.Range(0, Vector<float>.Count).Select(i => new Complex(z.Re[i], z.Im[i]))];

    private static Complex[] Spectrum(float[] re, float[] im)
    {
        var data = Join(re, im);
        MathNet.Numerics.IntegralTransforms.Fourier.Forward(data, FourierOptions.NoScaling);
        return data;
    }

    private static void AssertClose(Complex[] expected, Complex[] actual) =>
        Assert.InRange(expected.Zip(actual, (a, b) => Complex.Abs(a - b)).Max(), 0, 1e-6 * expected.Max(Complex.Abs));
}

using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Precession.PostNewtonian.Dynamics;

/// <summary>The values of all series of the <see cref="PnEquations"/> at one point.</summary>
internal readonly struct SeriesValues(Vector256<double> orbit, Vector256<double> precession)
{
    public double FrequencyRate => orbit[0];

    public double EnergySlope => orbit[1];

    public double AngularMomentum => orbit[2];

    public double PhaseRate => orbit[3];

    public double AboutOrbit1 => precession[0];

    public double AboutOrbit2 => precession[1];

    public double AboutCompanion1 => precession[2];

    public double AboutCompanion2 => precession[3];
}

/// <summary>The terms have something that no <see cref="SeriesTable"/> can hold.</summary>
internal sealed class TableFullException(string what) : InvalidOperationException($"The PN terms have {what}.")
{
    public string What => what;
}

/// <summary>The equations' monomials, with like ones merged, laid out so that all series are summed at once.</summary>
internal sealed class SeriesTable
{
    private const int Capacity = 128;

    /// <summary>The powers of v stand at their exponents, and v⁻ⁿ stands n places after this.</summary>
    private const int LastPositive = 255;

    private readonly Entry[] entries = new Entry[Capacity];

    // Each product of factors other than v is an earlier product times one factor. Product 0 is the number 1.
    private readonly (int Earlier, PnFactor Factor)[] recipes = new (int, PnFactor)[Capacity];
    private readonly double[] products = new double[Capacity], factors = new double[5];
    private readonly double[] powers = new double[LastPositive + Monomial.MostPower + 1];
    private int entryCount, productCount, highestPower, lowestPower;
    private bool needsLogarithm;

    public bool HasNegativePowers => lowestPower < 0;

    /// <summary>Takes the equations of a binary.</summary>
    public void Compile(PnEquations equations, Binary binary)
    {
        (entryCount, productCount, highestPower, lowestPower, needsLogarithm) = (0, 1, 0, 0, false);
        products[0] = powers[0] = 1;

        // With at most one spin, the scalar products never change, and go into the coefficients.
        bool frozen = binary.Chi1 == default || binary.Chi2 == default;
        SetFactors(1, binary.Spin1, binary.Spin2);
        Add(equations.FrequencyRate, 0, frozen);
        Add(equations.EnergySlope, 1, frozen);
        Add(equations.AngularMomentum, 2, frozen);
        Add(equations.PhaseRate, 3, frozen);
        for (int body = 0; body < 2; body++)
        {
            Add(equations.Bodies[body].PrecessionAboutOrbit, 4 + body, frozen);
            Add(equations.Bodies[body].PrecessionAboutCompanion, 6 + body, frozen);
        }
    }

    /// <summary>The series at a velocity, for spins given in the co-precessing frame.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SeriesValues Evaluate(double v, Vec3 spin1, Vec3 spin2)
    {
        double[] powerOf = powers, product = products;
        double power = 1;
        for (int i = 1; i <= highestPower; i++)
        {
            powerOf[i] = power *= v;
        }

        if (productCount > 1 || HasNegativePowers)
        {
            UpdateRarerFactors(v, spin1, spin2);
        }

        Vector256<double> orbit = Vector256.Create(1.0), precession = default;
        foreach (ref readonly var entry in entries.AsSpan(0, entryCount))
        {
            var value = Vector256.Create(powerOf[entry.Place] * product[entry.Product]);
            orbit = Vector256.MultiplyAddEstimate(value, Vector256.LoadUnsafe(in entry.Coefficients[0]), orbit);
            precession = Vector256.MultiplyAddEstimate(value, Vector256.LoadUnsafe(in entry.Coefficients[4]), precession);
        }

        return new(orbit, precession);
    }

    private void UpdateRarerFactors(double v, Vec3 spin1, Vec3 spin2)
    {
        double power = 1;
        for (int n = 1; n <= -lowestPower; n++)
        {
            powers[LastPositive + n] = power /= v;
        }

        SetFactors(v, spin1, spin2);
        for (int i = 1; i < productCount; i++)
        {
            products[i] = products[recipes[i].Earlier] * factors[(int)recipes[i].Factor];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetFactors(double v, Vec3 spin1, Vec3 spin2)
    {
        factors[(int)PnFactor.LogV] = needsLogarithm ? Math.Log(v) : 0;
        factors[(int)PnFactor.Spin1AlongOrbit] = spin1.Z;
        factors[(int)PnFactor.Spin2AlongOrbit] = spin2.Z;
        factors[(int)PnFactor.SpinProduct] = Vec3.Dot(spin1, spin2);
    }

    private void Add(PnSeries series, int lane, bool frozen)
    {
        foreach (var monomial in series.Monomials)
        {
            double coefficient = monomial.Coefficient;
            int product = 0;
            for (var factor = PnFactor.LogV; factor <= PnFactor.SpinProduct; factor++)
            {
                for (int left = monomial.Exponent(factor); left > 0; left--)
                {
                    if (frozen && factor != PnFactor.LogV)
                    {
                        coefficient *= factors[(int)factor];
                    }
                    else
                    {
                        product = ProductOf(product, factor);
                    }
                }
            }

            if (!double.IsFinite(coefficient))
            {
                throw new ArithmeticException($"A post-Newtonian term gave the coefficient {coefficient}.");
            }

            if (coefficient != 0)
            {
                EntryOf(monomial.Exponent(PnFactor.V), product).Coefficients[lane] += coefficient;
            }
        }
    }

    private int ProductOf(int earlier, PnFactor factor)
    {
        needsLogarithm |= factor == PnFactor.LogV;
        for (int i = 1; i < productCount; i++)
        {
            if (recipes[i].Earlier == earlier && recipes[i].Factor == factor)
            {
                return i;
            }
        }

        recipes[Claim(ref productCount)] = (earlier, factor);
        return productCount - 1;
    }

    private ref Entry EntryOf(int power, int product)
    {
        int place = power is < -Monomial.MostPower or > LastPositive ? throw new TableFullException($"v to the power {power}")
            : power < 0 ? LastPositive - power : power;
        foreach (ref var entry in entries.AsSpan(0, entryCount))
        {
            if (entry.Place == place && entry.Product == product)
            {
                return ref entry;
            }
        }

        (lowestPower, highestPower) = (Math.Min(lowestPower, power), Math.Max(highestPower, power));
        ref var added = ref entries[Claim(ref entryCount)];
        added = new Entry { Place = place, Product = product };
        return ref added;
    }

    private static int Claim(ref int count) =>
        count < Capacity ? count++ : throw new TableFullException($"over {Capacity} unlike monomials");

    private struct Entry
    {
        public Lanes Coefficients;
        public int Place, Product;
    }

    [InlineArray(8)]
    private struct Lanes
    {
        private double first;
    }
}

using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Precession.Numerics;

/// <summary>One complex number in each lane of a hardware vector.</summary>
/// <param name="re">The real parts.</param>
/// <param name="im">The imaginary parts.</param>
[method: MethodImpl(AggressiveInlining)]
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ComplexLanes(Vector<float> re, Vector<float> im)
{
    /// <summary>The real parts.</summary>
    public Vector<float> Re { get; } = re;

    /// <summary>The imaginary parts.</summary>
    public Vector<float> Im { get; } = im;

    /// <summary>The squared magnitudes.</summary>
    public Vector<float> Norm
    {
        [MethodImpl(AggressiveInlining)]
        get => Vector.MultiplyAddEstimate(Re, Re, Im * Im);
    }

    /// <summary>The sums.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ComplexLanes operator +(ComplexLanes a, ComplexLanes b) => new(a.Re + b.Re, a.Im + b.Im);

    /// <summary>The differences.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ComplexLanes operator -(ComplexLanes a, ComplexLanes b) => new(a.Re - b.Re, a.Im - b.Im);

    /// <summary>The products.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ComplexLanes operator *(ComplexLanes a, ComplexLanes b) =>
        new(Vector.MultiplyAddEstimate(-a.Im, b.Im, a.Re * b.Re), Vector.MultiplyAddEstimate(a.Im, b.Re, a.Re * b.Im));

    /// <summary>The products with real numbers.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ComplexLanes operator *(Vector<float> scale, ComplexLanes a) => new(scale * a.Re, scale * a.Im);

    /// <summary>Reads a vector of real parts and one of imaginary parts, from an index on.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ComplexLanes Load(ReadOnlySpan<float> re, ReadOnlySpan<float> im, int index) =>
        new(new(re[index..]), new(im[index..]));

    /// <summary>exp(2πi turns), to 1e-6.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ComplexLanes FromTurns(Vector<float> turns)
    {
        // Half the angle is within ±π/2, where short Taylor series suffice; squaring restores it.
        Vector<float> x = (turns - Vector.Round(turns)) * MathF.PI, xx = x * x;
        Vector<float> sin = Vector.MultiplyAddEstimate(xx, new(-1f / 39916800), new(1f / 362880));
        Vector<float> cos = Vector.MultiplyAddEstimate(xx, new(1f / 479001600), new(-1f / 3628800));
        cos = Vector.MultiplyAddEstimate(xx, cos, new(1f / 40320));
        sin = Vector.MultiplyAddEstimate(xx, sin, new(-1f / 5040));
        cos = Vector.MultiplyAddEstimate(xx, cos, new(-1f / 720));
        sin = Vector.MultiplyAddEstimate(xx, sin, new(1f / 120));
        cos = Vector.MultiplyAddEstimate(xx, cos, new(1f / 24));
        sin = Vector.MultiplyAddEstimate(xx, sin, new(-1f / 6));
        cos = Vector.MultiplyAddEstimate(xx, cos, new(-1f / 2));
        sin = Vector.MultiplyAddEstimate(xx * x, sin, x);
        cos = Vector.MultiplyAddEstimate(xx, cos, Vector<float>.One);
        return new ComplexLanes(cos, sin).Squared();
    }

    /// <summary>Writes the real and the imaginary parts, from an index on.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Store(Span<float> re, Span<float> im, int index)
    {
        Re.CopyTo(re[index..]);
        Im.CopyTo(im[index..]);
    }

    /// <summary>The squares.</summary>
    [MethodImpl(AggressiveInlining)]
    public ComplexLanes Squared() => new(Vector.MultiplyAddEstimate(-Im, Im, Re * Re), (Re + Re) * Im);

    /// <summary>The products with the conjugates of others.</summary>
    [MethodImpl(AggressiveInlining)]
    public ComplexLanes TimesConjugate(ComplexLanes b) =>
        new(Vector.MultiplyAddEstimate(Im, b.Im, Re * b.Re), Vector.MultiplyAddEstimate(-Re, b.Im, Im * b.Re));

    /// <summary>The sum over the lanes.</summary>
    [MethodImpl(AggressiveInlining)]
    public Complex Sum() => new(Vector.Sum(Re), Vector.Sum(Im));

    /// <summary>The sums with the products of real and complex numbers, in one instruction where the processor has it.</summary>
    [MethodImpl(AggressiveInlining)]
    internal ComplexLanes AddProduct(Vector<float> scale, ComplexLanes a) =>
        new(Vector.MultiplyAddEstimate(scale, a.Re, Re), Vector.MultiplyAddEstimate(scale, a.Im, Im));

    /// <summary>One number in every lane.</summary>
    [MethodImpl(AggressiveInlining)]
    internal static ComplexLanes Broadcast(Complex value) => new(new((float)value.Real), new((float)value.Imaginary));
}

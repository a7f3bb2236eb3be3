namespace Precession;

/// <summary>A quaternion. One of unit length is a rotation; a rate of change of one is not.</summary>
/// <param name="Scalar">The scalar part: the cosine of half the angle of rotation.</param>
/// <param name="Vector">The vector part: the axis times the sine of half the angle.</param>
public readonly record struct Rotor(double Scalar, Vec3 Vector)
{
    /// <summary>No rotation.</summary>
    public static Rotor Identity => new(1, default);

    /// <summary>The Euclidean length of the four components.</summary>
    public double Length => Math.Sqrt(Scalar * Scalar + Vec3.Dot(Vector, Vector));

    /// <summary>The conjugate, which for a rotation is its inverse.</summary>
    public Rotor Inverse() => new(Scalar, -1 * Vector);

    /// <summary>The rotation about a unit vector by an angle in radians.</summary>
    public static Rotor About(Vec3 axis, double angle)
    {
        var (sin, cos) = Math.SinCos(angle / 2);
        return new(cos, sin * axis);
    }

    /// <summary>The product, which rotates by <paramref name="b"/> and then by <paramref name="a"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rotor operator *(Rotor a, Rotor b) => new(
        a.Scalar * b.Scalar - Vec3.Dot(a.Vector, b.Vector),
        a.Scalar * b.Vector + b.Scalar * a.Vector + Vec3.Cross(a.Vector, b.Vector));

    /// <summary>The sum, component by component.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rotor operator +(Rotor a, Rotor b) => new(a.Scalar + b.Scalar, a.Vector + b.Vector);

    /// <summary>The quaternion scaled by a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rotor operator *(double scale, Rotor a) => new(scale * a.Scalar, scale * a.Vector);

    /// <summary>The vector q a q*, which is <paramref name="a"/> rotated if this has unit length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 Rotate(Vec3 a) =>
        (Scalar * Scalar - Vec3.Dot(Vector, Vector)) * a + 2 * Vec3.Dot(Vector, a) * Vector + 2 * Scalar * Vec3.Cross(Vector, a);
}

namespace Precession.Foundations.Waveforms;

/// <summary>
/// A value for each of the five components of a symmetric traceless tensor, in the orthonormal basis
/// (xx − yy)/√2, (xy + yx)/√2, (xz + zx)/√2, (yz + zy)/√2 and (2zz − xx − yy)/√6.
/// </summary>
[InlineArray(Quadrupole.Rank)]
internal struct Components<T>
{
    private T first;
}

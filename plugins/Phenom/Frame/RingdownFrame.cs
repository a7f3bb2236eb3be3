namespace Precession.Phenom.Frame;

/// <summary>After the peak, L̂ turns steadily about a fixed axis; Estellés et al., arXiv:2105.05872.</summary>
/// <param name="atPeak">The frame at the peak.</param>
/// <param name="axis">The direction Ĵ.</param>
/// <param name="rate">The rate of the turning, which is the beat of the remnant's (2,2) and (2,1) tones.</param>
internal readonly struct RingdownFrame(Rotor atPeak, Vec3 axis, double rate)
{
    /// <summary>The part of the turning that is about L̂ itself. The least rotation of e1 takes it back.</summary>
    private readonly double twistRate = -rate * Vec3.Dot(axis, atPeak.Rotate(Vec3.UnitZ));

    public double Rate => rate;

    public (Rotor Frame, Rotor Rate) At(double time)
    {
        if (rate == 0)
        {
            return (atPeak, default);
        }

        var frame = Rotor.About(axis, rate * time) * atPeak * Rotor.About(Vec3.UnitZ, twistRate * time);
        return (frame, new Rotor(0, rate / 2 * axis) * frame + frame * new Rotor(0, twistRate / 2 * Vec3.UnitZ));
    }
}

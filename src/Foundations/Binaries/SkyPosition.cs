namespace Precession.Analysis;

/// <summary>A direction on the sky, in equatorial coordinates.</summary>
/// <param name="RightAscension">The angle in radians eastwards along the celestial equator, from the March equinox.</param>
/// <param name="Declination">The angle in radians north of the celestial equator.</param>
public readonly record struct SkyPosition(double RightAscension, double Declination);

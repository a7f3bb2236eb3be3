namespace Precession.Python;

/// <summary>A function of the Python caller. The package writes these keys in its place.</summary>
/// <param name="Function">Its name.</param>
/// <param name="Fingerprint">A hash of its code and of some of its values, so that a changed function resumes no run.</param>
public sealed record FunctionOptions(string Function, string Fingerprint);

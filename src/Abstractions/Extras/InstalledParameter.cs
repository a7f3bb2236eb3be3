namespace Precession;

/// <summary>
/// A parameter of a plugin that is at hand, whether or not an experiment chooses it. The host fills any option that is a list of
/// these, and it is no key.
/// </summary>
/// <param name="Parameter">The parameter.</param>
/// <param name="Kind">The plugin's kind, such as <c>PN term</c>.</param>
/// <param name="Plugin">The plugin's name.</param>
public sealed record InstalledParameter(ExtraParameter Parameter, string Kind, string Plugin);

namespace Precession.Searching.Scanning;

/// <summary>The work that a search spares itself. docs/search-method.md says what each shortcut saves and loses.</summary>
[Flags]
internal enum Shortcuts
{
    None = 0,

    /// <summary>A scan leaves out a template's weakest waveforms and its highest frequencies, and takes long steps.</summary>
    ScanCuts = 1,

    /// <summary>A trigger is dropped if another template has had a much better one at its time.</summary>
    Shadows = 2,

    /// <summary>Slides that are too faint to matter are not ranked.</summary>
    SkippedSlides = 4,

    All = ScanCuts | Shadows | SkippedSlides,
}

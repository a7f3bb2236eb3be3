namespace Precession.Reporting.Plots;

/// <summary>How one label is drawn. Each colour has its own marker and dash pattern, for colour-blind readers.</summary>
/// <param name="Index">The label's place among the figure's guides, or among its other series.</param>
/// <param name="IsGuide">Whether it is drawn in grey.</param>
internal sealed record Pen(int Index, bool IsGuide)
{
    /// <summary>The palette of Okabe and Ito, without its yellow, which is faint on white.</summary>
    private static readonly string[] Colors = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];

    private static readonly string[] Dashes = ["6 3", "2 2", "8 3 2 3", "12 4", "4 4", "8 2 2 2 2 2"];

    /// <summary>Evenly spaced samples of viridis (Smith and van der Walt, CC0), whose lightness rises steadily.</summary>
    private static readonly int[] Viridis =
        [0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725];

    public string Color => IsGuide ? (Index % 2 == 0 ? "#333" : "#777") : Colors[Index % Colors.Length];

    /// <summary>The attributes of a marker. A guide's is hollow, so that it stands out from the data.</summary>
    public string Fill => IsGuide ? $"fill=\"#fff\" stroke=\"{Color}\" stroke-width=\"1.5\"" : $"fill=\"{Color}\"";

    /// <summary>The colour at a fraction of the colour scale.</summary>
    public static string Shade(double fraction)
    {
        double position = Math.Clamp(fraction, 0, 1) * (Viridis.Length - 1);
        int below = Math.Min((int)position, Viridis.Length - 2);
        int Channel(int shift) =>
            (int)Math.Round(double.Lerp((Viridis[below] >> shift) & 255, (Viridis[below + 1] >> shift) & 255, position - below));
        return $"#{Channel(16):x2}{Channel(8):x2}{Channel(0):x2}";
    }

    /// <summary>The attributes of a line in a style.</summary>
    public string Stroke(SeriesStyle style)
    {
        int dash = style switch { SeriesStyle.DashedLine => Index, SeriesStyle.Histogram => Index - 1, _ => -1 };
        return $"fill=\"none\" stroke=\"{Color}\" stroke-width=\"{(IsGuide ? "1.2" : "1.5")}\" stroke-linejoin=\"round\""
            + (dash < 0 ? "" : $" stroke-dasharray=\"{Dashes[dash % Dashes.Length]}\"");
    }

    /// <summary>The outline of the marker, as path data that follows a move to its centre.</summary>
    public string Marker(double radius)
    {
        string Times(double factor) => Svg.N(factor * Math.Round(radius, 1));
        return (Index % 6) switch
        {
            0 => $"m{Times(-1)} 0a{Times(1)} {Times(1)} 0 1 0 0-.1z",
            1 => $"m0 {Times(-1.3)}l{Times(1.2)} {Times(2.1)}h{Times(-2.4)}z",
            2 => $"m{Times(-0.9)} {Times(-0.9)}h{Times(1.8)}v{Times(1.8)}h{Times(-1.8)}z",
            3 => $"m0 {Times(-1.3)}l{Times(1.3)} {Times(1.3)} {Times(-1.3)} {Times(1.3)} {Times(-1.3)} {Times(-1.3)}z",
            4 => $"m0 {Times(1.3)}l{Times(-1.2)} {Times(-2.1)}h{Times(2.4)}z",
            _ => $"m{Times(1.3)} 0l{Times(-2.1)} {Times(1.2)}v{Times(-2.4)}z",
        };
    }
}

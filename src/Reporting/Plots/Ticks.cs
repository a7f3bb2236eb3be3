namespace Precession.Reporting.Plots;

/// <summary>A mark on an axis; a minor one has no label.</summary>
internal sealed record Tick(double Value, string Label);

/// <summary>Round values along a scale, and the axis title that goes with their labels.</summary>
internal sealed record Ticks(IReadOnlyList<Tick> Marks, string Title)
{
    public const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /// <summary>The ticks for about <paramref name="most"/> labels. Asking for five or more gives at least two.</summary>
    public static Ticks Of(Scale scale, int most) =>
        scale.Axis.IsLogarithmic && scale.High / scale.Low > 5 ? Logarithmic(scale, most) : Linear(scale, most);

    private static Ticks Linear(Scale scale, int most)
    {
        double rough = (scale.High - scale.Low) / most;
        double decade = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        double step = decade * (rough / decade) switch { <= 1.001 => 1, <= 2.001 => 2, <= 5.001 => 5, _ => 10 };

        // Values such as GPS times differ only in their last digits, so they are counted from a round offset.
        double offset = Math.Abs(scale.Low) > 1e5 * step ? Math.Floor(scale.Low / (10 * decade)) * 10 * decade : 0;
        int magnitude = (int)Math.Floor(Math.Log10(Math.Max(Math.Abs(scale.Low - offset), Math.Abs(scale.High - offset))));
        int exponent = magnitude is < -3 or > 4 ? magnitude : 0;

        List<Tick> marks = [];
        for (double i = Math.Ceiling((scale.Low - offset) / step - 1e-6); i <= (scale.High - offset) / step + 1e-6; i++)
        {
            int decimals = Math.Max(0, exponent - (int)Math.Floor(Math.Log10(step) + 1e-6));
            marks.Add(new(offset + i * step, Plain(i * step / Math.Pow(10, exponent), $"F{decimals}")));
        }

        string shift = offset == 0 ? "" : $" {(offset > 0 ? '−' : '+')} {Plain(Math.Abs(offset), "G14")}";
        return new(marks, TitleOf(scale.Axis.Name + shift, $"{(exponent == 0 ? "" : PowerOfTen(exponent))} {scale.Axis.Unit}"));
    }

    private static Ticks Logarithmic(Scale scale, int most)
    {
        double decades = Math.Log10(scale.High) - Math.Log10(scale.Low);
        int stride = (int)Math.Ceiling(decades / most);
        bool isPlain = scale.Low > 5e-4 && scale.High < 2e4;
        List<Tick> marks = [];
        for (int power = (int)Math.Floor(Math.Log10(scale.Low)); power <= Math.Log10(scale.High) + 1e-9; power++)
        {
            for (int digit = 1; digit <= (stride == 1 ? 9 : 1); digit++)
            {
                double value = digit * Math.Pow(10, power);
                bool isLabelled = digit == 1 ? power % stride == 0 : digit is 2 or 5 && decades < Math.Max(2, most / 3.0);
                string label = isPlain ? Plain(value, "0.#####") : (digit == 1 ? "" : $"{digit}×") + PowerOfTen(power);
                if (scale.Fraction(value) is > -1e-9 and < 1 + 1e-9)
                {
                    marks.Add(new(value, isLabelled ? label : ""));
                }
            }
        }

        return new(marks, TitleOf(scale.Axis.Name, scale.Axis.Unit));
    }

    private static string TitleOf(string name, string unit) => unit.Trim() == "" ? name : $"{name} ({unit.Trim()})";

    /// <summary>Adding zero turns −0 into 0.</summary>
    private static string Plain(double value, string format) =>
        (value + 0.0).ToString(format, CultureInfo.InvariantCulture).Replace('-', '−');

    private static string PowerOfTen(int exponent) =>
        "10" + string.Concat(exponent.ToString(CultureInfo.InvariantCulture).Select(c => c == '-' ? '⁻' : Superscripts[c - '0']));
}

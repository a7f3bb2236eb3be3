namespace Precession.Runner.Binding;

/// <summary>Reads numbers, Booleans and choices.</summary>
internal static class ScalarBinder
{
    public static double Number(Node node, Slot slot)
    {
        string text = Digits(node);
        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) || !double.IsFinite(value))
        {
            throw slot.Mismatch(node, NumberAdvice(text, slot.Option.Attribute.Unit));
        }

        string unit = $" {slot.Option.Attribute.Unit}".TrimEnd();
        return slot.Option.Allows(value) ? value + 0.0
            : throw node.Place.Error($"'{slot.Path}' is {value}, but must be {slot.Option.Limits}{unit}. Correct the value.");
    }

    /// <summary>A number of the option's own type. Whole numbers may have an exponent, and keep all their digits.</summary>
    public static object TypedNumber(Node node, Slot slot)
    {
        double value = Number(node, slot);
        bool isWhole = slot.Type.Shape == Shape.Integer;
        try
        {
            object exact = isWhole ? decimal.Parse(Digits(node), NumberStyles.Float, CultureInfo.InvariantCulture) : value;
            object typed = !isWhole || double.IsInteger(value)
                ? Convert.ChangeType(exact, slot.Type.Type, CultureInfo.InvariantCulture) : throw slot.Mismatch(node);
            return typed is float single && !float.IsFinite(single) ? throw new OverflowException() : typed;
        }
        catch (OverflowException)
        {
            throw node.Place.Error($"'{slot.Path}' is {value}, which is out of range. Give a value nearer to 0.");
        }
    }

    public static bool Boolean(Node node, Slot slot) => (node as Scalar)?.Text.ToLowerInvariant() switch
    {
        "true" or "yes" or "on" => true,
        "false" or "no" or "off" => false,
        _ => throw slot.Mismatch(node),
    };

    public static string Text(Node node, Slot slot) =>
        (node as Scalar)?.Text ?? throw slot.Mismatch(node, " Put text that holds punctuation in quotes.");

    public static object Choice(Node node, Slot slot)
    {
        string text = (node as Scalar)?.Text ?? "";
        int index = Array.FindIndex(slot.Type.Choices, choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase));
        return index >= 0 ? Enum.GetValues(slot.Type.Type).GetValue(index)!
            : throw slot.Mismatch(node, Spelling.Suggest(text, slot.Type.Choices));
    }

    // Fortran's exponent, the minus sign of typeset text, and YAML 1.1's digit groups each have one meaning.
    private static string Digits(Node node) =>
        node is Scalar scalar ? scalar.Text.ToLowerInvariant().Replace('d', 'e').Replace('−', '-').Replace("_", "") : "";

    private static string NumberAdvice(string text, string unit) => text switch
    {
        _ when text.Contains(',') => " Write a decimal point, not a comma, and no thousands separator.",
        _ when text.TrimStart('+', '-', '.') is "inf" or "infinity" or "nan" => " Give a finite value.",
        [>= '0' and <= '9', .., >= 'a' and <= 'z'] when unit != "" => $" Write the value in {unit}, without the unit.",
        _ => "",
    };
}

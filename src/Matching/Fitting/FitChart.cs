namespace Precession.Matching.Fitting;

/// <summary>A fit's coordinates: a family's free parameters, after each <see cref="Straightening"/> that applies.</summary>
internal sealed class FitChart(IReadOnlyList<TemplateParameter> parameters)
{
    private readonly Interval[] bounds = [.. parameters.Select(parameter => parameter.Bounds)];
    private readonly Straightening[] straightenings = [.. Straightening.For(parameters)];
    private readonly int? etaAt = parameters.PlaceOf(Usual.Eta);

    /// <summary>A box around everything that the family's bounds allow near some templates.</summary>
    public Interval[] BoundsAround(IReadOnlyList<double[]> templates)
    {
        Interval[] box = [.. bounds];
        if (etaAt is { } eta)
        {
            // Each worth is greatest at an end of η's range, and least at an end or where the masses are equal.
            Worth[] extremes = [new(bounds[eta].Low), new(bounds[eta].High), new(bounds[eta].Clamp(0.25))];
            Array.ForEach(straightenings, each => each.Enclose(box, extremes, templates.Select(Straightened)));
        }

        return Free(box);
    }

    /// <summary>The nearest template within the family's bounds.</summary>
    public double[] Clamp(double[] template) => [.. bounds.Select((range, i) => range.Clamp(template[i]))];

    public double[] ToPoint(double[] template) => Free(Straightened(template));

    /// <summary>Finds the template at a point, within the family's bounds. Returns the share by which it lay outside.</summary>
    public double ToTemplate(ReadOnlySpan<double> point, Span<double> template)
    {
        double outside = 0;
        for (int i = 0, next = 0; i < template.Length; i++)
        {
            template[i] = bounds[i].Width > 0 ? point[next++] : bounds[i].Low;
        }

        if (etaAt is { } eta)
        {
            outside += Straightening.Confine(ref template[eta], bounds[eta]);
            var worth = new Worth(template[eta]);
            foreach (var straightening in straightenings)
            {
                straightening.Undo(template, worth, ref outside);
            }
        }

        for (int i = 0; i < template.Length; i++)
        {
            outside += Straightening.Confine(ref template[i], bounds[i]);
        }

        return outside;
    }

    private double[] Straightened(double[] template)
    {
        double[] values = [.. template];
        Array.ForEach(straightenings, each => each.Apply(values, new(template[etaAt!.Value])));
        return values;
    }

    private T[] Free<T>(T[] all) => [.. all.Where((_, i) => bounds[i].Width > 0)];
}

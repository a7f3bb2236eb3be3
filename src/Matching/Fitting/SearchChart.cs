namespace Precession.Matching.Fitting;

/// <summary>
/// The coordinates in which a search moves, chosen to straighten the ridge of the match. A family's free parameters are used
/// as they are, except that the total mass gives way to the chirp mass, and the heavier body's spin to what the spins do: to the
/// phase along the orbit, and to the orbit's tilt across it.
/// </summary>
internal sealed class SearchChart
{
    /// <summary>How far from the first guess a search may go in chirp mass, as a factor.</summary>
    private const double ChirpReach = 1.8;

    private readonly IReadOnlyList<TemplateParameter> parameters;
    private readonly int[] free;

    // Where these parameters stand in a template, or −1 if the chart leaves them alone.
    private readonly int mass, eta, chi, kappa, spin1z, spin2z, spin1x;

    public SearchChart(IReadOnlyList<TemplateParameter> parameters)
    {
        this.parameters = parameters;
        free = [.. Enumerable.Range(0, parameters.Count).Where(i => parameters[i].Bounds.Width > 0)];
        eta = parameters.Select(parameter => parameter.Name).ToList().IndexOf("eta");
        int Find(string name) => eta < 0 ? -1 : free.FirstOrDefault(i => parameters[i].Name == name, -1);
        (int, int) FindBoth(string one, string other) => Find(one) < 0 || Find(other) < 0 ? (-1, -1) : (Find(one), Find(other));
        (mass, spin1x) = (Find("total_mass"), Find("spin1x"));
        (chi, kappa) = FindBoth("chi", "kappa");
        (spin1z, spin2z) = FindBoth("spin1z", "spin2z");
    }

    public int Dimension => free.Length;

    /// <summary>A box around everything that the family's bounds allow near some templates.</summary>
    public Interval[] BoundsAround(IReadOnlyList<double[]> templates)
    {
        Interval[] box = [.. parameters.Select(parameter => parameter.Bounds)];
        if (eta < 0)
        {
            return [.. free.Select(i => box[i])];
        }

        // Each worth is greatest at an end of η's range, and least at an end or where the masses are equal.
        SpinWorth[] worths = [new(box[eta].Low), new(box[eta].High), new(box[eta].Clamp(0.25))];
        Interval Span(Func<SpinWorth, Interval> range) =>
            new(worths.Min(worth => range(worth).Low), worths.Max(worth => range(worth).High));
        if (mass >= 0)
        {
            double[] chirps = [.. templates.Select(template => template[mass] * Math.Pow(template[eta], 0.6))];
            box[mass] = new(chirps.Min() / ChirpReach, chirps.Max() * ChirpReach);
        }

        if (chi >= 0)
        {
            double longest = box[chi].High;
            box[chi] = Span(worth => new(0, longest * worth.Across));
            box[kappa] = Span(worth => new(-longest * worth.Along1, longest * worth.Along1));
        }

        if (spin1z >= 0)
        {
            var (first, second) = (box[spin1z], box[spin2z]);
            box[spin1z] = Span(worth => new(worth.Along(first.Low, second.Low), worth.Along(first.High, second.High)));
        }

        if (spin1x >= 0)
        {
            var own = box[spin1x];
            box[spin1x] = Span(worth => new(own.Low * worth.Across, own.High * worth.Across));
        }

        return [.. free.Select(i => box[i])];
    }

    /// <summary>The nearest template within the family's bounds.</summary>
    public double[] Clamp(double[] template) => [.. parameters.Select((parameter, i) => parameter.Bounds.Clamp(template[i]))];

    public double[] ToPoint(double[] template)
    {
        double[] all = [.. template];
        var worth = eta < 0 ? default : new SpinWorth(template[eta]);
        if (mass >= 0)
        {
            all[mass] *= Math.Pow(template[eta], 0.6);
        }

        if (chi >= 0)
        {
            all[chi] = worth.Across * template[chi] * Math.Sqrt(1 - template[kappa] * template[kappa]);
            all[kappa] = worth.Along1 * template[chi] * template[kappa];
        }

        if (spin1z >= 0)
        {
            all[spin1z] = worth.Along(template[spin1z], template[spin2z]);
        }

        if (spin1x >= 0)
        {
            all[spin1x] *= worth.Across;
        }

        return [.. free.Select(i => all[i])];
    }

    /// <summary>
    /// Finds the template at a point, within the family's bounds, and returns by what share of them it lay outside.
    /// </summary>
    public double ToTemplate(ReadOnlySpan<double> point, Span<double> template)
    {
        for (int i = 0, next = 0; i < template.Length; i++)
        {
            template[i] = parameters[i].Bounds.Width > 0 ? point[next++] : parameters[i].Bounds.Low;
        }

        double outside = eta < 0 ? 0 : Confine(template, eta);
        var worth = eta < 0 ? default : new SpinWorth(template[eta]);
        if (mass >= 0)
        {
            template[mass] /= Math.Pow(template[eta], 0.6);
        }

        if (chi >= 0)
        {
            double along = template[kappa] / worth.Along1, across = template[chi] / worth.Across;
            template[chi] = Math.Sqrt(along * along + across * across);
            template[kappa] = template[chi] > 0 ? along / template[chi] : 0;
        }

        if (spin1z >= 0)
        {
            // What the first spin cannot hold goes to the second, which keeps the template on the ridge.
            double along = template[spin1z];
            template[spin1z] = (along - worth.Along2 * template[spin2z]) / worth.Along1;
            if (Confine(template, spin1z) is > 0 and var beyond)
            {
                outside += beyond;
                template[spin2z] = (along - worth.Along1 * template[spin1z]) / worth.Along2;
            }
        }

        if (spin1x >= 0)
        {
            template[spin1x] /= worth.Across;
        }

        for (int i = 0; i < template.Length; i++)
        {
            outside += Confine(template, i);
        }

        return outside;
    }

    private double Confine(Span<double> template, int i)
    {
        var bounds = parameters[i].Bounds;
        double before = template[i];
        template[i] = bounds.Clamp(before);
        return bounds.Width > 0 ? Math.Abs(before - template[i]) / bounds.Width : 0;
    }

    /// <summary>
    /// What a dimensionless spin is worth in the spin–orbit term of the frequency's rate, and in the tilt of the orbit. Both
    /// change abruptly near η = 1/4, which puts a cusp in the ridge unless the coordinates take it up.
    /// </summary>
    private readonly struct SpinWorth
    {
        public SpinWorth(double eta)
        {
            double heavier = new Binary(1, eta).MassFraction1, lighter = 1 - heavier;
            (Along1, Along2) = (heavier * heavier + 75.0 / 113 * eta, lighter * lighter + 75.0 / 113 * eta);
            Across = heavier * heavier / Math.Pow(eta, 0.8);
        }

        public double Along1 { get; }

        public double Along2 { get; }

        public double Across { get; }

        public double Along(double spin1z, double spin2z) => Along1 * spin1z + Along2 * spin2z;
    }
}

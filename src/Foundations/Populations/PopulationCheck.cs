namespace Precession.Foundations.Populations;

/// <summary>Checks the options of a population, which the experiment gives under a key.</summary>
internal sealed class PopulationCheck(Population population, string key)
{
    private readonly Option[] masses = Given(
        ("mass1", population.Mass1, Quantity.Mass), ("mass2", population.Mass2, Quantity.Mass),
        ("total-mass", population.TotalMass, Quantity.Mass), ("chirp-mass", population.ChirpMass, Quantity.Mass),
        ("mass-ratio", population.MassRatio, Quantity.MassRatio), ("eta", population.Eta, Quantity.Eta));

    private readonly Option[] spin1 = Given(
        ("spin1z", population.Spin1z, Quantity.SpinComponent), ("chi1", population.Chi1, Quantity.Spin),
        ("kappa1", population.Kappa1, Quantity.Cosine), ("azimuth1", population.Azimuth1, Quantity.Angle));

    private readonly Option[] spin2 = Given(
        ("spin2z", population.Spin2z, Quantity.SpinComponent), ("chi2", population.Chi2, Quantity.Spin),
        ("kappa2", population.Kappa2, Quantity.Cosine), ("azimuth2", population.Azimuth2, Quantity.Angle));

    private readonly Option[] view = Given(
        ("inclination", population.Inclination, Quantity.Angle), ("coa-phase", population.CoaPhase, Quantity.Angle),
        ("polarization", population.Polarization, Quantity.Angle), ("ra", population.Ra, Quantity.Angle),
        ("dec", population.Dec, Quantity.Declination), ("distance", population.Distance, Quantity.Distance));

    /// <exception cref="OptionException">An option is missing, unphysical or at odds with another.</exception>
    public void Run()
    {
        Option[] all = [.. masses, .. spin1, .. spin2, .. view, .. Extras()];
        if (population.File is not null)
        {
            if (all is [var drawn, ..])
            {
                throw Error(drawn.Name, "is for drawn targets, but a file is given too. Remove one, or set it to null.");
            }

            return;
        }

        (string Name, object? Value)[] forFiles =
            [("group", population.Group), ("ignore", population.Ignore), ("columns", population.Columns)];
        if (Array.Find(forFiles, option => option.Value is not null).Name is { } stray)
        {
            throw Error(stray, "is for a file, but none is given. Remove it.");
        }

        CheckMassKeys();
        foreach (var (name, distribution, quantity) in all)
        {
            if (distribution.Fault(quantity) is { } fault)
            {
                throw Error(name, fault);
            }
        }

        CheckMassValues();
        CheckAlignment(spin1);
        CheckAlignment(spin2);
    }

    private static Option[] Given(params (string Name, Distribution? Distribution, Quantity Quantity)[] options) =>
        [.. from option in options
            where option.Distribution is not null
            select new Option(option.Name, option.Distribution, option.Quantity)];

    /// <summary>One that no model takes may only be fixed at its default, as in a case that lacks its term.</summary>
    private List<Option> Extras()
    {
        var taken = new DrawnExtras(population).Columns.Where(extra => extra.IsGiven).ToList();
        foreach (var (name, given) in population.Extras ?? new Dictionary<string, Distribution>())
        {
            if (!taken.Exists(extra => extra.Column.Name == name)
                && !population.Taken.OffersOf(name).Any(offer => given == (Distribution)offer.Parameter.Default))
            {
                throw Error(name, $"is given, but no chosen model takes it.{population.Taken.AdviceOn(name)} "
                    + "To go on without it, remove it, or set it to null.");
            }
        }

        return taken.ConvertAll(extra => new Option(extra.Column.Name, extra.Distribution, extra.Quantity));
    }

    private void CheckMassKeys()
    {
        if (masses is [] or [{ Name: "mass1" or "mass2" }])
        {
            throw new OptionException(key, $"the population has no {(population.Mass1 is null ? "mass1" : "mass2")}. "
                + "Write for example {count: 100, mass1: 6, mass2: 3, chi1: 1, chi2: 1}, or {file: targets.csv}.");
        }

        if (masses.Length != 2 || DrawnMasses.Of(population) is null)
        {
            throw new OptionException($"{key}.{masses[^1].Name}", "the masses are given by "
                + $"{string.Join(", ", masses.Select(option => option.Name))}. Give either mass1 and mass2, or one mass "
                + "(mass1, mass2, total-mass or chirp-mass) and one of mass-ratio and eta. "
                + "Remove the others, or set them to null.");
        }
    }

    private void CheckMassValues()
    {
        if (population.MassRatio?.Range(Quantity.MassRatio) is { Low: < 1, High: > 1 })
        {
            throw Error("mass-ratio", "lies on both sides of 1, so it could be m2/m1 or m1/m2. Keep it on one side; "
                + "a normal distribution needs max: 1 or min: 1.");
        }

        var (mass1, mass2) = population.MassRanges()!.Value;
        if (!Quantity.Mass.Domain.Contains(mass1.High) || !Quantity.Mass.Domain.Contains(mass2.Low))
        {
            throw Error(masses[^1].Name, $"gives masses from {mass2.Low:G3} to {mass1.High:G3}, but {Quantity.Mass.Rule}. "
                + "Keep the two masses closer.");
        }
    }

    private void CheckAlignment(Option[] spin)
    {
        if (spin is [var aligned, _, ..] && aligned.Quantity == Quantity.SpinComponent)
        {
            string others = string.Join(" and ", spin[1..].Select(option => option.Name));
            throw Error(aligned.Name, $"is a whole spin along the orbital axis, so it cannot go with {others}. "
                + "Remove one or the other, or set it to null.");
        }
    }

    private OptionException Error(string name, string fault) => new($"{key}.{name}", $"{name} {fault}");

    private sealed record Option(string Name, Distribution Distribution, Quantity Quantity);
}

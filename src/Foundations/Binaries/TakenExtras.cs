namespace Precession.Foundations.Binaries;

/// <summary>The extra parameters that a model takes, and those that other plugins at hand would.</summary>
internal sealed record TakenExtras(IReadOnlyList<ExtraParameter> Parameters, IReadOnlyList<InstalledParameter> Installed)
{
    /// <summary>Keys of a population and columns of results, beside a target's own columns and masses.</summary>
    private static readonly string[] Reserved =
    [
        "file", "group", "ignore", "columns", "count", "mass_ratio", "q", "eta", "chi1", "chi2", "kappa1", "kappa2", "azimuth1",
        "azimuth2", "chi_eff", "chi_p", "ra", "dec", "distance", "redshift", "tc", "f_ref", "f_lower", "waveform", "id", "case",
        "time", "phase", "duration", "cycles", "match", "ff", "snr",
    ];

    public static TakenExtras None { get; } = new([], []);

    /// <summary>Those of a model that the experiment gives under a key.</summary>
    /// <exception cref="OptionException">A term cannot be used, or a parameter has a name that means something else.</exception>
    public static TakenExtras Of(
        IHasExtraParameters model, WaveformSettings settings, string key, IReadOnlyList<InstalledParameter> installed)
    {
        var parameters = model.ExtrasUnder(settings, key);
        foreach (var parameter in parameters)
        {
            if (parameter.Columns.FirstOrDefault(column => IsReserved(column.Name)) is { } clash)
            {
                string owner = installed.FirstOrDefault(each => each.Parameter == parameter) is { } known
                    ? Title(known) : "a plugin";
                throw new OptionException(key, $"{owner} brings the parameter {clash.Name}, but that name has a meaning "
                    + "already. Rename it in the plugin.");
            }
        }

        return new(parameters, installed);
    }

    /// <summary>Whether a column holds one of the parameters, in any form.</summary>
    public bool Takes(string column) => Parameters.Any(parameter => Holds(column, parameter));

    /// <summary>The plugins at hand that would take a column.</summary>
    public InstalledParameter[] OffersOf(string column) => [.. Installed.Where(each => Holds(column, each.Parameter))];

    /// <summary>A sentence, after a space, that names those plugins; or nothing if there are none.</summary>
    public string AdviceOn(string column)
    {
        var offers = OffersOf(column);
        string use = offers.FirstOrDefault(offer => offer.Kind == "PN term") is { } term
            ? $" To use a term, list it under the model's own terms, as in {{use: MODEL, terms: [{term.Plugin}]}}." : "";
        return offers is [] ? "" : $" It would be taken by {string.Join(" or ", offers.Select(Title))}.{use}";
    }

    private static string Title(InstalledParameter offer) => $"the {offer.Kind} '{offer.Plugin}'";

    private static bool Holds(string column, ExtraParameter parameter) => parameter.Columns.Concat(parameter.Combinations)
        .SelectMany(quantity => quantity.OtherNames.Prepend(quantity.Name)).Any(name => ColumnName.Same(name, column));

    private static bool IsReserved(string column) =>
        KnownNames.IsMass(column) || Reserved.Concat(Target.Columns).Any(name => ColumnName.Same(name, column));
}

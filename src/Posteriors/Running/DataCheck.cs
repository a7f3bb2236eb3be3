namespace Precession.Posteriors.Running;

/// <summary>Refuses keys about the data that are missing, or at odds with each other.</summary>
internal static class DataCheck
{
    /// <exception cref="OptionException">They are.</exception>
    public static void Run(PosteriorOptions options)
    {
        (string Key, string Message)? mistake = options switch
        {
            { Strain.Count: 0, Simulate: null } => ("strain",
                "a posterior needs data. Write strain: [FILE, …], or simulate: {duration: 16} for Gaussian noise."),
            { Strain.Count: > 0, Simulate: not null } => ("strain",
                "there are both files and simulated noise. Remove strain or simulate."),
            { Simulate: not null, Noise: null } => ("simulate", "simulated data need a noise curve. Add noise: advanced-ligo."),
            { Simulate: null, ZeroNoise: true } => ("zero-noise", "files have their own noise. Remove this, or use simulate."),
            { Inject: null, Population: not null } => ("population",
                "the population is not used. To add it to the data, write inject: {snr: 12}; if it is the prior, call it prior."),
            { Inject: null, Target: not null } => ("target",
                "this is the model of injections, and there are none. The model of the measurement is called model."),
            { Inject: not null, Population: null } => ("inject",
                "there is nothing to inject. Add a population, such as {count: 1, mass1: 36, mass2: 29, chi1: 0, chi2: 0}."),
            { Inject: null, Time: null } => ("time", "a posterior needs the GPS time of its event, as in time: 1167559936.6. "
                + "To have a search find it, run experiments/event.yaml."),
            _ => null,
        };
        if (mistake is var (key, message))
        {
            throw new OptionException(key, message);
        }

        var band = options.FilterFor().Band;
        if (options is { Simulate: { } simulation, Noise: { } noise })
        {
            simulation.Check(band);
            NoiseWeighting.RequireBand(noise, band, "band");
        }

        if (options.Noise is not null)
        {
            NoiseWeighting.RequirePower(options.Noise, band, "noise");
        }
    }
}

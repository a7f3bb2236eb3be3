using Precession;

namespace MyPlugin;

[PnTerm("gas-torque", "The torque of surrounding gas, which speeds the inspiral up at −4PN.")]
public sealed class GasTorque : IPnTerm
{
    private static readonly ExtraParameter Torque =
        new("gas_torque", "The gas's torque over that of the radiation, times v⁸.", Range: new(0, 1e-5));

    public void AddTo(PnEquations equations) => equations.FrequencyRate.Add(equations.ValueOf(Torque) * Monomial.V(-8));
}

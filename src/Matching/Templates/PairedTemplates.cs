namespace Precession.Matching.Templates;

/// <summary>
/// Reads the template that a population pairs with each target: by the family's parameters, or else by masses and spins under any
/// of a target's names, such as <c>template_mass1</c>.
/// </summary>
internal sealed class PairedTemplates(TemplateSpace space) : TemplateColumns(space.Family.Parameters)
{
    public override Func<double[]> ReaderOf(BinaryRows rows, Action<string> notify)
    {
        // A total mass alone is more likely the start of the family's own columns, of which one is missing.
        var columns = new PrefixedRows(rows, "template");
        bool hasMasses = KnownNames.Masses.Except(KnownNames.InDetectorFrame(MassScale.Total)).Any(columns.Has);
        return hasMasses && !TemplateTable.Required(Parameters).All(rows.Has)
            ? ByMassesAndSpins(BinaryRows.Of(columns, space.Extras, notify), notify)
            : base.ReaderOf(rows, notify);
    }

    private Func<double[]> ByMassesAndSpins(BinaryRows rows, Action<string> notify)
    {
        var fields = new FieldSet(rows);
        var binary = new BinaryColumns(fields, space.Settings.ReferenceFrequency, notify);
        binary.RefuseSlips();
        return () =>
        {
            // A stand-in counts its losses, and each row is to be told only its own.
            var standIn = new StandIn(space.Family);
            var (template, _) = standIn.Read(fields, binary);
            foreach (string part in standIn.LostParts)
            {
                notify($"{rows.Path}: the family {PluginAttribute.NameOf(space.Family)} cannot hold {part}, "
                    + "so the templates are matched without it.");
            }

            return template;
        };
    }
}

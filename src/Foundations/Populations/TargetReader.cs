namespace Precession.Foundations.Populations;

/// <summary>Claims the columns of a table that describe a target, and reads them from its current row.</summary>
internal sealed class TargetReader
{
    /// <summary>The reference frequency in Hz of most published analyses, for a caller that has no experiment.</summary>
    private const double CustomaryFrequency = 20;

    private readonly FieldSet fields;
    private readonly BinaryColumns binary;
    private readonly PlaceColumns place;
    private readonly Func<double[]>? template;
    private readonly double? referenceFrequency;
    private readonly int waveform;

    /// <param name="rows">The table.</param>
    /// <param name="template">The columns of a template that each row must carry, if any.</param>
    /// <param name="referenceFrequency">The experiment's, in Hz, if there is one.</param>
    /// <param name="notify">Is told what was assumed.</param>
    public TargetReader(BinaryRows rows, TemplateColumns? template, double? referenceFrequency, Action<string> notify)
    {
        (fields, this.referenceFrequency) = (new(rows), referenceFrequency);
        binary = new(fields, referenceFrequency ?? CustomaryFrequency, notify);
        place = new(fields);
        this.template = template?.ReaderOf(rows, notify);
        waveform = rows.Use("waveform");
    }

    /// <summary>The column that says from where the table's maker generated a row, such as <c>f_lower</c>.</summary>
    public string? StartColumn => binary.StartFrequency?.Name;

    /// <summary>The target of the current row.</summary>
    /// <param name="id">Its identity.</param>
    /// <param name="findWaveform">Gives the file that the column <c>waveform</c> names.</param>
    public Target Read(string id, Func<string, InputFile> findWaveform)
    {
        var target = place.Place(binary.Read(id));
        fields.Check(target);
        return target with
        {
            ReferenceFrequency = target.ReferenceFrequency
                ?? (referenceFrequency is null && binary.LacksFrequency ? CustomaryFrequency : null),
            Template = template?.Invoke(),
            Waveform = waveform >= 0 && fields.Rows.Text(waveform) is { Length: > 0 } file ? findWaveform(file) : null,
        };
    }

    /// <inheritdoc cref="BinaryColumns.RefuseSlips"/>
    public void RefuseSlips() => binary.RefuseSlips();

    /// <summary>Names the spins, angles and extra parameters that the table lacks.</summary>
    public void ReportMissing(Action<string> notify)
    {
        if (binary.Missing is not [])
        {
            notify($"{fields.Rows.Path}: these columns are missing, and are taken as 0: {string.Join(", ", binary.Missing)}.");
        }

        foreach (var (name, value) in binary.MissingExtras)
        {
            notify($"{fields.Rows.Path}: the column {name} is missing, and is taken as {(Cell)value}.");
        }
    }

    /// <summary>Tells where the spins are taken to hold, if another program has written them and does not say.</summary>
    public void ReportFrequency(Action<string> notify)
    {
        if (binary.LacksFrequency || (binary.WriterLacksFrequency && referenceFrequency is not null))
        {
            notify($"{fields.Rows.Path}: the file has no f_ref, so its spins and angles are taken to hold at "
                + $"{(Cell)(referenceFrequency ?? CustomaryFrequency)} Hz. If they hold elsewhere, set reference-frequency.");
        }
    }
}

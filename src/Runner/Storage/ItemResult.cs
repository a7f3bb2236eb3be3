namespace Precession.Runner.Storage;

/// <summary>What the journal keeps of a finished item.</summary>
/// <param name="Case">The name of its case.</param>
/// <param name="Stage">The name of its stage; nothing for an item of the results.</param>
/// <param name="Id">Its id.</param>
/// <param name="Inputs">Its parameters.</param>
/// <param name="Outputs">The rows it gave; none if it failed.</param>
/// <param name="Files">The files it attached.</param>
/// <param name="Failure">Why it failed, if it did.</param>
internal sealed record ItemResult(
    string Case,
    string? Stage,
    string Id,
    Row Inputs,
    IReadOnlyList<Row> Outputs,
    IReadOnlyList<AttachedFile> Files,
    string? Failure)
{
    /// <summary>A hash of the results that it was built on.</summary>
    public long Basis { get; init; }

    public IReadOnlyList<string> Notices { get; init; } = [];

    /// <summary>The rows as studies see them: led by the id and, outside side tables, the inputs.</summary>
    public IEnumerable<Row> Rows => Outputs.Select(Complete);

    private Row Complete(Row output)
    {
        if (output.Table is not null && output.Cells is [{ Key: "id" }, ..])
        {
            return output;
        }

        return new Row(output.Table) { ["id"] = Id }.Fill(output.Table is null ? Inputs.Cells.Concat(output.Cells)
            : output.Cells);
    }
}

/// <summary>A file in the run folder, with its length in bytes to show that it is whole.</summary>
internal sealed record AttachedFile(string Name, long Length);

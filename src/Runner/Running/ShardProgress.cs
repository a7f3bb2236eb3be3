namespace Precession.Runner.Running;

/// <summary>
/// Tells whether a shard is finished. How many items a shard with stages has is known only at its end, when it leaves the number
/// in a file.
/// </summary>
internal static class ShardProgress
{
    private const string FileName = "item-count";

    public static void MarkFinished(RunPlan plan, ItemStore folder, int slots)
    {
        if (plan.HasStages)
        {
            Disk.WriteText(folder.PathOf(FileName), $"{slots}\n");
        }
    }

    /// <summary>How far a shard has come, as in "with 7 of 8 items"; or nothing if it is finished.</summary>
    public static string? Shortfall(RunPlan plan, string root, Shard shard)
    {
        int? items = plan.HasStages ? ReadCount(Path.Combine(root, FileName)) : shard.ShareOf(plan.Count);
        int done = RunFolder.CountFinished(root, items ?? 0);
        return items is not { } all ? "with stages left to do"
            : done < all ? $"with {Wording.Number(done)} of {Wording.Count(all, "item")}"
            : null;
    }

    private static int? ReadCount(string path) =>
        File.Exists(path) && int.TryParse(File.ReadAllText(path).Trim(), NumberStyles.None, null, out int count) ? count : null;
}

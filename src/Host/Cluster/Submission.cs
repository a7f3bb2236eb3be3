namespace Precession.Host.Cluster;

/// <summary>
/// Submits whatever of an experiment is neither finished nor in the queue. The folder and the queue are all the state there
/// is, so a submission may be repeated at any time.
/// </summary>
internal sealed class Submission
{
    public const int DefaultShards = 16;

    private const int UsualMaxArraySize = 1001;

    private readonly RunConsole console;
    private readonly SubmitOptions options;
    private readonly RunPlan plan;
    private readonly RunManifest manifest;
    private readonly SubmissionRecord record;
    private readonly SlurmJobs jobs;
    private readonly int shards;

    public Submission(Experiment experiment, RunConsole console, SubmitOptions options)
    {
        (this.console, this.options, plan, record) = (console, options, new(experiment, console.Notice), new(options.Folder));
        manifest = plan.ManifestFor(null);
        FolderGuard.RequireRoom(options.Folder, manifest);
        if (Path.GetFullPath(options.Folder).Contains('\\') && !options.IsDryRun)
        {
            throw new InputException($"{options.Folder}: Slurm cannot log to a path with a backslash. Choose another --out.");
        }

        shards = ChooseShardCount();
        jobs = new(options, record.JobName, shards, mergeComputes: plan.HasStages);
    }

    private string Report => Path.Combine(options.Folder, RunFolder.ReportFileName);

    /// <summary>Runs one task of the job array, from the copy of the experiment that the submission left.</summary>
    public static int RunShard(string root, Shard shard, int threads)
    {
        var manifest = RunManifest.Read(root) ?? throw new InputException(
            $"{root}: nothing was submitted here. The nodes must see the run folder under the same path as the login node.");
        var console = new RunConsole();
        var plan = new RunPlan(StoredExperiment.Load(root, manifest, [], console.Warn), console.Notice);
        if (plan.ManifestFor(null).DifferenceFrom(manifest) is { } difference)
        {
            throw new InputException($"{root}: the run was submitted with {difference}. Restore that, or use another --out.");
        }

        using var session = new Session(console.Settings(SlurmJobs.ShardFolder(root, shard.Index), threads, shard));
        session.Run(plan, SlurmJobs.ExchangeFolder(root));
        return console.ExitCode;
    }

    public void Submit()
    {
        using var rollback = options.IsDryRun ? null : new Rollback(options.Folder, record);
        if (ChooseShardCount() != shards)
        {
            throw new InputException($"{options.Folder}: another `precession submit` has just used this folder. Submit again.");
        }

        // The queue is read before the folders, so that a shard that ends in between is not taken for a lost one.
        var (queuedMerges, queuedShards) = (Queued(jobs.MergeName), Queued(jobs.ShardsName));
        if (queuedMerges.Count == 0 && IsMerged())
        {
            console.Say($"Nothing to submit: the run is finished. The report is {Report}");
            return;
        }

        int[] due = [.. Enumerable.Range(0, shards).Except(queuedShards.SelectMany(job => job.Tasks)).Where(IsUnfinished)];
        if (due.Length == 0 && queuedMerges.Count > 0)
        {
            console.Say("Nothing to submit: all that is unfinished is in the queue.");
            return;
        }

        Prepare();
        List<JobId> awaited = [.. queuedShards.Select(job => job.Id).Distinct()];
        if (due.Length > 0)
        {
            awaited.Add(SendShards(due, awaited, rollback));
        }

        // A merge from an earlier call would not wait for the shards that were just submitted.
        if (!options.IsDryRun)
        {
            queuedMerges.ForEach(job => Slurm.Cancel(job.Id));
        }

        Send(jobs.Merge([.. awaited.Select(job => job.Number)]), $"the merge into {options.Folder}", awaited, rollback);
    }

    // A job can wait only for those on its own cluster.
    private static string ClusterOf(List<JobId> others) => others.FirstOrDefault()?.Cluster ?? Slurm.DefaultClusters;

    private int ChooseShardCount()
    {
        // How many items later stages will have is not known yet.
        int wanted = Math.Min(options.Shards ?? DefaultShards, plan.HasStages ? int.MaxValue : Math.Max(plan.Count, 1));
        return record.Shards is not { } earlier ? wanted
            : options.Shards is null || wanted == earlier ? earlier
            : throw new InputException(
                $"{options.Folder}: this run was submitted in {earlier} shards. Leave out --shards, or choose another --out.");
    }

    private List<QueuedJob> Queued(string jobName)
    {
        try
        {
            return record.Shards is null ? [] : [.. Slurm.Queued(jobName, record.Cluster)];
        }
        catch (IOException) when (options.IsDryRun)
        {
            console.Warn("The queue cannot be read, so this dry run takes it to be empty.");
            return [];
        }
    }

    private bool IsMerged() =>
        File.Exists(Report) && (plan.HasStages || RunFolder.CountFinished(options.Folder, plan.Count) == plan.Count);

    private bool IsUnfinished(int index)
    {
        var shard = new Shard(index, shards);
        string root = SlurmJobs.ShardFolder(options.Folder, index);
        FolderGuard.RequireRoom(root, manifest with { Shard = shard });
        return !Path.Exists(root) || ShardProgress.Shortfall(plan, root, shard) is not null;
    }

    private void Prepare()
    {
        if (options.IsDryRun)
        {
            return;
        }

        // The jobs run this copy, so the user may edit the experiment and its inputs while they wait.
        using var folder = RunFolder.Claim(options.Folder, manifest, plan.Experiment.ResolvedYaml);
        StoredExperiment.KeepInputs(plan.Experiment, folder);
        record.Write(shards);
    }

    private JobId SendShards(int[] due, List<JobId> others, Rollback? rollback)
    {
        try
        {
            return Send(jobs.Shards(due), $"shards {TaskList.Format(due)} of {shards}", others, rollback);
        }
        catch (IOException error) when (!options.IsDryRun)
        {
            if (HasReachedQueue(others))
            {
                rollback?.Keep();
                throw new IOException("sbatch failed, yet the shards are in the queue. Submit again to add their merge.", error);
            }

            int? limit = Slurm.MaxArraySize(ClusterOf(others));
            string fewer = $"Submit with --shards {limit ?? UsualMaxArraySize} or fewer.";
            if (shards > limit)
            {
                throw new InputException($"--shards {shards}: this cluster's MaxArraySize is {limit}. {fewer}", error);
            }

            string hint = limit is null && shards > UsualMaxArraySize
                ? $" Slurm's MaxArraySize is {UsualMaxArraySize} on most clusters. {fewer}" : "";
            throw new IOException(error.Message + hint, error);
        }
    }

    // A busy controller may take a job and answer too late.
    private bool HasReachedQueue(List<JobId> earlier)
    {
        try
        {
            return Slurm.Queued(jobs.ShardsName, ClusterOf(earlier)).Any(job => !earlier.Contains(job.Id));
        }
        catch (IOException)
        {
            return false;
        }
    }

    private JobId Send(SlurmJob job, string what, List<JobId> others, Rollback? rollback)
    {
        if (options.IsDryRun)
        {
            console.Say($"Would submit {what}.");
            Console.WriteLine($"{Shell.Join(["sbatch", .. job.Arguments])}\n\n{job.Script}");
            return new("JOB_ID", "");
        }

        Disk.WriteText(job.ScriptPath, job.Script);
        var id = Slurm.Submit(job.Arguments, ClusterOf(others));
        rollback?.Keep();
        record.Write(id);
        console.Say($"Submitted {what} as job {id.Number}{(id.Cluster == "" ? "" : $" on {id.Cluster}")}.");
        return id;
    }
}

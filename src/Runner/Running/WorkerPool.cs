namespace Precession.Runner.Running;

/// <summary>
/// Threads that last for the whole run, so that the workspaces studies keep on them are built once. Each takes one item at a
/// time, because items differ in cost a thousandfold and <see cref="Parallel"/> would hand them out in chunks.
/// </summary>
internal sealed class WorkerPool(int threads, CancellationToken cancellation) : IDisposable
{
    private const int MaxThreads = 4096, WaitMilliseconds = 1000;

    private readonly BlockingCollection<Task> shifts = [];
    private readonly ReaderWriterLockSlim writing = new();
    private readonly Lock hiring = new();
    private int started, busy;
    private bool isOver;

    public static int CheckThreads(int count) => count is < 1 or > MaxThreads
        ? throw new InputException($"--threads {count}: give a number from 1 to {MaxThreads}.") : count;

    /// <summary>
    /// Does the work for at most <paramref name="count"/> items. The first exception stops all threads. Cancelling does not wait
    /// for the items in progress, which may take minutes.
    /// </summary>
    public void ForEach<T>(IEnumerable<T> items, int count, Action<T> work, Action whileWaiting)
    {
        using var queue = new SharedQueue<T>(items.GetEnumerator());
        Task[] tasks = [.. Enumerable.Range(0, Math.Min(threads, count)).Select(_ => new Task(() => Drain(queue, work)))];
        Interlocked.Add(ref busy, tasks.Length);
        Post(tasks, threadsNeeded: tasks.Length);
        var all = Task.WhenAll(tasks);
        do
        {
            whileWaiting();
        }
        while (Task.WaitAny([all], WaitMilliseconds, cancellation) < 0);
        all.GetAwaiter().GetResult();
    }

    /// <summary>Does the parts of an item on its own thread, and on those that have run out of items.</summary>
    public void InParallel(int count, Action<int> part)
    {
        var parts = new SharedParts(count, part, cancellation);
        int working = Volatile.Read(ref busy), helpers = Math.Min(threads - working, count - 1);
        if (helpers > 0)
        {
            Post([.. Enumerable.Range(0, helpers).Select(_ => new Task(parts.Help))], threadsNeeded: working + helpers);
        }

        parts.Complete();
    }

    /// <summary>Lets an item write its result, unless it has outlived its run, whose folder may be another's by now.</summary>
    public void UnlessOver(Action write)
    {
        writing.EnterReadLock();
        try
        {
            cancellation.ThrowIfCancellationRequested();
            ObjectDisposedException.ThrowIf(isOver, this);
            write();
        }
        finally
        {
            writing.ExitReadLock();
        }
    }

    /// <summary>Waits for the writes that have begun.</summary>
    public void Dispose()
    {
        shifts.CompleteAdding();
        writing.EnterWriteLock();
        isOver = true;
        writing.ExitWriteLock();
    }

    private void Drain<T>(SharedQueue<T> queue, Action<T> work)
    {
        try
        {
            queue.Drain(work);
        }
        finally
        {
            Interlocked.Decrement(ref busy);
        }
    }

    private void Post(Task[] tasks, int threadsNeeded)
    {
        lock (hiring)
        {
            for (; started < threadsNeeded; started++)
            {
                new Thread(Serve) { IsBackground = true, Name = "Worker" }.Start();
            }
        }

        Array.ForEach(tasks, shifts.Add);
    }

    private void Serve()
    {
        foreach (var shift in shifts.GetConsumingEnumerable())
        {
            shift.RunSynchronously();
        }
    }

    private sealed class SharedQueue<T>(IEnumerator<T> items) : IDisposable
    {
        private readonly Lock gate = new();
        private volatile bool isClosed;

        public void Drain(Action<T> work)
        {
            try
            {
                while (TryTake(out var item))
                {
                    work(item);
                }
            }
            finally
            {
                isClosed = true;
            }
        }

        public void Dispose()
        {
            lock (gate)
            {
                isClosed = true;
                items.Dispose();
            }
        }

        private bool TryTake(out T item)
        {
            lock (gate)
            {
                bool found = !isClosed && items.MoveNext();
                item = found ? items.Current : default!;
                return found;
            }
        }
    }
}

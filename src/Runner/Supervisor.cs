namespace Precession.Runner;

/// <summary>
/// Does a run's work on a thread of its own, in the invariant culture, which the workers inherit. The caller's thread is left
/// as it was, and makes the calls back.
/// </summary>
internal sealed class Supervisor(RunSettings settings) : IProgressMeter, IDisposable
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(100);

    private readonly CancellationTokenSource stop = CancellationTokenSource.CreateLinkedTokenSource(settings.Cancellation);
    private readonly BlockingCollection<Action> calls = [];
    private readonly Stopwatch clock = new();
    private readonly Lock gate = new();
    private RunProgress progress = new("Starting", 0, 0, 0, 0, TimeSpan.Zero);

    public CancellationToken Cancellation => stop.Token;

    /// <summary>Does the work, and returns or throws only once it has ended. An exception in a call back cancels it.</summary>
    public T Watch<T>(Func<T> work)
    {
        settings.Cancellation.ThrowIfCancellationRequested();
        var task = Task.Factory.StartNew(Work, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        try
        {
            ServeCalls();
            return task.GetAwaiter().GetResult();
        }
        catch (Exception)
        {
            stop.Cancel();
            Task.WaitAny(task);
            settings.Cancellation.ThrowIfCancellationRequested();
            throw;
        }

        T Work()
        {
            CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = CultureInfo.InvariantCulture;
            try
            {
                return work();
            }
            finally
            {
                calls.CompleteAdding();
            }
        }
    }

    public void Notify(string notice) => CallBack(settings.Notify, notice);

    public void Begin(string label, int total = 0, int stored = 0)
    {
        CallBack(settings.Progress, Update(now => now));
        clock.Restart();
        CallBack(settings.Progress, Update(_ => new(label, total, stored, 0, 0, TimeSpan.Zero)));
    }

    public void Advance(bool hasFailed) =>
        Update(now => now with { Computed = now.Computed + 1, Failed = now.Failed + (hasFailed ? 1 : 0) });

    public void Dispose() => stop.Dispose();

    private RunProgress Update(Func<RunProgress, RunProgress> change)
    {
        lock (gate)
        {
            return progress = change(progress) with { Elapsed = clock.Elapsed };
        }
    }

    // Waiting for the call keeps it in order with all else that the user is told.
    private void CallBack<T>(Action<T>? listener, T news)
    {
        if (listener is not null)
        {
            var done = new TaskCompletionSource();
            calls.Add(() =>
            {
                listener(news);
                done.SetResult();
            });
            done.Task.Wait(Cancellation);
        }
    }

    private void ServeCalls()
    {
        var sinceTick = Stopwatch.StartNew();
        while (!calls.IsCompleted)
        {
            if (calls.TryTake(out var call, Tick))
            {
                call();
            }

            if (sinceTick.Elapsed >= Tick)
            {
                settings.Progress?.Invoke(Update(now => now));
                sinceTick.Restart();
            }
        }
    }
}

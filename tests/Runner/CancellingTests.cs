using System.Collections.Concurrent;
using static Precession.Runner.ExperimentRunner;
using static Precession.Runner.ExperimentSource;

namespace Precession.Runner.Tests;

/// <summary>One of these looks at the folder of temporary files, which other runs use too.</summary>
[CollectionDefinition(nameof(CancellingTests), DisableParallelization = true)]
[Collection(nameof(CancellingTests))]
public sealed class CancellingTests : IDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly CancellationTokenSource cancellation = new();

    public void Dispose()
    {
        folder.Dispose();
        cancellation.Dispose();
    }

    [Fact]
    public void Cancelling_does_not_wait_for_an_item_and_the_next_call_resumes()
    {
        using var release = new ManualResetEventSlim();
        ConcurrentQueue<int> started = [];
        Thread? held = null;
        var study = new Counting(5, (number, item) =>
        {
            started.Enqueue(number);
            if (number == 3 && !cancellation.IsCancellationRequested)
            {
                held = Thread.CurrentThread;
                cancellation.Cancel();
                release.Wait(TimeSpan.FromMinutes(1));
                item.Attach(new("late.txt", _ => { }));
            }
        });

        var error = Assert.ThrowsAny<OperationCanceledException>(() =>
            Run(FromStudy(study), new() { Folder = folder.Root, Threads = 1, Cancellation = cancellation.Token }));
        Assert.Equal(cancellation.Token, error.CancellationToken);
        Assert.True(held!.IsAlive);
        Assert.Equal(5, Run(FromStudy(study), new() { Folder = folder.Root, Threads = 1 }).Rows.Count);
        Assert.Equal([0, 1, 2, 3, 3, 4], started);

        release.Set();
        held.Join();
        Assert.Empty(Directory.GetFiles(folder.Root, "*late*"));
    }

    [Fact]
    public void Cancelling_stops_the_listing_of_items()
    {
        int listed = 0;
        var study = new Counting(1000, (_, _) => { }, OnListing: () =>
        {
            listed++;
            cancellation.Cancel();
        });
        Assert.ThrowsAny<OperationCanceledException>(() => Run(FromStudy(study), new() { Cancellation = cancellation.Token }));
        Assert.Equal(1, listed);
    }

    [Fact]
    public void An_exception_in_a_call_back_stops_the_run_and_fails_no_item()
    {
        var source = FromStudy(new Counting(3, (_, item) => item.Notify("Hello.")));
        Assert.Throws<TimeoutException>(() =>
            Run(source, new() { Folder = folder.Root, Threads = 1, Notify = _ => throw new TimeoutException() }));
        Assert.Equal(0, new FileInfo(folder.PathOf("journal.bin")).Length);
    }

    [Fact]
    public void Without_a_folder_nothing_is_left_on_disk()
    {
        string variable = OperatingSystem.IsWindows() ? "TMP" : "TMPDIR";
        string? before = Environment.GetEnvironmentVariable(variable);
        Environment.SetEnvironmentVariable(variable, folder.Root);
        try
        {
            var source = FromStudy(new Counting(3, (_, item) => item.Attach(new("note.txt", stream => stream.WriteByte(1)))));
            Assert.Equal(3, Run(source).Files.Count);
            Assert.ThrowsAny<OperationCanceledException>(() => Run(source, new()
            {
                Cancellation = cancellation.Token,
                Progress = now => (now.Done == 3 ? cancellation : null)?.Cancel(),
            }));
            Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
        }
        finally
        {
            Environment.SetEnvironmentVariable(variable, before);
        }
    }

    private sealed record Counting(int Count, Action<int, ItemContext> Work, Action? OnListing = null) : IStudy
    {
        public IEnumerable<WorkItem> ListItems(StudyContext context) => Enumerable.Range(0, Count).Select(number =>
        {
            OnListing?.Invoke();
            return new WorkItem($"{number}", new(), item =>
            {
                Work(number, item);
                return [new Row { ["number"] = number }];
            });
        });

        public Summary Summarize(IReadOnlyList<CaseResults> cases) => new();
    }
}

using System.Collections.Concurrent;
using static Precession.Runner.ExperimentRunner;
using static Precession.Runner.ExperimentSource;

namespace Precession.Runner.Tests;

public sealed class InParallelTests
{
    [Fact]
    public void Threads_without_an_item_help_with_the_parts_of_one()
    {
        using var meeting = new Barrier(3);
        var study = new Parted(items: 1, parts: 3, _ => Assert.True(meeting.SignalAndWait(TimeSpan.FromMinutes(1))));
        Assert.Single(Run(FromStudy(study), new() { Threads = 3 }).Rows);
    }

    [Fact]
    public void Every_part_is_done_once_and_on_no_more_threads_than_were_allowed()
    {
        ConcurrentBag<(int Part, int Thread)> done = [];
        Run(FromStudy(new Parted(items: 5, parts: 200, part => done.Add((part, Environment.CurrentManagedThreadId)))),
            new() { Threads = 2 });
        Assert.Equal(Enumerable.Repeat(5, 200), done.CountBy(each => each.Part).Select(each => each.Value));
        Assert.InRange(done.DistinctBy(each => each.Thread).Count(), 1, 2);
    }

    [Fact]
    public void A_part_that_fails_fails_its_item_with_its_own_message()
    {
        var study = new Parted(items: 1, parts: 50, part => _ = part == 7 ? throw new InputException("Part 7 is bad.") : 0);
        Assert.Equal("Part 7 is bad.", Assert.Single(Run(FromStudy(study), new() { Threads = 2 }).Failures).Reason);
    }

    private sealed class Parted(int items, int parts, Action<int> part) : IStudy
    {
        public IEnumerable<WorkItem> ListItems(StudyContext context) => Enumerable.Range(0, items).Select(number =>
            new WorkItem($"{number}", new(), item =>
            {
                item.InParallel(parts, part);
                return [new() { ["done"] = 1 }];
            }));

        public Summary Summarize(IReadOnlyList<CaseResults> cases) => new();
    }
}

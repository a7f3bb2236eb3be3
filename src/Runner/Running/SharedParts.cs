using System.Runtime.ExceptionServices;

namespace Precession.Runner.Running;

/// <summary>The parts of one item, which its own thread works off together with any that come to help.</summary>
internal sealed class SharedParts(int count, Action<int> part, CancellationToken cancellation)
{
    private readonly TaskCompletionSource finished = new();
    private int taken, done;
    private ExceptionDispatchInfo? failure;

    /// <summary>Does parts until none is left to take. After a failure, the rest are only counted off.</summary>
    public void Help()
    {
        while (Interlocked.Increment(ref taken) - 1 is var index && index < count)
        {
            try
            {
                cancellation.ThrowIfCancellationRequested();
                if (Volatile.Read(ref failure) is null)
                {
                    part(index);
                }
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
            }

            if (Interlocked.Increment(ref done) == count)
            {
                finished.SetResult();
            }
        }
    }

    /// <summary>Helps, waits for the parts that others have taken, and throws the first failure.</summary>
    public void Complete()
    {
        if (count > 0)
        {
            Help();
            finished.Task.Wait(CancellationToken.None);
            failure?.Throw();
        }
    }
}

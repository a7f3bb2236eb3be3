namespace Precession.Runner.Running;

/// <summary>A list that holds nothing, but reads its source on every use. Only going through it in order is quick.</summary>
internal sealed class StreamedList<T>(IEnumerable<T> source) : IReadOnlyList<T>
{
    public int Count => source.Count();

    public T this[int index] => source.ElementAt(index);

    public IEnumerator<T> GetEnumerator() => source.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

using System.Reflection;
using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace Precession.Runner.Experiments;

/// <summary>All that an object holds, however deep. A plugin may drop its options, but keeps what it made of them.</summary>
internal static class ObjectState
{
    private const BindingFlags OwnFields =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    /// <summary>The object and its parts, the nearest first. One that was met before is given as its number.</summary>
    public static IEnumerable<object?> Parts(object root)
    {
        Dictionary<object, int> met = new(ReferenceEqualityComparer.Instance);
        for (Queue<object?> queue = new([root]); queue.TryDequeue(out object? part);)
        {
            bool isNew = part is null or string or ValueType || met.TryAdd(part, met.Count);
            yield return isNew ? part : $"the part {met[part!]}";
            foreach (object? inner in isNew ? Inside(part) : Array.Empty<object>())
            {
                queue.Enqueue(inner);
            }
        }
    }

    /// <summary>A hash that is the same, in any process, for objects that were made alike.</summary>
    public static string Fingerprint(object root)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (object? part in Parts(root))
        {
            hash.AppendData(Encoding.UTF8.GetBytes($"{part?.GetType()} {Spell(part)}\0"));
            if (part is Array numbers && IsNumbers(numbers))
            {
                hash.AppendData(
                    MemoryMarshal.CreateSpan(ref MemoryMarshal.GetArrayDataReference(numbers), Buffer.ByteLength(numbers)));
            }
        }

        return Convert.ToHexStringLower(hash.GetCurrentHash());
    }

    private static string? Spell(object? part) => part switch
    {
        IConvertible or Type => part.ToString(),
        MemberInfo member => $"{member.DeclaringType} {member}",
        ICollection items => $"{items.Count}",
        _ => null,
    };

    // Addresses, locks and each thread's workspace differ from run to run, and change no result.
    private static IEnumerable Inside(object? part) => part switch
    {
        null or string or MemberInfo or Pointer or Lock or SafeHandle or Thread => Array.Empty<object>(),
        _ when part.GetType().IsPrimitive || part.GetType().Name == typeof(ThreadLocal<>).Name => Array.Empty<object>(),
        Array numbers when IsNumbers(numbers) => Array.Empty<object>(),
        InputFile file => new[] { file.Path },
        Delegate call => call.GetInvocationList().SelectMany(each => new[] { each.Method, each.Target }),
        ICollection items when part is Array || part.GetType().Namespace?.Split('.')[0] == nameof(System) => items,
        _ => FieldsOf(part.GetType()).Select(field => field.GetValue(part)),
    };

    private static bool IsNumbers(Array array) => array.GetType().GetElementType()!.IsPrimitive;

    private static IEnumerable<FieldInfo> FieldsOf(Type? type) =>
        type is null ? [] : type.GetFields(OwnFields).OrderBy(field => field.MetadataToken).Concat(FieldsOf(type.BaseType));
}

using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace Precession.Matching.BankFiles;

/// <summary>The columns that a bank is written with.</summary>
internal sealed class BankColumns
{
    /// <summary>The precessing inspiral that PyCBC is told to use for a family that names no model of its own.</summary>
    private const string PlainInspiral = "SpinTaylorT4";

    public BankColumns(TemplateSpace space, IReadOnlyList<double[]> templates)
    {
        var (family, settings) = space;
        T[] Everywhere<T>(T value) => [.. templates.Select(_ => value)];

        Add(family.Parameters.Select(parameter => parameter.Column), templates);
        bool isPhysical = BankFile.IsPhysical(family, templates);
        double[][] binaries = isPhysical ? [.. templates.Select(template => Numbers(family.Describe(template)))] : [];
        var extras = templates.Take(1).SelectMany(template => family.Describe(template).Extras.Columns, (_, extra) => extra.Name);
        Add(isPhysical ? [.. Target.Columns[..8], .. extras] : [], binaries);
        All["f_lower"] = Everywhere(settings.StartFrequency);
        if (isPhysical || settings.ReferenceFrequency != settings.StartFrequency)
        {
            // LALSuite refuses an f_ref below the frequency that PyCBC filters from. 0 stands for that frequency, whatever it is.
            All["f_ref"] = templates
                .Select(template => Spins.Precess(family.Describe(template)) ? settings.ReferenceFrequency : 0).ToArray();
        }

        if (isPhysical)
        {
            All["approximant"] = Everywhere(ApproximantOf(family));
            All["template_hash"] = Hashes(binaries);
        }

        ForPyCbc = isPhysical ? [.. All.Keys.Skip(family.Parameters.Count)] : [];
    }

    /// <summary>The values of each column: numbers, whole numbers or texts.</summary>
    public OrderedDictionary<string, Array> All { get; } = [];

    /// <summary>The columns that PyCBC is to load; none if it could not generate the templates.</summary>
    public string[] ForPyCbc { get; }

    public static string ApproximantOf(ISearchFamily family) => family.Approximant ?? PlainInspiral;

    /// <summary>The masses, the spins and the extra values.</summary>
    private static double[] Numbers(Binary binary)
    {
        Vec3 spin1 = Spins.AtMostOne(binary.Chi1), spin2 = Spins.AtMostOne(binary.Chi2);
        return
        [
            binary.TotalMass * binary.MassFraction1, binary.TotalMass * binary.MassFraction2,
            spin1.X, spin1.Y, spin1.Z, spin2.X, spin2.Y, spin2.Z, .. binary.Extras.Columns.Select(extra => extra.Value),
        ];
    }

    /// <summary>
    /// PyCBC's workflow tells templates apart by these, across the pieces of a split bank. Each depends on its template alone,
    /// so it stays when the bank is extended; only a repeated template takes the next free number.
    /// </summary>
    private static long[] Hashes(double[][] binaries)
    {
        HashSet<long> taken = [];
        return Array.ConvertAll(binaries, values =>
        {
            long hash = BinaryPrimitives.ReadInt64LittleEndian(SHA256.HashData(MemoryMarshal.AsBytes(values.AsSpan()))) >>> 2;
            while (!taken.Add(hash))
            {
                hash++;
            }

            return hash;
        });
    }

    private void Add(IEnumerable<string> names, IReadOnlyList<double[]> rows)
    {
        foreach (var (at, name) in names.Index())
        {
            All[name] = rows.Select(row => row[at]).ToArray();
        }
    }
}

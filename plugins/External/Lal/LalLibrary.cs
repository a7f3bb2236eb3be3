using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;

namespace Precession.External.Lal;

/// <summary>The two polarizations as LALSuite returns them.</summary>
/// <param name="Plus">h+, or its transform.</param>
/// <param name="Cross">h×, or its transform.</param>
/// <param name="Epoch">The time in seconds of the first sample.</param>
/// <param name="Step">The seconds, or the hertz, between samples.</param>
internal sealed record LalWaveform<T>(T[] Plus, T[] Cross, double Epoch, double Step);

/// <summary>Calls a liblalsimulation, one thread at a time. It stays loaded, as its models keep caches.</summary>
internal sealed unsafe class LalLibrary
{
    private const double SolarMassKilograms = 1.988409870698051e30, MegaparsecMetres = 3.085677581491367e22;

    // Several models keep static buffers or swap GSL's one error handler, so calls must not overlap.
    private static readonly Lock Gate = new();

    private readonly nint handle;
    private readonly nint chooseInTime, chooseInFrequency, destroyInTime, destroyInFrequency;

    /// <exception cref="DllNotFoundException">It cannot be loaded.</exception>
    /// <exception cref="EntryPointNotFoundException">It is some other library.</exception>
    public LalLibrary(string path)
    {
        handle = LibraryFinder.Load(path);
        chooseInTime = NativeLibrary.GetExport(handle, "XLALSimInspiralChooseTDWaveform");
        chooseInFrequency = NativeLibrary.GetExport(handle, "XLALSimInspiralChooseFDWaveform");
        destroyInTime = NativeLibrary.GetExport(handle, "XLALDestroyREAL8TimeSeries");
        destroyInFrequency = NativeLibrary.GetExport(handle, "XLALDestroyCOMPLEX16FrequencySeries");
    }

    /// <summary>The number of an approximant; negative if there is none of that name.</summary>
    public int NumberOf(string approximant)
    {
        var find = (delegate* unmanaged<byte*, int>)NativeLibrary.GetExport(handle, "XLALSimInspiralGetApproximantFromString");
        lock (Gate)
        {
            fixed (byte* name = Encoding.UTF8.GetBytes(approximant + '\0'))
            {
                return find(name);
            }
        }
    }

    /// <summary>The plain name of an approximant, if the library says.</summary>
    public string? NameOf(int approximant) => Text("XLALSimInspiralGetStringFromApproximant", approximant);

    /// <summary>The answer of a function that takes an approximant; nothing if the library lacks it.</summary>
    public int? Ask(string function, int approximant)
    {
        lock (Gate)
        {
            return Optional(function) is not 0 and var ask ? ((delegate* unmanaged<int, int>)ask)(approximant) : null;
        }
    }

    /// <summary>A waveform at 1 Mpc, in time. The step is in seconds, and the frequencies in Hz.</summary>
    public LalWaveform<double> InTime(int approximant, LalBinary binary, double step, double start, double reference)
    {
        var choose = (delegate* unmanaged<Series**, Series**, double, double, double, double, double, double, double, double,
            double, double, double, double, double, double, double, double, double, void*, int, int>)chooseInTime;
        var (mass1, mass2, s1, s2, inclination, phase) = InKilograms(binary);
        var (eccentricity, anomaly) = binary.Ellipse;
        return Generate<double>(destroyInTime, binary, (plus, cross, dictionary) => choose(
            plus, cross, mass1, mass2, s1.X, s1.Y, s1.Z, s2.X, s2.Y, s2.Z, MegaparsecMetres, inclination, phase,
            /* ascending node */ 0, eccentricity, anomaly, step, start, reference, dictionary, approximant));
    }

    /// <summary>A waveform at 1 Mpc, in frequency, from 0 Hz on. A band that ends at 0 leaves the end to the model.</summary>
    public LalWaveform<Complex> InFrequency(int approximant, LalBinary binary, double step, Interval band, double reference)
    {
        var choose = (delegate* unmanaged<Series**, Series**, double, double, double, double, double, double, double, double,
            double, double, double, double, double, double, double, double, double, double, void*, int, int>)chooseInFrequency;
        var (mass1, mass2, s1, s2, inclination, phase) = InKilograms(binary);
        var (eccentricity, anomaly) = binary.Ellipse;
        return Generate<Complex>(destroyInFrequency, binary, (plus, cross, dictionary) => choose(
            plus, cross, mass1, mass2, s1.X, s1.Y, s1.Z, s2.X, s2.Y, s2.Z, MegaparsecMetres, inclination, phase,
            /* ascending node */ 0, eccentricity, anomaly, step, band.Low, band.High, reference, dictionary, approximant));
    }

    private static LalBinary InKilograms(LalBinary binary) =>
        binary with { Mass1 = binary.Mass1 * SolarMassKilograms, Mass2 = binary.Mass2 * SolarMassKilograms };

    private static T[] Copy<T>(Series* series) =>
        new ReadOnlySpan<T>(series->Data->Values, checked((int)series->Data->Length)).ToArray();

    /// <exception cref="InvalidOperationException">The model fails. The message is LALSuite's name for the error.</exception>
    private LalWaveform<T> Generate<T>(nint destroy, LalBinary binary, Chooser choose)
    {
        var clearError = (delegate* unmanaged<int>)Optional("XLALClearErrno");
        var baseError = (delegate* unmanaged<int>)Optional("XLALGetBaseErrno");
        var removeGslHandler = (delegate* unmanaged<nint>)Optional("gsl_set_error_handler_off");
        var setGslHandler = (delegate* unmanaged<nint, nint>)Optional("gsl_set_error_handler");
        Series* plus = null, cross = null;
        lock (Gate)
        {
            void* dictionary = DictionaryOf(binary);

            // Some models take an error left by an earlier call for their own.
            _ = clearError is null ? 0 : clearError();

            // Without its handler, an error in the GNU Scientific Library is returned. By default it aborts the process.
            nint gslHandler = removeGslHandler is null ? 0 : removeGslHandler();
            try
            {
                if (choose(&plus, &cross, dictionary) < 0 || plus is null || cross is null)
                {
                    string? reason = baseError is null ? null : Text("XLALErrorString", baseError());
                    throw new InvalidOperationException(reason ?? "no reason given");
                }

                double step = typeof(T) == typeof(Complex) ? plus->DeltaF : plus->DeltaT;
                return new(Copy<T>(plus), Copy<T>(cross), plus->EpochSeconds + 1e-9 * plus->EpochNanoseconds, step);
            }
            finally
            {
                // A model that fails may already have made one series. Both functions accept a null pointer.
                ((delegate* unmanaged<Series*, void>)destroy)(plus);
                ((delegate* unmanaged<Series*, void>)destroy)(cross);
                _ = setGslHandler is null ? 0 : setGslHandler(gslHandler);
                if (dictionary is not null)
                {
                    ((delegate* unmanaged<void*, void>)NativeLibrary.GetExport(handle, "XLALDestroyDict"))(dictionary);
                }
            }
        }
    }

    /// <summary>A new LALDict with a binary's tides, which some models add to; a null pointer if it has none.</summary>
    private void* DictionaryOf(LalBinary binary)
    {
        var (first, second) = binary.Deformabilities;
        if ((first, second) == (0, 0))
        {
            return null;
        }

        void* dictionary = ((delegate* unmanaged<void*>)NativeLibrary.GetExport(handle, "XLALCreateDict"))();
        foreach (var (body, deformability) in ((int, double)[])[(1, first), (2, second)])
        {
            nint insert = NativeLibrary.GetExport(handle, $"XLALSimInspiralWaveformParamsInsertTidalLambda{body}");
            _ = ((delegate* unmanaged<void*, double, int>)insert)(dictionary, deformability);
        }

        return dictionary;
    }

    private nint Optional(string function) => NativeLibrary.TryGetExport(handle, function, out nint address) ? address : 0;

    private string? Text(string function, int number) => Optional(function) is not 0 and var describe
        ? Marshal.PtrToStringUTF8(((delegate* unmanaged<int, nint>)describe)(number))
        : null;

    private delegate int Chooser(Series** plus, Series** cross, void* dictionary);

    /// <summary>REAL8TimeSeries and COMPLEX16FrequencySeries, on a 64-bit machine. The gaps hold a name and a unit.</summary>
    [StructLayout(LayoutKind.Explicit)]
    private struct Series
    {
        [FieldOffset(64)]
        public int EpochSeconds;

        [FieldOffset(68)]
        public int EpochNanoseconds;

        /// <summary>Of a time series only.</summary>
        [FieldOffset(72)]
        public double DeltaT;

        /// <summary>Of a frequency series only.</summary>
        [FieldOffset(80)]
        public double DeltaF;

        [FieldOffset(120)]
        public Sequence* Data;
    }

    [StructLayout(LayoutKind.Sequential)]
    private struct Sequence
    {
        public uint Length;
        public void* Values;
    }
}

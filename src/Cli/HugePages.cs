using System.Globalization;
using System.Runtime.InteropServices;
using IfcTimberCheck.Checker.Input;

namespace IfcTimberCheck.Cli;

/// <summary>
/// Asks Linux for pages of 2 MB for the heap that a large model will need. In a virtual machine, the faults on small pages can be a sixth
/// of a run. The collector opens its reserved addresses in steps too small for a huge page, so they are opened here beforehand.
/// No memory is taken until it is used, and where anything is not as expected, nothing is done.
/// </summary>
internal static class HugePages
{
    private const long LeastModelBytes = 8 * InputFile.Megabyte;
    private const int HeapPerModelByte = 12;
    private const long PageBytes = 2 * InputFile.Megabyte;

    // Of mprotect(2) and madvise(2). The collector marks what it opens for core dumps, which would split the range again.
    private const int ReadAndWrite = 3, Huge = 14, InCoreDumps = 17;

    public static void PrepareFor(string modelPath)
    {
        try
        {
            var modelBytes = OperatingSystem.IsLinux() && Environment.Is64BitProcess ? new FileInfo(modelPath).Length : 0;
            var bytes = HeapPerModelByte * modelBytes / PageBytes * PageBytes;
            if (modelBytes >= LeastModelBytes && UnusedHeap(File.ReadLines("/proc/self/maps"), AddressInHeap(), bytes) is { } start
                && Advise((nint)start, (nint)bytes, Huge) == 0 && Advise((nint)start, (nint)bytes, InCoreDumps) == 0)
            {
                _ = Protect((nint)start, (nint)bytes, ReadAndWrite);
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException or TypeLoadException)
        {
            // The reader reports a model that cannot be opened.
        }
    }

    /// <summary>
    /// The start of the collector's untouched reserve: closed addresses of more than 16 GB, with only anonymous memory between them and an
    /// object of the heap.
    /// </summary>
    public static long? UnusedHeap(IEnumerable<string> maps, long inHeap, long bytes)
    {
        const long LeastReserve = 16L << 30;
        var reached = inHeap;
        foreach (var fields in maps.Select(line => line.Split([' ', '-'], 3)))
        {
            var (from, to, rest) = (Address(fields[0]), Address(fields[1]), fields[2].TrimEnd());
            if (to <= reached)
            {
                continue;
            }

            if (from > reached || !rest.EndsWith(" 00:00 0", StringComparison.Ordinal))
            {
                return null;
            }

            if (rest.StartsWith("---p", StringComparison.Ordinal) && to - from > LeastReserve + bytes)
            {
                return from;
            }

            reached = to;
        }

        return null;

        static long Address(string hex) => long.Parse(hex, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
    }

    private static long AddressInHeap() => Marshal.UnsafeAddrOfPinnedArrayElement(GC.AllocateArray<byte>(1, pinned: true), 0);

    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nint start, nint bytes, int advice);

    [DllImport("libc", EntryPoint = "mprotect")]
    private static extern int Protect(nint start, nint bytes, int protection);
}

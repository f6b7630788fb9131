using System.Runtime.Intrinsics.X86;

namespace IfcTimberCheck.IfcImport;

/// <summary>Following references through a large file waits for memory at every step, unless that was fetched beforehand.</summary>
internal static class Cache
{
    private const int LineBytes = 64;
    private const int MostBytes = 16 << 10;

    /// <summary>Only a hint, which reads nothing and so may pass the end. Of a long range, it takes the end.</summary>
    public static unsafe void Prefetch(ReadOnlySpan<byte> bytes)
    {
        fixed (byte* start = bytes)
        {
            for (var at = Math.Max(0, bytes.Length - MostBytes); Sse.IsSupported && at < bytes.Length + LineBytes - 1; at += LineBytes)
            {
                Sse.Prefetch1(start + at);
            }
        }
    }
}

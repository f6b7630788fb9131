using System.Buffers.Binary;
using System.Numerics;

namespace IfcTimberCheck.IfcImport;

/// <summary>For tables of recent values, in which a collision only displaces one.</summary>
internal static class QuickHash
{
    private const ulong Mixer = 0x9E3779B97F4A7C15;

    /// <summary>Never negative.</summary>
    public static int Of(ReadOnlySpan<byte> bytes)
    {
        var hash = 0UL;
        for (; bytes.Length >= sizeof(ulong); bytes = bytes[sizeof(ulong)..])
        {
            hash = BitOperations.RotateLeft((hash + BinaryPrimitives.ReadUInt64LittleEndian(bytes)) * Mixer, 29);
        }

        foreach (var value in bytes)
        {
            hash = hash * 31 + value;
        }

        return (int)((hash * Mixer) >> 33);
    }
}

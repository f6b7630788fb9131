using System.Runtime.InteropServices;
using Clipper2Lib;

namespace IfcTimberCheck.IfcImport.Geometry;

/// <summary>
/// The recent sections of one model, since its members repeat a few sizes and cuts. Only the very same input finds one.
/// Threads may overwrite each other's slots, which costs only the work that was to be saved.
/// </summary>
internal sealed class KnownSlices
{
    private const int MostPoints = 256;

    private readonly KnownCut?[] cuts = new KnownCut?[1024];
    private readonly KnownRectangle?[] rectangles = new KnownRectangle?[256];

    /// <summary>What <see cref="Clipping"/> makes of these loops.</summary>
    public Clipped Clip(ReadOnlySpan<int> counts, ReadOnlySpan<Point64> points)
    {
        var bytes = MemoryMarshal.AsBytes(points);
        ref var slot = ref cuts[QuickHash.Of(bytes) % cuts.Length];
        if (slot is { } known && bytes.SequenceEqual(known.Points) && counts.SequenceEqual(known.Counts))
        {
            return known.Result;
        }

        var result = new Clipping(counts, points).Run();
        if (points.Length <= MostPoints)
        {
            slot = new(counts.ToArray(), bytes.ToArray(), result);
        }

        return result;
    }

    /// <summary>For sizes that are not negative.</summary>
    public Slice Rectangle(double widthMm, double heightMm)
    {
        ref var slot = ref rectangles[QuickHash.Of(MemoryMarshal.AsBytes([widthMm, heightMm])) % rectangles.Length];
        return slot is { } known && known.WidthMm == widthMm && known.HeightMm == heightMm
            ? known.Slice
            : (slot = new(widthMm, heightMm, Slice.Rectangle(widthMm, heightMm))).Slice;
    }

    private sealed record KnownCut(int[] Counts, byte[] Points, Clipped Result);

    private sealed record KnownRectangle(double WidthMm, double HeightMm, Slice Slice);
}

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace IfcTimberCheck.IfcImport.Geometry;

/// <summary>A fixed hierarchy of boxes. Queries may run in parallel, and answer with positions in the given list.</summary>
internal sealed class BoxIndex
{
    private const int LeafSize = 4;

    // In the order of the leaves.
    private readonly Item[] items;

    // In depth-first order, so that a search needs no stack: it steps into a node, or skips to the node after its descendants.
    private readonly List<Node> nodes;

    public BoxIndex(IReadOnlyList<Box> boxes)
    {
        var (all, count) = (new Item[boxes.Count], 0);
        for (var i = 0; i < all.Length; i++)
        {
            all[count] = new(boxes[i], i);
            count += all[count].Bounds.IsEmpty ? 0 : 1;
        }

        (items, nodes) = (all, new(count * 3 / 4));
        Build(0, count);
    }

    private interface ITest
    {
        bool Meets(in Box box);
    }

    /// <summary>Replaces the contents of <paramref name="found"/> with the boxes that overlap or touch the given one, ascending.</summary>
    public void Overlapping(Box box, List<int> found) => Search(new OverlapTest(box), found);

    /// <summary>Replaces the contents of <paramref name="found"/> with the boxes that an infinite line runs through, ascending.</summary>
    public void Crossed(Vec3 origin, Vec3 direction, List<int> found) => Search(new LineTest(origin, direction), found);

    private void Search<T>(T test, List<int> found)
        where T : struct, ITest
    {
        found.Clear();
        var all = CollectionsMarshal.AsSpan(nodes);
        for (var at = 0; at < all.Length;)
        {
            ref readonly var node = ref all[at];
            if (!test.Meets(node.Bounds))
            {
                at = node.Next;
                continue;
            }

            foreach (ref readonly var item in items.AsSpan(node.First, node.Count))
            {
                if (test.Meets(item.Bounds))
                {
                    found.Add(item.Index);
                }
            }

            at++;
        }

        found.SortAscending();
    }

    /// <returns>The bounds of these items.</returns>
    private Box Build(int first, int count)
    {
        var (at, bounds) = (nodes.Count, Box.Empty);
        var own = items.AsSpan(first, count);
        nodes.Add(default);
        if (count > LeafSize)
        {
            // Boxes that crowd on one side are parted anyhow, which keeps the tree shallow.
            var lower = Math.Clamp(Part(own), count / 16 + 1, count - count / 16 - 1);
            bounds = Build(first, lower).Union(Build(first + lower, count - lower));
            own = [];
        }

        foreach (ref readonly var item in own)
        {
            bounds = bounds.Union(item.Bounds);
        }

        nodes[at] = new(bounds, first, own.Length, nodes.Count);
        return bounds;
    }

    /// <summary>Moves the items in the lower half of their longest extent to the front, and counts them.</summary>
    private static int Part(Span<Item> items)
    {
        var centres = Box.Empty;
        foreach (ref readonly var item in items)
        {
            centres = centres.Union(item.Bounds.Centre);
        }

        var size = centres.Size;
        var longest = size.X >= size.Y && size.X >= size.Z ? Vec3.UnitX : size.Y >= size.Z ? Vec3.UnitY : Vec3.UnitZ;
        var (middle, lower) = (centres.Centre.Dot(longest), 0);
        for (var i = 0; i < items.Length; i++)
        {
            if (items[i].Bounds.Centre.Dot(longest) < middle)
            {
                (items[i], items[lower]) = (items[lower], items[i]);
                lower++;
            }
        }

        return lower;
    }

    // The bounds are fields, so that a test reads them where they are.
    private readonly struct Item(Box bounds, int index)
    {
        public readonly Box Bounds = bounds;

        public int Index => index;
    }

    private readonly struct Node(Box bounds, int first, int count, int next)
    {
        public readonly Box Bounds = bounds;

        public int First => first;

        public int Count => count;

        public int Next => next;
    }

    /// <summary>As <see cref="Box.Overlaps"/>. The first four of a box's numbers hold its minima, the last four its maxima.</summary>
    private readonly struct OverlapTest(Box other) : ITest
    {
        private readonly Vector256<double> most = Vector256.Create(other.Max.X, other.Max.Y, other.Max.Z, double.PositiveInfinity);
        private readonly Vector256<double> least = Vector256.Create(double.NegativeInfinity, other.Min.X, other.Min.Y, other.Min.Z);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Meets(in Box box)
        {
            ref var numbers = ref Unsafe.As<Box, double>(ref Unsafe.AsRef(in box));
            return Vector256.AllWhereAllBitsSet(Vector256.LessThanOrEqual(Vector256.LoadUnsafe(ref numbers), most)
                & Vector256.GreaterThanOrEqual(Vector256.LoadUnsafe(ref numbers, 2), least));
        }
    }

    private readonly struct LineTest(Vec3 origin, Vec3 direction) : ITest
    {
        public bool Meets(in Box box) => box.IsCrossed(origin, direction, out _, out _);
    }
}

using System.Runtime.InteropServices;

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

        CollectionsMarshal.AsSpan(found).Sort();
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

    private readonly record struct Item(Box Bounds, int Index);

    private readonly record struct Node(Box Bounds, int First, int Count, int Next);

    private readonly struct OverlapTest(Box other) : ITest
    {
        public bool Meets(in Box box) => box.Overlaps(other);
    }

    private readonly struct LineTest(Vec3 origin, Vec3 direction) : ITest
    {
        public bool Meets(in Box box) => box.IsCrossed(origin, direction, out _, out _);
    }
}

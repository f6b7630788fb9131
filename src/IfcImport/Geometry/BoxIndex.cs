using System.Runtime.InteropServices;

namespace IfcTimberCheck.IfcImport.Geometry;

/// <summary>A fixed hierarchy of boxes. Queries may run in parallel, and answer with positions in the given list.</summary>
internal sealed class BoxIndex
{
    private const int LeafSize = 4;

    private readonly Box[] boxes;
    private readonly int[] order;

    // In depth-first order, so that a search needs no stack: it steps into a node, or skips to the node after its descendants.
    private readonly List<Node> nodes = [];

    public BoxIndex(IReadOnlyList<Box> boxes)
    {
        this.boxes = [.. boxes];
        order = [.. Enumerable.Range(0, boxes.Count).Where(i => !boxes[i].IsEmpty)];
        Build(0, order.Length);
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

            foreach (var item in order.AsSpan(node.First, node.Count))
            {
                if (test.Meets(boxes[item]))
                {
                    found.Add(item);
                }
            }

            at++;
        }

        CollectionsMarshal.AsSpan(found).Sort();
    }

    private void Build(int first, int count)
    {
        var (bounds, centres) = (Box.Empty, Box.Empty);
        foreach (var item in order.AsSpan(first, count))
        {
            bounds = bounds.Union(boxes[item]);
            centres = centres.Union(boxes[item].Centre);
        }

        var at = nodes.Count;
        nodes.Add(new Node(bounds, first, count, at + 1));
        if (count <= LeafSize)
        {
            return;
        }

        var size = centres.Size;
        var longest = size.X >= size.Y && size.X >= size.Z ? Vec3.UnitX : size.Y >= size.Z ? Vec3.UnitY : Vec3.UnitZ;
        var (middle, lower) = (centres.Centre.Dot(longest), 0);
        for (var i = first; i < first + count; i++)
        {
            if (boxes[order[i]].Centre.Dot(longest) < middle)
            {
                (order[i], order[first + lower]) = (order[first + lower], order[i]);
                lower++;
            }
        }

        // Boxes that crowd on one side are parted anyhow, which keeps the tree shallow.
        lower = Math.Clamp(lower, count / 16 + 1, count - count / 16 - 1);
        Build(first, lower);
        Build(first + lower, count - lower);
        nodes[at] = new Node(bounds, first, 0, nodes.Count);
    }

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

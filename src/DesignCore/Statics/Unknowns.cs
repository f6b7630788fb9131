namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>
/// Numbers a frame's unknowns node by node: what the node's support does not hold rigidly, in the support's axes, and then
/// what the bar ends at that node do not share with it rigidly, in the bar's axes.
/// </summary>
internal sealed class Unknowns
{
    private const int Held = -1;

    private readonly Frame frame;
    private readonly int[] nextAtNode;
    private readonly int[] ofNode;

    /// <param name="like">Those of a frame that differs only in the size of its stiffnesses.</param>
    public Unknowns(Frame frame, BarLine[] lines, Unknowns? like)
    {
        this.frame = frame;
        nextAtNode = new int[frame.Nodes.Count];
        ofNode = new int[6 * frame.Nodes.Count];
        var pieceCount = 0;
        foreach (var bar in frame.Bars)
        {
            for (int i = 0, count = bar.Nodes.Count - 1; i < count; i++, pieceCount++)
            {
                nextAtNode[bar.Nodes[i]] += CountYielding(bar.LinkBefore(i));
            }

            nextAtNode[bar.Nodes[^1]] += CountYielding(bar.End);
        }

        OfPieces = new Share[pieceCount][];
        foreach (var node in AlongBars(frame))
        {
            NumberNode(node);
            (nextAtNode[node], Count) = (Count, Count + nextAtNode[node]);
        }

        var shares = new List<Share>(Piece.Freedoms);
        for (int b = 0, p = 0; b < lines.Length; b++)
        {
            var bar = frame.Bars[b];
            for (var i = 0; i < lines[b].PieceCount; i++, p++)
            {
                var (start, end) = (bar.LinkBefore(i), i == lines[b].PieceCount - 1 ? bar.End : Link.Fixed);
                if (like is not null && CountYielding(start) + CountYielding(end) == 0)
                {
                    OfPieces[p] = like.OfPieces[p];
                    continue;
                }

                shares.Clear();
                Join(shares, 0, bar.Nodes[i], lines[b].AxesOf(i), start);
                Join(shares, 6, bar.Nodes[i + 1], lines[b].AxesOf(i), end);
                OfPieces[p] = [.. shares];
            }
        }

        if (frame.Joints.Count > 0)
        {
            AddJoints();
        }
    }

    public int Count { get; private set; }

    /// <summary>For the pieces of all bars, in order.</summary>
    public Share[][] OfPieces { get; }

    public List<Spring> Springs { get; } = [];

    public Vec3 DisplacementOf(int node, double[] x)
    {
        return frame.Nodes[node].SupportAxes.ToGlobal(new(Along(0), Along(1), Along(2)));

        double Along(int freedom) => ofNode[6 * node + freedom] is var unknown and not Held ? x[unknown] : 0;
    }

    /// <summary>Keeps the band of the matrix narrow, however the nodes are listed.</summary>
    private static List<int> AlongBars(Frame frame)
    {
        var (order, isListed) = (new List<int>(frame.Nodes.Count), new bool[frame.Nodes.Count]);
        foreach (var bar in frame.Bars)
        {
            for (var i = 0; i < bar.Nodes.Count; i++)
            {
                List(bar.Nodes[i]);
            }
        }

        for (var node = 0; node < isListed.Length; node++)
        {
            List(node);
        }

        return order;

        void List(int node)
        {
            if (!isListed[node])
            {
                isListed[node] = true;
                order.Add(node);
            }
        }
    }

    private static int CountYielding(in Link link)
    {
        var count = 0;
        foreach (var stiffness in Link.Each(link))
        {
            count += stiffness == Link.Rigid ? 0 : 1;
        }

        return count;
    }

    private void NumberNode(int node)
    {
        var support = frame.Nodes[node].Support;
        for (var freedom = 0; freedom < 6; freedom++)
        {
            var stiffness = support[freedom];
            var unknown = ofNode[6 * node + freedom] = stiffness == Link.Rigid ? Held : Count++;
            if (Link.IsSpring(stiffness))
            {
                Springs.Add(new(stiffness, [new(freedom, unknown, 1)]));
            }
        }
    }

    private void Join(List<Share> shares, int firstFreedom, int node, in Axes axes, in Link link)
    {
        var support = frame.Nodes[node].SupportAxes;
        for (var freedom = 0; freedom < 6; freedom++)
        {
            if (link[freedom] == Link.Rigid)
            {
                Follow(shares, firstFreedom + freedom, node, support, Link.Direction(axes, freedom));
                continue;
            }

            var own = new Share(firstFreedom + freedom, nextAtNode[node]++, 1);
            shares.Add(own);
            if (link[freedom] > Link.Free)
            {
                List<Share> slip = [own with { Factor = -1 }];
                Follow(slip, own.Freedom, node, support, Link.Direction(axes, freedom));
                Springs.Add(new(link[freedom], [.. slip]));
            }
        }
    }

    private void AddJoints()
    {
        var (stiffest, shares) = (StiffestBars(), new List<Share>());
        for (var j = 0; j < frame.Joints.Count; j++)
        {
            var joint = frame.Joints[j];
            var (a, b) = (stiffest[joint.A], stiffest[joint.B ?? joint.A]);
            for (var freedom = 0; freedom < 6; freedom++)
            {
                var rigid = (freedom < 3 ? Math.Min(a.EA, b.EA) : Math.Min(a.EI, b.EI)) / Link.RigidLengthMm;
                if (joint.Link[freedom] > Link.Free)
                {
                    shares.Clear();
                    Reach(shares, freedom, joint.A, joint.At, Link.Direction(joint.Axes, freedom));
                    if (joint.B is { } other)
                    {
                        Reach(shares, freedom, other, joint.At, -Link.Direction(joint.Axes, freedom));
                    }

                    Springs.Add(new(Math.Min(joint.Link[freedom], rigid), [.. shares]) { Joint = j, Freedom = freedom });
                }
            }
        }
    }

    /// <summary>At each node; in the whole frame for a node without a bar.</summary>
    private (double EA, double EI)[] StiffestBars()
    {
        var (stiffest, overall) = (new (double EA, double EI)[frame.Nodes.Count], (EA: 0.0, EI: 0.0));
        foreach (var bar in frame.Bars)
        {
            for (var i = 0; i < bar.Nodes.Count; i++)
            {
                var own = bar.PieceStiffnesses?[Math.Max(0, i - 1)] ?? bar.Stiffness;
                Raise(ref stiffest[bar.Nodes[i]], own);
                Raise(ref overall, own);
            }
        }

        return Array.ConvertAll(stiffest, own => own.EA > 0 ? own : overall);

        static void Raise(ref (double EA, double EI) most, BarStiffness own) =>
            most = (Math.Max(most.EA, own.EA), Math.Max(most.EI, Math.Max(own.EIy, own.EIz)));
    }

    /// <summary>Adds the movement of a point on a rigid arm from the node.</summary>
    private void Reach(List<Share> shares, int freedom, int node, Vec3 point, Vec3 direction)
    {
        var own = frame.Nodes[node];
        Follow(shares, freedom, node, own.SupportAxes, direction);
        if (freedom < 3 && (point - own.At).Cross(direction) is { Length: > BarLine.SamePlaceMm } lever)
        {
            Follow(shares, freedom + 3, node, own.SupportAxes, lever);
        }
    }

    /// <summary>Adds the node's displacement along, or rotation about, a global direction.</summary>
    private void Follow(List<Share> shares, int freedom, int node, in Axes support, Vec3 global)
    {
        var (direction, least, first) = (support.ToLocal(global), 1e-9 * global.Length, 6 * node + (freedom % 6 < 3 ? 0 : 3));
        ReadOnlySpan<double> cosines = [direction.X, direction.Y, direction.Z];
        for (var i = 0; i < 3; i++)
        {
            // A cosine that is only rounding must not hold a direction that is free.
            var unknown = ofNode[first + i];
            if (unknown != Held && Math.Abs(cosines[i]) > least)
            {
                shares.Add(new(freedom, unknown, cosines[i]));
            }
        }
    }
}

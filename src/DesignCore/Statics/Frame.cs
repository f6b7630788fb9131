namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>A spatial frame of Timoshenko bars. A continuous beam or a column is a frame of one bar.</summary>
internal sealed record Frame(IReadOnlyList<Node> Nodes, IReadOnlyList<Bar> Bars)
{
    public IReadOnlyList<Joint> Joints { get; init; } = [];

    public bool IsNonLinear => Bars.Any(bar => bar.IsTensionOnly) || Joints.Any(joint => joint.PlayMm != Vec3.Zero);

    /// <summary>Solves each list of loads by linear first-order theory.</summary>
    public FrameResult Solve(IReadOnlyList<IReadOnlyList<BarLoad>> cases) => FrameSolver.AtRest(new(this)).Solve(cases);

    /// <summary>Solves the loads of one or more solutions of a frame that differs only in the size of its stiffnesses.</summary>
    public FrameResult SolveLike(IReadOnlyList<FrameSolution> solved) =>
        FrameSolver.AtRest(new(this, solved[0].Mesh)).Solve(solved.Count, k => solved[k].Loads);

    /// <summary>The same frame with further nodes, numbered last, so that no piece is longer than its bar's limit.</summary>
    public Frame Divided(Func<int, double> longestPieceMm)
    {
        var (nodes, bars) = (Nodes.ToList(), new Bar[Bars.Count]);
        for (var b = 0; b < bars.Length; b++)
        {
            var (bar, limitMm) = (Bars[b], longestPieceMm(b));
            var (own, stiffnesses) = (new List<int> { bar.Nodes[0] }, new List<BarStiffness>());
            for (var i = 1; i < bar.Nodes.Count; i++)
            {
                var (from, step) = (Nodes[bar.Nodes[i - 1]].At, Nodes[bar.Nodes[i]].At - Nodes[bar.Nodes[i - 1]].At);
                var count = Math.Max(1, (int)Math.Ceiling(step.Length / limitMm - 1e-6));
                var stiffness = bar.PieceStiffnesses?[i - 1] ?? bar.Stiffness;
                for (var k = 1; k < count; k++)
                {
                    own.Add(nodes.Count);
                    nodes.Add(new(from + step * k / count));
                    stiffnesses.Add(stiffness);
                }

                own.Add(bar.Nodes[i]);
                stiffnesses.Add(stiffness);
            }

            bars[b] = bar with { Nodes = own, PieceStiffnesses = [.. stiffnesses] };
        }

        return this with { Nodes = nodes, Bars = bars };
    }
}

/// <param name="Support">What holds the node to the ground; by default, nothing.</param>
internal sealed record Node(Vec3 At, Link Support = default)
{
    /// <summary>The directions that <see cref="Support"/> speaks of.</summary>
    public Axes SupportAxes { get; init; } = Axes.Global;
}

/// <summary>A member that runs unbroken through its nodes, and straight from each to the next. Places on it are arc lengths.</summary>
/// <param name="Nodes">Two or more, in order along the member.</param>
/// <param name="Up">The bar's Z axis is as near to this as it can be. A bar that bends in the plane of its depth keeps its Y axis.</param>
internal sealed record Bar(IReadOnlyList<int> Nodes, BarStiffness Stiffness, Vec3 Up)
{
    /// <summary>How the bar is joined to its first node, in the bar's axes there.</summary>
    public Link Start { get; init; } = Link.Fixed;

    public Link End { get; init; } = Link.Fixed;

    /// <summary>Where the bar is broken at one of its inner nodes: how the part after it is joined to that node.</summary>
    public IReadOnlyList<(int Node, Link Link)> Hinges { get; init; } = [];

    /// <summary>One from each node to the next, in place of <see cref="Stiffness"/>.</summary>
    public BarStiffness[]? PieceStiffnesses { get; init; }

    /// <summary>Goes slack in place of taking compression. The linear solution ignores this.</summary>
    public bool IsTensionOnly { get; init; }

    /// <summary>Does not creep, and keeps its stiffness in the ultimate limit state.</summary>
    public bool IsSteel { get; init; }

    /// <summary>How a piece is joined to the node that it starts at.</summary>
    public Link LinkBefore(int piece)
    {
        for (var i = 0; i < Hinges.Count; i++)
        {
            if (Hinges[i].Node == Nodes[piece])
            {
                return Hinges[i].Link;
            }
        }

        return piece == 0 ? Start : Link.Fixed;
    }

    /// <summary>The same bar with each of its stiffnesses changed.</summary>
    public Bar With(Converter<BarStiffness, BarStiffness> change) =>
        this with { Stiffness = change(Stiffness), PieceStiffnesses = PieceStiffnesses is { } own ? Array.ConvertAll(own, change) : null };
}

/// <summary>Ties node A to node B, or to the ground, at a point that both reach with rigid arms.</summary>
internal sealed record Joint(int A, int? B, Vec3 At, Link Link)
{
    /// <summary>The directions that <see cref="Link"/> speaks of.</summary>
    public Axes Axes { get; init; } = Axes.Global;

    /// <summary>How far it slips either way along each axis before it bears. The linear solution ignores this.</summary>
    public Vec3 PlayMm { get; init; }
}

/// <summary>A load in global directions, placed from the bar's start.</summary>
/// <param name="Force">N/mm of true length over the stretch, or N where the stretch is a point.</param>
internal readonly record struct BarLoad(int Bar, double FromMm, double ToMm, Vec3 Force)
{
    /// <summary>Of a line load that runs linearly from <see cref="Force"/> to this.</summary>
    public Vec3? ForceAtEnd { get; init; }

    /// <summary>Of a point load, in Nmm.</summary>
    public Vec3 Moment { get; init; }

    public static BarLoad operator *(BarLoad a, double k) =>
        a with { Force = a.Force * k, ForceAtEnd = a.ForceAtEnd * k, Moment = a.Moment * k };
}

/// <summary>A frame that moves without resistance: the bar that moves most, and the global direction (of either sign).</summary>
internal sealed record Mechanism(int Bar, Vec3 Direction)
{
    /// <summary>The bar stays in its place, and a load turns it about <see cref="Direction"/>.</summary>
    public bool IsSpin { get; init; }
}

/// <param name="Cases">One for each list of loads; none for a mechanism.</param>
internal sealed record FrameResult(Mechanism? Mechanism, IReadOnlyList<FrameSolution> Cases);

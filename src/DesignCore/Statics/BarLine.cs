using System.Runtime.CompilerServices;

namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>Which side of a point load or a support a section lies on.</summary>
internal enum Side
{
    Before,
    After,
}

/// <summary>Where a bar lies, and how its nodes cut it into pieces.</summary>
internal sealed class BarLine
{
    /// <summary>Places nearer than this are one: far above rounding, far below anything built.</summary>
    public const double SamePlaceMm = 1e-4;

    private const double ShortestPieceMm = 0.01;

    private readonly Axes axes;

    /// <summary>Null for a straight bar.</summary>
    private readonly Axes[]? pieceAxes;

    public BarLine(Bar bar, IReadOnlyList<Node> nodes)
    {
        var origin = nodes[bar.Nodes[0]].At;
        axes = Axes.From(nodes[bar.Nodes[^1]].At - origin, bar.Up);
        NodesMm = new double[bar.Nodes.Count];
        var isStraight = true;
        for (var i = 1; i < NodesMm.Length; i++)
        {
            NodesMm[i] = NodesMm[i - 1] + Step(i - 1).Length;
            isStraight &= (nodes[bar.Nodes[i]].At - origin).Across(Axes.X).Length < SamePlaceMm;
            if (!(Step(i - 1).Length >= ShortestPieceMm) || (isStraight && Step(i - 1).Dot(Axes.X) <= 0))
            {
                throw new ArgumentException("A bar's nodes must be apart and in order.", nameof(bar));
            }
        }

        pieceAxes = isStraight ? null : new Axes[PieceCount];
        for (var i = 0; i < pieceAxes?.Length; i++)
        {
            var along = Step(i).Unit();
            pieceAxes[i] = Axes.From(along, Math.Abs(along.Dot(Axes.Y)) < 1e-3 ? along.Cross(Axes.Y) : bar.Up);
        }

        Vec3 Step(int piece) => nodes[bar.Nodes[piece + 1]].At - nodes[bar.Nodes[piece]].At;
    }

    /// <summary>Of the chord from the first node to the last.</summary>
    public ref readonly Axes Axes => ref axes;

    public double[] NodesMm { get; }

    public bool IsStraight => pieceAxes is null;

    public double LengthMm => NodesMm[^1];

    public int PieceCount => NodesMm.Length - 1;

    public double PieceLengthMm(int piece) => NodesMm[piece + 1] - NodesMm[piece];

    public ref readonly Axes AxesOf(int piece) => ref pieceAxes is null ? ref axes : ref pieceAxes[piece];

    public int PieceAt(double xMm, Side side)
    {
        xMm = Nudged(xMm, side);
        var (nodesMm, first) = (NodesMm, 0);
        for (var count = nodesMm.Length - 1; count > 1; count -= count / 2)
        {
            first += nodesMm[first + count / 2] <= xMm ? count / 2 : 0;
        }

        return first;
    }

    /// <summary>The same, searching on from a piece nearby.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PieceAt(double xMm, Side side, int near)
    {
        var (nodesMm, atMm) = (NodesMm, Nudged(xMm, side));
        while (near + 2 < nodesMm.Length && nodesMm[near + 1] <= atMm)
        {
            near++;
        }

        return near == 0 || nodesMm[near] <= atMm ? near : PieceAt(xMm, side);
    }

    /// <summary>Counts a load for each piece that gets a share of it.</summary>
    public void Count(in BarLoad load, Span<int> counts)
    {
        if (!(load.FromMm >= -ShortestPieceMm && load.FromMm <= load.ToMm && load.ToMm <= LengthMm + ShortestPieceMm))
        {
            throw new ArgumentException("A load must lie on its bar.", nameof(load));
        }

        for (int i = PieceAt(load.FromMm, Side.After), last = PieceAt(load.ToMm, Side.After); i <= last; i++)
        {
            counts[i] += Covers(load, i, out _, out _) ? 1 : 0;
        }
    }

    /// <summary>Writes the share of a load that falls on each piece into that piece's list.</summary>
    /// <param name="counts">How many places are left in each list.</param>
    public void Cut(in BarLoad load, ReadOnlySpan<PieceLoad[]> pieces, Span<int> counts)
    {
        var isPoint = load.FromMm == load.ToMm;
        var rise = load.ForceAtEnd is { } end && !isPoint ? (end - load.Force) / (load.ToMm - load.FromMm) : Vec3.Zero;
        for (int i = PieceAt(load.FromMm, Side.After), last = PieceAt(load.ToMm, Side.After); i <= last; i++)
        {
            if (Covers(load, i, out var from, out var to))
            {
                ref readonly var own = ref AxesOf(i);
                var force = load.Force + rise * (NodesMm[i] + from - load.FromMm);
                pieces[i][^counts[i]--] = new(from, to, own.ToLocal(force), own.ToLocal(isPoint ? load.Moment : rise));
            }
        }
    }

    /// <summary>A place moved just to one side of whatever lies at it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Nudged(double xMm, Side side) => xMm + (side == Side.After ? SamePlaceMm : -SamePlaceMm);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Covers(in BarLoad load, int piece, out double fromMm, out double toMm)
    {
        fromMm = Math.Clamp(load.FromMm - NodesMm[piece], 0, PieceLengthMm(piece));
        toMm = Math.Clamp(load.ToMm - NodesMm[piece], 0, PieceLengthMm(piece));
        return load.FromMm == load.ToMm || toMm > fromMm;
    }
}

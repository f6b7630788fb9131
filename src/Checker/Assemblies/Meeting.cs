using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Shapes;

namespace IfcTimberCheck.Checker.Assemblies;

/// <summary>A place where a member touches another in the same plumb plane.</summary>
/// <param name="At">Where the axes cross, or pass nearest. Members that meet at one node keep their own points, and so the
/// eccentricity.</param>
/// <param name="IsInLine">The other continues the member, end to end or with a lap.</param>
internal sealed record Meeting(Member Member, Member Other, Vec3 At, bool IsInLine)
{
    /// <summary>Axes within 5° of each other have no crossing worth the name.</summary>
    private const double ParallelSine = 0.087;

    public double XMm { get; } = Member.Clamp(Member.StationOf(At));

    public double OtherXMm { get; } = Other.Clamp(Other.StationOf(At));

    public Vec3 Normal => NormalOf(Member, Other);

    public bool IsAtEnd => Member.IsNearEnd(XMm, Other.HeightMm);

    public bool IsAtOthersEnd => Other.IsNearEnd(OtherXMm, Member.HeightMm);

    /// <summary>The two lie face to face, so that only fasteners can join them.</summary>
    public bool IsSideBySide => Math.Abs((Other.At(OtherXMm) - Member.At(XMm)).Dot(Normal)) > 0.4 * (Member.WidthMm + Other.WidthMm);

    /// <summary>The member has a support outside its frame here.</summary>
    public bool IsOverSupport =>
        Member.Supports.Exists(support => support.Pin is null && !Member.Assembly.Holds(support.On) && support.DistanceTo(XMm) < 300);

    /// <summary>Each has a support of its own here, so the joint passes no vertical force.</summary>
    public bool StandApart => !Member.IsUpright && !Other.IsUpright && IsOverSupport && Reversed().IsOverSupport;

    public Meeting Reversed() => new(Other, Member, At, IsInLine);

    /// <summary>Null where the two stay more than <paramref name="gapMm"/> apart, seen square to their plane.</summary>
    public static Meeting? Between(Member member, Member other, double gapMm)
    {
        var normal = NormalOf(member, other);
        var touching = Piece.Of(member, normal, member.Start)
            .SelectMany(a => Piece.Of(other, normal, member.Start).Select(b => new { A = a, B = b }))
            .Where(pair => pair.A.GapTo(pair.B) <= gapMm && pair.B.GapTo(pair.A) <= gapMm)
            .Select(pair => new { pair.A, pair.B, Nearest = pair.A.Nearest(pair.B) })
            .OrderBy(pair => (pair.Nearest.Own - pair.Nearest.Other).Length)
            .ToList();
        if (touching is not [{ A: var a, B: var b, Nearest: var nearest }, ..])
        {
            return null;
        }

        var sine = a.Along.Cross(b.Along).Dot(normal);
        if (Math.Abs(sine) < ParallelSine)
        {
            return InLine(member, other, a, b);
        }

        var alongA = (b.From - a.From).Cross(b.Along).Dot(normal) / sine;
        var crossing = a.From + a.Along * alongA;
        var (pastA, pastB) = (a.Past(crossing), b.Past(crossing));

        // An end that stops at the other's face aims at its axis. A crossing beyond both ends is nowhere in the joint.
        var reachMm = (a.DepthMm + b.DepthMm) / 2 / Math.Abs(sine) + gapMm;
        var isInJoint = Math.Max(pastA, pastB) <= reachMm && Math.Min(pastA, pastB) <= Math.Max(a.DepthMm, b.DepthMm) / 2 + gapMm;
        return new(member, other, isInJoint ? crossing : (nearest.Own + nearest.Other) / 2, IsInLine: false);
    }

    private static Vec3 NormalOf(Member member, Member other) => (member.IsUpright ? other : member).Side;

    private static Meeting? InLine(Member member, Member other, Piece a, Piece b)
    {
        var (first, second) = ((b.From - a.From).Dot(a.Along), (b.To - a.From).Dot(a.Along));
        var (from, to) = (Math.Max(0, Math.Min(first, second)), Math.Min(a.LengthMm, Math.Max(first, second)));
        var at = a.From + a.Along * ((from + to) / 2);

        // The halves of an arch meet in line, but in a hinge and not in a splice.
        var isCrown = member.IsBent && other.IsBent;
        var isLevelWith = (at - b.From).Across(b.Along).Length < Math.Max(a.DepthMm, b.DepthMm) / 2;
        return isLevelWith && to - from < 0.4 * Math.Min(member.LengthMm, other.LengthMm) ? new(member, other, at, IsInLine: !isCrown)
            : null;
    }

    /// <summary>A straight piece of a member, projected on the plane.</summary>
    private sealed record Piece(Vec3 From, Vec3 To, double FromDepthMm, double ToDepthMm, Vec3 Normal)
    {
        public Vec3 Along { get; } = (To - From).Unit();

        public double LengthMm => (To - From).Length;

        public double DepthMm => Math.Max(FromDepthMm, ToDepthMm);

        private Vec3 Across => Normal.Cross(Along);

        private Vec3[] Corners =>
            [From + Across * (FromDepthMm / 2), From - Across * (FromDepthMm / 2), To - Across * (ToDepthMm / 2),
                To + Across * (ToDepthMm / 2)];

        public static IEnumerable<Piece> Of(Member member, Vec3 normal, Vec3 origin)
        {
            var points = member.Line.Points;
            var turned = Math.Abs(member.Axes.Z.Dot(normal));
            return points.Zip(points.Skip(1), (from, to) => new Piece(Flat(from), Flat(to), Depth(from), Depth(to), normal));

            Vec3 Flat(CentrePoint point) => origin + (point.Position - origin).Across(normal);
            double Depth(CentrePoint point) =>
                point.Section.HeightMm * Math.Sqrt(Math.Max(0, 1 - turned * turned)) + point.Section.WidthMm * turned;
        }

        /// <summary>How far the other lies clear of this outline, square to one of its edges.</summary>
        public double GapTo(Piece other)
        {
            var (corners, theirs, centre) = (Corners, other.Corners, (From + To) / 2);
            var gap = double.MinValue;
            for (var i = 0; i < corners.Length; i++)
            {
                var corner = corners[i];
                var outward = (corner - centre).Across((corners[(i + 1) % corners.Length] - corner).Unit()).Unit();
                double Beyond(int k) => (theirs[k] - corner).Dot(outward);
                gap = Math.Max(gap, Math.Min(Math.Min(Beyond(0), Beyond(1)), Math.Min(Beyond(2), Beyond(3))));
            }

            return gap;
        }

        public double Past(Vec3 point) => (point - Onto(point)).Length;

        /// <summary>The nearest points of the two axes, were they not to cross.</summary>
        public (Vec3 Own, Vec3 Other) Nearest(Piece other) =>
            new[] { (From, other.Onto(From)), (To, other.Onto(To)), (Onto(other.From), other.From), (Onto(other.To), other.To) }
                .MinBy(pair => (pair.Item1 - pair.Item2).Length);

        private Vec3 Onto(Vec3 point) => From + Along * Math.Clamp((point - From).Dot(Along), 0, LengthMm);
    }
}

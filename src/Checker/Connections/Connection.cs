using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Joints;
using IfcTimberCheck.DesignCore.Materials;
using IfcTimberCheck.IfcImport.Model;

namespace IfcTimberCheck.Checker.Connections;

/// <summary>One of a member's supports, by its place in the list.</summary>
internal readonly record struct SupportOf(Member Member, int Index)
{
    public Contact Contact => Member.Supports[Index];

    /// <summary>Null for a plain bearing, and where nothing is there to be joined to.</summary>
    public ConnectionKind? Kind => Contact switch
    {
        { On: null } => null,
        { Pin.IsInLine: true } or { Kind: ContactKind.Splice } => ConnectionKind.Splice,
        { Pin: not null } => ConnectionKind.Frame,
        { Kind: ContactKind.Lapped } => ConnectionKind.Lap,
        { Kind: ContactKind.Beside } or { IsSideBySide: true } => ConnectionKind.Side,
        { Kind: ContactKind.Butts or ContactKind.RunsInto } => ConnectionKind.Butt,
        _ => null,
    };

    public double XMm => Contact.Pin?.XMm ?? Contact.XMm;

    public static IEnumerable<SupportOf> All(Member member) =>
        Enumerable.Range(0, member.Supports.Count).Select(i => new SupportOf(member, i));
}

/// <summary>A joint's design with the guesses behind it, or why there is none.</summary>
internal sealed record JointReading(JointDesign? Design, Text? Reason = null)
{
    public static readonly JointReading None = new(null, null);

    public IReadOnlyList<Assumption> Guesses { get; init; } = [];

    public static JointReading Not(string en, string de) => new(null, new(en, de));
}

/// <summary>A place where a member is joined to something else.</summary>
/// <param name="Other">Null for the ground.</param>
internal sealed record Connection(Member Member, double XMm, Part? Other, ConnectionKind Kind)
{
    /// <summary>X runs into the member, and Y is the direction of a positive Vz.</summary>
    public Axes Axes { get; init; } = AxesOf(Member, XMm);

    /// <summary>The members that the joint holds together as one, such as the halves of a paired tie.</summary>
    public IReadOnlyList<Member> Connected { get => field ?? [Member]; init; }

    /// <summary>The connected member first.</summary>
    public IReadOnlyList<IfcElement> Parts
    {
        get => field ?? (Other is null ? [Member.Element] : new[] { Member.Element, Other.Element });
        init;
    }

    /// <summary>The timber among them, whose class and service class count.</summary>
    public IReadOnlyList<Member> Timbers { get => field ?? (Other is Member timber ? [Member, timber] : [Member]); init; }

    /// <summary>The supports of the load path whose forces pass through it, whichever member has them.</summary>
    public IReadOnlyList<SupportOf> Supports { get; init; } = [];

    /// <summary>Of a group that takes a moment from a force beside it.</summary>
    public Vec3? Centroid { get; init; }

    /// <summary>The member, or a piece of it, ends here, so that all its internal forces pass through the joint.</summary>
    public bool IsAtEnd { get; init; } = EndsNear(Member, XMm);

    /// <summary>It joins two pieces that are checked as one member.</summary>
    public bool IsInCut { get; init; }

    public JointReading Reading { get; init; } = JointReading.None;

    public Text? Excluded { get; init; }

    public ServiceClass ServiceClass => Timbers.Max(MemberDesigns.ServiceClassOf);

    public static Connection At(SupportOf support, ConnectionKind kind) =>
        new(support.Member, support.XMm, support.Contact.On, kind) { Supports = [support] };

    /// <summary>How far the parts of one joint may lie from its node, or from the member's end.</summary>
    public static double ReachMm(Member member) => Math.Max(500, 2 * member.HeightMm);

    public static bool EndsNear(Member member, double xMm) => Math.Min(xMm, member.LengthMm - xMm) <= ReachMm(member);

    /// <summary>As a case pictures a joint: at the member's left end, and in a mirror at its far one.</summary>
    public static Axes AxesOf(Member member, double xMm)
    {
        var own = member.IsBent ? member.Line.AxesAt(xMm) : member.Axes;
        var into = xMm <= member.LengthMm / 2 ? own.X : -own.X;
        return new(into, own.Z, into.Cross(own.Z));
    }

    /// <summary>The direction in which a member runs away from a joint. It is rounded, so that parallel members are exactly so.</summary>
    public static double AngleOf(Member member, Vec3 at, Axes joint)
    {
        var away = joint.ToLocal(AxesOf(member, member.Clamp(member.StationOf(at))).X);
        var degrees = Math.Round(double.RadiansToDegrees(Math.Atan2(away.Y, away.X)), 2);
        return degrees == -180 ? Math.PI : degrees / 180 * Math.PI;
    }

    /// <summary>What the joint puts on the member, in global directions.</summary>
    public Vec3 ForceOf(SectionForces forces) => Axes.ToGlobal(new(-forces.N, forces.Vz, -forces.Vy));

    /// <summary>A joint of a frame as the other member sees it; null for any other connection.</summary>
    public Connection? Reversed() => Supports is [{ Contact.Pin: { } pin }] && pin.Member == Member
        ? new(pin.Other, pin.OtherXMm, Member, Kind)
        {
            Supports = Supports,
            Reading = Reading,
            Parts = [.. Parts.Prepend(pin.Other.Element).Distinct()],
        }
        : null;
}

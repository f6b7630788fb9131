using IfcTimberCheck.Checker.Assemblies;
using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Connections;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.Checker.Systems;

/// <summary>An assembly as a frame for the solver: one bar for each member, in their order, along its centre line.</summary>
internal sealed class StaticModel
{
    private const double SamePlaceMm = 1;
    private const int StepsAlongTaper = 16;

    private readonly List<Node> nodes = [];
    private readonly List<Joint> joints = [];
    private readonly Dictionary<Member, (int FirstNode, List<double> PlacesMm)> lines = [];
    private readonly Dictionary<Hold, Holder> holders = new(ReferenceEqualityComparer.Instance);

    public StaticModel(Assembly assembly, Remedy remedy, DesignBasis basis)
    {
        (Assembly, Remedy) = (assembly, remedy);
        assembly.Members.ForEach(member => Holds.AddRange(Systems.Holds.Of(member, remedy)));
        var shifts = Holds.Exists(IsFastened) ? Flatten() : null;
        var bars = assembly.Members.ConvertAll(member => AddBar(member, shifts?.GetValueOrDefault(member) ?? default, basis));
        var restraints = new Restraints(Holds, remedy);
        foreach (var hold in Holds)
        {
            holders[hold] = hold.Support?.Pin is { } pin ? AddPin(hold, pin, restraints.OfPin(hold))
                : AddSupport(hold, restraints.OfSupport(hold));
        }

        assembly.Members.ForEach(HoldOutOfPlane);
        Frame = new(nodes, bars) { Joints = joints };
    }

    public Assembly Assembly { get; }

    public Remedy Remedy { get; }

    public List<Hold> Holds { get; } = [];

    public Frame Frame { get; }

    public FrameSolver Solver => field ??= FrameSolver.AtRest(new(Frame));

    public List<Hold> HoldsOf(Member member) => Assembly.Members.Count == 1 ? Holds : Holds.FindAll(hold => hold.Member == member);

    public Holder HolderOf(Hold hold) => holders[hold];

    /// <summary>The force of the member on what holds it.</summary>
    public Vec3 ForceOn(Hold hold, FrameSolution solution) => -HolderOf(hold).ForceIn(solution);

    /// <summary>The station of the node that stands for a place.</summary>
    public double Snap(Member member, double xMm) => lines[member].PlacesMm[NodeAt(member, xMm) - lines[member].FirstNode];

    private static bool IsFastened(Hold hold) => hold.Support is { Pin: not null } or { Kind: ContactKind.Lapped };

    private int NodeAt(Member member, double xMm)
    {
        var (first, places) = lines[member];
        var next = Math.Min(places.PlaceOf(xMm), places.Count - 1);
        return first + (next > 0 && xMm - places[next - 1] < places[next] - xMm ? next - 1 : next);
    }

    /// <summary>Members that are fastened face to face move into one plane: the offset is the joint's matter, not the frame's.</summary>
    private Dictionary<Member, Vec3> Flatten()
    {
        var shifts = new Dictionary<Member, Vec3>();
        var links = Holds.Where(IsFastened).SelectMany(hold =>
        {
            var (member, other, normal) = (hold.Member, hold.Partner!, hold.Support!.Pin?.Normal ?? hold.Member.Side);
            var apart = normal * (other.At(hold.PartnerXMm) - member.At(hold.XMm)).Dot(normal);
            return new[] { new { Member = member, Other = other, Apart = apart }, new { Member = other, Other = member, Apart = -apart } };
        }).ToLookup(link => link.Member);
        foreach (var root in links.Select(group => group.Key).Where(member => shifts.TryAdd(member, default)))
        {
            var open = new Queue<Member>([root]);
            while (open.TryDequeue(out var member))
            {
                foreach (var link in links[member].Where(link => shifts.TryAdd(link.Other, shifts[member] - link.Apart)))
                {
                    open.Enqueue(link.Other);
                }
            }
        }

        return shifts;
    }

    private Bar AddBar(Member member, Vec3 shift, DesignBasis basis)
    {
        var line = member.Line;
        var isTapered = line.Points.Any(point => Math.Abs(point.Section.HeightMm - line.Points[0].Section.HeightMm) > 1);
        var places = PlacesOfNodes(member, isTapered);
        var own = new int[places.Count];
        lines[member] = (nodes.Count, places);
        for (var i = 0; i < own.Length; i++)
        {
            own[i] = nodes.Count;
            nodes.Add(new(line.PointAt(places[i]) + shift));
        }

        BarStiffness At(double xMm) => CompositeMembers.StiffnessOf(member, basis) ?? BarStiffness.Of(
            isTapered ? line.SectionAt(xMm) : MemberDesigns.SectionOf(member), member.Timber.E0Mean, member.Timber.GMean,
                basis.ShearDeformation);
        var ofPieces = isTapered ? new BarStiffness[places.Count - 1] : null;
        for (var i = 0; i < ofPieces?.Length; i++)
        {
            ofPieces[i] = At((places[i] + places[i + 1]) / 2);
        }

        return new Bar(own, At(member.LengthMm / 2), member.Axes.Z)
        {
            PieceStiffnesses = ofPieces,
            Hinges = member.Settings.HingesMm.Count == 0 ? [] :
            [
                .. member.Settings.HingesMm.Where(x => x > SamePlaceMm && x < member.LengthMm - SamePlaceMm)
                    .Select(x => (NodeAt(member, x), Link.Fixed with { AboutY = Link.Free })),
            ],
        };
    }

    /// <summary>Of places that nearly coincide, the one that is wanted first counts.</summary>
    private List<double> PlacesOfNodes(Member member, bool isTapered)
    {
        var places = new List<double>();
        foreach (var point in member.Line.Points)
        {
            Want(point.StationMm);
        }

        foreach (var hold in HoldsOf(member))
        {
            Want(hold.XMm);
        }

        foreach (var hold in member.InAssembly ? Holds.FindAll(hold => hold.Partner == member) : [])
        {
            Want(hold.PartnerXMm);
        }

        foreach (var xMm in member.Settings.HingesMm)
        {
            Want(member.Clamp(xMm));
        }

        for (var step = 1; isTapered && step < StepsAlongTaper; step++)
        {
            Want(member.LengthMm * step / StepsAlongTaper);
        }

        return places;

        void Want(double xMm)
        {
            var next = places.PlaceOf(xMm);
            if ((next == 0 || xMm - places[next - 1] >= SamePlaceMm) && (next == places.Count || places[next] - xMm >= SamePlaceMm))
            {
                places.Insert(next, xMm);
            }
        }
    }

    private Holder AddPin(Hold hold, Meeting pin, Link link)
    {
        var node = NodeAt(hold.Member, pin.XMm);
        var at = pin.At + pin.Normal * (nodes[node].At - pin.At).Dot(pin.Normal);
        var axes = Axes.From(pin.Normal.Cross(Vec3.UnitZ), Vec3.UnitZ);
        link = Slip.Softened(link, axes, hold.Support!.Slips);
        return Add(new(node, NodeAt(pin.Other, pin.OtherXMm), at,
            link)
        { Axes = axes, PlayMm = new Vec3(1, 0, 1) * (hold.Stated?.PlayMm ?? 0) });
    }

    private Holder AddSupport(Hold hold, Link link)
    {
        var (node, axes) = (NodeAt(hold.Member, hold.XMm), Restraints.AxesOf(hold.Member));
        link = Slip.Softened(link, axes, hold.Support?.Slips ?? []);
        var playMm = new Vec3(link.X > 0 ? 1 : 0, 0, 1) * (hold.Stated?.PlayMm ?? 0);
        if (hold.Partner is not { } partner)
        {
            if (nodes[node].Support != default || playMm != default || hold.Support?.Slips.Count > 0)
            {
                return Add(new(node, null, nodes[node].At, link) { Axes = axes, PlayMm = playMm });
            }

            nodes[node] = nodes[node] with { Support = link, SupportAxes = axes };
            return new(null, node);
        }

        // Inside a system a plain support passes the vertical force and any thrust. The building's bracing takes the rest.
        var (other, isLap) = (NodeAt(partner, hold.PartnerXMm), hold.Support!.Kind == ContactKind.Lapped);
        var passed = new Link(Thrust.ActsOn(hold.Member, hold.Support) ? link.X : Link.Free, isLap ? link.Y : Link.Free, link.Z, 0, 0, 0);
        if (!isLap)
        {
            Add(new(node, null, nodes[node].At, link with { X = passed.X > 0 ? Link.Free : link.X, Z = Link.Free }) { Axes = axes });
        }

        return Add(new(node, other, nodes[partner.IsUpright ? node : other].At, passed) { Axes = axes, PlayMm = playMm with { X = 0 } });
    }

    private void HoldOutOfPlane(Member member)
    {
        var holdsTwist = member.Supports.Exists(support => support.Pin is null);
        foreach (var joint in member.Joints.FindAll(Restraints.IsHeldSideways))
        {
            var node = NodeAt(member, joint.XMm);
            var axes = Axes.From(member.Line.AxesAt(joint.XMm).X.Across(joint.Normal), joint.Normal);
            Add(new(node, null, nodes[node].At, new(0, 0, Link.Rigid, holdsTwist ? Link.Free : Link.Rigid, 0, 0)) { Axes = axes });
            holdsTwist = true;
        }
    }

    private Holder Add(Joint joint)
    {
        joints.Add(joint);
        return new(joints.Count - 1, joint.A);
    }
}

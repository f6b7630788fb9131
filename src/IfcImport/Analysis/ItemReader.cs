using IfcTimberCheck.IfcImport.Bodies;
using IfcTimberCheck.IfcImport.Geometry;
using IfcTimberCheck.IfcImport.Model;
using IfcTimberCheck.IfcImport.Step;

namespace IfcTimberCheck.IfcImport.Analysis;

/// <summary>Reads the curve members and point connections of an analysis model, and how they are joined.</summary>
internal sealed class ItemReader
{
    /// <summary>Items this near to each other are at one place.</summary>
    public const double SamePlaceMm = 2;

    private readonly AnalysisSource source;
    private readonly SectionReader sections;
    private readonly Dictionary<int, AnalysisBar> bars = [];
    private readonly Dictionary<int, StepEntry> materials = [];
    private readonly Dictionary<int, StepEntity> profileRelations = [];
    private readonly BoxIndex index;

    public ItemReader(AnalysisSource source)
    {
        (this.source, sections) = (source, new(source));
        source.ForEach(relation => Note(materials, relation[4], relation[5].Entry()), "IFCRELASSOCIATESMATERIAL");
        source.ForEach(relation => Note(profileRelations, relation[4], relation), "IFCRELASSOCIATESPROFILEPROPERTIES");
        source.ForEach(ReadNode, "IFCSTRUCTURALPOINTCONNECTION");
        source.ForEach(ReadBar, "IFCSTRUCTURALCURVEMEMBER");
        source.ForEach(ReadJoint, "IFCRELCONNECTSSTRUCTURALMEMBER", "IFCRELCONNECTSWITHECCENTRICITY");
        source.ForEach(relation => Link(relation[5].Id(), relation[4].Id()), "IFCRELCONNECTSSTRUCTURALELEMENT");
        source.ForEach(ReadAssignment, "IFCRELASSIGNSTOPRODUCT");
        JoinLooseEnds();
        Bars = [.. bars.Values.OrderBy(bar => bar.Id)];
        index = new([.. Bars.Select(bar => Box.Around(bar.Start, bar.End))]);
    }

    public Dictionary<int, AnalysisNode> Nodes { get; } = [];

    public IReadOnlyList<AnalysisBar> Bars { get; }

    public AnalysisBar? Bar(int id) => bars.GetValueOrDefault(id);

    public List<AnalysisBar> BarsNear(Box box)
    {
        var found = new List<int>();
        index.Overlapping(box, found);
        return found.ConvertAll(i => Bars[i]);
    }

    public IfcMaterial? MaterialOf(int id) =>
        materials.TryGetValue(id, out var entry) && source.Readers.Materials.Read(entry).Items is [var first, ..] ? first : null;

    private static void Note<T>(Dictionary<int, T> into, StepValue objects, T value)
    {
        foreach (var id in AnalysisSource.IdsIn(objects))
        {
            into[id] = value;
        }
    }

    private static (long, long, long) Cell(Vec3 at) => ((long)Math.Round(at.X), (long)Math.Round(at.Y), (long)Math.Round(at.Z));

    private void ReadNode(StepEntity node)
    {
        var at = source.PointOf(node) ?? throw node.Fault(new("has no place", "hat keine Lage"));
        var axes = source.Turned(source.LocalAxes(node), node[8]);
        Nodes[node.Id] = new(node.Id, at, axes, ReadRestraint(node[7], axes, node.Id));
    }

    private void ReadBar(StepEntity member)
    {
        var edge = source.EdgeOf(member);
        if (edge is null && member.Type == "IFCSTRUCTURALCURVEMEMBERVARYING")
        {
            return;
        }

        var (start, end, isStraight) = edge is { } found && (found.End - found.Start).Length > SamePlaceMm
            ? found
            : throw member.Fault(new("has no edge of any length", "hat keine Kante mit einer Länge"));
        if (!isStraight)
        {
            source.AddGap(new("a curved member is taken as straight", "ein gekrümmter Stab wird als gerade angenommen"), member.Id);
        }

        var kind = member[7].Word() switch
        {
            "PIN_JOINED_MEMBER" => BarKind.PinJoined,
            "CABLE" or "TENSION_MEMBER" => BarKind.TensionOnly,
            "COMPRESSION_MEMBER" => BarKind.CompressionOnly,
            _ => BarKind.RigidJoined,
        };
        var (material, relation) = (MaterialOf(member.Id), profileRelations.GetValueOrDefault(member.Id));
        var profile = material?.Profile ?? (relation?[5].Entity()[1] is { IsSet: true } stated ? stated.Entry() : null);
        var (globalId, axes) = (member[0].String() ?? "", AxesOf(member, end - start, relation));
        bars[member.Id] = new(member.Id, globalId, member[2].String() ?? globalId, start, (end - start).Length, axes, kind)
        {
            Material = material,
            Section = profile is { } entry ? sections.Read(entry) : null,
        };
    }

    // Unconfirmed: IFC2X3 has no Axis. Z is taken from the profile's orientation, or else from the member's placement.
    private Axes AxesOf(StepEntity member, Vec3 along, StepEntity? profileRelation)
    {
        var orientation = member[8].IsSet ? member[8] : profileRelation?[7];
        var up = orientation is { Kind: StepKind.Reference } direction ? Coordinates.Direction(direction) : Vec3.UnitZ;
        var axes = Axes.From(along, source.PlacementOf(member).Direction(up));
        var angle = orientation is { Kind: StepKind.Typed } turn ? source.Coordinates.Angle(turn) : 0;
        return Axes.From(along, axes.Z * Math.Cos(angle) - axes.Y * Math.Sin(angle));
    }

    private void ReadJoint(StepEntity relation)
    {
        if (!bars.TryGetValue(relation[4].Id(), out var bar))
        {
            return;
        }

        if (!Nodes.TryGetValue(relation[5].Id(), out var node))
        {
            if (relation[5].Entity()[7].IsSet)
            {
                source.AddGap(new("a support along a line is left out", "ein Linienlager bleibt unberücksichtigt"), bar.Id);
            }

            return;
        }

        if (relation[7].IsSet)
        {
            source.AddGap(
                new("the slip or failure of a joint is left out", "Schlupf oder Ausfall eines Anschlusses bleibt unberücksichtigt"),
                bar.Id);
        }

        var xMm = Math.Clamp(bar.XOf(PointOnBar(relation, bar) ?? node.At), 0, bar.LengthMm);
        xMm = xMm < SamePlaceMm ? 0 : xMm > bar.LengthMm - SamePlaceMm ? bar.LengthMm : xMm;
        var release = ReadRestraint(relation[6], source.Turned(bar.Axes, relation[9]), bar.Id);
        bars[bar.Id] = bar with { Joints = [.. bar.Joints, new(node.Id, xMm, release)] };
    }

    // An eccentric connection names its place on the member. Exporters differ in its coordinates, so it counts only if it is on the bar.
    private Vec3? PointOnBar(StepEntity relation, AnalysisBar bar)
    {
        var geometry = relation[10].OptionalEntity();
        var stated = geometry?[0].OptionalEntity() is not { } item ? (StepValue?)null
            : item.Type == "IFCVERTEXPOINT" ? item[0] : item.Type == "IFCCARTESIANPOINT" ? geometry[0] : null;
        var point = stated is { } reference
            ? source.PlacementOf(relation[4].Entity()).Point(source.Coordinates.Point(reference))
            : (Vec3?)null;
        var at = Nodes[relation[5].Id()].At;
        return point is { } on && bar.DistanceTo(on) <= SamePlaceMm && (on - at).Length <= bar.DistanceTo(at) + bar.LengthMm / 4
            ? on
            : null;
    }

    // Rigid is TRUE, or -1 in IFC2X3. A plane model leaves the three freedoms out of its plane unset, and those are held.
    private Restraint? ReadRestraint(StepValue reference, Axes axes, int itemId)
    {
        if (!reference.IsSet)
        {
            return null;
        }

        var condition = reference.Entity("IFCBOUNDARYNODECONDITION");
        var unset = Enumerable.Range(0, 6).Where(i => !condition[i + 1].IsSet).ToList();
        var isPlane = source.IsPlane && unset is [1, 3, 5] or [2, 3, 4] or [0, 4, 5];
        if (unset.Count > 0 && !isPlane)
        {
            source.AddGap(
                new("a stiffness that is not stated is taken as free", "eine nicht angegebene Steifigkeit gilt als frei"),
                itemId);
        }

        return new([.. Enumerable.Range(0, 6).Select(i => condition[i + 1].Content switch
        {
            { IsSet: false } => isPlane ? double.PositiveInfinity : 0,
            { Kind: StepKind.Enumeration } flag => flag.Flag() ? double.PositiveInfinity : 0,
            var number => number.Number() switch
            {
                0 => 0,
                -1 or >= 1e15 => double.PositiveInfinity,
                < 0 => throw condition.Fault(new("has a negative stiffness", "hat eine negative Steifigkeit")),
                var spring => spring * source.Readers.Units.Factor(i < 3 ? Measure.Spring : Measure.RotationalSpring),
            },
        })], axes);
    }

    private void ReadAssignment(StepEntity relation)
    {
        foreach (var id in AnalysisSource.IdsIn(relation[4]))
        {
            Link(id, relation[6].Id());
            Link(relation[6].Id(), id);
        }
    }

    private void Link(int barId, int elementId)
    {
        if (bars.TryGetValue(barId, out var bar))
        {
            bars[barId] = bar with { ElementIds = [.. bar.ElementIds, elementId] };
        }
    }

    // Some exporters write no relations, and mean that ends at one place are joined. New nodes get negative numbers.
    private void JoinLooseEnds()
    {
        var nodeAt = Nodes.Values.OrderBy(node => node.Id).DistinctBy(node => Cell(node.At)).ToDictionary(node => Cell(node.At));
        foreach (var bar in bars.Values.OrderBy(bar => bar.Id).ToList())
        {
            foreach (var xMm in new[] { 0, bar.LengthMm }.Where(end => bar.Joints.All(joint => joint.XMm != end)))
            {
                if (!nodeAt.TryGetValue(Cell(bar.At(xMm)), out var node))
                {
                    node = new(-Nodes.Count - 1, bar.At(xMm), Axes.Global, null);
                    (Nodes[node.Id], nodeAt[Cell(node.At)]) = (node, node);
                }

                if (bar.Joints.All(joint => joint.NodeId != node.Id))
                {
                    bars[bar.Id] = bars[bar.Id] with { Joints = [.. bars[bar.Id].Joints, new(node.Id, xMm, null)] };
                }
            }
        }
    }
}

using IfcTimberCheck.IfcImport.Bodies;
using IfcTimberCheck.IfcImport.Model;
using IfcTimberCheck.IfcImport.Step;

namespace IfcTimberCheck.IfcImport.Analysis;

/// <summary>
/// What the readers of an analysis model share: its entities, their topology and units, and the list of what was left out.
/// </summary>
internal sealed class AnalysisSource
{
    private readonly IfcModel model;
    private readonly List<StepEntry> entries;
    private Transform shared;

    public AnalysisSource(IfcModel model, StepEntry analysisModel)
    {
        (this.model, Coordinates) = (model, new(model.Readers.Units));
        entries = File.OfType(type => type is "IFCRELCONNECTSWITHECCENTRICITY" or "IFCRELASSOCIATESMATERIAL"
            || type.Contains("STRUCTURAL", StringComparison.Ordinal)
            || type.EndsWith("PROFILEPROPERTIES", StringComparison.Ordinal)
            || type.StartsWith("IFCRELASSIGNSTO", StringComparison.Ordinal));
        shared = Transform.Identity with { Origin = -model.OriginMm };
        Guarded(analysisModel, entity =>
        {
            IsPlane = entity[5].Word() is "IN_PLANE_LOADING_2D" or "OUT_PLANE_LOADING_2D";
            var world = new Placements(Coordinates).Resolve(entity[9].OptionalEntity());
            shared = world with { Origin = world.Origin - model.OriginMm };
        });
    }

    public ElementReaders Readers => model.Readers;

    public StepFile File => Readers.File;

    public Coordinates Coordinates { get; }

    public List<AnalysisGap> Gaps { get; } = [];

    public bool IsPlane { get; private set; }

    public bool IsIfc2x3 => model.Schema == IfcSchema.Ifc2x3;

    /// <summary>Notes what was left out or simplified at some bars and nodes; with none, it may touch any.</summary>
    public void AddGap(Text cause, params IReadOnlyList<int> itemIds) => Gaps.Add(new(cause, itemIds));

    public static IEnumerable<int> IdsIn(StepValue list) => [.. Enumerable.Range(0, list.Count).Select(i => list[i].Id())];

    /// <summary>The first item of a product's representations whose type is wanted.</summary>
    public static StepEntity? Topology(StepEntity product, params string[] types) =>
        (from representation in product[6].IsSet ? EntitiesIn(product[6].Entity()[2]) : []
         from item in EntitiesIn(representation[3])
         where types.Contains(item.Type)
         select item).FirstOrDefault();

    public static IEnumerable<StepEntity> EntitiesIn(StepValue list) => Enumerable.Range(0, list.Count).Select(i => list[i].Entity());

    /// <summary>Reads each entity whose type begins with one of the given names. A damaged one becomes a gap.</summary>
    public void ForEach(Action<StepEntity> read, params string[] types)
    {
        foreach (var entry in entries.Where(
            entry => Array.Exists(types, type => File.TypeOf(entry).StartsWith(type, StringComparison.Ordinal))))
        {
            Guarded(entry, read);
        }
    }

    public Transform PlacementOf(StepEntity product) => product[5].IsSet ? Readers.Bodies.PlacementOf(product) : shared;

    /// <summary>The directions that count as global for an item: those of its placement, and in IFC2X3 those of the world.</summary>
    public Axes GlobalAxes(StepEntity product) => IsIfc2x3 ? Axes.Global : LocalAxes(product);

    public Axes LocalAxes(StepEntity product) =>
        PlacementOf(product) is var placement ? new(placement.X, placement.Y, placement.Z) : default;

    /// <summary>An IfcAxis2Placement3D within other axes; those themselves where it is unset.</summary>
    public Axes Turned(Axes axes, StepValue placement) =>
        Coordinates.Placement(placement) is var turn ? new(axes.ToGlobal(turn.X), axes.ToGlobal(turn.Y), axes.ToGlobal(turn.Z)) : default;

    public Vec3? PointOf(StepEntity product) => Topology(product, "IFCVERTEXPOINT") is { } vertex
        ? PlacementOf(product).Point(Coordinates.Point(vertex[0]))
        : IsIfc2x3 && product[5].IsSet ? PlacementOf(product).Origin : null;

    public (Vec3 Start, Vec3 End, bool IsStraight)? EdgeOf(StepEntity product)
    {
        var edge = Topology(product, "IFCEDGE", "IFCEDGECURVE", "IFCORIENTEDEDGE");
        if (edge is null)
        {
            return null;
        }

        var (placement, (start, end, curve)) = (PlacementOf(product), Ends(edge));
        var isStraight = curve is null || curve.Type == "IFCLINE" || (curve.Type == "IFCPOLYLINE" && curve[0].Count == 2)
            || (curve.Type == "IFCTRIMMEDCURVE" && curve[0].Entity().Type == "IFCLINE");
        return (placement.Point(start), placement.Point(end), isStraight);
    }

    /// <summary>The corners of a face's first bound, and the normal of its plane. Openings are left out.</summary>
    public (Vec3[] Corners, Axes? Plane)? FaceOf(StepEntity product)
    {
        if (Topology(product, "IFCFACESURFACE", "IFCFACE", "IFCADVANCEDFACE") is not { } face)
        {
            return null;
        }

        var bound = EntitiesIn(face[0]).FirstOrDefault(one => one.Type == "IFCFACEOUTERBOUND") ?? face[0][0].Entity();
        var loop = bound[0].Entity();
        var corners = loop.Type == "IFCPOLYLOOP" ? Coordinates.Points(loop[0]) : [.. EntitiesIn(loop[0]).Select(edge => Ends(edge).Start)];
        var plane = face[1].OptionalEntity() is { Type: "IFCPLANE" } surface ? Turned(LocalAxes(product), surface[0]) : (Axes?)null;
        return (PlacementOf(product).Move(corners), plane);
    }

    /// <summary>Three attributes in a row, of which an unset one is zero.</summary>
    public Vec3 Vector(StepEntity entity, int first, Measure measure)
    {
        var vector = new Vec3(Number(first), Number(first + 1), Number(first + 2)) * Readers.Units.Factor(measure);
        return double.IsFinite(vector.Length) ? vector : throw entity.Unexpected(new("a load", "Last"));

        double Number(int attribute) => entity[attribute].OptionalNumber() ?? 0;
    }

    private (Vec3 Start, Vec3 End, StepEntity? Curve) Ends(StepEntity edge)
    {
        var (inner, forwards) = edge.Type == "IFCORIENTEDEDGE" ? (edge[2].Entity("IFCEDGE"), edge[3].Flag()) : (edge, true);
        var (a, b) = (Coordinates.Point(inner[0].Entity()[0]), Coordinates.Point(inner[1].Entity()[0]));
        return (forwards ? a : b, forwards ? b : a, inner.Type == "IFCEDGECURVE" ? inner[2].Entity() : null);
    }

    private void Guarded(StepEntry entry, Action<StepEntity> read)
    {
        try
        {
            read(File.Decode(entry));
        }
        catch (StepFault fault)
        {
            var place = fault.Problem.Message;
            AddGap(Text.Of($"a part of it is unreadable ({place})", $"ein Teil ist nicht lesbar ({place})"));
        }
    }
}

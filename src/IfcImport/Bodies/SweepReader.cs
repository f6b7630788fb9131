using IfcTimberCheck.IfcImport.Geometry;
using IfcTimberCheck.IfcImport.Step;

namespace IfcTimberCheck.IfcImport.Bodies;

/// <summary>Solids that a profile sweeps out: extruded, revolved or led along a curve. The CSG primitives are such solids too.</summary>
internal sealed class SweepReader(Coordinates coordinates, CurveReader curves, Prisms prisms, Budget budget)
{
    private readonly ProfileReader profiles = new(coordinates, curves, budget);

    public Shape Extruded(StepEntity solid)
    {
        var (position, direction) = (coordinates.Placement(solid[1]), Coordinates.Direction(solid[2]));
        var end = position with { Origin = position.Point(direction * coordinates.Size(solid[3])) };
        var solids = Sweep(solid, [position, end], solid[4].OptionalEntity());
        return new(solids, [position.Direction(direction)]);
    }

    public Shape Revolved(StepEntity solid)
    {
        var (position, axis) = (coordinates.Placement(solid[1]), solid[2].Entity("IFCAXIS1PLACEMENT"));
        var (centre, about) = (coordinates.Point(axis[0]), Coordinates.OptionalDirection(axis[1]) ?? Vec3.UnitZ);
        var angle = Math.Clamp(coordinates.Angle(solid[3]), -Math.Tau, Math.Tau);
        var radius = profiles.Read(solid[0].Entity()).SelectMany(part => part.Points).Max(point => (point - centre).Across(about).Length);
        var stations = new Transform[Arcs.Chords(radius, angle) + 1];
        for (var i = 0; i < stations.Length; i++)
        {
            var (sin, cos) = Math.SinCos(angle * i / (stations.Length - 1));
            stations[i] = position * new Transform(Turn(Vec3.UnitX), Turn(Vec3.UnitY), Turn(Vec3.UnitZ), centre - Turn(centre));

            Vec3 Turn(Vec3 v) => v + v.Across(about) * (cos - 1) + about.Cross(v) * sin;
        }

        return new(Sweep(solid, stations, solid[4].OptionalEntity()), []);
    }

    /// <summary>The profile's X axis follows the fixed reference, or the normal of the reference surface.</summary>
    public Shape AlongCurve(StepEntity solid)
    {
        var (position, guide) = (coordinates.Placement(solid[1]), solid[5].Entity());
        Func<Vec3, Vec3> across = guide.Type switch
        {
            "IFCDIRECTION" when Coordinates.Direction(solid[5]) is var reference => _ => reference,
            "IFCPLANE" when coordinates.Placement(guide[0]).Z is var normal => _ => normal,
            "IFCSURFACEOFLINEAREXTRUSION" when coordinates.Placement(guide[1]).Direction(Coordinates.Direction(guide[2])) is var ruling =>
                tangent => tangent.Cross(ruling),
            _ => throw guide.Unexpected(new("a plane or an extruded surface", "Ebene oder Extrusionsfläche")),
        };
        var stations = Stations(solid, Directrix(solid, solid[2]), (tangent, _) => across(tangent));
        return new(Sweep(solid, Array.ConvertAll(stations, station => position * station), endProfile: null), []);
    }

    public Shape Disk(StepEntity solid)
    {
        var (outer, inner) = (coordinates.Size(solid[1]), coordinates.LengthOrZero(solid[2]));
        var disk = Polygon.Of([Arcs.Ellipse(outer, outer), Arcs.Ellipse(inner, inner)]) ?? throw NoVolume(solid);
        var stations = Stations(solid, Directrix(solid, solid[0]), (tangent, before) => Axes.From(tangent, before).Z);
        return new([Loft(solid, disk, disk, stations)], []);
    }

    public Shape Primitive(StepEntity solid)
    {
        var position = coordinates.Placement(solid[0]);
        var isRound = solid.Type is "IFCRIGHTCIRCULARCYLINDER" or "IFCRIGHTCIRCULARCONE";
        var (first, second) = (coordinates.Size(solid[1]), coordinates.Size(solid[2]));
        var ring = isRound ? Arcs.Ellipse(second, second) : [Vec3.Zero, new(first, 0, 0), new(first, second, 0), new(0, second, 0)];
        var foot = Polygon.Of([ring]) ?? throw NoVolume(solid);
        var top = position with { Origin = position.Point(Vec3.UnitZ * (isRound ? first : coordinates.Size(solid[3]))) };
        if (solid.Type is "IFCRIGHTCIRCULARCONE" or "IFCRECTANGULARPYRAMID")
        {
            top = new(Vec3.Zero, Vec3.Zero, top.Z, isRound ? top.Origin : top.Point(new(first / 2, second / 2, 0)));
        }

        return new([Loft(solid, foot, foot, [position, top])], isRound ? [position.Z] : []);
    }

    /// <summary>A prism on a ring in the XY plane of <paramref name="position"/>, between two heights.</summary>
    public Solid Prism(StepEntity source, Vec3[] ring, Transform position, double fromMm, double toMm)
    {
        var outline = Polygon.Of([ring], facing: Vec3.UnitZ) ?? throw NoVolume(source);
        return Loft(source, outline, outline, [At(fromMm), At(toMm)]);

        Transform At(double z) => position with { Origin = position.Point(Vec3.UnitZ * z) };
    }

    public static StepFault NoVolume(StepEntity solid) => solid.Fault(new("encloses no volume", "umschließt kein Volumen"));

    // On any other curve than a line, a conic or a polyline the parameters are ignored: exporters disagree on them, and mean the whole.
    private Vec3[] Directrix(StepEntity solid, StepValue reference)
    {
        var curve = reference.Entity();
        if (solid[3].IsSet && solid[4].IsSet && curve.Type is "IFCLINE" or "IFCCIRCLE" or "IFCELLIPSE")
        {
            return curves.Piece(curve, solid[3], solid[4]);
        }

        var points = curves.Read(curve);
        if (curve.Type != "IFCPOLYLINE")
        {
            return points;
        }

        var last = points.Length - 1;
        var (from, to) = (Math.Clamp(solid[3].OptionalNumber() ?? 0, 0, last), Math.Clamp(solid[4].OptionalNumber() ?? last, 0, last));
        return [At(from), .. points.Where((_, i) => i > from && i < to), At(to)];

        Vec3 At(double t) => points[(int)t] + (points[(int)Math.Ceiling(t)] - points[(int)t]) * (t - (int)t);
    }

    /// <summary>The profile's place at each point of a path, mitred at the corners.</summary>
    /// <param name="across">The profile's X axis, roughly, from the tangent and the X axis so far.</param>
    private static Transform[] Stations(StepEntity solid, Vec3[] points, Func<Vec3, Vec3, Vec3> across)
    {
        Vec3[] path = [.. points.Where((point, i) => i == 0 || (point - points[i - 1]).Length > 0.01)];
        var stations = new Transform[path.Length > 1 ? path.Length : throw NoVolume(solid)];
        var x = Vec3.UnitZ;
        for (var i = 0; i < path.Length; i++)
        {
            var (before, after) = (Chord(Math.Max(i - 1, 0)), Chord(Math.Min(i, path.Length - 2)));
            var mitre = before + after;
            x = across(before, x).Across(before).Unit();
            stations[i] = mitre.Length > 0.1 && x.Length > 0.5
                ? new(OnMitre(x), OnMitre(before.Cross(x)), before, path[i])
                : throw solid.Fault(new("turns back on itself or has no orientation", "kehrt in sich um oder hat keine Ausrichtung"));

            Vec3 OnMitre(Vec3 v) => v - before * (v.Dot(mitre) / before.Dot(mitre));
        }

        return stations;

        Vec3 Chord(int i) => (path[i + 1] - path[i]).Unit();
    }

    private List<Solid> Sweep(StepEntity solid, ReadOnlySpan<Transform> stations, StepEntity? endProfile)
    {
        var starts = profiles.Read(solid[0].Entity());
        var ends = endProfile is null ? starts : profiles.Read(endProfile);
        var solids = new List<Solid>(starts.Count);
        for (var i = 0; i < starts.Count; i++)
        {
            solids.Add(ends.Count == starts.Count && ends[i].RingEnds.AsSpan().SequenceEqual(starts[i].RingEnds)
                ? Loft(solid, starts[i], ends[i], stations)
                : throw solid.Fault(new("joins two profiles with unlike corners", "verbindet zwei Profile mit ungleichen Ecken")));
        }

        return solids;
    }

    private Solid Loft(StepEntity solid, Polygon start, Polygon end, ReadOnlySpan<Transform> stations)
    {
        var (count, last) = (start.Points.Length, stations.Length - 1);
        budget.Spend(2L * count * stations.Length);
        var vertices = new Vec3[count * stations.Length];
        for (var station = 0; station <= last; station++)
        {
            var share = (double)station / last;
            for (var i = 0; i < count; i++)
            {
                vertices[station * count + i] = stations[station].Point(start.Points[i] + (end.Points[i] - start.Points[i]) * share);
            }
        }

        var isRing = (vertices[0] - vertices[^count]).Length < 1e-3 && (vertices[count / 2] - vertices[^(count - count / 2)]).Length < 1e-3;
        var triangles = end == start && stations.Length == 2 && !isRing
            ? prisms.TrianglesOf(solid, start, static (solid, profile) => Triangles(solid, profile, profile, last: 1, isRing: false))
            : Triangles(solid, start, end, last, isRing);
        return new(Shells.Outward(new(vertices, triangles)) ?? throw NoVolume(solid), [], []);
    }

    private static int[] Triangles(StepEntity solid, Polygon start, Polygon end, int last, bool isRing)
    {
        var count = start.Points.Length;
        using var loan = new Scratch<int>(out var triangles);
        for (var station = 0; station < last; station++)
        {
            AddSides(triangles, start.RingEnds, station * count, isRing && station == last - 1 ? 0 : (station + 1) * count);
        }

        if (!isRing)
        {
            var cap = Cap(solid, start);
            triangles.AddRange(Shells.Reversed(cap));
            foreach (var point in end == start ? cap : Cap(solid, end))
            {
                triangles.Add(point + last * count);
            }
        }

        return [.. triangles];
    }

    private static void AddSides(List<int> triangles, int[] ringEnds, int near, int far)
    {
        var first = 0;
        foreach (var end in ringEnds)
        {
            for (var point = first; point < end; point++)
            {
                var next = point + 1 == end ? first : point + 1;
                triangles.AddRange([near + point, near + next, far + next, near + point, far + next, far + point]);
            }

            first = end;
        }
    }

    // Triangles that face down can come only from an outline that crosses itself.
    private static int[] Cap(StepEntity solid, Polygon profile)
    {
        const double Tolerated = 0.01;
        var (cap, points, backwards) = (profile.Triangulate(), profile.Points, 0.0);
        for (var i = 0; i < cap.Length; i += 3)
        {
            backwards -= Math.Min(0, EarClipping.Turn(points[cap[i]], points[cap[i + 1]], points[cap[i + 2]]) / 2);
        }

        return backwards <= Tolerated * profile.Area.Z
            ? cap
            : throw solid.Fault(new("has an outline that crosses itself", "hat einen Umriss, der sich selbst schneidet"));
    }
}

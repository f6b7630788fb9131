using IfcTimberCheck.IfcImport.Geometry;
using IfcTimberCheck.IfcImport.Step;

namespace IfcTimberCheck.IfcImport.Bodies;

/// <summary>Solids in the coordinates of their representation, with the directions that their edges are likely to have.</summary>
internal sealed record Shape(List<Solid> Solids, List<Vec3> Hints)
{
    private const int MostHints = 12;

    /// <param name="isSpent">The other shape is not used again.</param>
    public void Add(Shape shape, Transform? placement = null, bool isSpent = false)
    {
        foreach (var solid in shape.Solids)
        {
            Solids.Add(placement?.Apply(solid, isSpent) ?? solid);
        }

        foreach (var hint in shape.Hints)
        {
            AddHint(placement?.Direction(hint) ?? hint);
        }
    }

    public void AddHint(Vec3 direction)
    {
        direction = direction.Unit();
        foreach (var known in Hints)
        {
            if (known.Cross(direction).Length < 1e-9)
            {
                return;
            }
        }

        if (Hints.Count < MostHints)
        {
            Hints.Add(direction);
        }
    }
}

/// <summary>The content of an IfcRepresentationMap, and what each use of it takes from a <see cref="Budget"/>.</summary>
internal sealed record MappedShape(Shape Shape, Transform Origin, long Cost);

/// <summary>Reads the items of representations. One reader serves one element or one shared map, on one thread.</summary>
internal sealed class ShapeReader
{
    private readonly Coordinates coordinates;
    private readonly Budget budget;
    private readonly CurveReader curves;
    private readonly SweepReader sweeps;
    private readonly FaceReader faces;
    private readonly Func<StepValue, MappedShape>? sharedMaps;
    private Dictionary<int, MappedShape>? ownMaps;

    /// <param name="sharedMaps">Gives the maps that elements share; without it, this reader reads maps itself.</param>
    public ShapeReader(Coordinates coordinates, Prisms prisms, Budget budget, Func<StepValue, MappedShape>? sharedMaps)
    {
        (this.coordinates, this.budget, this.sharedMaps) = (coordinates, budget, sharedMaps);
        curves = new(coordinates, budget);
        sweeps = new(coordinates, curves, prisms, budget);
        faces = new(coordinates, budget);
    }

    public Shape Read(StepEntity representation)
    {
        var (shape, loose) = (new Shape(new(1), new(1)), new List<Mesh>(0));
        StepEntity? firstLoose = null;
        var isOfSolids = Representations.IsOfSolids(representation);
        if (isOfSolids && representation[3].Count == 0)
        {
            throw SweepReader.NoVolume(representation);
        }

        foreach (var reference in representation[3])
        {
            var item = reference.Entity();
            budget.Spend(1);
            if (item.Type == "IFCMAPPEDITEM")
            {
                var map = Mapped(item[0]);
                shape.Add(map.Shape, coordinates.Operator(item[1]) * map.Origin);
            }
            else if (FaceReader.Reads(item.Type) && !item.Type.EndsWith("WITHVOIDS", StringComparison.Ordinal))
            {
                AddShells(item, shape.Solids, loose);
                firstLoose ??= loose.Count > 0 ? item : null;
            }
            else if (isOfSolids || !IsDrawing(item.Type))
            {
                shape.Add(Item(item));
            }
        }

        if (firstLoose is not null)
        {
            shape.Solids.AddRange(Closed(firstLoose, loose, mayBeSheets: shape.Solids.Count > 0));
        }

        return shape;
    }

    public MappedShape ReadMap(StepEntity map)
    {
        using var visit = budget.Enter(map);
        var before = budget.Spent;
        return new(Read(map[1].Entity("IFCSHAPEREPRESENTATION")), coordinates.Placement(map[0]), budget.Spent - before);
    }

    /// <summary>Gives each solid those of the voids that can reach it.</summary>
    public void Subtract(List<Solid> solids, List<Solid> voids)
    {
        const double TouchMm = 1e-3;
        budget.Spend((long)solids.Count * voids.Count);
        var reaches = voids.ConvertAll(cut => Shells.Bounds(cut));
        for (var i = 0; i < solids.Count; i++)
        {
            var bounds = Shells.Bounds(solids[i]).Grow(-TouchMm);
            var near = voids.Where((_, cut) => bounds.Overlaps(reaches[cut])).ToList();
            budget.Spend(solids.Count > 1 ? near.Sum(TrianglesOf) : 0);
            solids[i] = solids[i] with { Voids = [.. solids[i].Voids, .. near] };
        }
    }

    private static long TrianglesOf(Solid solid) => solid.Shell.Triangles.Length / 3 + solid.Voids.Sum(TrianglesOf);

    private static bool IsDrawing(string type) => type is "IFCGEOMETRICSET" or "IFCGEOMETRICCURVESET" or "IFCPOLYLINE" or "IFCCIRCLE"
        or "IFCINDEXEDPOLYCURVE" or "IFCCOMPOSITECURVE" or "IFCTRIMMEDCURVE" or "IFCCARTESIANPOINT" or "IFCBOUNDINGBOX"
        or "IFCANNOTATIONFILLAREA" or "IFCTEXTLITERAL" or "IFCTEXTLITERALWITHEXTENT";

    private static List<Solid> Closed(StepEntity item, List<Mesh> meshes, bool mayBeSheets = false) => ShellRepair.Close(meshes) switch
    {
        null => throw item.Fault(new("is not a closed shell", "ist keine geschlossene Hülle")),
        [] when !mayBeSheets => throw SweepReader.NoVolume(item),
        var solids => solids,
    };

    private void AddShells(StepEntity item, List<Solid> solids, List<Mesh> loose)
    {
        foreach (var mesh in faces.Read(item))
        {
            if (Shells.SolidsOf(mesh) is { } closed)
            {
                solids.AddRange(closed);
            }
            else
            {
                loose.Add(mesh);
            }
        }
    }

    private MappedShape Mapped(StepValue reference)
    {
        if ((sharedMaps?.Invoke(reference) ?? ownMaps?.GetValueOrDefault(reference.Id())) is { } known)
        {
            budget.Spend(known.Cost);
            return known;
        }

        var map = ReadMap(reference.Entity("IFCREPRESENTATIONMAP"));
        return (ownMaps ??= [])[reference.Id()] = map;
    }

    private Shape Item(StepEntity item)
    {
        using var visit = budget.Enter(item);
        return item.Type switch
        {
            "IFCEXTRUDEDAREASOLID" or "IFCEXTRUDEDAREASOLIDTAPERED" => sweeps.Extruded(item),
            "IFCREVOLVEDAREASOLID" or "IFCREVOLVEDAREASOLIDTAPERED" => sweeps.Revolved(item),
            "IFCFIXEDREFERENCESWEPTAREASOLID" or "IFCSURFACECURVESWEPTAREASOLID" => sweeps.AlongCurve(item),
            "IFCSWEPTDISKSOLID" or "IFCSWEPTDISKSOLIDPOLYGONAL" => sweeps.Disk(item),
            "IFCBLOCK" or "IFCRECTANGULARPYRAMID" or "IFCRIGHTCIRCULARCYLINDER" or "IFCRIGHTCIRCULARCONE" => sweeps.Primitive(item),
            "IFCCSGSOLID" => Item(item[0].Entity()),
            "IFCBOOLEANRESULT" or "IFCBOOLEANCLIPPINGRESULT" => Boolean(item),
            _ when FaceReader.Reads(item.Type) => Faceted(item),
            _ => throw item.Unexpected(new("a solid", "Körper")),
        };
    }

    private Shape Faceted(StepEntity item)
    {
        var shells = faces.Read(item);
        var outer = item.Type.EndsWith("WITHVOIDS", StringComparison.Ordinal) ? 1 : shells.Count;
        var solids = Closed(item, shells[..outer]);
        Subtract(solids, [.. shells.Skip(outer).SelectMany(cavity => Closed(item, [cavity]))]);
        return new(solids, []);
    }

    // A member with hundreds of cuts is a chain of as many results, so the chain is walked and not recursed into.
    private Shape Boolean(StepEntity result)
    {
        var (chain, seen) = (new Stack<StepEntity>(), new HashSet<int>());
        for (; result.Type is "IFCBOOLEANRESULT" or "IFCBOOLEANCLIPPINGRESULT"; result = result[1].Entity())
        {
            chain.Push(seen.Add(result.Id) ? result : throw result.Cycle());
            budget.Spend(1 + chain.Count / 100);
        }

        var shape = Item(result);
        foreach (var step in chain)
        {
            var operand = step[2].Entity();
            var isHalfSpace = operand.Type is "IFCHALFSPACESOLID" or "IFCBOXEDHALFSPACE" or "IFCPOLYGONALBOUNDEDHALFSPACE";
            switch (step[0].Word())
            {
                case "UNION":
                    shape.Add(Item(operand));
                    break;
                case "DIFFERENCE" when isHalfSpace:
                    Clip(shape.Solids, operand);
                    break;
                case "DIFFERENCE":
                    Subtract(shape.Solids, Item(operand).Solids);
                    break;
                default:
                    throw step.Unexpected(new("a union or a difference", "Vereinigung oder Differenz"));
            }
        }

        return shape;
    }

    private void Clip(List<Solid> solids, StepEntity halfSpace)
    {
        // With the agreement flag set, the normal points away from the half-space.
        var plane = coordinates.Placement(halfSpace[0].Entity("IFCPLANE")[0]);
        var cut = new HalfSpace(plane.Origin, halfSpace[1].Flag() ? -plane.Z : plane.Z);
        if (halfSpace.Type == "IFCPOLYGONALBOUNDEDHALFSPACE")
        {
            var (position, bounds) = (coordinates.Placement(halfSpace[2]), Shells.Bounds([.. solids]));
            var (middle, reach) = (position.ToLocal(bounds.Centre).Z, bounds.Size.Length);
            var prism = sweeps.Prism(halfSpace, curves.Read(halfSpace[3].Entity()), position, middle - reach, middle + reach);
            Subtract(solids, [prism with { Clips = [cut with { Normal = -cut.Normal }] }]);
            return;
        }

        budget.Spend(solids.Count);
        for (var i = 0; i < solids.Count; i++)
        {
            solids[i] = solids[i] with { Clips = [.. solids[i].Clips, cut] };
        }
    }
}

using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using IfcTimberCheck.IfcImport.Geometry;
using IfcTimberCheck.IfcImport.Model;
using IfcTimberCheck.IfcImport.Step;

namespace IfcTimberCheck.IfcImport.Bodies;

/// <summary>Places an element's shape in the model and cuts its openings out. Safe to call from any thread.</summary>
internal sealed class BodyReader
{
    private readonly StepFile file;
    private readonly Coordinates coordinates;
    private readonly Placements placements;
    private readonly Prisms prisms = new();
    private readonly ConcurrentDictionary<int, (MappedShape? Shape, ReadProblem? Problem)> maps = new();

    public BodyReader(StepFile file, IfcUnits units)
    {
        this.file = file;
        coordinates = new(units);
        placements = new(coordinates);
        OriginMm = ChooseOrigin();
    }

    public Vec3 OriginMm { get; }

    /// <summary>From a product's coordinates to the model's.</summary>
    public Transform PlacementOf(StepEntity product)
    {
        var world = placements.Resolve(product[5].OptionalEntity());
        return world with { Origin = world.Origin - OriginMm };
    }

    public BodyReading Read(ElementLinks element)
    {
        if (element.LineProblem is { } problem)
        {
            return new(null, problem, SalvagePlacement(element));
        }

        using var lease = new StepLease();
        Vec3? placed = null;
        try
        {
            var product = file.Decode(element.Entry);
            var placement = PlacementOf(product);
            placed = product[5].IsSet ? placement.Origin : null;
            var reader = new ShapeReader(coordinates, prisms, new Budget(product), SharedMap);
            using var loanOfSolids = new Scratch<Solid>(out var solids);
            using var loanOfHints = new Scratch<Vec3>(out var hints);
            var shape = Fill(new(solids, hints), product, placement, reader);
            if (shape.Solids.Count == 0)
            {
                return new(null, null, placed);
            }

            if (Shells.Bounds(CollectionsMarshal.AsSpan(shape.Solids)).Size.Length > Limits.ElementSizeMm)
            {
                throw product.Fault(new("is larger than the limit of 10 km", "überschreitet die Grenze von 10 km Größe"));
            }

            CutOpenings(element, shape.Solids, reader);
            shape.AddHint(placement.X);
            shape.AddHint(placement.Y);
            shape.AddHint(placement.Z);
            return new(new(shape.Solids.ToArray(), shape.Hints.ToArray()), null, placed);
        }
        catch (StepFault fault)
        {
            return new(null, fault.Problem, placed);
        }
    }

    private static Shape Fill(Shape shape, StepEntity product, Transform placement, ShapeReader reader)
    {
        foreach (var representation in Representations.BodiesOf(product))
        {
            shape.Add(reader.Read(representation), placement, isSpent: true);
        }

        return shape.Solids.TrueForAll(IsInRange)
            ? shape
            : throw product.Fault(new("lies more than 100,000 km away", "liegt mehr als 100.000 km entfernt"));
    }

    private static bool IsInRange(Solid solid)
    {
        // Bounds would lose a NaN.
        var sum = Vec3.Zero;
        foreach (var vertex in solid.Shell.Vertices)
        {
            sum += vertex;
        }

        return double.IsFinite(sum.X + sum.Y + sum.Z) && (solid.Voids.Count == 0 || solid.Voids.All(IsInRange))
            && Shells.Bounds(solid) is { Min.Length: <= Limits.CoordinateMm, Max.Length: <= Limits.CoordinateMm };
    }

    // The openings of a whole, such as a framed wall, go through all its parts.
    private void CutOpenings(ElementLinks element, List<Solid> solids, ShapeReader reader)
    {
        List<Solid>? voids = null;
        for (var host = element; host?.Element is not null; host = host.Parent)
        {
            if (host.OpeningProblem is { } problem)
            {
                throw new StepFault(problem);
            }

            foreach (var entry in host.Openings)
            {
                var opening = file.Decode(entry);
                var shape = ElementClasses.IsOpening(opening.Type)
                    ? Fill(new([], []), opening, PlacementOf(opening), reader)
                    : throw opening.Unexpected(new("an opening", "Öffnung"));
                if (shape.Solids.Count == 0 && !Representations.IsReferenceOnly(opening))
                {
                    throw opening.Fault(new("is an opening without a shape", "ist eine Öffnung ohne Geometrie"));
                }

                (voids ??= []).AddRange(shape.Solids);
            }
        }

        if (voids is not null)
        {
            reader.Subtract(solids, voids);
        }
    }

    // Each is read with a budget of its own, so that its fate does not depend on which element asks first.
    private MappedShape SharedMap(StepValue reference)
    {
        if (!maps.TryGetValue(reference.Id(), out var known))
        {
            var map = reference.Entity("IFCREPRESENTATIONMAP");
            try
            {
                known = (new ShapeReader(coordinates, prisms, new Budget(map), sharedMaps: null).ReadMap(map), null);
            }
            catch (StepFault fault)
            {
                known = (null, fault.Problem);
            }

            maps[map.Id] = known;
        }

        return known.Shape ?? throw new StepFault(known.Problem!);
    }

    private Vec3? SalvagePlacement(ElementLinks element)
    {
        try
        {
            return Placements.MentionedBy(file, element.Entry) is { } entry
                ? placements.Resolve(file.Decode(entry)).Origin - OriginMm
                : null;
        }
        catch (StepFault)
        {
            return null;
        }
    }

    /// <summary>The median of a few bodies, so that one stray element cannot move it. Bodies, because placements may all be zero.</summary>
    private Vec3 ChooseOrigin()
    {
        const int Samples = 7;
        const double NearMm = 1e6;
        var elements = file.OfType(type => ElementClasses.Find(type)?.Category is ElementCategory.Beam or ElementCategory.Column
            or ElementCategory.Member or ElementCategory.Slab or ElementCategory.Wall or ElementCategory.Proxy or ElementCategory.Part);
        var points = new List<Vec3>();
        for (var i = 0; i < elements.Count; i += (elements.Count + Samples - 1) / Samples)
        {
            var reading = Read(new(elements[i].Id, elements[i]));
            if ((reading.Body?.Solids[0].Shell.Vertices[0] ?? reading.PlacementMm) is { } point)
            {
                points.Add(point);
            }
        }

        return points.Count == 0 ? Vec3.Zero : new(Median(point => point.X), Median(point => point.Y), Median(point => point.Z));

        double Median(Func<Vec3, double> axis)
        {
            var sorted = points.Select(axis).OrderBy(Math.Abs).ToList();
            var middle = sorted[(sorted.Count - 1) / 2];
            return Math.Abs(middle) < NearMm ? 0 : Math.Round(middle / 1000) * 1000;
        }
    }
}

using IfcTimberCheck.IfcImport.Step;

namespace IfcTimberCheck.IfcImport.Bodies;

/// <summary>Reads bounded curves as runs of points.</summary>
internal sealed class CurveReader(Coordinates coordinates, Budget budget)
{
    public Vec3[] Read(StepEntity curve)
    {
        using var loan = new Scratch<Vec3>(out var run);
        Add(curve, run);
        return [.. run];
    }

    /// <summary>The piece of a line or conic between two trims. Each is a parameter, or a list of a point, a parameter or both.</summary>
    public Vec3[] Piece(StepEntity curve, StepValue start, StepValue end, bool forwards = true)
    {
        if (curve.Type is "IFCCIRCLE" or "IFCELLIPSE")
        {
            var conic = ConicOf(curve);
            return conic.Between(AngleAt(start), AngleAt(end), forwards);

            double AngleAt(StepValue trim) => PointOf(trim) is { } point ? conic.AngleOf(point) : coordinates.Angle(Parameter(trim));
        }

        var vector = curve.Type == "IFCLINE" ? curve[1].Entity("IFCVECTOR") : throw Unsupported(curve);
        var (origin, step) = (coordinates.Point(curve[0]), Coordinates.Direction(vector[0]) * coordinates.Length(vector[1]));
        return [PointOf(start) ?? origin + step * Parameter(start).Number(), PointOf(end) ?? origin + step * Parameter(end).Number()];

        static StepValue Parameter(StepValue trim) => trim.Kind == StepKind.List ? trim[0] : trim;
    }

    public static Vec3 Pick(Vec3[] points, StepValue index) => index.Integer() is var number && number >= 1 && number <= points.Length
        ? points[number - 1]
        : throw index.Owner.Fault(Text.Of($"asks for point {number} of {points.Length}", $"verlangt Punkt {number} von {points.Length}"));

    private static StepFault Unsupported(StepEntity curve) =>
        curve.Unexpected(new("a curve of lines and arcs", "Kurve aus Geraden und Bögen"));

    private void Add(StepEntity curve, List<Vec3> run)
    {
        using var visit = budget.Enter(curve);
        var first = run.Count;
        switch (curve.Type)
        {
            case "IFCPOLYLINE":
                foreach (var reference in curve[0])
                {
                    run.Add(coordinates.Point(reference));
                }

                break;
            case "IFCCOMPOSITECURVE" or "IFC2DCOMPOSITECURVE":
                AddSegments(curve, run);
                break;
            default:
                run.AddRange(curve.Type switch
                {
                    "IFCINDEXEDPOLYCURVE" => Indexed(curve).AsSpan(),
                    "IFCTRIMMEDCURVE" => Piece(curve[0].Entity(), curve[1], curve[2], curve[3].Flag()),
                    "IFCCIRCLE" or "IFCELLIPSE" => ConicOf(curve).Between(0, 0, forwards: true),
                    _ => throw Unsupported(curve),
                });
                break;
        }

        Budget.CheckOutline(curve, run.Count - first);
        budget.Spend(run.Count - first);
        if (run.Count - first < 2)
        {
            throw curve.Fault(new("has fewer than two points", "hat weniger als zwei Punkte"));
        }
    }

    private Vec3[] Indexed(StepEntity curve)
    {
        var points = coordinates.PointList(curve[0]);
        using var loan = new Scratch<Vec3>(out var run);
        foreach (var segment in curve[1])
        {
            var indices = segment.Content;
            if (segment.TypeName == "IFCARCINDEX")
            {
                run.AddRange(Arcs.Through(Pick(points, indices[0]), Pick(points, indices[1]), Pick(points, indices[2])));
            }
            else
            {
                foreach (var index in segment.TypeName is "IFCLINEINDEX" or null ? indices : throw Unsupported(curve))
                {
                    run.Add(Pick(points, index));
                }
            }

            Budget.CheckOutline(curve, run.Count);
        }

        return run.Count == 0 ? points : [.. run];
    }

    private void AddSegments(StepEntity curve, List<Vec3> run)
    {
        const double MeetsMm = 0.01;
        var first = run.Count;
        foreach (var reference in curve[0])
        {
            using var lease = new StepLease();
            var (segment, start) = (reference.Entity("IFCCOMPOSITECURVESEGMENT"), run.Count);
            Add(segment[2].Entity(), run);
            var forwards = segment[1].Flag();

            // Exporters get the sense wrong now and then; where only the other end meets, that end is meant.
            var (near, far) = forwards ? (run[start], run[^1]) : (run[^1], run[start]);
            if (start > first && (near - run[start - 1]).Length > MeetsMm && (far - run[start - 1]).Length <= MeetsMm)
            {
                forwards = !forwards;
            }

            if (!forwards)
            {
                run.Reverse(start, run.Count - start);
            }
        }
    }

    // A point is preferred to a parameter, because it cannot be in the wrong unit of angle.
    private Vec3? PointOf(StepValue trim)
    {
        for (var i = 0; trim.Kind == StepKind.List && i < trim.Count; i++)
        {
            if (trim[i].Kind == StepKind.Reference)
            {
                return coordinates.Point(trim[i]);
            }
        }

        return null;
    }

    private Conic ConicOf(StepEntity curve) =>
        new(coordinates.Placement(curve[0]), coordinates.Size(curve[1]), coordinates.Size(curve[curve.Type == "IFCELLIPSE" ? 2 : 1]));

    private readonly record struct Conic(Transform Position, double XMm, double YMm)
    {
        public double AngleOf(Vec3 point) => Math.Atan2(Position.ToLocal(point).Y / YMm, Position.ToLocal(point).X / XMm);

        /// <summary>Equal angles mean the full turn.</summary>
        public Vec3[] Between(double start, double end, bool forwards)
        {
            var sweep = (forwards ? end - start : start - end) % Math.Tau;
            sweep += sweep < 1e-7 ? Math.Tau : 0;
            return Arcs.Sample(Position.Origin, Position.X * XMm, Position.Y * YMm, start, forwards ? sweep : -sweep);
        }
    }
}

using IfcTimberCheck.IfcImport.Model;
using IfcTimberCheck.IfcImport.Step;

namespace IfcTimberCheck.IfcImport.Bodies;

/// <summary>Lengths, points, directions and axes, in millimetres. What is given in two dimensions lies at Z = 0.</summary>
internal sealed class Coordinates(IfcUnits units)
{
    private const double Parallel = 1e-9;

    public static Vec3 Direction(StepValue reference)
    {
        const string Type = "IFCDIRECTION";
        return (reference.PlainTriple(Type) ?? Triple(reference.Entity(Type)[0])).Unit() is { Length: > 0.5 } unit
            ? unit
            : throw reference.Entity().Fault(new("points in no direction", "zeigt in keine Richtung"));
    }

    public static Vec3? OptionalDirection(StepValue reference) => reference.IsSet ? Direction(reference) : null;

    public double Length(StepValue value) => value.Number() * units.LengthMm is var length && Math.Abs(length) <= Limits.CoordinateMm
        ? length
        : throw TooLarge(value.Owner);

    public double LengthOrZero(StepValue value) => value.IsSet ? Length(value) : 0;

    public double Size(StepValue value) =>
        Length(value) is > 0 and var size
            ? size
            : throw value.Owner.Fault(new("has a size of zero or less", "hat ein Maß von null oder weniger"));

    // No exporter means two full turns: beyond that they are degrees in a file that declares radians.
    public double Angle(StepValue value) =>
        value.Number() * units.Factor(Measure.Angle) is var angle && Math.Abs(angle) <= 2 * Math.Tau
            ? angle
            : double.DegreesToRadians(value.Number() % 720);

    public Vec3 Point(StepValue reference)
    {
        const string Type = "IFCCARTESIANPOINT";
        return reference.PlainTriple(Type) * units.LengthMm is { Length: <= Limits.CoordinateMm } point
            ? point
            : PointAt(reference.Entity(Type)[0]);
    }

    public Vec3[] Points(StepValue references)
    {
        var points = new Vec3[references.Count];
        for (var i = 0; i < points.Length; i++)
        {
            points[i] = Point(references[i]);
        }

        return points;
    }

    public Vec3[] PointList(StepValue reference)
    {
        var list = reference.Entity("IFCCARTESIANPOINTLIST");
        var (rows, dimensions) = (list[0], list.Type.EndsWith("3D", StringComparison.Ordinal) ? 3 : 2);
        var points = new Vec3[rows.Count];
        for (var i = 0; i < points.Length; i++)
        {
            points[i] = rows[i].Count >= dimensions ? PointAt(rows[i]) : throw WrongCount(list);
        }

        return points;
    }

    /// <summary>An IfcAxis2Placement2D or 3D; unset means where things are.</summary>
    public Transform Placement(StepValue reference)
    {
        if (!reference.IsSet)
        {
            return Transform.Identity;
        }

        var placement = reference.Entity("IFCAXIS2PLACEMENT");
        var isFlat = placement.Type == "IFCAXIS2PLACEMENT2D";
        var z = isFlat ? Vec3.UnitZ : OptionalDirection(placement[1]) ?? Vec3.UnitZ;
        var x = FirstAxis(z, placement[isFlat ? 1 : 2]);
        return new(x, z.Cross(x), z, Point(placement[0]));
    }

    /// <summary>
    /// An IfcCartesianTransformationOperator, by the schema's function IfcBaseAxis. Its second axis tells the handedness.
    /// </summary>
    public Transform Operator(StepValue reference)
    {
        var map = reference.Entity("IFCCARTESIANTRANSFORMATIONOPERATOR");
        var isFlat = map.Type.Contains("2D", StringComparison.Ordinal);
        var z = isFlat ? Vec3.UnitZ : OptionalDirection(map[4]) ?? Vec3.UnitZ;
        var second = OptionalDirection(map[1]);
        var x = isFlat && !map[0].IsSet && second is { } given ? given.Cross(z) : FirstAxis(z, map[0]);
        var y = z.Cross(x);
        y = y.Dot(second ?? (isFlat ? y : Vec3.UnitY)) < -Parallel ? -y : y;

        var scale = map[3].OptionalNumber() ?? 1;
        return new(
            x * Checked(scale),
            y * Checked(map[isFlat ? 4 : 5].OptionalNumber() ?? scale),
            z * Checked(map[6].OptionalNumber() ?? scale),
            Point(map[2]));

        double Checked(double factor) =>
            Math.Abs(factor) is > 1e-9 and < 1e9
                ? factor
                : throw map.Fault(new("has an impossible scale", "hat einen unmöglichen Maßstab"));
    }

    private static Vec3 FirstAxis(Vec3 z, StepValue reference)
    {
        var x = (OptionalDirection(reference) ?? (Vec3.UnitX.Across(z).Length > Parallel ? Vec3.UnitX : Vec3.UnitY)).Across(z);
        return x.Length > Parallel ? x.Unit() : throw reference.Owner.Fault(new("has two parallel axes", "hat zwei parallele Achsen"));
    }

    private static Vec3 Triple(StepValue numbers) => numbers.Count is 2 or 3
        ? new(numbers[0].Number(), numbers[1].Number(), numbers.Count == 3 ? numbers[2].Number() : 0)
        : throw WrongCount(numbers.Owner);

    private Vec3 PointAt(StepValue numbers) =>
        Triple(numbers) * units.LengthMm is { Length: <= Limits.CoordinateMm } point ? point : throw TooLarge(numbers.Owner);

    private static StepFault WrongCount(StepEntity entity) =>
        entity.Fault(new("has the wrong number of coordinates", "hat die falsche Anzahl Koordinaten"));

    private static StepFault TooLarge(StepEntity entity) =>
        entity.Fault(new("holds a length of more than 100,000 km", "enthält eine Länge von mehr als 100.000 km"));
}

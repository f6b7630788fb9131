using IfcTimberCheck.IfcImport.Step;

namespace IfcTimberCheck.IfcImport.Bodies;

/// <summary>Reads an IfcProfileDef as polygons in the XY plane that face up. Only a composite profile has more than one.</summary>
internal sealed class ProfileReader(Coordinates coordinates, CurveReader curves, Budget budget)
{
    public List<Polygon> Read(StepEntity profile)
    {
        using var visit = budget.Enter(profile);
        switch (profile.Type)
        {
            case "IFCCOMPOSITEPROFILEDEF":
                var parts = new List<Polygon>();
                foreach (var reference in profile[2])
                {
                    parts.AddRange(Read(reference.Entity()));
                }

                return parts.Count > 0 ? parts : throw NoArea(profile);
            case "IFCDERIVEDPROFILEDEF" or "IFCMIRROREDPROFILEDEF":
                return Derived(profile);
            case "IFCARBITRARYCLOSEDPROFILEDEF" or "IFCARBITRARYPROFILEDEFWITHVOIDS":
                List<Vec3[]> rings = [curves.Read(profile[2].Entity())];
                foreach (var reference in profile[3])
                {
                    rings.Add(curves.Read(reference.Entity()));
                }

                return [Placed(profile, [.. rings], Transform.Identity)];
            default:
                return [Placed(profile, Parametric(profile), coordinates.Placement(profile[2]))];
        }
    }

    private static StepFault NoArea(StepEntity profile) => profile.Fault(new("encloses no area", "umschließt keine Fläche"));

    private List<Polygon> Derived(StepEntity profile)
    {
        var map = profile.Type == "IFCDERIVEDPROFILEDEF" ? coordinates.Operator(profile[3]) : Transform.Identity with { X = -Vec3.UnitX };
        return Read(profile[2].Entity()).ConvertAll(parent => Placed(profile, parent.Rings(), map));
    }

    private Polygon Placed(StepEntity profile, Vec3[][] rings, Transform position)
    {
        foreach (var ring in rings)
        {
            position.Move(ring);
        }

        var polygon = Polygon.Of(rings, facing: Vec3.UnitZ) is { Area.Z: > 0 } found ? found : throw NoArea(profile);
        Budget.CheckOutline(profile, polygon.Points.Length);
        budget.Spend(polygon.Points.Length);
        return polygon;
    }

    // Each is centred on its bounding box. Root fillets are kept; sloping flanges and rounded toes are not.
    private Vec3[][] Parametric(StepEntity profile)
    {
        return profile.Type switch
        {
            "IFCRECTANGLEPROFILEDEF" => [Rectangle(Half(3), Half(4), 0)],
            "IFCROUNDEDRECTANGLEPROFILEDEF" => [Rectangle(Half(3), Half(4), Optional(5))],
            "IFCRECTANGLEHOLLOWPROFILEDEF" =>
                [Rectangle(Half(3), Half(4), Optional(7)), Rectangle(Inner(Half(3), 5), Inner(Half(4), 5), Optional(6))],
            "IFCCIRCLEPROFILEDEF" => [Arcs.Ellipse(Size(3), Size(3))],
            "IFCCIRCLEHOLLOWPROFILEDEF" => [Arcs.Ellipse(Size(3), Size(3)), Arcs.Ellipse(Inner(Size(3), 4), Inner(Size(3), 4))],
            "IFCELLIPSEPROFILEDEF" => [Arcs.Ellipse(Size(3), Size(4))],
            "IFCTRAPEZIUMPROFILEDEF" => [Trapezium(Half(3), Size(4), Half(5), Optional(6))],
            "IFCISHAPEPROFILEDEF" => [IShape(Half(4), Half(5), (Half(3), Size(6), Optional(7)), (Half(3), Size(6), Optional(7)))],
            "IFCASYMMETRICISHAPEPROFILEDEF" =>
                [IShape(Half(4), Half(5), (Half(3), Size(6), Optional(7)), (Half(8), Size(profile[9].IsSet ? 9 : 6), Optional(10)))],
            "IFCLSHAPEPROFILEDEF" => [LShape(Half(profile[4].IsSet ? 4 : 3), Half(3), Size(5), Optional(6))],
            "IFCTSHAPEPROFILEDEF" => [TShape(Half(4), Half(3), Half(5), Size(6), Optional(7))],
            "IFCUSHAPEPROFILEDEF" => [UShape(Half(4), Half(3), Size(5), Size(6), Optional(7))],
            "IFCCSHAPEPROFILEDEF" => [CShape(Half(4), Half(3), Size(5), Size(6))],
            "IFCZSHAPEPROFILEDEF" => [ZShape(Size(4), Half(3), Half(5), Size(6), Optional(7))],
            _ => throw profile.Unexpected(new("a closed profile", "geschlossenes Profil")),
        };

        double Size(int attribute) => coordinates.Size(profile[attribute]);
        double Half(int attribute) => Size(attribute) / 2;
        double Optional(int attribute) => coordinates.LengthOrZero(profile[attribute]);
        double Inner(double outer, int wall) => Math.Max(0, outer - Size(wall));
    }

    // Below, x and y are half the overall sizes.
    private static Vec3[] Rectangle(double x, double y, double radius) =>
        Arcs.Rounded((-x, -y, radius), (x, -y, radius), (x, y, radius), (-x, y, radius));

    // Unconfirmed: centred on its lower edge, which differs from the bounding box only where the upper edge overhangs.
    private static Vec3[] Trapezium(double x, double top, double y, double offset) =>
        [new(-x, -y, 0), new(x, -y, 0), new(offset - x + top, y, 0), new(offset - x, y, 0)];

    private static Vec3[] IShape(
        double y, double halfWeb, (double X, double Thick, double Fillet) low, (double X, double Thick, double Fillet) top) =>
        Symmetric(
            (low.X, -y, 0), (low.X, low.Thick - y, 0), (halfWeb, low.Thick - y, low.Fillet),
            (halfWeb, y - top.Thick, top.Fillet), (top.X, y - top.Thick, 0), (top.X, y, 0));

    private static Vec3[] TShape(double x, double y, double halfWeb, double flange, double fillet) =>
        Symmetric((halfWeb, -y, 0), (halfWeb, y - flange, fillet), (x, y - flange, 0), (x, y, 0));

    private static Vec3[] LShape(double x, double y, double leg, double fillet) =>
        Arcs.Rounded((-x, -y, 0), (x, -y, 0), (x, leg - y, 0), (leg - x, leg - y, fillet), (leg - x, y, 0), (-x, y, 0));

    private static Vec3[] UShape(double x, double y, double web, double flange, double fillet) => Arcs.Rounded(
        (-x, -y, 0), (x, -y, 0), (x, flange - y, 0), (web - x, flange - y, fillet),
        (web - x, y - flange, fillet), (x, y - flange, 0), (x, y, 0), (-x, y, 0));

    private static Vec3[] CShape(double x, double y, double wall, double lip) => Arcs.Rounded(
        (-x, -y, 0), (x, -y, 0), (x, lip - y, 0), (x - wall, lip - y, 0), (x - wall, wall - y, 0), (wall - x, wall - y, 0),
        (wall - x, y - wall, 0), (x - wall, y - wall, 0), (x - wall, y - lip, 0), (x, y - lip, 0), (x, y, 0), (-x, y, 0));

    private static Vec3[] ZShape(double width, double y, double halfWeb, double flange, double fillet) => Arcs.Rounded(
        (-halfWeb, -y, 0), (width - halfWeb, -y, 0), (width - halfWeb, flange - y, 0), (halfWeb, flange - y, fillet),
        (halfWeb, y, 0), (halfWeb - width, y, 0), (halfWeb - width, y - flange, 0), (-halfWeb, y - flange, fillet));

    private static Vec3[] Symmetric(params (double X, double Y, double Radius)[] right) =>
        Arcs.Rounded([.. right, .. Enumerable.Reverse(right).Select(corner => corner with { X = -corner.X })]);
}

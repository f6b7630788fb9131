using IfcTimberCheck.Checker.Cases.Joints;
using IfcTimberCheck.Checker.Input;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Bracing;
using IfcTimberCheck.DesignCore.Joints.Axial;
using IfcTimberCheck.DesignCore.Materials;
using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.Checker.Cases.Bracing;

/// <summary>Reads the timbers, steel ties and connections of a <c>bracing</c> or a <c>truss_roof</c>, and lists their results.</summary>
internal sealed class TypedBracingParts(CaseEntry entry)
{
    private readonly YamlMap? connections = entry.Map.Optional("connections")?.Map();

    public ServiceClass ServiceClass { get; } = entry.ServiceClass;

    /// <summary>Reads <c>{class, width, height}</c>.</summary>
    public MemberDesign Member(YamlMap map, double lengthMm)
    {
        var (name, section) = (map.Required("class"), new CrossSection(Side(map, "width"), Side(map, "height")));
        var timber = entry.Basis.Materials.Named(name);
        return timber.Product.IsAllowedIn(ServiceClass)
            ? new(entry.Basis.Annex, ServiceClass, timber, section, lengthMm) { UsesSizeFactor = entry.Basis.SizeFactor }
            : throw name.Error(MemberVerification.NotAllowed(timber.Name, ServiceClass));
    }

    public static double Side(YamlMap map, string key) => TypedSection.Side(map.Required(key));

    /// <summary>A round bar by its <c>diameter</c>, or a strap by its <c>width</c>.</summary>
    public static SteelTie Tie(YamlMap map)
    {
        var steel = map.ExactlyOne("grade", "f_y_k");
        var (fy, fu) = steel.Key == "grade" ? TypedFastener.Grade(steel) : (Strength(steel), Strength(map.Required("f_u_k")));
        var size = map.ExactlyOne("diameter", "width");
        if (size.Key == "diameter")
        {
            var d = size.Between(Dimension.Length, "5 mm", "100 mm");
            return new(Math.PI / 4 * d * d, map.Optional("threaded")?.Flag() ?? true ? SteelBar.StressAreaMm2(d) : null, fy, fu);
        }

        var (widthMm, holes) = (size.Between(Dimension.Length, "10 mm", "500 mm"), map.Required("holes"));
        var (t, lostMm) = (map.Required("thickness").Between(Dimension.Length, "0.5 mm", "50 mm"), holes.NotNegative(Dimension.Length));
        return lostMm < widthMm
            ? new(widthMm * t, lostMm > 0 ? (widthMm - lostMm) * t : null, fy, fu)
            : throw holes.Expected(new("less than the width", "weniger als die Breite"));

        static double Strength(YamlValue value) => value.Between(Dimension.Stress, "100 N/mm2", "2000 N/mm2");
    }

    /// <summary>One of the <c>connections</c>: any joint without its forces.</summary>
    public Connection? Connection(string key, bool isOnlyPulled = false)
    {
        if (connections?.Optional(key)?.Map() is not { } map)
        {
            return null;
        }

        if (map.Optional("fire") is { } fire)
        {
            throw fire.Error(new("bracing is not checked in fire.", "Aussteifungen werden nicht im Brandfall nachgewiesen."));
        }

        var none = default(SectionForces);
        var direction =
            map.Optional("force")?.OneOf(("N", none with { N = 1 }), ("Vy", none with { Vy = 1 }), ("Vz", none with { Vz = 1 }));
        return new(new TypedJoint(map, entry.Basis, ServiceClass).Read(), direction ?? none with { N = 1 }) { IsOnlyPulled = isOnlyPulled };
    }

    public IEnumerable<ElementResult> Results(IEnumerable<BracingPart> parts) => parts.Select(part => new ElementResult
    {
        GlobalId = $"{entry.Id}.{part.Key}",
        Name = $"{entry.Name}, {part.Name.En}",
        Title = Text.Join(", ", [Text.Same(entry.Name), part.Name]),
        Kind = part.IsConnection ? ElementKind.Connection : ElementKind.Member,
    }.CheckedOrNot(part.Verdict));
}

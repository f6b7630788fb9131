using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Panels;
using IfcTimberCheck.Checker.Recognition;
using IfcTimberCheck.IfcImport;
using IfcTimberCheck.IfcImport.Geometry;
using IfcTimberCheck.IfcImport.Model;

namespace IfcTimberCheck.Checker.LoadPath;

/// <summary>An element with a solid, which can touch a member.</summary>
internal abstract class Part(IfcElement element, Identity identity, PreparedBody body)
{
    private readonly Box bounds = body.Bounds;

    public IfcElement Element => element;

    public Identity Identity => identity;

    public PreparedBody Solid => body;

    public ref readonly Box Bounds => ref bounds;

    /// <summary>Where a line is inside this part.</summary>
    public Stretch[] Crossings(Vec3 origin, Vec3 direction)
    {
        using var scratch = new Scratch<Stretch>(out var found);
        return [.. Crossings(origin, direction, found)];
    }

    /// <summary>The same, in a list that is used again.</summary>
    public List<Stretch> Crossings(Vec3 origin, Vec3 direction, List<Stretch> found)
    {
        body.Stretches(origin, direction, found);
        return found;
    }

    /// <summary>How far this part reaches to either side of a point inside it; nothing for a point outside.</summary>
    public (double From, double To) Around(Vec3 point, Vec3 direction)
    {
        using var scratch = new Scratch<Stretch>(out var found);
        var stretch = Crossings(point, direction, found).Find(stretch => stretch.FromMm <= 0.01 && stretch.ToMm >= -0.01);
        return (stretch.FromMm, stretch.ToMm);
    }

    public bool Contains(Vec3 point) => Around(point, Vec3.UnitZ) is { From: < 0, To: > 0 };
}

/// <summary>A wall, slab, footing, or member that is not checked: it may carry timber, enclose it or lie on it.</summary>
internal sealed class Bearer(IfcElement element, Identity identity, PreparedBody body, ElementSettings settings)
    : Part(element, identity, body)
{
    /// <summary>A sheet on a skew wall is wide both ways on plan too, but it stands on edge.</summary>
    public bool IsSlab { get; } = element.Category is ElementCategory.Slab or ElementCategory.Roof
        || (element.Category is ElementCategory.Plate or ElementCategory.Part && Math.Min(body.Bounds.Size.X, body.Bounds.Size.Y) > 400
            && Math.Abs(body.Facets().MaxBy(facet => facet.AreaMm2)?.Normal.Z ?? 1) > 0.02);

    public bool IsMassive => Identity.Family is MaterialFamily.Concrete or MaterialFamily.Masonry;

    /// <summary>A wall that stands for the studs inside it.</summary>
    public bool EnclosesStuds { get; set; }

    /// <summary>A slab that lies on timber members or encloses them.</summary>
    public bool IsDeck { get; set; }

    public bool IsOfSolidTimber => Identity.Nature == Nature.SolidPanel || settings.Composite.Layers is not null;

    /// <summary>It is of solid timber, and no envelope of a frame.</summary>
    public bool IsSolidPanel { get; set; }

    /// <summary>Set where it is checked, and passes its load on.</summary>
    public SolidPanel? Panel { get; set; }

    public bool CanCarry => settings.Bearing
        ?? !(Identity.CarriesNothing || Identity.IsEnvelope || EnclosesStuds || Identity.Nature is Nature.Sheathing or Nature.NotStructure);

    public bool IsKnownToBear => settings.Bearing ?? Identity.LoadBearing
        ?? (Element.Category == ElementCategory.Footing || Identity.Family is MaterialFamily.Concrete or MaterialFamily.Steel);
}

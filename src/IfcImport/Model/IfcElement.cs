using IfcTimberCheck.IfcImport.Bodies;
using IfcTimberCheck.IfcImport.Geometry;
using IfcTimberCheck.IfcImport.Step;

namespace IfcTimberCheck.IfcImport.Model;

/// <param name="ElevationMm">The Z of its level in model coordinates, comparable with bodies.</param>
internal sealed record IfcStorey(int StepId, string Name, double ElevationMm);

/// <summary>
/// A body, or why there is none. With neither a body nor a problem, the element simply has no solid, as an assembly has none.
/// </summary>
/// <param name="PlacementMm">The origin of the element's placement in model coordinates, where that can be read.</param>
internal readonly record struct BodyReading(Body? Body, ReadProblem? Problem, Vec3? PlacementMm);

/// <summary>A physical element. Texts are null where the file leaves them unset or blank. Safe to read from any thread.</summary>
internal sealed class IfcElement
{
    private readonly ElementReaders readers;
    private Salvaged<IfcMaterial>? materials;
    private IfcProperty[]? properties;
    private Salvaged<IfcProperty>? propertyDamage;

    public IfcElement(ElementReaders readers, ElementLinks links, ElementClass ifcClass)
    {
        this.readers = readers;
        (Links, StepId) = (links, links.Id);
        (IfcClass, Category) = ifcClass;
    }

    /// <summary>Its entity number; a negative one of its own where an earlier element has that number.</summary>
    public int StepId { get; }

    /// <summary>Of the element, or, where its own line is missing, of the relation that lists it.</summary>
    public int Line => readers.File.LineOf(Links.Entry);

    /// <summary>Empty where even that cannot be read.</summary>
    public string GlobalId { get; init; } = "";

    /// <summary>Such as "IfcBeamStandardCase".</summary>
    public string IfcClass { get; }

    public ElementCategory Category { get; }

    public string? Name { get; init; }

    public string? Description { get; init; }

    public string? ObjectType { get; init; }

    public string? Tag { get; init; }

    /// <summary>Such as "JOIST": the element's own, or else its type's. Never "NOTDEFINED".</summary>
    public string? PredefinedType { get => field ?? Links.Type?.PredefinedType; init; }

    public string? TypeName => Links.Type?.Name;

    public string? TypeDescription => Links.Type?.Description;

    /// <summary>Of the material's profile, or else of the first swept profile in the body. Looked up on each call.</summary>
    public string? ProfileName => readers.ProfileNameOf(this);

    /// <summary>Its own, or that of the space or whole that it is in.</summary>
    public IfcStorey? Storey => Links.Storey;

    /// <summary>The element that this is a part of. Never cyclic.</summary>
    public IfcElement? Parent => Links.Parent?.Element;

    public IReadOnlyList<IfcElement> Children => Links.Children ?? [];

    /// <summary>The element's own, or else its type's. Layers stand in their order.</summary>
    public IReadOnlyList<IfcMaterial> Materials => ReadMaterials().Items;

    /// <summary>The element's own, then those of its type that it does not override. Decoded on first use.</summary>
    public IReadOnlyList<IfcProperty> Properties => properties ??= ReadProperties();

    /// <summary>A fault in the element's type, materials or properties: what they say may be incomplete. Decodes them.</summary>
    public ReadProblem? DataProblem =>
        Links.DataProblem ?? Links.Type?.Links.DataProblem ?? ReadMaterials().Problem ?? PropertyProblem();

    /// <summary>For this project's readers.</summary>
    public ElementLinks Links { get; }

    /// <summary>The placed solids less their openings. Read anew on each call, and never throws for a fault of the file.</summary>
    public BodyReading ReadBody() => readers.Bodies.Read(Links);

    /// <summary>Appends the same as <see cref="Properties"/> has, without keeping it: for a single pass over all elements.</summary>
    public void PeekAtProperties(List<IfcProperty> found)
    {
        var problem = readers.Properties.Read(Links.PropertySets, Links.Type?.Links.PropertySets ?? default, found);
        propertyDamage = problem is null ? Salvaged<IfcProperty>.Nothing : new([], problem);
    }

    public override string ToString() => $"#{StepId} {IfcClass} {Name}";

    private Salvaged<IfcMaterial> ReadMaterials() =>
        materials ??= readers.Materials.Read(Links.Materials.IsEmpty && Links.Type is { } type ? type.Links.Materials : Links.Materials);

    private IfcProperty[] ReadProperties()
    {
        using var loan = new Scratch<IfcProperty>(out var found);
        PeekAtProperties(found);
        return [.. found];
    }

    private ReadProblem? PropertyProblem()
    {
        if (propertyDamage is null)
        {
            ReadProperties();
        }

        return propertyDamage!.Problem;
    }
}

/// <summary>The readers that the elements of one model share.</summary>
internal sealed record ElementReaders(StepFile File, IfcUnits Units, PropertyReader Properties, MaterialReader Materials, BodyReader Bodies)
{
    public string? ProfileNameOf(IfcElement element)
    {
        var profile = element.Materials.FirstOrDefault(material => material.Profile is not null)?.Profile;
        using var lease = new StepLease();
        try
        {
            return (profile is { } entry ? File.Decode(entry)[1].String() : null)
                ?? (element.Links.LineProblem is null ? Representations.FirstProfileName(File.Decode(element.Links.Entry)) : null);
        }
        catch (StepFault)
        {
            // Reading the body or the materials reports it.
            return null;
        }
    }
}

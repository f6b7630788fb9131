using IfcTimberCheck.IfcImport.Step;

namespace IfcTimberCheck.IfcImport.Model;

internal sealed record ElementType(ElementLinks Links, string? Name, string? Description, string? PredefinedType);

/// <summary>What the file's relations say about one element, type or space. Written only while the model is opened.</summary>
/// <param name="entry">Its own entity, or the relation that lists it where its own is missing.</param>
internal sealed class ElementLinks(int id, StepEntry entry)
{
    public int Id => id;

    public StepEntry Entry => entry;

    public IfcElement? Element { get; set; }

    public ElementType? Type { get; set; }

    /// <summary>The whole that it is a part of.</summary>
    public ElementLinks? Parent { get; set; }

    /// <summary>The storey or space that lists it.</summary>
    public ElementLinks? Container { get; set; }

    public IfcStorey? Storey { get; set; }

    public List<IfcElement>? Children { get; set; }

    public EntryList Materials { get; set; }

    public EntryList PropertySets { get; set; }

    public EntryList Openings { get; set; }

    /// <summary>Its own line is damaged or missing.</summary>
    public ReadProblem? LineProblem { get; set; }

    /// <summary>It has an opening that cannot be told.</summary>
    public ReadProblem? OpeningProblem { get; set; }

    /// <summary>A relation to its type, material or properties is damaged.</summary>
    public ReadProblem? DataProblem { get; set; }
}

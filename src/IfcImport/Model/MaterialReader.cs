using System.Collections.Concurrent;
using IfcTimberCheck.IfcImport.Step;

namespace IfcTimberCheck.IfcImport.Model;

/// <summary>A material as an element uses it: alone, or as one layer, profile or constituent of a set.</summary>
/// <param name="Name">Empty for an air layer, and where the file gives none.</param>
internal sealed record IfcMaterial(string Name, string? Description, string? Category, IReadOnlyList<IfcProperty> Properties)
{
    /// <summary>Of the layer, profile or constituent set.</summary>
    public string? SetName { get; init; }

    /// <summary>Of the layer, profile or constituent.</summary>
    public string? PartName { get; init; }

    /// <summary>Of the layer, profile or constituent, such as "LoadBearing".</summary>
    public string? PartCategory { get; init; }

    /// <summary>Only a layer has one.</summary>
    public double? ThicknessMm { get; init; }

    /// <summary>The IfcProfileDef of a material profile.</summary>
    public StepEntry? Profile { get; init; }
}

/// <summary>Flattens every kind of material association into a list of materials, each association once.</summary>
internal sealed class MaterialReader(StepFile file, IfcUnits units, PropertyReader properties)
{
    private readonly ConcurrentDictionary<int, Salvaged<IfcMaterial>> known = new();
    private readonly Lazy<ILookup<int, StepEntry>> propertySets = new(() => file
        .OfType(type => type is "IFCMATERIALPROPERTIES" or "IFCEXTENDEDMATERIALPROPERTIES" or "IFCMECHANICALMATERIALPROPERTIES"
            or "IFCMECHANICALSTEELMATERIALPROPERTIES" or "IFCMECHANICALCONCRETEMATERIALPROPERTIES" or "IFCGENERALMATERIALPROPERTIES")
        .ToLookup(set => file.TypeOf(set) == "IFCMATERIALPROPERTIES"
            ? file.ReferencesOf(set).LastOrDefault()
            : file.ReferencesOf(set).FirstOrDefault()));

    public Salvaged<IfcMaterial> Read(EntryList associated)
    {
        if (associated.Only is { } only)
        {
            return Read(only);
        }

        if (associated.IsEmpty)
        {
            return Salvaged<IfcMaterial>.Nothing;
        }

        List<StepEntry> entries = [.. associated];
        var each = entries.Distinct().Select(Read).ToList();
        return new([.. each.SelectMany(one => one.Items)], each.Select(one => one.Problem).FirstOrDefault(problem => problem is not null));
    }

    public Salvaged<IfcMaterial> Read(StepEntry entry) =>
        known.GetOrAdd(entry.Id, static (_, state) => state.Reader.Decode(state.Entry), (Reader: this, Entry: entry));

    private Salvaged<IfcMaterial> Decode(StepEntry entry)
    {
        try
        {
            var definition = file.Decode(entry);
            return definition.Type switch
            {
                "IFCMATERIAL" => Material(definition),
                "IFCMATERIALLAYERSETUSAGE" => Shared(definition[0], "IFCMATERIALLAYERSET"),
                "IFCMATERIALPROFILESETUSAGE" or "IFCMATERIALPROFILESETUSAGETAPERING" => Shared(definition[0], "IFCMATERIALPROFILESET"),
                "IFCMATERIALLIST" => Parts(definition[0], setName: null),
                "IFCMATERIALLAYERSET" => Parts(definition[0], definition[1].String()),
                "IFCMATERIALPROFILESET" or "IFCMATERIALCONSTITUENTSET" => Parts(definition[2], definition[0].String()),
                _ => Part(definition),
            };
        }
        catch (StepFault fault)
        {
            return new([], fault.Problem);
        }
    }

    private Salvaged<IfcMaterial> Shared(StepValue reference, string type) => reference.Entry() is var entry && file.TypeOf(entry) == type
        ? Read(entry)
        : throw reference.Owner.Unexpected(new("a material", "Material"));

    private Salvaged<IfcMaterial> Parts(StepValue references, string? setName)
    {
        var parts = new List<IfcMaterial>();
        ReadProblem? problem = null;
        foreach (var reference in references)
        {
            var part = file.TypeOf(reference.Entry()) == "IFCMATERIAL" ? Read(reference.Entry()) : Part(reference.Entity());
            parts.AddRange(part.Items.Select(material => material with { SetName = setName }));
            problem ??= part.Problem;
        }

        return new(parts, problem);
    }

    private Salvaged<IfcMaterial> Part(StepEntity part)
    {
        var (reference, name, category) = part.Type switch
        {
            "IFCMATERIALLAYER" or "IFCMATERIALLAYERWITHOFFSETS" => (part[0], part[3], part[5]),
            "IFCMATERIALPROFILE" or "IFCMATERIALPROFILEWITHOFFSETS" => (part[2], part[0], part[5]),
            "IFCMATERIALCONSTITUENT" => (part[2], part[0], part[4]),
            _ => throw part.Unexpected(new("a material", "Material")),
        };
        var read = reference.IsSet ? Shared(reference, "IFCMATERIAL") : Salvaged<IfcMaterial>.Nothing;
        var material = (read.Items.Count > 0 ? read.Items[0] : new("", null, null, [])) with
        {
            PartName = name.String(),
            PartCategory = category.String(),
            ThicknessMm = part.Type.StartsWith("IFCMATERIALLAYER", StringComparison.Ordinal) ? part[1].Number() * units.LengthMm : null,
            Profile = part.Type.StartsWith("IFCMATERIALPROFILE", StringComparison.Ordinal) && part[3].IsSet ? part[3].Entry() : null,
        };
        return new([material], read.Problem);
    }

    private Salvaged<IfcMaterial> Material(StepEntity material)
    {
        var sets = propertySets.Value[material.Id].Select(PropertySet).ToList();
        return new(
            [new(material[0].String() ?? "", material[1].String(), material[2].String(), [.. sets.SelectMany(set => set.Items)])],
            sets.Select(set => set.Problem).FirstOrDefault(problem => problem is not null));
    }

    // IFC2X3 has entities with fixed attributes; they get the names that IFC4 gives the same values.
    private Salvaged<IfcProperty> PropertySet(StepEntry entry)
    {
        const string Mechanical = "Pset_MaterialMechanical";
        try
        {
            var set = file.Decode(entry);
            return set.Type switch
            {
                "IFCMATERIALPROPERTIES" => properties.ReadList(set[0].String() ?? "", set[2]),
                "IFCEXTENDEDMATERIALPROPERTIES" => properties.ReadList(set[3].String() ?? "", set[1]),
                "IFCGENERALMATERIALPROPERTIES" => new([.. Fixed("Pset_MaterialCommon", "MassDensity", set[3], Measure.Density)], null),
                _ => new(
                    [
                        .. Fixed(Mechanical, "YoungModulus", set[2], Measure.ElasticModulus),
                        .. Fixed(Mechanical, "ShearModulus", set[3], Measure.ShearModulus),
                        .. Fixed(Mechanical, "PoissonRatio", set[4], Measure.None),
                    ],
                    null),
            };
        }
        catch (StepFault fault)
        {
            return new([], fault.Problem);
        }
    }

    private IfcProperty[] Fixed(string set, string name, StepValue value, Measure measure) =>
        value.IsSet ? [new(set, name, new IfcNumber(value.Number() * units.Factor(measure), measure))] : [];
}

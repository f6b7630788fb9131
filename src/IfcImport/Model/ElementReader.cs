using IfcTimberCheck.IfcImport.Step;

namespace IfcTimberCheck.IfcImport.Model;

/// <summary>Reads the attributes of elements and their types.</summary>
internal static class ElementReader
{
    private const int AttributesOfEveryElement = 8;

    /// <summary>An element whose line is damaged keeps its class and whatever of its id and name can still be told.</summary>
    public static IfcElement Read(ElementReaders readers, ElementLinks links, ElementClass ifcClass)
    {
        using var lease = new StepLease();
        try
        {
            var entity = readers.File.Decode(links.Entry);
            if (entity.Count < AttributesOfEveryElement)
            {
                throw entity.Fault(new("has too few attributes", "hat zu wenige Attribute"));
            }

            return new(readers, links, ifcClass)
            {
                GlobalId = entity[0].String() ?? "",
                Name = entity[2].String(),
                Description = entity[3].String(),
                ObjectType = entity[4].String(),
                Tag = entity[7].Kind == StepKind.String ? entity[7].String() : null,
                PredefinedType = Defined(entity[PredefinedTypeAt(entity.Type, ifcClass.Category)]),
            };
        }
        catch (StepFault fault)
        {
            links.LineProblem = fault.Problem;
            return Salvage(readers, links, ifcClass);
        }
    }

    public static ElementType ReadType(StepEntity type, ElementLinks links)
    {
        if (!type.Type.EndsWith("TYPE", StringComparison.Ordinal) && !type.Type.EndsWith("STYLE", StringComparison.Ordinal)
            && !type.Type.StartsWith("IFCTYPE", StringComparison.Ordinal))
        {
            throw type.Unexpected(new("a type", "Typ"));
        }

        var predefined = type.Type.EndsWith("TYPE", StringComparison.Ordinal) ? Defined(type[9]) : null;
        return new(links, type[2].String(), type[3].String(), predefined);
    }

    private static int PredefinedTypeAt(string type, ElementCategory category) => type switch
    {
        "IFCELEMENTASSEMBLY" or "IFCTENDON" or "IFCTENDONANCHOR" or "IFCTENDONCONDUIT" => 9,
        "IFCMECHANICALFASTENER" => 10,
        "IFCSTAIRFLIGHT" or "IFCREINFORCINGBAR" => 12,
        "IFCREINFORCINGMESH" => 17,
        _ => category is ElementCategory.Door or ElementCategory.Window ? 10 : 8,
    };

    // In IFC2X3 a proxy has its composition type in this place.
    private static string? Defined(StepValue value) => value.Word() is not ("NOTDEFINED" or "ELEMENT") and var word ? word : null;

    private static IfcElement Salvage(ElementReaders readers, ElementLinks links, ElementClass ifcClass)
    {
        const int GlobalIdLength = 22;
        var line = readers.File.TextOf(links.Entry);
        line = line[..Math.Min(line.Length, 1000)];
        line = StepSyntax.Unwrapped(line[(line.IndexOf((byte)'(') + 1)..]);
        var fields = new List<string>();
        for (var at = 0; at < line.Length && fields.Count < 3; at++)
        {
            at = StepSyntax.SkipSpace(line, at);
            var end = at < line.Length && line[at] == '\'' ? StepSyntax.AfterString(line, at) : -1;
            end = end >= 0 ? end : line[at..].IndexOf((byte)',') is >= 0 and var length ? at + length : line.Length;
            fields.Add(readers.File.Strings.Decode(line[at..end].Trim("' "u8)));
            at = end;
        }

        return new(readers, links, ifcClass)
        {
            GlobalId = fields is [{ Length: GlobalIdLength } id, ..] ? id : "",
            Name = fields is [_, _, not ("$" or "") and var name] ? name : null,
        };
    }
}

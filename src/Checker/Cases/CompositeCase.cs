using IfcTimberCheck.Checker.Input;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.BuiltUp;
using IfcTimberCheck.DesignCore.Clt;
using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.Checker.Cases;

/// <summary>A member that is built up, a strip of a solid timber panel, or a joist with declared values.</summary>
internal static class CompositeCase
{
    public static ElementResult Check(TypedMember member, CompositeSection section)
    {
        var design = member.Design(section.Timber, section.Outline) with { Composite = section };
        var (effects, result) = member.Analyse(design, MemberBody.Prismatic(section.Stiffness(design), section.WeightNPerMm), []);
        result = section is PanelStrip strip
            ? result with { StrengthClass = strip.Name, Kind = ElementKind.Panel, Panel = new PanelView.Strip(strip.Layup, strip.WidthMm) }
            : result with { StrengthClass = section.Name };
        return member.Conclude(result, design, effects, MemberVerification.Verify(design, effects));
    }

    /// <summary>Null for a member of one solid section.</summary>
    public static CompositeSection? SectionOf(CaseEntry entry, TypedMember member)
    {
        if (entry.Map.Optional("span_direction") is { } direction)
        {
            throw direction.Error(new("this belongs to a design basis.", "Das gehört in eine Bemessungsgrundlage."));
        }

        var (stated, map) = (member.Settings.Composite, entry.Map);
        return stated is { BuiltUp: null, Layers: null, Declared: null } ? null
            : map.ExactlyOne("built_up", "layers", "declared").Key switch
            {
                "built_up" => (map.Optional("section") ?? map.Optional("class")) is { } both
                    ? throw both.Error(new("this cannot stand together with 'built_up'.", "Nicht zusammen mit 'built_up' möglich."))
                    : stated.BuiltUp! with { ShearDeformation = entry.Basis.ShearDeformation },
                "layers" => new PanelStrip(
                    stated.Layers!, member.Timber, TypedSection.Side(map.Required("section").Map().Required("width"))),
                _ => Joist(stated.Declared!, member, map.Required("section").Map()),
            };
    }

    // For its weight, the joist is taken to fill 60 % of its outline, which only the shallowest ones reach.
    private static DeclaredJoist Joist(DeclaredValues values, TypedMember member, YamlMap section)
    {
        var size = new CrossSection(TypedSection.Side(section.Required("width")), TypedSection.Side(section.Required("height")));
        return new(values, member.Settings.Class ?? DesignCore.Materials.StrengthClasses.C24, size, 0.6 * size.AreaMm2);
    }
}

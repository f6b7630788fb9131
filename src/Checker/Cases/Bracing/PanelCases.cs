using IfcTimberCheck.Checker.Fixes;
using IfcTimberCheck.Checker.Input;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Bracing;
using IfcTimberCheck.DesignCore.Checks;

namespace IfcTimberCheck.Checker.Cases.Bracing;

/// <summary>The <c>wall</c> and the <c>diaphragm</c> of a case: a build-up, a size and loads.</summary>
internal static class PanelCases
{
    public static IEnumerable<ElementResult> Wall(CaseEntry entry)
    {
        var (map, basis, service, missing) = (entry.Map, entry.Basis, entry.ServiceClass, new List<string>());
        var (lengthMm, heightMm) = (Size(map, "length"), map.Required("height").Between(Dimension.Length, "0.3 m", "15 m"));
        var build = StatedWall.Read(map, basis.Materials, basis.Catalogue).Complete(missing);
        var openings = map.List("openings").Select(value => Opening(value.Map(), lengthMm)).ToList();
        var (isStiff, loads) = (map.Optional("stiff_base")?.Flag() ?? false, Rows(map, "loads").ConvertAll(WallLoadOf));
        var result = entry.NewResult() with { Kind = ElementKind.Panel, LengthMm = lengthMm, HeightMm = heightMm };
        if (build is null)
        {
            return [result with { Reason = MissingKeys.Reason(missing) }];
        }

        var wall = new WallPanel(basis.Annex, service, build, lengthMm, heightMm)
        {
            Openings = openings,
            HasStiffBase = isStiff,
            UsesSizeFactor = basis.SizeFactor,
        };
        var verdict = wall.Verify(loads);
        return
        [
            result.CheckedOrNot(verdict) with
            {
                Panel = new PanelView.Wall(wall, Greatest(loads.Select(load => (load.Case, load.HorizontalN)))),
                Fix = SheathingFixes.OfWall(build, verdict, other => (wall with { Build = other }).Verify(loads)),
            },
        ];
    }

    public static IEnumerable<ElementResult> Diaphragm(CaseEntry entry)
    {
        var (map, basis, service, missing) = (entry.Map, entry.Basis, entry.ServiceClass, new List<string>());
        var (spanMm, depthMm) = (Size(map, "span"), Size(map, "depth"));
        var build = StatedDiaphragm.Read(map, basis.Materials).Complete(missing);
        var loads = Rows(map, "loads")
            .ConvertAll(row => DiaphragmLoad.Even(TypedForces.CaseOf(row), row.Required("line").Quantity(Dimension.LineLoad), spanMm));
        var result = entry.NewResult() with { Kind = ElementKind.Panel, LengthMm = spanMm, WidthMm = depthMm };
        if (build is null)
        {
            return [result with { Reason = MissingKeys.Reason(missing) }];
        }

        var floor = new Diaphragm(basis.Annex, service, build, spanMm, depthMm) { UsesSizeFactor = basis.SizeFactor };
        var verdict = floor.Verify(loads);
        return
        [
            result.CheckedOrNot(verdict) with
            {
                Panel = new PanelView.Floor(floor, Greatest(loads.Select(load => (load.Case, load.LineNPerMm)))),
                Fix = SheathingFixes.OfDiaphragm(build, verdict, other => (floor with { Build = other }).Verify(loads)),
            },
        ];
    }

    /// <summary>A verdict without any check leaves the element not checked, with the reason.</summary>
    public static ElementResult CheckedOrNot(this ElementResult result, Verdict verdict) =>
        verdict is { Checks: [], Skipped: [var first, ..] } ? result with { Reason = first.Reason } : result.With(verdict);

    /// <summary>A list that must not be empty.</summary>
    public static List<YamlMap> Rows(YamlMap map, string key) => map.Required(key) is var value && value.List() is { Count: > 0 } rows
        ? [.. rows.Select(row => row.Map())]
        : throw value.Expected(new("at least one entry", "mindestens ein Eintrag"));

    public static double Size(YamlMap map, string key) => map.Required(key).Between(Dimension.Length, "0.2 m", "150 m");

    private static double Greatest(IEnumerable<(LoadCase Case, double Value)> loads) =>
        loads.GroupBy(load => load.Case).Max(rows => Math.Abs(rows.Sum(row => row.Value)));

    private static WallOpening Opening(YamlMap map, double lengthMm)
    {
        var (fromMm, toMm) = (map.Required("from").NotNegative(Dimension.Length), map.Required("to").NotNegative(Dimension.Length));
        return fromMm < toMm && toMm <= lengthMm + Distance.RoundingMm ? new(fromMm, toMm) : throw map.Error(new(
            "an opening must end after its start, and within the wall.", "Eine Öffnung muss nach ihrem Anfang und in der Wand enden."));
    }

    private static WallLoad WallLoadOf(YamlMap row)
    {
        return new(TypedForces.CaseOf(row))
        {
            HorizontalN = row.Optional("horizontal")?.Quantity(Dimension.Force) ?? 0,
            MomentNmm = row.Optional("moment")?.Quantity(Dimension.Moment) ?? 0,
            VerticalNPerMm = row.Optional("line")?.Quantity(Dimension.LineLoad) ?? 0,
            EndN = row.Optional("on_edge_studs")?.Quantity(Dimension.Force) ?? 0,
            FacePressure = row.Optional("on_face")?.Quantity(Dimension.AreaLoad) ?? 0,
        };
    }
}

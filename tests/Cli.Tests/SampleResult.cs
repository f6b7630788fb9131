using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.IfcImport.Geometry;

namespace IfcTimberCheck.Cli.Tests;

/// <summary>A result with two like failures, a pass and a loose member whose name and id are awkward.</summary>
internal static class SampleResult
{
    public const string AwkwardName = "Träger <b>&\u0001";

    public static CheckResult Floor { get; } = new()
    {
        Source = "floor.ifc",
        OriginMm = new(5e8, 6e9, 0),
        Elements =
        [
            Joist(0, 1.25), Joist(1, 1.0001), Joist(2, 0.5),
            new() { GlobalId = "short id", StepId = 3, Name = AwkwardName, Reason = new("Nothing carries it.", "Nichts trägt es.") },
        ],
        Findings = [new(new("unsupported", new("No support", "Kein Auflager")), Severity.Error, ["short id"], Text.Same(AwkwardName))],
        LoadBalance = [new(ActionKind.ImposedA, 12300, 12300)],
        NotExamined = [new("earthquake", "Erdbeben")],
        Scene = [.. Enumerable.Range(0, 3).Select(i => new SceneItem(IdOf(i), i, "IfcBeam", null, Box(new(0, 625 * i, 0)).Solids))],
    };

    public static string IdOf(int joist) => $"2O2Fr$t4X7Zf8NOew3FLO{joist}";

    private static ElementResult Joist(int i, double utilisation) => new()
    {
        GlobalId = IdOf(i),
        StepId = i,
        Name = $"Joist {i}",
        Role = Role.Joist,
        WidthMm = 80,
        HeightMm = 200,
        Supports = [new(null, 80, [new(ActionKind.Permanent, 1130)])],
        Checks = [new(new("bending", new("Bending", "Biegung")), "(6.11)", w => w.Let("M_y,d", utilisation * 4e6, Unit.KNm) / 4e6)],
    };

    private static Body Box(Vec3 corner)
    {
        Vec3[] points = [.. Enumerable.Range(0, 8).Select(i => corner + new Vec3(4000 * (i & 1), 80 * (i >> 1 & 1), 200 * (i >> 2)))];
        int[] triangles = [0, 2, 1, 1, 2, 3, 4, 5, 6, 5, 7, 6, 0, 1, 4, 1, 5, 4, 2, 6, 3, 3, 6, 7, 0, 4, 2, 2, 4, 6, 1, 3, 5, 3, 7, 5];
        return new([new(new(points, triangles), [], [])], []);
    }
}

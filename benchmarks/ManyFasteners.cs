using System.Text.Json;
using IfcTimberCheck.ModelBuilder;

namespace IfcTimberCheck.Benchmarks;

/// <summary>Times a whole check of beams that hang on dowelled steel plates, with every dowel a mapped solid of its own.</summary>
internal static class ManyFasteners
{
    private const int Rows = 5, PerRow = 5, InEachBeam = 2 * Rows * PerRow;

    private const string Basis = """
        service_class: 1
        elements: [{match: {name: "Beam*"}, lateral_restraint: continuous}]
        loads:
          - {match: {name: "Beam*"}, action: permanent, line: 4 kN/m}
          - {match: {name: "Beam*"}, action: imposed-A, line: 5 kN/m}
        """;

    public static int Run(string executable, int fasteners)
    {
        var scratch = Directory.CreateTempSubdirectory("ifctimbercheck-benchmark-");
        try
        {
            string In(string name) => Path.Combine(scratch.FullName, name);
            var beams = Math.Max(1, fasteners / InEachBeam);
            Build(beams).Save(In("model.ifc"), new() { Body = BodyStyle.Mapped });
            File.WriteAllText(In("basis.yaml"), Basis);
            var (seconds, peakBytes, _) =
                Measurement.OfProduct(executable, ["check", In("model.ifc"), "--basis", In("basis.yaml"), "--out", In("out")]);

            // A time counts only if every joint was found and checked.
            using var results = JsonDocument.Parse(File.ReadAllBytes(In("out/results.json")));
            var joints = results.RootElement.GetProperty("elements").EnumerateArray()
                .Count(
                    element => element.GetProperty("kind").ValueEquals("connection") && element.GetProperty("checks").GetArrayLength() > 0);
            var megabytes = new FileInfo(In("model.ifc")).Length / 1e6;
            Console.WriteLine("| Fasteners | MB | Joints checked | Time, s | Peak memory, MB |\n|--:|--:|--:|--:|--:|");
            Console.WriteLine($"| {beams * InEachBeam} | {megabytes:0.0} | {joints} | {seconds:0.00} | {peakBytes / 1e6:0} |");
            return joints == 2 * beams ? 0 : 1;
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static IfcBuilder Build(int beams)
    {
        var model = new IfcBuilder("Many fasteners");
        for (var i = 0; i < beams; i++)
        {
            var start = new Vec3(i / 40 * 7000.0, i % 40 * 1500.0, 3000);
            model.Bar($"Beam {i + 1}", start, start + new Vec3(6000, 0, 0), 160, 480).Material("GL24h");
            foreach (var (end, inwards) in new[] { (start, 1), (start + new Vec3(6000, 0, 0), -1) })
            {
                var (outer, inner) = (end + new Vec3(-inwards * 100, -5, -200), end + new Vec3(inwards * 450, 5, 200));
                model.Box("IfcPlate", "Plate", Vec3.Min(outer, inner), Vec3.Max(outer, inner)).Material("Steel S355");
                for (var k = 0; k < Rows * PerRow; k++)
                {
                    var at = end + new Vec3(inwards * (90 + 80.0 * (k % PerRow)), 0, 70.0 * (k / PerRow - 2));
                    model.Cylinder("Dowel 12x160 S235", at - Vec3.UnitY * 80, at + Vec3.UnitY * 80, 12);
                }
            }
        }

        return model;
    }
}

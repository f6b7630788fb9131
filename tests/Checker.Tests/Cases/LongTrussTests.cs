using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Cases.Frames;
using IfcTimberCheck.Checker.Input;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Frames;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.Checker.Tests.Cases;

/// <summary>
/// The truss of 42.4 m against the figures of the thesis that it comes from. Its drawings are missing, so the tolerances are wide;
/// docs/verification.md lists what is assumed.
/// </summary>
public class LongTrussTests
{
    [Theory]
    [InlineData("screwed", 1616.37, 1555.98)]
    [InlineData("dowelled", 1616.26, 1553.08)]
    public void The_chords_have_the_axial_forces_of_the_thesis(string type, double compressionKN, double tensionKN)
    {
        var forces = AlongChords(Solve(type, Deflects.AlongZ));

        Assert.Equal(compressionKN, -forces.Min(at => at.N) / 1e3, 0.04 * compressionKN);
        Assert.Equal(tensionKN, forces.Max(at => at.N) / 1e3, 0.04 * tensionKN);
    }

    [Fact]
    public void A_rod_on_the_face_of_the_chord_bends_it()
    {
        var (screwed, dowelled) = (Solve("screwed", Deflects.AlongZ), Solve("dowelled", Deflects.AlongZ));
        var (before, after) = (screwed.Bars[0].ForcesAt(4240, Side.Before), screwed.Bars[0].ForcesAt(4240, Side.After));

        Assert.Equal(519.47, (before.N - after.N) / 1e3, 0.07 * 519.47);
        Assert.Equal(115.32, Math.Abs(before.My - after.My) / 1e6, 0.07 * 115.32);
        Assert.True(GreatestMoment(screwed) > GreatestMoment(dowelled));
    }

    // No panel of the top chord can gain more than a pin-ended one would.
    [Fact]
    public void Second_order_raises_the_moments_a_little()
    {
        var eulerN = Math.PI * Math.PI * 13700 * 291761e4 / (4240 * 4240);
        var gain = GreatestMoment(Solve("dowelled", Deflects.AlongZ)) / GreatestMoment(Solve("dowelled", Deflects.None));

        Assert.InRange(gain, 1.01, 1 / (1 - 1616e3 / eulerN));
    }

    [Fact]
    public void Slip_and_play_add_to_the_sag_and_only_the_timber_creeps()
    {
        var (screwed, dowelled) = (Sag("screwed"), Sag("dowelled"));

        Assert.Equal(94.0, screwed.InstMm, 0.1 * 94.0);
        Assert.Equal(108.0 / 94.0, dowelled.InstMm / screwed.InstMm, 0.02);
        Assert.Equal(115.4 / 94.0, screwed.FinMm / screwed.InstMm, 0.03);
        Assert.Equal(131.2 / 108.0, dowelled.FinMm / dowelled.InstMm, 0.03);
    }

    private static FrameDesign Read(string type) => YamlFile.Read(Folders.Project("examples", $"truss-{type}.yaml"), root =>
    {
        root.Optional("title");
        var frame = root.Required("frame").Map();
        return new TypedFrame(new(frame, DesignBasis.OfCase(root, type), "frame")).Design;
    });

    private static (double InstMm, double FinMm) Sag(string type)
    {
        var analysis = (Read(type) with { Theory = FrameTheory.Braced }).Analyse();
        var checks = analysis.AsPartOfTheFrame(0).Checks.Concat(analysis.AsPartOfTheFrame(1).Checks).ToList();
        return (SagIn("deflection-inst"), SagIn("deflection-fin"));

        double SagIn(string id) => checks.Single(check => check.Id == id).Values()[0].Value;
    }

    // As the thesis has it: its load group 2, with mean stiffnesses and no imperfections.
    private static FrameSolution Solve(string type, Deflects freedom)
    {
        var design = Read(type);
        var loads = design.Cases.Zip(design.Loads).SelectMany(own => own.Second.Select(load => load * own.First.Action switch
        {
            ActionKind.Permanent => 1.35,
            ActionKind.Snow => 0.75,
            ActionKind.ImposedB => 1.05,
            _ => 1.5,
        }));
        var frame = new DesignCore.Statics.Stability(
            new(design.Frame.Divided(b => b < 2 ? 710 : 1e4)), [.. design.Frame.Bars.Select(_ => freedom)]);
        return Assert.IsType<Outcome.Stands>(NonLinearSolver.Solve(frame, [.. loads])).Solution;
    }

    private static double GreatestMoment(FrameSolution solved) => AlongChords(solved).Max(at => Math.Abs(at.My));

    private static List<SectionForces> AlongChords(FrameSolution solved) =>
    [
        .. Enumerable.Range(0, 2).SelectMany(chord => solved.Lines[chord].NodesMm
            .SelectMany(xMm => new[] { solved.Bars[chord].ForcesAt(xMm, Side.Before), solved.Bars[chord].ForcesAt(xMm, Side.After) })),
    ];
}

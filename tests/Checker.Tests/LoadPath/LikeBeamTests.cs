using IfcTimberCheck.Checker.Systems;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Annexes;
using IfcTimberCheck.DesignCore.Frames;
using IfcTimberCheck.DesignCore.Materials;
using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Statics;
using static IfcTimberCheck.Checker.Tests.LoadPath.Checked;
using static IfcTimberCheck.Checker.Tests.LoadPath.Structures;

namespace IfcTimberCheck.Checker.Tests.LoadPath;

public class LikeBeamTests
{
    private static readonly Dictionary<string, Func<FrameDesign, FrameDesign>> Changes = new()
    {
        ["load"] = beam => beam with { Loads = [[beam.Loads[0][0] * Math.BitIncrement(1)]] },
        ["moment"] = beam => beam with { Loads = [[beam.Loads[0][0] with { Moment = Vec3.UnitY }]] },
        ["further load"] = beam => beam with { Loads = [[beam.Loads[0][0], default]] },
        ["action"] = beam => beam with { Cases = [new(ActionKind.Snow)] },
        ["support"] = beam => beam with
        {
            Frame = beam.Frame with { Nodes = [beam.Frame.Nodes[0] with { Support = Link.Fixed }, beam.Frame.Nodes[1]] },
        },
        ["joint"] = beam => beam with { Frame = beam.Frame with { Joints = [new(0, null, Vec3.Zero, Link.Fixed)] } },
        ["stiffness"] = beam => beam with { Frame = beam.Frame with { Bars = [beam.Frame.Bars[0].With(own => own * 2)] } },
        ["theory"] = beam => beam with { Theory = FrameTheory.SecondOrder },
        ["class"] = beam => With(beam, design => design with { Timber = StrengthClasses.Named("C16") }),
        ["service class"] = beam => With(beam, design => design with { ServiceClass = ServiceClass.Three }),
        ["span"] = beam => With(beam, design => design with { Supports = [new(0), new(SpanMm / 2)] }),
        ["net section"] = beam => With(beam, design => design with { SectionAt = _ => new(80, 120) }),
        ["bearing force"] = beam => beam with { Members = [beam.Members[0] with { Bearings = [new(new(2000, 100, 80, [2]))] }] },
    };

    public static TheoryData<string> ChangeNames => [.. Changes.Keys];

    [Fact]
    public void The_same_beam_elsewhere_is_not_solved_again()
    {
        var beams = new LikeBeams();

        Assert.Same(beams.Analyse(BeamAt(Vec3.Zero)), beams.Analyse(BeamAt(new(1250, -600, 2500))));
    }

    [Theory]
    [MemberData(nameof(ChangeNames))]
    public void A_beam_that_differs_in_anything_is_solved_by_itself(string change)
    {
        var beams = new LikeBeams();

        Assert.NotSame(beams.Analyse(BeamAt(Vec3.Zero)), beams.Analyse(Changes[change](BeamAt(Vec3.Zero))));
    }

    [Fact]
    public void A_beam_whose_analysis_reads_its_place_is_never_shared()
    {
        var (beams, beam) = (new LikeBeams(), BeamAt(Vec3.Zero) with { Theory = FrameTheory.BucklingLengths });

        Assert.NotSame(beams.Analyse(beam), beams.Analyse(beam));
    }

    [Fact]
    public void One_wet_joist_in_a_row_has_its_own_resistance()
    {
        const double MomentNmm = (1.35 * 1.0 + 1.5 * 1.5) * SpanMm * SpanMm / 8;
        var basis = LineLoads.Replace("elements:", "elements:\n  - {match: {name: Joist 3}, service_class: 3}", StringComparison.Ordinal);

        var result = Run(Floor().ToIfc(), basis);

        foreach (var (name, kMod) in new[] { ("Joist 2", 0.8), ("Joist 3", 0.65), ("Joist 4", 0.8) })
        {
            AssertNear(MomentNmm / (80 * 240 * 240 / 6 * kMod * 24 / 1.3), result.Named(name).UtilisationIn("bending"));
        }
    }

    private static FrameDesign With(FrameDesign beam, Func<MemberDesign, MemberDesign> change) =>
        beam with { Members = [beam.Members[0] with { Design = change(beam.Members[0].Design) }] };

    private static FrameDesign BeamAt(Vec3 start)
    {
        var design = new MemberDesign(Annex.German, ServiceClass.One, StrengthClasses.C24, new(80, 240), SpanMm)
        {
            Supports = [new(0), new(SpanMm)],
        };
        var frame = new Frame(
            [new(start, Link.Fork), new(start + Vec3.UnitX * SpanMm, Link.Fork with { X = Link.Free })],
            [new([0, 1], BarStiffness.Of(design.Section, 11000, 690, shearDeformation: true), Vec3.UnitZ)]);
        return new(
            frame,
            [new(0, design) { Bearings = [new(new(2000, 100, 80, [1]))] }],
            [new(ActionKind.Permanent)],
            [[new(0, 0, SpanMm, -Vec3.UnitZ)]]);
    }
}

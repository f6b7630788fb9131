using IfcTimberCheck.Checker.Connections;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Recognition;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.Checker.Systems;

/// <summary>Hands one solved member to the Eurocode checks, and states what had to be assumed for them.</summary>
internal sealed class MemberChecker(StaticSystem system, int bar, Structure structure)
{
    private static readonly SkippedCheck NoSeat = new(
        MemberChecks.Bearing, new(
            "the model shows no seat where the slope meets its support.",
            "Das Modell zeigt am Auflager keine Kerve."));

    private readonly Member member = system.Model.Assembly.Members[bar];

    public static ElementResult Describe(Member member) => Inventory.Describe(member.Element, member.Shape) with
    {
        Role = member.Role,
        StrengthClass = member.Timber.Name,
    };

    /// <summary>The result of a member that was joined from pieces goes to each of them, with its own size.</summary>
    public static IEnumerable<ElementResult> ForEachPiece(Member member, ElementResult whole) => member.Pieces.Count == 0 ? [whole] :
        member.Pieces.Select(piece => whole with
        {
            GlobalId = piece.Element.GlobalId,
            StepId = piece.Element.StepId,
            Name = piece.Element.Name,
            IfcClass = piece.Element.IfcClass,
            Storey = piece.Element.Storey?.Name,
            LengthMm = piece.Shape.LengthMm,
            VolumeMm3 = piece.Shape.VolumeMm3,
            PartOf = whole.GlobalId,
        });

    public ElementResult Check()
    {
        var (designed, design, (verdict, forces)) = (system.Members[bar], system.Analysis.DesignOf(bar), system.Verified[bar]);
        List<Assumption> assumptions = [.. member.Assumptions, .. designed.Assumptions];
        assumptions.AddIf(IsHeadFree() && !IsStatedAtHead(design), Guesses.HeadHeld);
        assumptions.AddIf(member.Pieces.Count > 0, Guesses.Pieces);
        assumptions.AddIf(member.IsFramed && member.Neighbours.Count(other => other.IsPacker) >= 3, Guesses.Unspaced);
        if (member.IsUpright && verdict.Checks.Any(check => check.Fails) && HeldBetweenItsEnds(design) is var held && held != design)
        {
            verdict = MemberVerification.Verify(held, system.Analysis.EffectsOf(bar));
            assumptions.Add(Guesses.HeldBetween);
        }

        var hasNoSeat = member.Supports.Exists(support => support.Kind == ContactKind.RestsOn && !Reactions.HasSeat(member, support));
        verdict += system.Analysis.AsPartOfTheFrame(bar) + new Verdict([], hasNoSeat ? [.. designed.Skipped, NoSeat] : designed.Skipped);
        return (Describe(member) with
        {
            StrengthClass = design.Composite?.Name ?? member.Timber.Name,
            Assumptions = Assumption.Distinct(assumptions).ToArray(),
            Assembly = member.InAssembly ? member.Assembly.Members[0].Element.GlobalId : null,
            Forces = forces,
            StaticBar = OnItsBeds(StaticBar.Of(system.Design, bar)),
        }).With(verdict with { Warnings = Lists.Joined(verdict.Warnings, Anchorage().ToArray()) });
    }

    private StaticBar OnItsBeds(StaticBar solved) => !member.HasBed ? solved : solved with
    {
        Beds = [.. member.Supports.Where(support => support.IsBed).Select(bed => (bed.FromMm, bed.ToMm))],
        OverBeds =
        [
            .. system.Loads.On(member).Where(own => Holds.BedUnder(member, own.Load.MiddleMm) is not null)
                .Select(own => (solved.Cases[own.Case], new BarLoad(bar, own.Load.FromMm, own.Load.ToMm, own.Load.Force))),
        ],
    };

    private bool IsStatedAtHead(MemberDesign design) =>
        design is { BucklingLengthYMm: not null, BucklingLengthZMm: not null }
            || StatedSupports.For(member, null, member.LengthMm) is not null;

    /// <summary>A post that carries nothing, or only a further post with no beam beside the joint.</summary>
    private bool IsHeadFree() => member is { IsUpright: true, IsFramed: false } && member.Carried.TrueForAll(above => above.IsUpright)
        && (member.Carried.Count == 0 || member.Neighbours.TrueForAll(other => other.IsUpright || other.Bounds.Max.Z < member.End.Z - 500));

    /// <summary>For a post that fails over its whole height: the lengths between the members and boards that touch it.</summary>
    private MemberDesign HeldBetweenItsEnds(MemberDesign design)
    {
        double? Longest(Vec3 direction)
        {
            List<double> places =
            [
                0, .. member.Carried.Where(other => other.IsLevel && Math.Abs(other.Axes.X.Dot(direction)) > 0.7)
                    .Select(other => member.Clamp(member.StationOf(other.Start))).Order(), member.LengthMm,
            ];
            var longest = places.Zip(places.Skip(1), (from, to) => to - from).Max();
            return longest < 0.9 * member.LengthMm ? longest : null;
        }

        var face = member.At(member.LengthMm / 2);
        var beyond = member.Axes.Z * (member.HeightMm / 2 + 3);
        var isSheathed = structure.Near(member.Bounds.Grow(5))
            .Exists(board => board.Identity.Nature == Nature.Sheathing && (board.Contains(face + beyond) || board.Contains(face - beyond)));
        return member.Settings.LateralRestraint is not null ? design : design with
        {
            IsUpperEdgeHeld = isSheathed,
            BucklingLengthYMm = design.BucklingLengthYMm ?? Longest(member.Axes.Z),
            BucklingLengthZMm = design.BucklingLengthZMm ?? Longest(member.Axes.Y),
        };
    }

    /// <summary>At the outer supports. The anchors are connections of their own.</summary>
    private IEnumerable<Text> Anchorage()
    {
        var outer = system.Model.Holds.FindAll(hold => hold.Member == member && hold.Support is not null && hold.Partner is null);
        foreach (var hold in outer.Count > 2 ? [outer[0], outer[^1]] : outer)
        {
            if (!hold.Support!.IsBed && Uplift.DesignN(system.Loads.Cases, k => system.ForceOn(hold, k).Z) is > Uplift.TrifleN and var upN)
            {
                var xM = hold.XMm / 1000;
                yield return Text.Of(
                    $"The support at {xM:0.00} m must be held down against up to {upN / 1000:0.0} kN.",
                    $"Das Auflager bei {xM:0.00} m ist gegen bis zu {upN / 1000:0.0} kN Zug zu verankern.");
            }
        }
    }
}

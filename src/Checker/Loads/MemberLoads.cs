using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Loads.Weather;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;

namespace IfcTimberCheck.Checker.Loads;

/// <summary>Turns the loads of the basis, or the typical ones, into forces along each member.</summary>
internal sealed class MemberLoads
{
    private const double WidthIfAloneMm = 1000;

    public static readonly Assumption StartsBeyondEnd = new(AssumptionKind.MissingLoad, new(
        "A load starts beyond the member's end, and was not applied.",
        "Eine Last beginnt hinter dem Bauteilende und wurde nicht angesetzt."));

    private readonly Structure structure;
    private readonly DesignBasis basis;
    private readonly ByMember<StatedLoad[]> stated;

    public MemberLoads(Structure structure, DesignBasis basis)
    {
        (this.structure, this.basis) = (structure, basis);
        var floorsAreModelled = structure.Members.Exists(member => member.Cover?.Normal.Z > 0.99);
        stated = new(structure, member => basis.HasLoads ? StatedOn(member) : AssumeTypical(member, floorsAreModelled));
        Site = basis.Site is { } site ? new(structure, site, basis.Annex, RoofStrips()) : null;
    }

    /// <summary>Null where the basis names no site.</summary>
    public SiteLoads? Site { get; }

    /// <summary>Tells the loads that reach a member through a solid timber panel instead.</summary>
    public Func<Member, StatedLoad, bool>? ComesByPanel { get; init; }

    public ConcentratedLoad[] Concentrated(Member member) => Array.ConvertAll(
        Array.FindAll(stated[member], load => load.ConcentratedN > 0),
        load => new ConcentratedLoad(load.Action, load.ConcentratedN!.Value));

    /// <summary>Whether the basis puts anything on the member itself.</summary>
    public bool HasStated(Member member, LoadShape shape) => basis.HasLoads && Array.Exists(stated[member], load => load.Shape == shape);

    public List<Load> On(Member member)
    {
        var loads = new List<Load>();
        if (basis.SelfWeight)
        {
            var weight = member.Timber.WeightNPerMm3 * member.Shape.VolumeMm3 / member.LengthMm;
            loads.Add(new(ActionKind.Permanent, "", 0, member.LengthMm, -Vec3.UnitZ * weight));
        }

        (List<Member> Rivals, List<Strip> Strips)? last = null;
        foreach (var load in Array.FindAll(stated[member], load => ComesByPanel?.Invoke(member, load) != true))
        {
            var direction = load.Action == ActionKind.Wind ? -member.Axes.Z : -Vec3.UnitZ;
            var onPlan = load.Action is not (ActionKind.Permanent or ActionKind.Wind);
            void Spread(double fromMm, double toMm, Vec3 force)
            {
                (fromMm, toMm) = (Math.Max(fromMm, load.Stretch.FromMm), Math.Min(toMm, load.Stretch.ToMm));
                if (fromMm < toMm)
                {
                    loads.Add(new(load.Action, load.Case, fromMm, toMm, force));
                }
            }

            if (load.Stretch.FromMm >= member.LengthMm)
            {
                member.Assumptions.Add(StartsBeyondEnd);
            }
            else if (load.Shape == LoadShape.Point)
            {
                if (load.AtMm > member.LengthMm + 1)
                {
                    member.Assumptions.Add(Guesses.LoadBeyondEnd);
                }

                loads.Add(new(load.Action, load.Case, member.Clamp(load.AtMm), member.Clamp(load.AtMm), direction * load.Value));
            }
            else if (load.Shape == LoadShape.Line)
            {
                var (from, to) = Coverage.Of(member);
                Spread(from, to, direction * (load.Value * (onPlan ? member.CosSlope : 1)));
            }
            else if (member.Role is not (Role.Blocking or Role.Brace) || member.Settings.TributaryWidthMm is not null)
            {
                // One surface load counts once, though its rule may match both the joists and the girder under them.
                var rivals = member.Neighbours.FindAll(other => Shares(other, load));
                last = last is { } same && same.Rivals.SequenceEqual(rivals)
                    ? same
                    : (rivals, Strips(member, other => Shares(other, load)));
                foreach (var strip in last.Value.Strips)
                {
                    var widthMm = onPlan ? strip.PlanWidthMm * member.CosSlope : strip.WidthMm;
                    var onto = load.Action == ActionKind.Wind ? -strip.Normal : direction;
                    Spread(strip.FromMm, strip.ToMm, onto * (load.Value * widthMm));
                }
            }
        }

        loads.AddRange(Site?.On(member) ?? []);
        if (Site?.IsInRoof(member) == true && member.Role != Role.Hip
            && !Array.Exists(stated[member], load => load.Action == ActionKind.Permanent))
        {
            member.Assumptions.Add(SiteGuesses.NoRoofing);
        }

        return loads;
    }

    private StatedLoad[] StatedOn(Member member)
    {
        var onDeck = (member.Cover is { } cover ? basis.LoadsOn(new Subject(cover.Deck.Element)) : [])
            .Where(load => load.Shape == LoadShape.Area);
        return [.. basis.LoadsOn(new Subject(member.Element, member.Role)).Union<StatedLoad>(onDeck, ReferenceEqualityComparer.Instance)];
    }

    private StatedLoad[] AssumeTypical(Member member, bool floorsAreModelled)
    {
        var typical = TypicalLoads.For(member, structure, floorsAreModelled);
        member.Assumptions.Add(typical?.Assumption ?? TypicalLoads.OwnWeightOnly);
        return typical?.Loads ?? [];
    }

    private Dictionary<Member, List<Strip>> RoofStrips()
    {
        bool CarriesRoof(Member member) =>
            SiteLoads.CarriesRoof(member, Array.Exists(stated[member], load => load.Action == ActionKind.ImposedH));

        return structure.Members.AsParallel().Where(CarriesRoof)
            .Select(member => (Member: member, Strips: Strips(member, CarriesRoof))).ToDictionary(on => on.Member, on => on.Strips);
    }

    private bool Shares(Member other, StatedLoad load) =>
        other.Role is not (Role.Blocking or Role.Brace or Role.Plate)
        && (basis.HasLoads ? stated[other].Contains(load, ReferenceEqualityComparer.Instance)
            : Array.Exists(stated[other], theirs => theirs.Shape == LoadShape.Area));

    private List<Strip> Strips(Member member, Func<Member, bool> competes)
    {
        var (from, to) = Coverage.Of(member);
        if (member.Settings.TributaryWidthMm is { } width)
        {
            var half = member.Axes.Y * (width / 2);
            return [new Strip(from, to, width, width * member.Axes.Y.Plan.Length, member.Axes.Z) { Edges = (half, -half) }];
        }

        var tributary = new Tributary(structure, member, competes);
        var strips = tributary.Strips(WidthIfAloneMm);
        if (tributary.IsGuessed)
        {
            member.Assumptions.Add(Guesses.TributaryWidth(member));
        }

        strips = strips.ConvertAll(strip => strip with { FromMm = Math.Max(strip.FromMm, from), ToMm = Math.Min(strip.ToMm, to) });
        strips.RemoveAll(strip => strip.FromMm >= strip.ToMm);
        return strips;
    }
}

using IfcTimberCheck.Checker.Loads;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.Checker.Systems;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.IfcImport;

namespace IfcTimberCheck.Checker.LoadPath;

/// <summary>A force that a member puts on one of its supports, at its own stations.</summary>
internal readonly record struct Reaction(Contact Support, Load Load);

/// <summary>What a solved member hands on, action by action.</summary>
internal static class Reactions
{
    /// <summary>
    /// The spans of an imposed load that press on a support and those that lift it are handed on apart. Together they are the load
    /// on all spans, and the member below can still leave out the part that relieves it.
    /// </summary>
    public static List<Reaction> Of(Member member, StaticSystem system)
    {
        var (reactions, all) = (new List<Reaction>(), system.Loads.Cases);
        foreach (var hold in system.Model.HoldsOf(member))
        {
            if (hold.Support is { } support)
            {
                var wholes = LoadsOn(hold, system);
                reactions.AddRange(support.IsShared
                    ? wholes.SelectMany(whole => Shared(whole, support.Shares))
                    : wholes.ConvertAll(whole => new Reaction(support, whole)));
            }
        }

        foreach (var (k, load) in member.HasBed ? system.Loads.On(member) : [])
        {
            if (!all[k].StandsAlone && Holds.BedUnder(member, load.MiddleMm) is { } bed)
            {
                reactions.Add(new Reaction(bed, load));
            }
        }

        return reactions;
    }

    /// <summary>The same force as a load on the member that gives the support.</summary>
    public static Load OnCarrier(Member member, Reaction reaction, Member carrier)
    {
        var (support, load) = reaction;

        // The floor takes the wind at a post's foot, as the bracing does at its head.
        load = member is { IsUpright: true, IsFramed: false } ? load with { Force = Vec3.UnitZ * load.Force.Z } : load;
        var (from, to) = (member.At(load.FromMm) + support.Offset, member.At(load.ToMm) + support.Offset);
        var (a, b) = (carrier.StationUnder(from), carrier.StationUnder(to));
        if (!load.IsPoint && Math.Abs(a - b) > 1)
        {
            return new Load(load.Action, load.Case, Math.Min(a, b), Math.Max(a, b),
                load.Force * ((load.ToMm - load.FromMm) / Math.Abs(a - b)));
        }

        var handed = new Load(load.Action, load.Case, a, a, load.Force * (load.IsPoint ? 1 : load.ToMm - load.FromMm));
        if (carrier.IsUpright)
        {
            var offset = (from - carrier.At(a)).Across(carrier.Axes.X);
            return offset.Length > 2 && !member.IsWallBrace ? handed with { Offset = offset } : handed;
        }

        return handed with { Patch = support.IsBed ? load.Patch : PatchOn(carrier, member, support) };
    }

    /// <summary>The area over which a member presses on the upper face of its carrier, along that and across it.</summary>
    public static (double LengthMm, double WidthMm)? PatchOn(Member carrier, Member member, Contact support)
    {
        var (along, across) = (member.IsUpright ? support.DepthMm : SeatLengthMm(member, support), support.WidthMm);
        var crosswise = Math.Abs((member.IsUpright ? member.Axes.Z : member.Axes.X.Plan.Unit()).Dot(carrier.Axes.X)) < 0.7;
        return support.Kind != ContactKind.RestsOn || !HasSeat(member, support) ? null : crosswise ? (across, along) : (along, across);
    }

    public static double SeatLengthMm(Member member, Contact support) => support.LengthMm * member.CosSlopeAt(support.XMm);

    /// <summary>Its supports, and the joints at its ends that the other member counts as a support.</summary>
    public static SupportResult[] Results(Member member, List<Reaction> reactions, Func<Member, List<Reaction>> reactionsOf)
    {
        var all = new List<SupportResult>(member.Supports.Count);
        foreach (var support in member.Shares)
        {
            using var scratch = new Scratch<Load>(out var loads);
            foreach (var reaction in reactions)
            {
                loads.AddIf(reaction.Support.FromMm == support.FromMm && reaction.Support == support, reaction.Load);
            }

            var on = support.Kind == ContactKind.Ground ? SupportResult.Ground : support.On?.Element.GlobalId;
            all.Add(Result(on, support.Pin?.XMm ?? support.XMm, loads));
        }

        all.AddRange(member.Joints.Count == 0 ? [] : member.Joints
            .Where(joint => !member.IsUpright && joint.IsAtEnd && !member.Supports.Exists(support => support.DistanceTo(joint.XMm) < 300))
            .Where(joint => joint.Other.IsUpright || joint.Other.Role is not (Role.Web or Role.Strut))
            .Select(joint => Result(joint.Other.Element.GlobalId, joint.XMm,
            [
                .. reactionsOf(joint.Other).Where(reaction => reaction.Support.Pin?.Other == member)
                    .Select(reaction => reaction.Load with { Force = -reaction.Load.Force }),
            ])));
        return [.. all.SortedBy(support => support.XMm)];

        static SupportResult Result(string? on, double xMm, List<Load> loads) =>
            new(on, xMm, ByAction(loads)) { Horizontal = Horizontal(loads) };
    }

    /// <summary>False where a slope only touches an edge, so that the model shows no area to bear on.</summary>
    public static bool HasSeat(Member member, Contact support) =>
        !member.IsSloped || (support.GapMm == 0 && SeatLengthMm(member, support) >= 15);

    /// <summary>The vertical force of each action; of cases that exclude each other, the largest.</summary>
    public static ActionForce[] ByAction(IEnumerable<Load> loads) =>
        PerAction(loads as List<Load> ?? [.. loads], static (all, action) => DownwardN(all, action, LargestCase(all, action)));

    /// <summary>Compares, for the largest case of each action, the loads that were applied with those that left the timber.</summary>
    public static List<LoadBalance> Balance(List<Load> applied, List<Load> leaving) =>
    [
        .. from action in applied.Select(load => load.Action).Distinct().Order()
           let largest = LargestCase(applied, action)
           select new LoadBalance(action, DownwardN(applied, action, largest), DownwardN(leaving, action, largest)),
    ];

    private static List<Load> LoadsOn(Hold hold, StaticSystem system)
    {
        using var scratch = new Scratch<(ActionKind Action, string Case, bool Lifts, Vec3 Force)>(out var sums);
        var (holder, solutions) = (system.Model.HolderOf(hold), system.Analysis.Solutions);
        for (var k = 0; k < system.Loads.Cases.Count; k++)
        {
            if (system.Loads.Cases[k] is (var action, var name, _, StandsAlone: false))
            {
                var (force, at) = (-holder.ForceIn(solutions[k]), 0);
                var lifts = action.IsImposed() && force.Z > 0;
                while (at < sums.Count && (sums[at].Action, sums[at].Case, sums[at].Lifts) != (action, name, lifts))
                {
                    at++;
                }

                if (at == sums.Count)
                {
                    sums.Add((action, name, lifts, Vec3.Zero));
                }

                sums[at] = (action, name, lifts, sums[at].Force + force);
            }
        }

        return sums.ConvertAll(sum => new Load(sum.Action, sum.Case, hold.XMm, hold.XMm, sum.Force));
    }

    private static IEnumerable<Reaction> Shared(Load whole, IReadOnlyList<Contact> shares) => shares.Select(share => new Reaction(
        share,
        whole with { FromMm = share.XMm, ToMm = share.XMm, Force = whole.Force * (share.LengthMm / shares.Sum(all => all.LengthMm)) }));

    /// <summary>For the actions that occur, in their order.</summary>
    private static ActionForce[] PerAction(List<Load> loads, Func<List<Load>, ActionKind, double> forceN)
    {
        var present = 0u;
        foreach (var load in loads)
        {
            present |= 1u << (int)load.Action;
        }

        var forces = new ActionForce[uint.PopCount(present)];
        for (var i = 0; i < forces.Length; i++, present &= present - 1)
        {
            var action = (ActionKind)uint.TrailingZeroCount(present);
            forces[i] = new(action, forceN(loads, action));
        }

        return forces;
    }

    private static ActionForce[] Horizontal(List<Load> loads) => !loads.Exists(load => load.Force.Plan.Length > 1) ? []
        : PerAction(loads, static (loads, action) => HasNamedCase(loads, action)
            ? loads.Where(load => load.Action == action).Select(load => load.Case).Distinct().Max(name => SidewaysN(loads, action, name))
            : SidewaysN(loads, action, null));

    private static double SidewaysN(List<Load> loads, ActionKind action, string? namedCase)
    {
        var sum = Vec3.Zero;
        foreach (var load in loads)
        {
            sum += IsIn(load, action, namedCase) ? load.Force.Plan * (load.IsPoint ? 1 : load.ToMm - load.FromMm) : Vec3.Zero;
        }

        return sum.Length;
    }

    private static double DownwardN(List<Load> loads, ActionKind action, string? namedCase)
    {
        var sum = 0.0;
        foreach (var load in loads)
        {
            sum += IsIn(load, action, namedCase) ? load.DownwardN : 0;
        }

        return sum;
    }

    private static bool IsIn(Load load, ActionKind action, string? namedCase) =>
        load.Action == action && (load.Case == "" || load.Case == namedCase);

    private static bool HasNamedCase(List<Load> loads, ActionKind action)
    {
        foreach (var load in loads)
        {
            if (load.Action == action && load.Case != "")
            {
                return true;
            }
        }

        return false;
    }

    private static string? LargestCase(List<Load> loads, ActionKind action) => !HasNamedCase(loads, action) ? null : loads
        .Where(load => load.Action == action && load.Case != "").GroupBy(load => load.Case)
        .MaxBy(named => Math.Abs(named.Sum(load => load.DownwardN)))!.Key;
}

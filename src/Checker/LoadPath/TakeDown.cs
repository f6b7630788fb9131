using IfcTimberCheck.Checker.Assemblies;
using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Connections;
using IfcTimberCheck.Checker.Fixes;
using IfcTimberCheck.Checker.Forces;
using IfcTimberCheck.Checker.Loads;
using IfcTimberCheck.Checker.Loads.Weather;
using IfcTimberCheck.Checker.Panels;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.Checker.Systems;
using IfcTimberCheck.DesignCore.Actions;

namespace IfcTimberCheck.Checker.LoadPath;

/// <summary>Solves the systems from the top down, and hands each one's reactions and doubts to what carries it.</summary>
internal sealed class TakeDown(Structure structure, DesignBasis basis, GivenForces given, PanelPath panels, JointForces joints)
{
    public static readonly Text NotAnalysed = new(
        "Its static system could not be analysed.", "Sein statisches System ließ sich nicht berechnen.");

    private readonly MemberLoads loads = new(structure, basis) { ComesByPanel = panels.Brings };
    private readonly ModelFixes fixes = new(structure, basis);
    private readonly LikeBeams beams = new();
    private readonly ByMember<Position> positions = new(structure, _ => new());

    /// <summary>Whether the results keep each member's frame and loads, which only the reports' sketches show.</summary>
    public bool KeepsSketches { get; init; } = true;

    /// <summary>Whether the members of frames keep their diagrams of forces, which the sketches and the bracing's checks need.</summary>
    public bool KeepsForces { get; init; } = true;

    public IEnumerable<BasisLine> DerivedLoads => loads.Site?.Lines.Select(line => line with { IsLoad = true }) ?? [];

    public SiteLoads? Site => loads.Site;

    /// <summary>After <see cref="Run"/>; none for a member that could not be solved.</summary>
    public IReadOnlyList<Reaction> ReactionsOf(Member member) => positions[member].Reactions ?? [];

    public (List<ElementResult> Results, List<Finding> Findings) Run()
    {
        panels.Schedule.Run(Solve, panel => panels.Solve(panel, member => positions[member].Reactions));
        foreach (var (member, fix) in fixes.Find(member => positions[member].Result!))
        {
            positions[member].Result = positions[member].Result! with { Fix = fix };
        }

        var results = structure.Members
            .InParallel(member => MemberChecker.ForEachPiece(member, SoftSupports.Judge(member, own => positions[own].Result!)));
        return (
            [.. results.SelectMany(pieces => pieces), .. panels.Results],
            [.. Thrust.Findings(structure.Members.SelectMany(member => positions[member].Thrusts))]);
    }

    /// <summary>After <see cref="Run"/>.</summary>
    public List<LoadBalance> Balance()
    {
        var (applied, leaving) = (new List<Load>(), new List<Load>());
        foreach (var member in structure.Members)
        {
            if (positions[member] is { Reactions: { } reactions } position)
            {
                applied.AddRange(position.Own.AsSpan());
                reactions.ForEach(reaction => leaving.AddIf(Leaves(reaction.Support.On), reaction.Load));
            }
        }

        applied.AddRange(panels.Applied);
        leaving.AddRange(panels.Reactions.Where(reaction => Leaves(reaction.On)).Select(reaction => reaction.Load.Resultant));
        return Reactions.Balance(applied, leaving);

        bool Leaves(Part? on) => on is Member carrier ? !positions[carrier].PassesOn : on is not Bearer { Panel: not null };
    }

    // Where only some members of a system have given forces, the system is solved for the sake of the others.
    private void Solve(Assembly assembly)
    {
        var withForces = assembly.Members.FindAll(member => given.For(member) is not null);
        if (withForces.Count < assembly.Members.Count)
        {
            assembly.Members.ForEach(member => member.Assumptions.AddIf(withForces.Count > 0, GivenDoubts.BesideGiven));
            Analyse(assembly);
        }

        withForces.ForEach(member => CheckGiven(member, given.For(member)!));
    }

    private void CheckGiven(Member member, GivenMember forces)
    {
        var position = positions[member];
        if ((forces.Reason ?? MemberDesigns.WhyNotCheckable(member)) is { } reason)
        {
            position.Result = MemberChecker.Describe(member) with { Reason = reason };
            return;
        }

        var carriesMore = member.Carried.Exists(above => given.For(above) is null && positions[above].IsLoaded);
        forces = forces with { Assumptions = [.. forces.Assumptions, .. GivenDoubts.Of(member, forces, carriesMore)] };
        var holds = new GivenHolds(member, forces, carrier => given.For(carrier) is not null);
        var checker = new GivenChecker(member, forces, holds);
        position.Result = checker.Check(structure, basis);
        fixes.Keep(member, position.Result, checker);
        if (position.Reactions is null)
        {
            (position.Reactions, position.IsLoaded, position.IsGiven) = (GivenReactions.Of(forces, holds), true, true);
            position.Own = [.. position.Reactions?.ConvertAll(reaction => reaction.Load) ?? []];
            member.Assumptions.Clear();
            member.Assumptions.AddRange(forces.Assumptions);
        }
    }

    private void Analyse(Assembly assembly)
    {
        var members = assembly.Members;
        if (members.TrueForAll(member => !member.IsComposite() && MemberDesigns.WhyNotCheckable(member) is not null))
        {
            members.ForEach(member => Refuse(member, MemberDesigns.WhyNotCheckable(member)!));
            return;
        }

        var sorted = Load(members);
        try
        {
            var system = new StaticSystem(assembly, sorted, structure, basis, beams);
            if (system.Obstacle is { } obstacle)
            {
                members.ForEach(member => Refuse(member, obstacle));
                return;
            }

            Check(members, system);
            if (members is [{ IsUpright: true } post] && positions[post].Result!.Governing?.Fails == true && Holds.FloorsMm(post).Count > 0)
            {
                post.Assumptions.Add(Guesses.HeldBetween);
                Check(members, new StaticSystem(assembly, sorted, structure, basis, beams, Remedy.HeldAtFloors));
            }
        }
        catch (Exception fault) when (fault is ArgumentException or InvalidOperationException)
        {
            // Geometry that no rule foresaw costs its own system, and not the run.
            members.ForEach(member => Refuse(member, NotAnalysed));
        }
    }

    private SystemLoads Load(List<Member> members)
    {
        var all = members.ConvertAll(LoadsOn);
        var isLoaded = members.Exists(member => positions[member].IsLoaded);
        var sorted = new SystemLoads();
        for (var bar = 0; bar < members.Count; bar++)
        {
            var member = members[bar];
            positions[member].IsLoaded = isLoaded;
            Guesses.AddForSupports(member);
            var counted = member.Role == Role.Purlin ? [.. all.SelectMany(own => own)] : all[bar];
            Doubts.AddGaps(member, counted, isLoaded, loads, structure, basis);
            sorted.Add(bar, member, all[bar], positions[member].Concentrated);
        }

        sorted.Close();
        return sorted;
    }

    /// <summary>Its own loads, and the reactions of the systems above.</summary>
    private List<Load> LoadsOn(Member member)
    {
        var position = positions[member];
        var all = BentLoads.Follow(member, loads.On(member));
        position.Own = [.. all];
        position.Concentrated = loads.Concentrated(member);
        position.IsLoaded = all.Count > (basis.SelfWeight ? 1 : 0) || all.Exists(load => load.Action != ActionKind.Permanent);
        panels.AddLoadsOn(member, all);
        position.IsLoaded |= all.Count > position.Own.Length;
        foreach (var carried in member.Carried)
        {
            if (carried.Assembly == member.Assembly)
            {
                continue;
            }

            var above = positions[carried];
            foreach (var reaction in above.Reactions ?? [])
            {
                if (reaction.Support.On == member)
                {
                    all.Add(Reactions.OnCarrier(carried, reaction, member));
                }
            }

            if (above.Concentrated.Length > 0)
            {
                position.Concentrated = [.. position.Concentrated, .. above.Concentrated.Except(position.Concentrated)];
            }

            position.IsLoaded |= above.IsLoaded;
            member.Assumptions.AddRange(above.Reactions is null ? [Guesses.UnresolvedAbove] : Doubts.HandedOnBy(carried));
        }

        return all;
    }

    private void Check(List<Member> members, StaticSystem system)
    {
        joints.Keep(system);
        foreach (var member in members)
        {
            var position = positions[member];
            position.Reactions = Reactions.Of(member, system);
            position.Thrusts = [.. position.Thrusts, .. Thrust.InDoubt(member, position.Reactions)];
            if (position.Thrusts is [var thrust, ..])
            {
                member.Assumptions.Add(Thrust.Assumption(member, thrust.On));
            }
        }

        if (members.Count > 1)
        {
            List<Assumption> shared = [.. Doubts.SharedBy(members), .. Remedies.Assumptions(system.Model), .. Guesses.OfFrame(members)];
            members.ForEach(member => member.Assumptions.AddRange(shared));
        }

        for (var bar = 0; bar < members.Count; bar++)
        {
            var position = positions[members[bar]];
            position.Result = MemberDesigns.WhyNotCheckable(members[bar]) is { } reason
                ? MemberChecker.Describe(members[bar]) with { Reason = reason }
                : new MemberChecker(system, bar, structure).Check() with
                {
                    Supports = Reactions.Results(members[bar], position.Reactions!, other => positions[other].Reactions!),
                };
            fixes.Keep(members[bar], position.Result, system);
        }

        // The search for fixes tells like systems by their loads.
        if (!KeepsSketches && members.TrueForAll(member => positions[member].Result!.Governing?.Fails != true))
        {
            foreach (var member in members)
            {
                var undrawn = positions[member].Result! with { StaticBar = null };
                positions[member].Result = KeepsForces || members.Count == 1 ? undrawn : undrawn.WithoutDiagrams();
            }
        }
    }

    private void Refuse(Member member, Text reason) =>
        (positions[member].Reactions, positions[member].Result) = (null, MemberChecker.Describe(member) with { Reason = reason });

    /// <summary>What is known of a member once it has had its turn.</summary>
    private sealed class Position
    {
        public Load[] Own { get; set; } = [];

        /// <summary>Null where the member could not be solved.</summary>
        public List<Reaction>? Reactions { get; set; }

        public ConcentratedLoad[] Concentrated { get; set; } = [];

        public (Member Member, Part On, double ForceN)[] Thrusts { get; set; } = [];

        /// <summary>It has more to carry than the weight of timber.</summary>
        public bool IsLoaded { get; set; }

        /// <summary>Its reactions follow from given forces, and not from what the members above put on it.</summary>
        public bool IsGiven { get; set; }

        public bool PassesOn => Reactions is not null && !IsGiven;

        public ElementResult? Result { get; set; }
    }
}

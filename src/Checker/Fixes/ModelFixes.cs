using System.Collections.Concurrent;
using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Forces;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.Checker.Systems;
using IfcTimberCheck.DesignCore.Materials;
using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.IfcImport.Geometry;

namespace IfcTimberCheck.Checker.Fixes;

/// <summary>Keeps what failing members were checked with, and finds their fixes once the take-down is done.</summary>
internal sealed class ModelFixes(Structure structure, DesignBasis basis)
{
    /// <summary>Each trial solves a whole system, so its members times its kinds of failing member are held to this, worst first.</summary>
    private const int MostWork = 400;

    /// <summary>Of <see cref="StaticSystem.Work"/>: some seconds for each trial.</summary>
    private const int MostNonLinearWork = 8000;

    private static readonly Fix TooSlow = new(
        new("none is proposed: each trial would repeat a long non-linear analysis",
            "kein Vorschlag: Jeder Versuch würde eine lange nichtlineare Berechnung wiederholen"),
        []);

    private static readonly Text SameForces = new("the forces were taken as given", "bei unveränderten Schnittgrößen");

    // Null where the system is too slow to try.
    private readonly ConcurrentDictionary<Member, StaticSystem?> systems = [];
    private readonly ConcurrentDictionary<Member, GivenChecker> given = [];

    public void Keep(Member member, ElementResult result, StaticSystem system)
    {
        if (Wants(result))
        {
            systems[member] = system.Work > MostNonLinearWork ? null : system;
        }
    }

    public void Keep(Member member, ElementResult result, GivenChecker checker)
    {
        // The deflections of an analysis model that was solved here belong to its own sections.
        var sags = result.ForcesFrom == ForceSource.AnalysisModel
            && result.Checks.Any(check => check.Fails && MemberChecks.Deflections.Contains(check.Kind));
        if (Wants(result) && !sags)
        {
            given[member] = checker;
        }
    }

    /// <param name="resultOf">Each member's final result.</param>
    public Dictionary<Member, Fix> Find(Func<Member, ElementResult> resultOf)
    {
        var isTried = structure.Members.Where(member => given.ContainsKey(member) || IsSolved(member))
            .ToLookup(member => given.ContainsKey(member) || systems[member] is not null);
        var jobs = isTried[true]
            .Select(member => (Member: member, System: given.ContainsKey(member) ? null : systems[member]))
            .Select(job => (Members: job.System?.Model.Assembly.Members ?? [job.Member], job.System))
            .DistinctBy(job => job.System ?? (object)job.Members[0]).ToArray();
        var keys = jobs.InParallel(job => new Likeness(job.Members.Select(member => (member, resultOf(member)))));

        // The first of like systems answers for all, whichever thread is quicker.
        var alike = jobs.Index().GroupBy(job => keys[job.Index], job => job.Item).ToArray();
        var answers = alike.InParallel(like => like.First() is var (members, system) && system is not null
            ? InSystem(system, members.ConvertAll(member => resultOf(member)))
            : [UnderGivenForces(members[0], resultOf(members[0]))]);
        return alike.Zip(answers).SelectMany(like => like.First.SelectMany(job => job.Members.Zip(like.Second)))
            .Where(pair => pair.Second is not null).Select(pair => (pair.First, pair.Second!))
            .Concat(isTried[false].Select(member => (member, TooSlow))).ToDictionary();

        bool IsSolved(Member member) => systems.ContainsKey(member) && IsOwnFailure(resultOf(member));
    }

    /// <summary>For members of one solid section; one fix for each.</summary>
    public static List<Fix> Search(List<Member> members, List<ElementResult> failing, Stock stock, Func<Size, Trial> verify)
    {
        var present = SizeOf(members[0]);
        var nets = members.Select(member => member.Profile).Where(profile => !profile.IsUniform)
            .SelectMany(profile => profile.Between.Select(at => profile.SectionAt(at.XMm))).Append(present.Section).ToList();
        var isPrism = members.TrueForAll(member => !member.IsBent
            && member.Line.Points.All(point => Math.Abs(point.Section.HeightMm - member.HeightMm) <= 1));
        return Guarded(() => new SizeSearch(present, failing, verify)
        {
            Sizing = isPrism && !present.Section.IsRound ? Sizing.Stocked : Sizing.MadeToMeasure,
            Lost = new(present.Section.WidthMm - nets.Min(net => net.WidthMm), present.Section.HeightMm - nets.Min(net => net.HeightMm)),
        }.In(stock));
    }

    /// <summary>As in the take-down, geometry that no rule foresaw costs its own fix, and not the run.</summary>
    public static List<Fix> Guarded(Func<List<Fix>> search)
    {
        try
        {
            return search();
        }
        catch (Exception fault) when (fault is ArgumentException or InvalidOperationException)
        {
            return [];
        }
    }

    private static bool Wants(ElementResult result) => result is { Reason: null, Governing.Fails: true };

    private static bool IsOwnFailure(ElementResult result) => Wants(result) && result.ForcesFrom == ForceSource.LoadPath;

    private static Size SizeOf(Member member) => new(member.Timber, MemberDesigns.SectionOf(member));

    private static (Role, Timber, SectionForm, double, double, CompositeSettings) KindOf(Member member) =>
        (member.Role, member.Timber, member.Shape.Form, Math.Round(member.WidthMm), Math.Round(member.HeightMm), member.Settings.Composite);

    private Fix?[] InSystem(StaticSystem system, List<ElementResult> results)
    {
        var (members, fixes) = (system.Model.Assembly.Members, new Fix?[results.Count]);
        var kinds = Enumerable.Range(0, members.Count).Where(bar => IsOwnFailure(results[bar]))
            .OrderByDescending(bar => Math.Round(results[bar].Utilisation!.Value, 6))
            .GroupBy(bar => KindOf(members[bar]));
        foreach (var bars in kinds.Take(Math.Max(1, MostWork / members.Count)).Select(kind => kind.ToList()))
        {
            var found = Search(
                bars.ConvertAll(bar => members[bar]), bars.ConvertAll(bar => results[bar]), size => Try(system, results, bars, size));
            bars.Zip(found).ToList().ForEach(pair => fixes[pair.First] = pair.Second);
        }

        return fixes;
    }

    private Trial Try(StaticSystem system, List<ElementResult> before, List<int> bars, Size size)
    {
        var members = system.Model.Assembly.Members;
        var changed = system.With(
            bars.Aggregate(system.Design, (frame, bar) => new Resizing(members[bar], size).In(frame, bar, basis.SelfWeight)));
        if (changed.Obstacle is not null)
        {
            return new(size, [], Passes: false);
        }

        var results = bars.ConvertAll(Checked);
        var sound = Enumerable.Range(0, members.Count)
            .Where(bar => before[bar] is { ForcesFrom: ForceSource.LoadPath, Governing.Fails: false });
        return new(size, results, bars.Zip(results).All(pair => Trial.Mends(before[pair.First], pair.Second))
            && sound.All(bar => Trial.Mends(before[bar], Checked(bar))));

        ElementResult Checked(int bar) => new MemberChecker(changed, bar, structure).Check();
    }

    private Fix? UnderGivenForces(Member member, ElementResult before) =>
        Search([member], [before], size => Trial.Of(size, before, given[member].Check(structure, basis, new Resizing(member, size))))
            is [var fix]
            ? fix.With(SameForces)
            : null;

    private List<Fix> Search(List<Member> members, List<ElementResult> failing, Func<Size, Trial> verify) => Guarded(() =>
        CompositeMembers.SectionOf(members[0], basis) is { } section
            ? CompositeSearch.Find(section, failing, verify)
            : Search(members, failing, basis.Stock, verify));
}

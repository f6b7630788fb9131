using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Statics;
using IfcTimberCheck.IfcImport.Analysis;

namespace IfcTimberCheck.Checker.Forces.Analysis;

/// <summary>
/// Puts the forces of one timber member together from the bars that stand for it: stored ones where there are any, else ours.
/// </summary>
/// <param name="links">In order along the member, and not overlapping.</param>
internal sealed class AnalysisMember(Member member, List<BarLink> links, SolvedStructure structure, ILookup<int, StoredForces> results)
{
    // Stored forces may be this much smaller than ours, since the two programs differ in stiffness and theory.
    private const double Agreement = 1.1;

    private readonly List<Text> doubts = [];

    /// <summary>Why the forces may be wrong, each as the rest of a sentence about the analysis model.</summary>
    public IReadOnlyList<Text> Doubts => doubts;

    public bool UsesStored { get; private set; }

    public bool UsesSolution { get; private set; }

    /// <summary>Null where a load case has neither stored forces nor a solution.</summary>
    public List<ForceLine>? Lines()
    {
        var lines = new List<ForceLine>();
        var hasMissing = false;
        foreach (var (k, loading) in structure.Loadings.Index().Where(one => one.Item.Case is not null))
        {
            var solved = links.ConvertAll(link => structure.LineOf(link.Bar, k));
            var stored = links.Select((link, i) => Stored(link.Bar, loading, solved[i])).ToList();
            var parts = stored.TrueForAll(part => part is not null) ? stored : solved.ConvertAll(line => line?.Stations);
            if (parts.Contains(null))
            {
                hasMissing |= !loading.Case!.Value.Action.IsDesignValue();
                continue;
            }

            (UsesStored, UsesSolution) = (UsesStored || parts == stored, UsesSolution || parts != stored);
            lines.Add(Joined(loading.Case!.Value, parts!));
        }

        // Stored combinations stand by themselves, but half of the cases do not.
        lines = hasMissing ? lines.FindAll(line => line.Case.Action.IsDesignValue()) : lines;
        return lines.Count > 0 ? lines : null;
    }

    /// <summary>
    /// The ground holds a member across its axis. Other bars hold it where they push it up, and at the ends of a post or a tie.
    /// </summary>
    public List<GivenSupport> Supports(GivenMember given, IReadOnlyDictionary<int, AnalysisNode> nodes, Func<AnalysisBar, string> idOf)
    {
        var jumps = given.GravityLines.SelectMany(line => line.Jumps(1))
            .Select(jump => (jump.XMm, UpN: member.Axes.ToGlobal(jump.Force with { X = 0 }).Z)).ToList();
        var leastN = 0.01 * jumps.Max(jump => Math.Abs(jump.UpN));
        var (firstMm, lastMm) = (Place(links[0].FromMm), Place(links[^1].ToMm));
        var supports = new List<GivenSupport>();
        foreach (var (bar, joint) in links.SelectMany(link => link.Bar.Joints.Select(joint => (link.Bar, joint)))
            .DistinctBy(end => end.joint.NodeId))
        {
            var xMm = Place(member.StationOf(bar.At(joint.XMm)));
            var ground = nodes[joint.NodeId].Support;
            var (holdsY, holdsZ) = (Holds(ground, member.Axes.Y), Holds(ground, member.Axes.Z));
            var other = structure.Frame.JointsAt[joint.NodeId].Select(end => end.Bar)
                .Where(near => !links.Exists(link => link.Bar.Id == near.Id))
                .MinBy(near => Math.Min(near.Start.Z, near.End.Z));
            var (upN, isEnd) =
                (jumps.Where(jump => Math.Abs(jump.XMm - xMm) <= 1).Sum(jump => jump.UpN), xMm < firstMm + 1 || xMm > lastMm - 1);
            if (holdsZ || (member.IsUpright && holdsY))
            {
                supports.Add(new(xMm, SupportResult.Ground, holdsY && holdsZ));
            }
            else if (other is not null && (member.IsUpright ? isEnd : upN > leastN || (isEnd && upN >= -leastN)))
            {
                supports.Add(new(xMm, idOf(other), IsImmovable: false));
            }
        }

        return [.. supports.DistinctBy(support => Math.Round(support.XMm)).OrderBy(support => support.XMm)];
    }

    private static bool Holds(Restraint? support, Vec3 direction) =>
        support is not null
            && Enumerable.Range(0, 3).Any(i => support.Springs[i] > 0 && Math.Abs(Link.Direction(support.Axes, i).Dot(direction)) > 0.3);

    private static bool Exceeds(ForceStation[] ours, ForceStation[] stored, Func<SectionForces, double> force, double noise) =>
        ours.Max(at => Math.Abs(force(at.Forces))) > Agreement * stored.Max(at => Math.Abs(force(at.Forces))) + noise;

    // Bars run from node to node, and so often beyond the timber. They are drawn together to fit it.
    private double Place(double xMm)
    {
        var (firstMm, lastMm) = (links[0].FromMm, links[^1].ToMm);
        return Linear.At(member.Clamp(firstMm), member.Clamp(lastMm), (xMm - firstMm) / (lastMm - firstMm));
    }

    private ForceStation[]? Stored(AnalysisBar bar, Loading loading, ForceLine? solved)
    {
        if (results[bar.Id].FirstOrDefault(result => result.GroupId == loading.GroupId) is not { } stored)
        {
            return null;
        }

        var loadsNothing = loading.Loads.Count == 0;
        var stations = BarLines.FromEnds(bar, stored, [.. loading.Loads[bar.Id]]) ?? BarLines.FromCuts(bar, stored);
        if (solved?.Stations is not { } ours || (loadsNothing && Array.Exists(stations, at => at.Forces != default)))
        {
            doubts.Add(new(
                "the signs of its stored forces cannot be confirmed", "die Vorzeichen der gespeicherten Schnittgrößen sind nicht prüfbar"));
            return stations;
        }

        if (Exceeds(ours, stations, at => at.N, 500) || Exceeds(ours, stations, at => at.My, 1e5)
            || Exceeds(ours, stations, at => at.Mz, 1e5))
        {
            doubts.Add(new(
                "its stored forces are smaller than its own loads give here; they may be out of date",
                "die gespeicherten Schnittgrößen sind kleiner, als seine Lasten hier ergeben; sie sind womöglich veraltet"));
        }

        return BarLines.SignedLike(stations, solved);
    }

    private ForceLine Joined(LoadCase loadCase, List<ForceStation[]> parts)
    {
        var stations = new List<ForceStation>();
        foreach (var (link, part) in links.Zip(parts))
        {
            foreach (var station in link.IsReversed ? Enumerable.Reverse(part) : part)
            {
                var xMm = Math.Max(
                    Math.Round(Place(member.StationOf(link.Bar.At(station.XMm))), 3), stations.Count == 0 ? 0 : stations[^1].XMm);
                var by = member.Axes.ToLocal(link.Bar.Axes.ToGlobal(new(0, station.Moved?.YMm ?? 0, station.Moved?.ZMm ?? 0)));
                var forces = BarLines.Turned(station.Forces, link.Bar.Axes, member.Axes);
                stations.Add(new(xMm, forces, station.Moved is null ? null : new Deflection(by.Y, by.Z)));
            }
        }

        // The timber beyond the outer nodes carries nothing.
        var (first, last) = (stations[0], stations[^1]);
        stations.InsertRange(0, first.XMm > 0 && Math.Abs(first.XMm - links[0].FromMm) < 1 ? [first with { Forces = default }] : []);
        stations.AddRange(last.XMm < member.LengthMm && Math.Abs(last.XMm - links[^1].ToMm) < 1 ? [last with { Forces = default }] : []);
        return new(loadCase, [.. stations]);
    }
}

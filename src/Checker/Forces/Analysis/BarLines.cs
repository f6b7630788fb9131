using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Statics;
using IfcTimberCheck.IfcImport.Analysis;

namespace IfcTimberCheck.Checker.Forces.Analysis;

/// <summary>The internal forces along a bar of an analysis model, in the axes that the file gives that bar.</summary>
internal static class BarLines
{
    private const int Steps = 16;
    private const double Balance = 0.02;

    /// <summary>Each joint and point load twice, and even steps from joint to joint.</summary>
    public static ForceStation[] Sampled(AnalysisBar bar, SolvedBar solved, IEnumerable<BarLoad> loads)
    {
        var scale = solved.LengthMm / bar.LengthMm;
        var joints = bar.Joints.Select(joint => joint.XMm * scale).Append(0).Append(solved.LengthMm).Distinct().Order().ToList();
        var twice = joints.Concat(loads.Where(load => load.FromMm == load.ToMm).Select(load => load.FromMm)).ToHashSet();
        var even = joints.Zip(joints.Skip(1))
            .SelectMany(span => Enumerable.Range(1, Steps - 1).Select(i => Linear.At(span.First, span.Second, (double)i / Steps)));
        var places = even.Where(x => !twice.Any(jump => Math.Abs(jump - x) < 1)).Select(x => (XMm: x, Side: Side.After))
            .Concat(twice.Where(x => x > 0).Select(x => (XMm: x, Side: Side.Before)))
            .Concat(twice.Where(x => x < solved.LengthMm).Select(x => (XMm: x, Side: Side.After)));
        return [.. places.OrderBy(place => place.XMm).ThenBy(place => place.Side == Side.After).Select(place =>
        {
            var moved = bar.Axes.ToLocal(solved.GlobalDisplacementAt(place.XMm));
            return new ForceStation(
                place.XMm / scale, Turned(solved.ForcesAt(place.XMm, place.Side), solved.Axes, bar.Axes), new Deflection(moved.Y, moved.Z));
        })];
    }

    /// <summary>The same forces in other axes along the same line, which may run the other way.</summary>
    public static SectionForces Turned(SectionForces forces, Axes from, Axes to)
    {
        // The sums of what acts before the section. Seen from the other end, they are those of the rest.
        var sense = Math.Sign(from.X.Dot(to.X));
        var force = to.ToLocal(from.ToGlobal(new(-forces.N, forces.Vy, forces.Vz))) * sense;
        var moment = to.ToLocal(from.ToGlobal(new(-forces.Mt, forces.My, -forces.Mz))) * sense;
        return new(-force.X, force.Y, force.Z, -moment.X, moment.Y, -moment.Z);
    }

    /// <summary>
    /// Stored values at the two ends, filled in with the loads between them. Exporters mean either the forces on the bar or those on
    /// the forward face of a cut, and some call local axes global. The reading counts that is in equilibrium; null if none is.
    /// </summary>
    public static ForceStation[]? FromEnds(AnalysisBar bar, StoredForces stored, IReadOnlyList<BarLoad> loads)
    {
        if (stored.Samples is not [var head, var tail] || Math.Abs(head.XMm) > ItemReader.SamePlaceMm
            || Math.Abs(tail.XMm - bar.LengthMm) > ItemReader.SamePlaceMm)
        {
            return null;
        }

        var stiffness = BarStiffness.Of(new(100, 100), 1e4, 1e3, shearDeformation: false);
        var cantilever = new Frame([new(bar.Start), new(bar.End, Link.Fixed)], [new([0, 1], stiffness, bar.Axes.Z)]);
        var own = loads.Select(
            load => load with { Bar = 0, FromMm = Math.Min(load.FromMm, bar.LengthMm), ToMm = Math.Min(load.ToMm, bar.LengthMm) }).ToList();
        var sizeN = Math.Max(head.Force.Length, tail.Force.Length);
        var sizeNmm = Math.Max(Math.Max(head.Moment.Length, tail.Moment.Length), sizeN * bar.LengthMm / 4);
        foreach (var (axes, sign) in new[] { stored.Global ?? bar.Axes, bar.Axes }.Distinct()
            .SelectMany(axes => new[] { (axes, 1), (axes, -1) }))
        {
            var atHead = new BarLoad(0, 0, 0, axes.ToGlobal(head.Force) * sign) { Moment = axes.ToGlobal(head.Moment) * sign };
            if (cantilever.Solve([[.. own, atHead]]).Cases is [var solved]
                && (solved.ReactionAt(1) - axes.ToGlobal(tail.Force)).Length <= Balance * sizeN + 1
                && (solved.ReactionMomentAt(1) - axes.ToGlobal(tail.Moment)).Length <= Balance * sizeNmm + 1e3)
            {
                return Array.ConvertAll(Sampled(bar, solved.Bars[0], own), station => station with { Moved = null });
            }
        }

        return null;
    }

    /// <summary>Stored values as those on the forward face of each cut.</summary>
    public static ForceStation[] FromCuts(AnalysisBar bar, StoredForces stored)
    {
        return [.. stored.Samples.Select(sample =>
        {
            var (f, m) = (Local(sample.Force), Local(sample.Moment));
            return new ForceStation(Math.Clamp(sample.XMm, 0, bar.LengthMm), new(f.X, -f.Y, -f.Z, m.X, -m.Y, m.Z));
        })];

        Vec3 Local(Vec3 vector) => stored.Global is { } global ? bar.Axes.ToLocal(global.ToGlobal(vector)) : vector;
    }

    /// <summary>
    /// Gives each stored force the sign that it has in our solution. Exporters differ in their signs, and even in their axes.
    /// </summary>
    public static ForceStation[] SignedLike(ForceStation[] stored, ForceLine solved)
    {
        var (n, vy, vz, my, mz) = (Sign(at => at.N), Sign(at => at.Vy), Sign(at => at.Vz), Sign(at => at.My), Sign(at => at.Mz));
        return new ForceLine(default, stored).With(at => new(n * at.N, vy * at.Vy, vz * at.Vz, at.Mt, my * at.My, mz * at.Mz)).Stations;

        int Sign(Func<SectionForces, double> force) =>
            stored.Sum(at => force(at.Forces) * force(solved.At(at.XMm, Side.After).Forces)) < 0 ? -1 : 1;
    }
}

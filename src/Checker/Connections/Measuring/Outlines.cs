using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.DesignCore.Joints.Groups;

namespace IfcTimberCheck.Checker.Connections.Measuring;

/// <summary>Measures a part's edges and ends around a pattern, along lines through the fasteners.</summary>
internal static class Outlines
{
    /// <param name="plane">The joint's axes.</param>
    /// <param name="origin">The origin of the positions, at the middle of the part's layer.</param>
    /// <param name="reachMm">An end that is further from the fasteners does not belong to the joint.</param>
    /// <returns>Null where a fastener misses the part at that depth.</returns>
    public static Outline? Of(Part part, Axes plane, Vec3 origin, double angle, IReadOnlyList<Vec3> positions, double reachMm)
    {
        var (along, across) = (new Vec3(Math.Cos(angle), Math.Sin(angle), 0), new Vec3(-Math.Sin(angle), Math.Cos(angle), 0));
        List<(double AtMm, double FromMm, double ToMm)> Lines(Vec3 direction, Vec3 offset) =>
        [
            .. positions.Select(position => Math.Round(position.Dot(offset), 1)).Distinct().Order().Select(atMm =>
                Extent(part, origin + plane.ToGlobal(offset * atMm), plane.ToGlobal(direction)) is var (from, to)
                    ? (atMm, from, to)
                    : default),
        ];

        var (rows, columns) = (Lines(along, across), Lines(across, along));
        if (rows.Concat(columns).Any(line => line.FromMm >= line.ToMm))
        {
            return null;
        }

        // A slanted end shortens the lines across a member, but is an end and no edge. A plate has only its rim.
        var (low, high) = part is Member { Profile.View: null }
            ? (columns.Min(line => line.FromMm), columns.Max(line => line.ToMm))
            : Edges(columns, positions.Select(position => (position.Dot(along), position.Dot(across))).ToList());
        var (start, end) = (Cut(rows.ConvertAll(row => (row.AtMm, row.FromMm)), 1), Cut(rows.ConvertAll(row => (row.AtMm, row.ToMm)), -1));
        return new(low, high)
        {
            Start = positions.Min(at => at.Dot(along) - start.At(at.Dot(across))) <= reachMm ? start : null,
            End = positions.Min(at => end.At(at.Dot(across)) - at.Dot(along)) <= reachMm ? end : null,
        };
    }

    /// <summary>From the first material on a line to the last, past holes and slots. Nothing where the line misses.</summary>
    public static (double FromMm, double ToMm) Extent(Part part, Vec3 origin, Vec3 direction) =>
        part.Crossings(origin, direction) is [_, ..] found
            ? (Math.Round(found[0].FromMm, 2), Math.Round(found[^1].ToMm, 2))
            : default;

    // Straight edges that lie as near to the outermost fasteners as the true ones come to any.
    private static (double LowMm, double HighMm) Edges(
        List<(double AtMm, double FromMm, double ToMm)> columns, List<(double AlongMm, double AcrossMm)> positions)
    {
        var lines = columns.ToDictionary(line => line.AtMm + 0.0);
        var gaps = positions.ConvertAll(at => (Line: lines[Math.Round(at.AlongMm, 1) + 0.0], at.AcrossMm));
        return (
            Math.Round(positions.Min(at => at.AcrossMm) - gaps.Min(gap => gap.AcrossMm - gap.Line.FromMm), 2),
            Math.Round(positions.Max(at => at.AcrossMm) + gaps.Min(gap => gap.Line.ToMm - gap.AcrossMm), 2));
    }

    // The straight cut through the outer rows' ends, moved inwards until no row ends before it.
    private static EndCut Cut(List<(double AcrossMm, double AlongMm)> ends, int inwards)
    {
        var spreadMm = ends[^1].AcrossMm - ends[0].AcrossMm;
        var slope = spreadMm > 5 ? Math.Round((ends[^1].AlongMm - ends[0].AlongMm) / spreadMm, 3) : 0;
        return new(inwards * ends.Max(end => inwards * (end.AlongMm - slope * end.AcrossMm)), slope);
    }
}

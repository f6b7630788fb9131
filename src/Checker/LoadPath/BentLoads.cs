using IfcTimberCheck.Checker.Loads;
using IfcTimberCheck.DesignCore.Actions;

namespace IfcTimberCheck.Checker.LoadPath;

/// <summary>A member's own loads are made for the slope of its chord. On a bent member they follow each piece instead.</summary>
internal static class BentLoads
{
    public static List<Load> Follow(Member member, List<Load> loads) => !member.IsBent ? loads :
        [.. loads.SelectMany(load => load.IsPoint || load.Action == ActionKind.Permanent ? [load] : InPieces(member, load))];

    private static IEnumerable<Load> InPieces(Member member, Load load)
    {
        var points = member.Line.Points;
        foreach (var (from, to) in points.Zip(points.Skip(1), (a, b) =>
            (Math.Max(a.StationMm, load.FromMm), Math.Min(b.StationMm, load.ToMm))))
        {
            if (to > from)
            {
                var axes = member.Line.AxesAt((from + to) / 2);
                var force = load.Action == ActionKind.Wind
                    ? axes.ToGlobal(member.Axes.ToLocal(load.Force))
                    : load.Force * (axes.X.Plan.Length / member.CosSlope);
                yield return load with { FromMm = from, ToMm = to, Force = force };
            }
        }
    }
}

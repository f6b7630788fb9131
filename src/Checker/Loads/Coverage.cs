using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Results;

namespace IfcTimberCheck.Checker.Loads;

/// <summary>The stretch of a member that a distributed load covers.</summary>
internal static class Coverage
{
    /// <summary>
    /// All of it, but for the tip of a plumb cut: that lengthens a rafter's solid and not its run, and at a ridge it would count twice.
    /// </summary>
    public static (double FromMm, double ToMm) Of(Member member)
    {
        // A jack ends at the face of its hip, so its tip makes up for the roof over the hip.
        if (!member.IsSloped || member.IsBent || member.Role == Role.Hip
            || member.Neighbours.Exists(other => other.Role == Role.Hip))
        {
            return (0, member.LengthMm);
        }

        // A point of the upper edge lies plumb above a station of the axis that is this much lower.
        var upMm = member.DepthBelowAxisMm - 1;
        var shiftMm = upMm * member.Axes.X.Z / member.CosSlope;
        if (member.Crossings(member.Start, member.Axes.X) is not [_, ..] axis
            || member.Crossings(member.Lane(0, upMm), member.Axes.X) is not [_, ..] top)
        {
            return (0, member.LengthMm);
        }

        double Tip(double alongAxisMm, double alongTopMm) =>
            Math.Min(alongAxisMm, alongTopMm) is > 1 and var tipMm ? Math.Min(tipMm, Math.Abs(shiftMm)) : 0;

        return (
            Tip(axis[0].FromMm, top[0].FromMm - shiftMm),
            member.LengthMm - Tip(member.LengthMm - axis[^1].ToMm, member.LengthMm - top[^1].ToMm + shiftMm));
    }
}

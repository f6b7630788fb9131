using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.Checker.Forces;

/// <param name="Moved">Known only where we solved the structure ourselves.</param>
internal readonly record struct ForceStation(double XMm, SectionForces Forces, Deflection? Moved = null);

/// <summary>The internal forces of one load case along a member: linear between the stations, and constant beyond the outer ones.</summary>
/// <param name="Stations">In order. A place occurs twice where a force jumps: before it, then after it.</param>
internal sealed record ForceLine(LoadCase Case, ForceStation[] Stations)
{
    private const double SamePlaceMm = 1e-3;

    public ForceStation At(double xMm, Side side)
    {
        var next = CountBelow(side == Side.Before ? xMm - SamePlaceMm : xMm + SamePlaceMm);
        var (from, to) = (Stations[Math.Max(0, next - 1)], Stations[Math.Min(next, Stations.Length - 1)]);
        var share = to.XMm > from.XMm ? Math.Clamp((xMm - from.XMm) / (to.XMm - from.XMm), 0, 1) : 0;
        var moved = (from.Moved, to.Moved) is ({ } a, { } b)
            ? new Deflection(Linear.At(a.YMm, b.YMm, share), Linear.At(a.ZMm, b.ZMm, share))
            : (Deflection?)null;
        return new(xMm, from.Forces * (1 - share) + to.Forces * share, moved);
    }

    /// <summary>The pairs of neighbouring stations that lie apart.</summary>
    public IEnumerable<(ForceStation From, ForceStation To)> Steps() =>
        Stations.Zip(Stations.Skip(1)).Where(step => step.Second.XMm > step.First.XMm);

    /// <summary>
    /// The forces that act on the member at single places, in its axes: at the outer stations, and wherever N or V jumps.
    /// </summary>
    /// <param name="withinMm">Two stations this near are the two sides of one jump.</param>
    public IEnumerable<(double XMm, Vec3 Force)> Jumps(double withinMm)
    {
        yield return (Stations[0].XMm, ActingBefore(Stations[0].Forces));
        for (var i = 1; i < Stations.Length; i++)
        {
            var (from, to) = (Stations[i - 1], Stations[i]);
            if (to.XMm - from.XMm <= withinMm)
            {
                yield return ((from.XMm + to.XMm) / 2, ActingBefore(to.Forces) - ActingBefore(from.Forces));
            }
        }

        yield return (Stations[^1].XMm, -ActingBefore(Stations[^1].Forces));
    }

    public ForceLine With(Func<SectionForces, SectionForces> change) =>
        this with { Stations = Array.ConvertAll(Stations, station => station with { Forces = change(station.Forces) }) };

    /// <summary>Other programs measure between nodes, which may lie beyond the timber's ends. Such a line is shortened to fit.</summary>
    public ForceLine FittedInto(double lengthMm, double firstMm, double lastMm)
    {
        var (from, to) = (Math.Clamp(firstMm, 0, lengthMm), Math.Clamp(lastMm, 0, lengthMm));
        var scale = lastMm > firstMm ? (to - from) / (lastMm - firstMm) : 0;
        return new(Case, Array.ConvertAll(Stations, station => station with { XMm = from + (station.XMm - firstMm) * scale }));
    }

    // The sum of all that acts on the member between its start and the section.
    private static Vec3 ActingBefore(SectionForces forces) => new(-forces.N, forces.Vy, forces.Vz);

    private int CountBelow(double xMm)
    {
        var (low, high) = (0, Stations.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = Stations[middle].XMm < xMm ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}

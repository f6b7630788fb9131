using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.IfcImport.Geometry;

namespace IfcTimberCheck.Checker.LoadPath;

/// <param name="OwnMm">From the axis to the outer face of the member and its sisters.</param>
/// <param name="DeckMm">How far a modelled deck reaches.</param>
internal readonly record struct Bay(Member? Next, double? ToNextMm, double? DeckMm, int Sisters, double OwnMm);

/// <summary>The surface on one side of a member, with the parallel members and the hips in it.</summary>
internal sealed class Flank
{
    public const double NearMm = 1600;

    /// <summary>A width that grows along the member is taken in steps of this length.</summary>
    public const double StepMm = 300;

    private const double WidestBayMm = 12000;

    private readonly Member member;
    private readonly Part? deck;
    private readonly List<(Member Other, double ApartMm, double FromMm, double ToMm)> parallels = [];
    private readonly List<Member> hips = [];

    public Flank(Structure structure, Member member, int sign)
    {
        this.member = member;
        var cover = sign > 0 ? member.Covers.Left : member.Covers.Right;
        deck = cover?.Deck;
        Normal = (cover?.Normal ?? SlopeUnder(member))?.Across(member.Axes.X).Unit() ?? member.Axes.Z;
        Direction = Normal.Cross(member.Axes.X) * (Normal.Cross(member.Axes.X).Dot(member.Side) * sign < 0 ? -1 : 1);
        Find(structure, NearMm);
        if (!parallels.Exists(next => next.ApartMm > member.WidthMm + 30 && next.FromMm < 300 && next.ToMm > member.LengthMm - 300))
        {
            Find(structure, member.IsUpright ? 2 * NearMm : WidestBayMm);
        }
    }

    public Vec3 Normal { get; }

    public Vec3 Direction { get; }

    public bool IsEmpty => parallels.TrueForAll(next => next.ApartMm < member.WidthMm + 30);

    /// <summary>How far a deck that lies over a point goes on from there.</summary>
    public static double? DeckReach(Part? deck, Vec3 under, Vec3 direction) => deck?.Crossings(under, Vec3.UnitZ) is [var layer, ..]
        ? deck.Around(under + Vec3.UnitZ * ((layer.FromMm + layer.ToMm) / 2), direction).To
        : null;

    /// <summary>How far a line in a roof's surface runs until it passes over or under the axis of a member of that surface.</summary>
    public static double? DistanceTo(Member other, Vec3 from, Vec3 direction)
    {
        const double OutOfSurfaceMm = 400;
        var rate = direction.Dot(other.Side);
        if (Math.Abs(rate) < 0.1)
        {
            return null;
        }

        var distance = (other.Start - from).Dot(other.Side) / rate;
        var hit = from + direction * distance;
        var apart = hit - other.At(other.StationUnder(hit));
        return distance > 0 && apart.Plan.Length < 1 && Math.Abs(apart.Z) < OutOfSurfaceMm ? distance : null;
    }

    /// <summary>Adds the stations at which the width may change.</summary>
    public void AddCuts(List<double> cuts)
    {
        for (var i = 0; i < Math.Min(12, parallels.Count); i++)
        {
            cuts.AddRange(member.Clamp(parallels[i].FromMm), member.Clamp(parallels[i].ToMm));
        }

        for (var step = 1; hips.Count > 0 && step <= (int)(member.LengthMm / StepMm); step++)
        {
            cuts.Add(member.Clamp(step * StepMm));
        }
    }

    public Bay BayAt(double x, Func<Member, bool> takesLoad)
    {
        var (sisters, own) = (0, member.WidthMm / 2);
        var beyond = DeckReach(deck, member.At(x) + Direction * own, Direction);
        var reach = own + beyond > WidestBayMm / 2 ? WidestBayMm / 2 : own + beyond;
        foreach (var (other, apart, fromMm, toMm) in parallels)
        {
            if (x < fromMm - 100 || x > toMm + 100)
            {
                continue;
            }

            if (apart - other.WidthMm / 2 > own + 30)
            {
                return new Bay(other, apart + own - member.WidthMm / 2, reach, sisters, own);
            }

            (sisters, own) = (sisters + (takesLoad(other) ? 1 : 0), apart + other.WidthMm / 2);
        }

        return new Bay(null, null, reach, sisters, own);
    }

    /// <summary>The nearest hip or valley that ends the surface beside this station.</summary>
    public (Member Hip, double ApartMm)? HipAt(double x)
    {
        (Member Hip, double ApartMm)? nearest = null;
        foreach (var hip in hips)
        {
            if (DistanceTo(hip, member.At(x), Direction) is { } apart && !(nearest?.ApartMm <= apart))
            {
                nearest = (hip, apart);
            }
        }

        return nearest;
    }

    /// <summary>A purlin that stands plumb on sloping members lies in their surface all the same.</summary>
    private static Vec3? SlopeUnder(Member member) =>
        member.Role == Role.Purlin && member.Axes.Z.Z > 0.999 && member.Cover is null
        && member.Supports.ConvertAll(support => support.On) is [Member { IsSloped: true, Role: not Role.Hip } first, _, ..] carriers
        && carriers.TrueForAll(carrier => carrier is Member other && other.IsParallelTo(first))
            ? first.Up
            : null;

    private void Find(Structure structure, double reachMm)
    {
        var far = Direction * reachMm;
        var region = member.Bounds.Union(new Box(member.Bounds.Min + far, member.Bounds.Max + far)).Grow(60);
        parallels.Clear();
        hips.Clear();
        foreach (var other in structure.MembersNear(region))
        {
            if (other != member && other.Role == Role.Hip && member.Role is Role.Rafter or Role.Purlin)
            {
                hips.Add(other);
            }
            else if (other != member && other.IsParallelTo(member) && other.Role is not (Role.Brace or Role.Blocking))
            {
                var (a, b) = (member.StationOf(other.Start), member.StationOf(other.End));
                if (Apart(other) is { } apart && apart > member.WidthMm / 2 && apart <= reachMm
                    && Math.Max(a, b) > 100 && Math.Min(a, b) < member.LengthMm - 100)
                {
                    parallels.Add((other, apart, Math.Min(a, b), Math.Max(a, b)));
                }
            }
        }

        parallels.Sort((a, b) =>
            (Math.Round(a.ApartMm), a.Other.Element.StepId).CompareTo((Math.Round(b.ApartMm), b.Other.Element.StepId)));
    }

    /// <summary>The distance to a parallel member in the same surface, or to a purlin's twin beyond the ridge.</summary>
    private double? Apart(Member other)
    {
        var offset = (other.At(other.LengthMm / 2) - member.Start).Across(member.Axes.X);
        var step = offset.Dot(Normal) + (other.HeightMm - member.HeightMm) / 2;
        return Math.Abs(step) < 60 || Math.Abs(offset.Dot(Normal)) < 30 ? offset.Dot(Direction)
            : member.Role == Role.Purlin && other.Role == Role.Purlin && deck is null && Direction.Z > 0.02 && Math.Abs(offset.Z) < 60
                ? offset.Plan.Dot(Direction) / Direction.Plan.Dot(Direction)
            : null;
    }
}

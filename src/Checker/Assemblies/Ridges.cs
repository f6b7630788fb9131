using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Results;

namespace IfcTimberCheck.Checker.Assemblies;

/// <summary>A ridge that cannot carry its rafters is a ridge board: they lean against each other through it, and carry it.</summary>
internal static class Ridges
{
    private const double MostSpanToDepth = 45;

    /// <summary>Opposite rafters may be set past each other by this much.</summary>
    private const double StaggerMm = 320;

    public static void TurnIntoBoards(List<Member> members, Meetings meetings)
    {
        foreach (var ridge in members.Where(member =>
            member.IsLevel && member.Neighbours.Exists(other => other.IsSloped) && !member.IsBedded && CannotCarry(member)))
        {
            var rafters = ridge.Neighbours.FindAll(rafter => Reaches(rafter, ridge));
            var (left, right) = (rafters.FindAll(rafter => IsLeftOf(ridge, rafter)), rafters.FindAll(rafter => !IsLeftOf(ridge, rafter)));
            foreach (var rafter in left)
            {
                double Stagger(Member other) => Math.Abs((other.Start - rafter.Start).Dot(rafter.Side));
                if (right.MinBy(Stagger) is { } opposite && Stagger(opposite) < StaggerMm
                    && Meeting.Between(rafter, opposite, ridge.WidthMm + 100) is { IsInLine: false } apex)
                {
                    right.Remove(opposite);
                    meetings.Add(apex);
                    HangOn(ridge, rafter, opposite);
                }
            }
        }
    }

    private static bool CannotCarry(Member ridge)
    {
        if (ridge.Settings.Supports.Count > 0 || ridge.Neighbours.Exists(other => other.IsSloped && other.SharesPlaneWith(ridge)))
        {
            return false;
        }

        var held = ridge.Supports.Where(support => support.On is not Member { IsSloped: true }).OrderBy(support => support.XMm).ToList();
        return !Supports.Hold(ridge, held)
            || held.Zip(held.Skip(1)).Any(span => span.Second.FromMm - span.First.ToMm > MostSpanToDepth * ridge.HeightMm);
    }

    private static bool Reaches(Member rafter, Member ridge) =>
        rafter.IsSloped && rafter.RestsOn(ridge) && Math.Abs(rafter.Side.Dot(ridge.Axes.X)) > 0.98
        && ridge.Start.Z > rafter.Bounds.Max.Z - 3 * rafter.HeightMm - ridge.HeightMm;

    private static bool IsLeftOf(Member ridge, Member rafter) => (rafter.Bounds.Centre - ridge.Start).Dot(ridge.Side) > 0;

    private static void HangOn(Member ridge, Member rafter, Member opposite)
    {
        // A ridge with supports of its own may have been meant as a purlin.
        var isInDoubt = ridge.Supports.Exists(support => support.On is not Member { IsSloped: true });
        foreach (var member in new[] { rafter, opposite, ridge })
        {
            member.Supports.RemoveAll(support => support.On == ridge);
            member.Assumptions.AddIf(isInDoubt, Guesses.RidgeBoard);
        }

        var xMm = ridge.Clamp(ridge.StationOf(rafter.Start));
        if (!ridge.Supports.Exists(support => support.DistanceTo(xMm) < 100))
        {
            Contact On(Member carrier) => new(carrier, ContactKind.Butts, ridge.Clamp(xMm - 1), ridge.Clamp(xMm + 1), ridge.WidthMm);
            ridge.Supports.Add(On(rafter) with { Shares = [On(rafter), On(opposite)] });
        }

        ridge.KnownRole = Role.Blocking;
    }
}

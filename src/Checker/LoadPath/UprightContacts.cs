using IfcTimberCheck.IfcImport;
using IfcTimberCheck.IfcImport.Geometry;

namespace IfcTimberCheck.Checker.LoadPath;

/// <summary>What a post or stud stands on.</summary>
internal static class UprightContacts
{
    /// <param name="deckMm">The thickness of a deck that the post stands on, which hands its load on to the timber below.</param>
    public static void Find(Member post, Part other, double toleranceMm, double deckMm, List<Contact> found)
    {
        var reach = toleranceMm + (other is Member ? deckMm : 0);
        var (y, z) = (post.WidthMm / 4, post.HeightMm / 4);
        using var scratch = new Scratch<Stretch>(out var crossings);
        foreach (var lane in (ReadOnlySpan<(double Y, double Z)>)[(0, 0), (-y, -z), (y, z), (-y, z), (y, -z)])
        {
            var line = post.Start + post.Axes.Y * lane.Y + post.Axes.Z * lane.Z;
            foreach (var (from, to, _, _) in other.Crossings(line, post.Axes.X, crossings))
            {
                // It must reach below the foot or end flush with it, and a post that is wholly inside it does not stand on it.
                var sunk = Math.Abs(from) <= LyingContacts.SkinMm && other is Member { IsUpright: false };
                if ((from < -LyingContacts.SkinMm || sunk) && to >= -reach && to < 0.6 * post.LengthMm)
                {
                    var inside = line + post.Axes.X * (to - LyingContacts.SkinMm);
                    var (left, right) = Overlap(other.Around(inside, post.Axes.Y), lane.Y, post.WidthMm);
                    var (back, front) = Overlap(other.Around(inside, post.Axes.Z), lane.Z, post.HeightMm);
                    found.Add(new Contact(other, ContactKind.RestsOn, 0, 0, right - left)
                    {
                        DepthMm = front - back,
                        GapMm = Math.Max(0, -to),
                        Offset = post.Axes.Y * ((left + right) / 2) + post.Axes.Z * ((back + front) / 2),
                    });
                    return;
                }
            }
        }
    }

    private static (double From, double To) Overlap((double From, double To) stretch, double lane, double sideMm) =>
        (Math.Max(stretch.From + lane, -sideMm / 2), Math.Min(stretch.To + lane, sideMm / 2));
}

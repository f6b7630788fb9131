namespace IfcTimberCheck.Checker.Shapes;

/// <summary>Open lines of straight pieces, such as the edge of a member seen from the side.</summary>
internal static class Polyline
{
    /// <summary>The nearest point of the line, whose first and last pieces run on without end.</summary>
    /// <returns>The piece, from 0, and the share of its length.</returns>
    public static (int Piece, double Share, Vec3 Point) Nearest(IReadOnlyList<Vec3> line, Vec3 point, bool runsOn = true)
    {
        var (nearest, least) = ((0, 0.0, line[0]), double.MaxValue);
        for (var i = 0; i + 1 < line.Count; i++)
        {
            var step = line[i + 1] - line[i];
            var share = step.Length > 0 ? step.Dot(point - line[i]) / step.Dot(step) : 0;
            share = Math.Clamp(share, runsOn && i == 0 ? double.MinValue : 0, runsOn && i + 2 == line.Count ? double.MaxValue : 1);
            var foot = line[i] + step * share;
            if ((point - foot).Length is var distance && distance < least)
            {
                (nearest, least) = ((i, share, foot), distance);
            }
        }

        return nearest;
    }

    /// <summary>Y at an X, on a line whose X never falls; the end pieces run on.</summary>
    public static double YAt(IReadOnlyList<Vec3> line, double x)
    {
        var next = 1;
        while (next < line.Count - 1 && line[next].X < x)
        {
            next++;
        }

        var (a, b) = (line[next - 1], line[next]);
        return b.X > a.X ? Linear.At(a.Y, b.Y, (x - a.X) / (b.X - a.X)) : b.Y;
    }

    /// <summary>The angle from one direction in X and Y to another, positive to the left.</summary>
    public static double Turn(Vec3 from, Vec3 to) => Math.Atan2(from.Cross(to).Z, from.Dot(to));

    public static double TurnAt(IReadOnlyList<Vec3> line, int corner) =>
        Turn(line[corner] - line[corner - 1], line[corner + 1] - line[corner]);

    /// <summary>Without the corners that lie within a tolerance of the line that is left (Douglas and Peucker).</summary>
    public static List<Vec3> Simplified(IReadOnlyList<Vec3> line, double toleranceMm)
    {
        var kept = new List<Vec3> { line[0] };
        Keep(0, line.Count - 1);

        // On a piece that is parallel to the chord any point is the farthest, and need not be a corner.
        for (var i = kept.Count - 2; i > 0; i--)
        {
            if ((kept[i] - kept[i - 1]).Across((kept[i + 1] - kept[i - 1]).Unit()).Length < toleranceMm / 2)
            {
                kept.RemoveAt(i);
            }
        }

        return kept;

        void Keep(int first, int last)
        {
            var (farthest, most, along) = (-1, toleranceMm, (line[last] - line[first]).Unit());
            for (var i = first + 1; i < last; i++)
            {
                if ((line[i] - line[first]).Across(along).Length is var off && off > most)
                {
                    (farthest, most) = (i, off);
                }
            }

            if (farthest < 0)
            {
                kept.Add(line[last]);
                return;
            }

            Keep(first, farthest);
            Keep(farthest, last);
        }
    }
}

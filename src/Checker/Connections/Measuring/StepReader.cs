using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.DesignCore.Annexes;
using IfcTimberCheck.DesignCore.Joints.Carpentry;

namespace IfcTimberCheck.Checker.Connections.Measuring;

/// <summary>Recognises a step joint by its cut: notches in one edge of a chord that the end of a slanting strut fills.</summary>
internal static class StepReader
{
    private const double ShallowestMm = 5;

    /// <summary>The connection as the strut sees it, with its design; null where there is no step.</summary>
    public static Connection? Read(Connection connection, Annex annex) =>
        connection.Other is not Member other || (other.Profile.IsUniform && connection.Member.Profile.IsUniform) ? null
        : Read(connection, other, annex) ?? (connection.Reversed() is { } reversed ? Read(reversed, connection.Member, annex) : null);

    private static Connection? Read(Connection connection, Member chord, Annex annex)
    {
        var (strut, into) = (connection.Member, Connection.AxesOf(connection.Member, connection.XMm));
        var angle = Math.Acos(Math.Min(1, Math.Abs(into.X.Dot(chord.Axes.X))));
        if (chord.Profile.IsUniform || chord.IsBent || !connection.IsAtEnd || Math.Abs(into.X.Dot(chord.Axes.Y)) > 0.02
            || Math.Abs(into.Z.Dot(chord.Axes.Y)) < 0.99 || double.RadiansToDegrees(angle) is < 10 or > 80.01)
        {
            return null;
        }

        // The strut's axis enters the chord's face midway between its toe and its heel.
        var (edge, ahead) = (Math.Sign(into.X.Dot(chord.Axes.Z)), -Math.Sign(into.X.Dot(chord.Axes.X)));
        var (outward, origin) = (chord.Axes.Z * edge, strut.At(connection.XMm));
        var entry = origin + into.X * ((chord.HeightMm / 2 - (origin - chord.Start).Dot(outward)) / into.X.Dot(outward));
        var (middleMm, halfMm) = (chord.Shape.XOf(entry), strut.HeightMm / 2 / Math.Sin(angle));
        var side = chord.Axes.Y * (entry - chord.Start).Dot(chord.Axes.Y);
        Vec3 Point(double xMm, double depthMm) => chord.Shape.PointAt(xMm) + side + outward * (chord.HeightMm / 2 - depthMm);

        var toToe = (chord.Axes.X * ahead).Across(into.X).Unit();
        var tips = Tips(chord, edge)
            .Where(tip =>
                Math.Abs(tip.XMm - middleMm) <= halfMm + tip.DepthMm / Math.Tan(angle) && strut.Contains(Point(tip.XMm, tip.DepthMm / 2)))
            .Select(tip => (
                IsFront: (Point(tip.XMm, tip.DepthMm) - entry).Dot(toToe) > strut.HeightMm / 4,
                Notch: new StepNotch(
                    Math.Round(tip.DepthMm, 1), Math.Round(chord.Around(Point(tip.XMm, tip.DepthMm + 0.1), chord.Axes.X * ahead).To, 1))))
            .ToLookup(tip => tip.IsFront, tip => (StepNotch?)tip.Notch);
        if (tips.Count == 0 || tips.Any(alike => alike.Count() > 1))
        {
            return null;
        }

        var sharedMm = Math.Min(Math.Min(strut.WidthMm, chord.WidthMm), (strut.WidthMm + chord.WidthMm) / 2 - side.Length);
        var design =
            new StepJoint(annex, connection.ServiceClass, strut.Timber, chord.Timber, Math.Round(sharedMm, 1), chord.HeightMm, angle)
            {
                Front = tips[true].FirstOrDefault(),
                Heel = tips[false].FirstOrDefault(),
                IsNotchedOnBothSides = Tips(chord, -edge).Any(tip => Math.Abs(tip.XMm - middleMm) < halfMm + chord.HeightMm),
                PressingShearSign = Math.Sign(outward.Dot(into.Y)),
            };
        return connection with { Reading = new(design), Axes = into, Centroid = null };
    }

    /// <summary>The deepest points of the V-shaped cuts in an edge.</summary>
    private static IEnumerable<(double XMm, double DepthMm)> Tips(Member chord, int edge)
    {
        var line = chord.Shape.Stations.Where(at => !at.Section.IsEmpty)
            .Select(at => (at.XMm, DepthMm: chord.HeightMm / 2 - (edge > 0 ? at.Section.TopMm : -at.Section.BottomMm)))
            .DistinctBy(point => (Math.Round(point.XMm, 1), Math.Round(point.DepthMm, 1))).ToList();
        return line.Where((point, i) => i > 0 && i < line.Count - 1 && point.DepthMm >= ShallowestMm
            && point.DepthMm > line[i - 1].DepthMm && point.DepthMm > line[i + 1].DepthMm);
    }
}

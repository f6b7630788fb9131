namespace IfcTimberCheck.IfcImport.Bodies;

/// <summary>Arcs as chords, whose ends lie on the true curve.</summary>
internal static class Arcs
{
    public const int ChordsOfCircle = 48;

    private const double SagMm = 0.2;
    private const double FinestStep = Math.PI / 1800;

    public static int Chords(double radiusMm, double sweep)
    {
        var step = Math.Clamp(2 * Math.Acos(Math.Max(0, 1 - SagMm / radiusMm)), FinestStep, Math.Tau / ChordsOfCircle);
        return Math.Max(1, (int)Math.Ceiling(Math.Abs(sweep) / step - 1e-6));
    }

    /// <summary>The points centre + x cos t + y sin t, with both ends.</summary>
    public static Vec3[] Sample(Vec3 centre, Vec3 x, Vec3 y, double start, double sweep, int? chords = null)
    {
        var points = new Vec3[(chords ?? Chords(Math.Max(x.Length, y.Length), sweep)) + 1];
        for (var i = 0; i < points.Length; i++)
        {
            var (sin, cos) = Math.SinCos(start + sweep * i / (points.Length - 1));
            points[i] = centre + x * cos + y * sin;
        }

        return points;
    }

    /// <summary>A ring about zero. It always has the same number of points, so that two can be joined in a taper.</summary>
    public static Vec3[] Ellipse(double xMm, double yMm) =>
        Sample(Vec3.Zero, Vec3.UnitX * xMm, Vec3.UnitY * yMm, 0, Math.Tau, ChordsOfCircle)[..^1];

    public static Vec3[] Through(Vec3 start, Vec3 via, Vec3 end)
    {
        var (a, b) = (via - start, end - start);
        var normal = a.Cross(b);
        if (normal.Length <= 1e-9 * a.Length * b.Length)
        {
            return [start, via, end];
        }

        var centre = start + (b * a.Dot(a) - a * b.Dot(b)).Cross(normal) / (2 * normal.Dot(normal));
        var x = start - centre;
        var y = normal.Unit().Cross(x);
        var sweep = Math.Atan2((end - centre).Dot(y), (end - centre).Dot(x));
        var points = Sample(centre, x, y, 0, sweep > 0 ? sweep : sweep + Math.Tau);
        (points[0], points[^1]) = (start, end);
        return points;
    }

    /// <summary>A ring in the XY plane through right-angled corners, each rounded by its radius.</summary>
    public static Vec3[] Rounded(params ReadOnlySpan<(double X, double Y, double Radius)> corners)
    {
        const int ChordsOfFillet = 6;
        using var loan = new Scratch<Vec3>(out var ring);
        for (var i = 0; i < corners.Length; i++)
        {
            var corner = At(corners[i]);
            var back = At(corners[(i + corners.Length - 1) % corners.Length]) - corner;
            var ahead = At(corners[(i + 1) % corners.Length]) - corner;
            var radius = Math.Min(corners[i].Radius, Math.Min(back.Length, ahead.Length) / 2);
            (back, ahead) = (back.Unit() * radius, ahead.Unit() * radius);
            if (radius > 0)
            {
                ring.AddRange(Sample(corner + back + ahead, -ahead, -back, 0, Math.PI / 2, ChordsOfFillet));
            }
            else
            {
                ring.Add(corner);
            }
        }

        return [.. ring];

        static Vec3 At((double X, double Y, double) corner) => new(corner.X, corner.Y, 0);
    }
}

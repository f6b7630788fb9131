namespace IfcTimberCheck.IfcImport.Geometry;

/// <summary>From a body to its <see cref="MeasuredShape"/>.</summary>
internal static class Measuring
{
    public static MeasuredShape? Measure(PreparedBody body, IReadOnlyList<Vec3> hints)
    {
        if (PlainBox(body, hints) is { } box)
        {
            return box;
        }

        var facets = body.Facets();
        if (facets.Count == 0)
        {
            return null;
        }

        using var loan = new Scratch<Vec3>(out var corners);
        facets.ForEach(facet => corners.AddRange(facet.Corners.AsSpan()));
        var points = corners.ToArray();
        var faces = MemberAxes.Directions(facets);
        var edge = MemberAxes.Along(faces, points, hints);
        var x = MemberAxes.BetweenEnds(facets, points, edge) ?? edge;
        var straight = Along(MemberAxes.Around(x, faces, points, hints), body, facets, points);
        if (straight is null || body.Solids is [{ IsConvex: true }] || BendsTowards(straight) is not { } towards)
        {
            return straight;
        }

        var chord = MemberAxes.Chord(points, straight.Axes.X, towards);
        var onChord = Along(MemberAxes.Around(chord, faces, points, hints), body, facets, points);
        return onChord is null ? straight : Bent(onChord, facets);
    }

    private static MeasuredShape? PlainBox(PreparedBody body, IReadOnlyList<Vec3> hints)
    {
        if (body.Solids is not [{ IsCut: false, Shell.ConvexFaces: { Length: 6 } faces } solid])
        {
            return null;
        }

        // The three edges, from the pairs of opposite faces.
        Span<Vec3> edges = stackalloc Vec3[15];
        var count = 0;
        for (var i = 0; i < faces.Length; i++)
        {
            for (var k = 0; k < i; k++)
            {
                if ((faces[i].Normal + faces[k].Normal).Length < 1e-6)
                {
                    edges[count++] = faces[i].Normal * faces[i].Normal.Dot(faces[i].Point - faces[k].Point);
                }
                else if (Math.Abs(faces[i].Normal.Dot(faces[k].Normal)) > 1e-6)
                {
                    return null;
                }
            }
        }

        edges[..count].Sort(static (a, b) => b.Length.CompareTo(a.Length));
        if (count != 3 || edges[0].Length < 1.05 * edges[1].Length)
        {
            return null;
        }

        var axes = MemberAxes.Orient(edges[0].Unit(), edges[1], edges[2], hints);
        var size = axes.ToLocal(edges[0] + edges[1] + edges[2]);
        var (length, width, height) = (Rounded(size.X), Rounded(size.Y), Rounded(size.Z));
        var section = body.Known?.Rectangle(width, height) ?? Slice.Rectangle(width, height);
        return new MeasuredShape
        {
            Body = body,
            Axes = axes,
            Start = solid.Shell.Bounds.Centre - axes.X * (length / 2),
            LengthMm = length,
            WidthMm = width,
            HeightMm = height,
            VolumeMm3 = length * width * height,
            Stations = new ShapeStation[] { new(0, section), new(length, section) },
            TypicalSection = section,
            Form = SectionForm.Rectangle,
        };
    }

    private static double Rounded(double mm) => Math.Round(Math.Abs(mm), 2);

    private static MeasuredShape? Along(Axes axes, PreparedBody body, List<Facet> facets, Vec3[] points)
    {
        var (x, y, z) = (MemberAxes.Extent(points, axes.X), MemberAxes.Extent(points, axes.Y), MemberAxes.Extent(points, axes.Z));
        var start = axes.ToGlobal(new Vec3(x.From, y.Middle, z.Middle));
        var run = new SectionRun(body, facets, start, axes, x.Size);
        if (!(run.VolumeMm3 > 1))
        {
            return null;
        }

        if (run.WithoutSlivers() is var kept && kept.Size < run.Stations[^1].XMm)
        {
            (x, start) = (kept, start + axes.X * kept.From);
            run = new SectionRun(body, facets, start, axes, x.Size);
        }

        var typical = run.Typical();
        return new MeasuredShape
        {
            Body = body,
            Axes = axes,
            Start = start,
            LengthMm = Rounded(x.Size),
            WidthMm = Rounded(y.Size),
            HeightMm = Rounded(z.Size),
            VolumeMm3 = run.VolumeMm3,
            Stations = run.Stations,
            TypicalSection = typical,
            Form = typical.Form(),
        };
    }

    // Somewhere a straight member has its full section. A bent one takes up more room than any of its sections.
    private static Vec3? BendsTowards(MeasuredShape shape)
    {
        var width = shape.Stations.Max(station => station.Section.WidthMm);
        var height = shape.Stations.Max(station => station.Section.HeightMm);
        var (sideways, upwards) = (shape.WidthMm / (width + 2), shape.HeightMm / (height + 2));
        var isSlender = shape.LengthMm > 4 * (upwards >= sideways ? shape.Stations.Average(station => station.Section.HeightMm) : width);
        return Math.Max(sideways, upwards) < 1.02 || !isSlender ? null : upwards >= sideways ? shape.Axes.Z : shape.Axes.Y;
    }

    private static MeasuredShape Bent(MeasuredShape shape, List<Facet> facets)
    {
        var solid = shape.Stations.Where(station => !station.Section.IsEmpty).ToList();
        var width = Thickness(solid, section => section.RightMm, section => section.LeftMm);
        var height = Thickness(solid, section => section.TopMm, section => section.BottomMm);
        var full = solid.FindAll(station => station.Section.AreaMm2 >= 0.3 * width * height) is [_, ..] found ? found : solid;
        var (first, last) = (full[0].Section.Centroid, full[^1].Section.Centroid);
        var start = shape.Start + shape.Axes.ToGlobal(new Vec3(0, first.Y + last.Y, first.Z + last.Z) / 2);
        var run = new SectionRun(shape.Body, facets, start, shape.Axes, shape.LengthMm, isBent: true);
        return shape with { Start = start, WidthMm = width, HeightMm = height, Stations = run.Stations, IsBent = true };
    }

    // The greatest distance from a corner of one edge to the other edge.
    private static double Thickness(List<ShapeStation> stations, Func<Slice, double> edge, Func<Slice, double> opposite)
    {
        var line = stations.ConvertAll(station => new Vec3(station.XMm, opposite(station.Section), 0));
        return Rounded(stations.Max(station => DistanceTo(line, new Vec3(station.XMm, edge(station.Section), 0))));
    }

    private static double DistanceTo(List<Vec3> line, Vec3 point)
    {
        var least = (point - line[0]).Length;
        for (var i = 1; i < line.Count; i++)
        {
            var (step, offset) = (line[i] - line[i - 1], point - line[i - 1]);
            least = Math.Min(least, (offset - step.Unit() * Math.Clamp(offset.Dot(step.Unit()), 0, step.Length)).Length);
        }

        return least;
    }
}

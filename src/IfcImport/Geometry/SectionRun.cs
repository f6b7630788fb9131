namespace IfcTimberCheck.IfcImport.Geometry;

/// <summary>The sections of a body on both sides of every corner along an axis, and the volume between them.</summary>
internal sealed class SectionRun
{
    private const double InsideMm = 0.01;
    private const double SameMm = 0.2;
    private const double SliverMm = 1.5;

    // Each slice visits every face, so a body of many faces gets fewer places. Only a bar's sections are checked and must be exact.
    private const int MostFaceVisitsInBar = 4_000_000;
    private const int MostFaceVisitsElsewhere = 40_000;
    private const int LeastPlaces = 8;

    /// <param name="isBent">A bar, although it strays far from its axis.</param>
    public SectionRun(PreparedBody body, List<Facet> facets, Vec3 start, Axes axes, double lengthMm, bool isBent = false)
    {
        var places = Places(facets, start, axes.X, lengthMm, isBent);
        for (var i = 1; i < places.Count; i++)
        {
            var (from, to) = (places[i - 1].To, places[i].From);
            var (first, last) = (At(from + InsideMm), At(to - InsideMm));
            var (x0, x1) = (Round(i - 1), Round(i));

            // Simpson's rule is exact, as the area between two corners is at most quadratic.
            var isLinear = to - from < 20 || Math.Abs(first.AreaMm2 - last.AreaMm2) < 1;
            var ends = (first.AreaMm2 + last.AreaMm2) / 2;
            VolumeMm3 += (x1 - x0) * (isLinear ? ends : (ends + 2 * At((from + to) / 2).AreaMm2) / 3);
            Add(new ShapeStation(x0, first));
            Add(new ShapeStation(x1, last));
        }

        Slice At(double x) => body.SliceAt(start + axes.X * x, axes);

        double Round(int i) => i == 0 ? 0 : Math.Round(i == places.Count - 1 ? lengthMm : places[i].Middle, 2);
    }

    public List<ShapeStation> Stations { get; } = [];

    public double VolumeMm3 { get; }

    /// <summary>The run without the long slivers that a grazing cut can leave beyond the real ends.</summary>
    public Interval WithoutSlivers()
    {
        var (first, last) = (Stations.FindIndex(IsSolid), Stations.FindLastIndex(IsSolid));
        var length = Stations[^1].XMm;
        var (from, to) = first < 0
            ? (0, length)
            : (Stations[Math.Max(first - 1, 0)].XMm, Stations[Math.Min(last + 1, Stations.Count - 1)].XMm);
        return new Interval(from > 5 * SliverMm ? from : 0, length - to > 5 * SliverMm ? to : length);

        static bool IsSolid(ShapeStation station) => Math.Min(station.Section.WidthMm, station.Section.HeightMm) > SliverMm;
    }

    /// <summary>The section of median fill along the length, so that neither holes nor blocked ends decide the form.</summary>
    public Slice Typical()
    {
        var spans = Stations.Skip(1)
            .Select((to, i) => new { Length = to.XMm - Stations[i].XMm, Section = Larger(Stations[i].Section, to.Section) })
            .Where(span => !span.Section.IsEmpty)
            .OrderBy(span => Math.Round(span.Section.Fill, 2)).ThenBy(span => span.Section.AreaMm2).ToList();
        var rest = spans.Sum(span => span.Length) / 2;
        return spans.First(span => (rest -= span.Length) <= 0).Section;

        static Slice Larger(Slice a, Slice b) => a.AreaMm2 >= b.AreaMm2 ? a : b;
    }

    // Where three faces meet. Other vertices come from triangulating and splitting, and change no section.
    private static List<Interval> Places(List<Facet> facets, Vec3 start, Vec3 x, double lengthMm, bool isBent)
    {
        var (at, ofFacet) = Corners(facets, start, x, lengthMm);
        var (places, normals) = (new List<Interval>(), new List<Vec3>());
        for (int first = 0, next = 0; first < at.Length; first = next)
        {
            normals.Clear();
            for (; next < at.Length && at[next] < at[first] + SameMm; next++)
            {
                if (normals.Count < 3 && IsNew(facets[ofFacet[next]].Normal, normals))
                {
                    normals.Add(facets[ofFacet[next]].Normal);
                }
            }

            if (normals.Count == 3 || first == 0 || next == at.Length)
            {
                places.Add(new Interval(at[first], at[next - 1]));
            }
        }

        var isBar = isBent || lengthMm > 6 * facets.Max(facet => (facet.Corners[0] - start).Across(x).Length);
        var most = Math.Max(LeastPlaces, (isBar ? MostFaceVisitsInBar : MostFaceVisitsElsewhere) / facets.Count);
        return places.Count <= most ? places : Thinned(places, lengthMm / most);
    }

    // In order along the axis, each with the index of its facet.
    private static (double[] At, int[] OfFacet) Corners(List<Facet> facets, Vec3 start, Vec3 x, double lengthMm)
    {
        var most = facets.Sum(facet => facet.Corners.Length);
        var (at, ofFacet, count) = (new double[most], new int[most], 0);
        for (var i = 0; i < facets.Count; i++)
        {
            foreach (var corner in facets[i].Corners)
            {
                (at[count], ofFacet[count]) = (x.Dot(corner - start), i);
                count += at[count] > -SameMm && at[count] < lengthMm + SameMm ? 1 : 0;
            }
        }

        Array.Resize(ref at, count);
        Array.Sort(at, ofFacet);
        return (at, ofFacet);
    }

    private static bool IsNew(Vec3 normal, List<Vec3> known)
    {
        foreach (var other in known)
        {
            if ((other - normal).Length <= 1e-4)
            {
                return false;
            }
        }

        return true;
    }

    // Keeps the cost of a scanned or finely faceted body in bounds. A place beside a longer step always stays.
    private static List<Interval> Thinned(List<Interval> places, double stepMm)
    {
        var kept = new List<Interval> { places[0] };
        for (var i = 1; i < places.Count; i++)
        {
            if (i == places.Count - 1 || places[i + 1].From - kept[^1].To > stepMm)
            {
                kept.Add(places[i]);
            }
        }

        return kept;
    }

    private static bool AreSame(Slice a, Slice b) =>
        Math.Abs(a.TopMm - b.TopMm) + Math.Abs(a.BottomMm - b.BottomMm) < SameMm
        && Math.Abs(a.LeftMm - b.LeftMm) + Math.Abs(a.RightMm - b.RightMm) < SameMm
        && Math.Abs(a.AreaMm2 - b.AreaMm2) <= SameMm * Math.Min(a.WidthMm, a.HeightMm) && a.Loops.Length == b.Loops.Length
        && Math.Abs(a.Centroid.Y - b.Centroid.Y) + Math.Abs(a.Centroid.Z - b.Centroid.Z) < SameMm;

    private void Add(ShapeStation station)
    {
        if (Stations.Count > 0 && AreSame(Stations[^1].Section, station.Section))
        {
            if (Stations[^1].XMm == station.XMm)
            {
                return;
            }

            if (Stations.Count > 1 && AreSame(Stations[^2].Section, station.Section) && Stations[^2].XMm < Stations[^1].XMm)
            {
                Stations.RemoveAt(Stations.Count - 1);
            }
        }

        Stations.Add(station);
    }
}

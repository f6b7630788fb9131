using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.DesignCore.Shapes;

/// <summary>An edge of a member seen from the side. The value is its sense along the member's Z.</summary>
internal enum Edge
{
    Lower = -1,
    Upper = 1,
}

/// <summary>A section that a cut has left beside the axis, so that an axial force bends it.</summary>
internal sealed record OffsetSection(double XMm, CrossSection Section, double OffsetYMm, double OffsetZMm);

/// <summary>How a member departs from a plain prism. Places are the member's stations.</summary>
/// <param name="Outline">The section without notches and holes, from the start to the end, running straight between neighbours.</param>
internal sealed record MemberShape(IReadOnlyList<(double XMm, CrossSection Section)> Outline)
{
    private const int StepsAlongTaper = 12;

    public IReadOnlyList<Notch> Notches { get; init; } = [];

    public IReadOnlyList<Hole> Holes { get; init; } = [];

    public IReadOnlyList<CutEdge> CutEdges { get; init; } = [];

    public IReadOnlyList<Apex> Apexes { get; init; } = [];

    /// <summary>Those that no notch or hole accounts for, such as a housing in a side face.</summary>
    public IReadOnlyList<OffsetSection> OffsetSections { get; init; } = [];

    /// <summary>Further places at which the net section jumps or turns.</summary>
    public IReadOnlyList<double> StepsMm { get; init; } = [];

    public bool IsTapered => Outline.Any(point => point.Section != Outline[0].Section);

    public static MemberShape Prism(CrossSection section, double lengthMm) => new([(0, section), (lengthMm, section)]);

    /// <summary>Where the rules need the forces.</summary>
    public void AddPlacesTo(List<double> placesMm)
    {
        placesMm.AddRange(StepsMm);
        foreach (var notch in Notches)
        {
            placesMm.AddRange(notch.FromMm, notch.ToMm);
        }

        foreach (var hole in Holes)
        {
            placesMm.AddRange(hole.FromMm, hole.ToMm);
        }

        foreach (var edge in CutEdges)
        {
            AddSteps(edge.FromMm, edge.ToMm, StepsAlongTaper);
        }

        foreach (var apex in Apexes)
        {
            AddSteps(apex.FromMm, apex.ToMm, 4);
            placesMm.Add(apex.XMm);
        }

        void AddSteps(double fromMm, double toMm, int count)
        {
            for (var i = 0; i <= count; i++)
            {
                placesMm.Add(Linear.At(fromMm, toMm, (double)i / count));
            }
        }
    }

    public CrossSection GrossAt(double xMm)
    {
        var next = 1;
        while (next < Outline.Count - 1 && Outline[next].XMm < xMm)
        {
            next++;
        }

        var ((fromMm, a), (toMm, b)) = (Outline[next - 1], Outline[next]);
        var share = toMm > fromMm ? Math.Clamp((xMm - fromMm) / (toMm - fromMm), 0, 1) : 0;
        return new(Linear.At(a.WidthMm, b.WidthMm, share), Linear.At(a.HeightMm, b.HeightMm, share), a.IsRound);
    }

    /// <summary>Less the notches. Holes have a net section of their own, <see cref="HoleRules"/>.</summary>
    public CrossSection NetAt(double xMm)
    {
        var (gross, lowerMm, upperMm) = (GrossAt(xMm), 0.0, 0.0);
        foreach (var notch in Notches)
        {
            var lossMm = notch.LossAt(xMm);
            (lowerMm, upperMm) = notch.Edge == Edge.Lower ? (Math.Max(lowerMm, lossMm), upperMm) : (lowerMm, Math.Max(upperMm, lossMm));
        }

        return gross with { HeightMm = Math.Max(1, gross.HeightMm - lowerMm - upperMm) };
    }

    /// <summary>
    /// The section that stands for a stretch in buckling: at 0.65 of the way from its smallest section to its largest
    /// (DIN EN 1995-1-1/NA, NCI to 6.3.2 and 6.3.3). Where the two halves differ, the weaker counts.
    /// </summary>
    public CrossSection ForBuckling(double fromMm, double toMm)
    {
        var places = Outline.Select(point => point.XMm).Where(x => x > fromMm && x < toMm).Append(fromMm).Append(toMm).ToList();
        var largestMm = places.MaxBy(x => GrossAt(x).AreaMm2);
        var farEndMm = largestMm - fromMm > toMm - largestMm ? fromMm : toMm;
        return new[] { places.MinBy(x => GrossAt(x).AreaMm2), farEndMm }
            .Select(x => GrossAt(Linear.At(x, largestMm, 0.65))).MinBy(section => section.AreaMm2);
    }
}

using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.IfcImport.Geometry;

namespace IfcTimberCheck.Checker.Panels;

/// <summary>A line across a strip on which it is held.</summary>
/// <param name="On">More than one where beams lie side by side.</param>
/// <param name="IsSeat">It lies flat on them, so that the model shows the bearing's area.</param>
internal sealed record StripSupport(IReadOnlyList<Part> On, Interval Along, bool IsSeat);

/// <summary>An unbroken piece of a slab in the direction of its span. Places are measured from the plate's origin.</summary>
internal sealed record SlabStrip(Interval Along, Interval Across, List<StripSupport> Supports)
{
    /// <summary>Its centre lies between supports that are well apart.</summary>
    public bool Stands => Supports is [var first, .., var last]
        && first.Along.Middle < Along.Middle && last.Along.Middle > Along.Middle
        && last.Along.Middle - first.Along.Middle >= 0.2 * Along.Size;

    /// <summary>An overhang counts twice.</summary>
    public double LongestSpanMm => Supports.Zip(Supports.Skip(1), (a, b) => b.Along.Middle - a.Along.Middle)
        .Concat([2 * (Supports[0].Along.Middle - Along.From), 2 * (Along.To - Supports[^1].Along.Middle)]).Max();

    /// <summary>The same but for the rounding of coordinates.</summary>
    public static bool AreAlike(Interval a, Interval b) => Math.Abs(a.From - b.From) + Math.Abs(a.To - b.To) < 1e-6;

    /// <summary>As wide, as long, and held in the same places.</summary>
    public bool IsLike(SlabStrip other) => AreAlike(Along, other.Along) && AreAlike(new(0, Across.Size), new(0, other.Across.Size))
        && Supports.Count == other.Supports.Count
        && Supports.Zip(other.Supports, (a, b) => a.IsSeat == b.IsSeat && AreAlike(a.Along, b.Along)).All(isAlike => isAlike);
}

/// <summary>A slab cut into strips in one direction, each with the beams and walls that cross under it.</summary>
internal sealed class SlabLayout
{
    private const double LongestBearingMm = 600;
    private const double SideBySideMm = 30;
    private const double HeldEndMm = 250;

    private readonly Bearer slab;
    private readonly Plate plate;
    private readonly Structure structure;

    public SlabLayout(Bearer slab, Plate plate, Vec3 span, Structure structure)
    {
        (this.slab, this.plate, this.structure, Axes) = (slab, plate, structure, Axes.From(span.Across(plate.Normal), plate.Normal));
        Strips =
        [
            .. plate.Bands(Axes.Y).SelectMany(Plate.InStrips).SelectMany(across => slab.Crossings(At(0, across.Middle), Axes.X)
                .Where(stretch => stretch.ToMm - stretch.FromMm > 1).Select(stretch => StripOf(new(stretch.FromMm, stretch.ToMm), across))),
        ];
    }

    /// <summary>X with the span, Z normal to the slab.</summary>
    public Axes Axes { get; }

    public List<SlabStrip> Strips { get; }

    /// <summary>Of the area, the part in strips that cannot stand by themselves.</summary>
    public double HangingShare =>
        Strips.Where(strip => !strip.Stands)
            .Sum(strip => strip.Along.Size * strip.Across.Size) / Strips.Sum(strip => strip.Along.Size * strip.Across.Size);

    public double LongestSpanMm =>
        Strips.Where(strip => strip.Stands).Select(strip => strip.LongestSpanMm).DefaultIfEmpty(double.MaxValue).Max();

    public Vec3 At(double xMm, double yMm) => plate.Origin + Axes.X * xMm + Axes.Y * yMm;

    /// <summary>The walls, beams and posts that reach up to a level slab, whichever way they run.</summary>
    public IEnumerable<Part> Underneath() => !plate.IsLevel ? [] : structure.Near(slab.Bounds.Grow(structure.ToleranceMm)).Where(part =>
        (MayCarry(part) || part is Member { IsUpright: true }) && part.Bounds.Min.Z < SoffitZ - 1
            && part.Bounds.Max.Z < slab.Bounds.Max.Z + 1
        && new Box(slab.Bounds.Min + new Vec3(10, 10, -structure.ToleranceMm), slab.Bounds.Max - new Vec3(10, 10, 0))
            .Overlaps(part.Bounds));

    public bool IsUnder(Part part, Vec3 point) => part.Contains(point with { Z = SoffitZ - structure.ToleranceMm - 1 });

    private double SoffitZ => slab.Bounds.Min.Z;

    private SlabStrip StripOf(Interval along, Interval across)
    {
        var (strip, line) = (new SlabStrip(along, across, []), At(0, across.Middle));
        var region = Box.Around(At(along.From, across.Middle), At(along.To, across.Middle)).Grow(plate.ThicknessMm + Structure.DeckGapMm);
        var near = structure.Near(region).Where(MayCarry).OrderBy(part => part is not Member).ThenBy(part => part.Element.StepId).ToList();
        foreach (var support in near.SelectMany(part => Below(part, line, along)))
        {
            Add(strip.Supports, support);
        }

        // An end that only meets a wall or beam hangs from it, unless the strip can do without one that is not known to bear.
        foreach (var part in near.Where(part => part is Member or Bearer { IsKnownToBear: true } || !strip.Stands))
        {
            foreach (var endMm in new[] { along.From, along.To }.Where(endMm => Meets(part, line, endMm)))
            {
                if (strip.Supports.TrueForAll(other => other.Along.DistanceTo(endMm) > Math.Min(HeldEndMm, along.Size / 4)))
                {
                    Add(strip.Supports, new([part], new(endMm, endMm), IsSeat: false));
                }
            }
        }

        return strip;
    }

    // A post under a slab is no line of support, and what stands on the slab does not hold it.
    private bool MayCarry(Part part) => part != slab && part switch
    {
        Member member => !member.IsUpright && !member.IsSteep && !member.Supports.Exists(support => support.On == slab),
        Bearer bearer =>
            bearer.CanCarry && (!bearer.IsSlab || bearer.IsMassive) && bearer.Bounds.Min.Z < slab.Bounds.Max.Z - plate.ThicknessMm / 2,
        _ => false,
    };

    private List<StripSupport> Below(Part part, Vec3 line, Interval along)
    {
        var isCovered = part is Member member && (member.Covers.Left?.Deck == slab || member.Covers.Right?.Deck == slab);
        ReadOnlySpan<double> gaps = [0, structure.ToleranceMm, Structure.DeckGapMm];
        var found = new List<StripSupport>();
        for (var i = 0; found.Count == 0 && i < (isCovered && !plate.IsLevel ? 3 : 2); i++)
        {
            foreach (var stretch in part.Crossings(line - Axes.Z * (plate.ThicknessMm / 2 + gaps[i] + LyingContacts.SkinMm), Axes.X))
            {
                var seat = new Interval(Math.Max(stretch.FromMm, along.From), Math.Min(stretch.ToMm, along.To));
                if (seat.Size >= 10 && seat.Size <= Math.Min(LongestBearingMm, 0.7 * along.Size))
                {
                    found.Add(new([part], seat, IsSeat: i == 0 || plate.IsLevel));
                }
            }
        }

        return found;
    }

    private bool Meets(Part part, Vec3 line, double endMm) => part.Crossings(line, Axes.X).Any(stretch =>
        stretch.ToMm - stretch.FromMm <= LongestBearingMm
            && new Interval(stretch.FromMm, stretch.ToMm).DistanceTo(endMm) <= structure.ToleranceMm);

    // Two supports a hand's breadth apart would clamp the strip, so they become one.
    private static void Add(List<StripSupport> supports, StripSupport added)
    {
        var index = supports.FindIndex(taken =>
            taken.Along.From <= added.Along.To + SideBySideMm && taken.Along.To >= added.Along.From - SideBySideMm);
        if (index < 0)
        {
            supports.Add(added);
            supports.Sort((a, b) => a.Along.From.CompareTo(b.Along.From));
        }
        else if (supports[index] is var taken && added.On[0] is Member && taken.Along.Overlap(added.Along) < 1)
        {
            var both = new Interval(Math.Min(taken.Along.From, added.Along.From), Math.Max(taken.Along.To, added.Along.To));
            supports[index] = taken with { On = [.. taken.On, added.On[0]], Along = both };
        }
    }
}

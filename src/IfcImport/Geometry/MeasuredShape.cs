namespace IfcTimberCheck.IfcImport.Geometry;

/// <summary>The section at a distance from a member's start, in the member's Y and Z from its axis.</summary>
internal readonly record struct ShapeStation(double XMm, Slice Section);

/// <summary>A member as its placed solid shows it, however the file describes that solid. Sizes are rounded to 0.01 mm.</summary>
internal sealed record MeasuredShape
{
    public required PreparedBody Body { get; init; }

    /// <summary>
    /// X runs along the member: upwards in a post, otherwise in the sense of the first hint that lies along it. It is parallel to
    /// the straight edge of a taper and to the chord of a curve. Z is the section's axis that points most upwards, or the larger
    /// side of a vertical member.
    /// </summary>
    public required Axes Axes { get; init; }

    /// <summary>On the line through the centre of the full section, level with the first material.</summary>
    public required Vec3 Start { get; init; }

    /// <summary>Over all, along X: from tip to tip of slanted ends, and the chord of a bent member.</summary>
    public required double LengthMm { get; init; }

    /// <summary>Of the full section, along Y.</summary>
    public required double WidthMm { get; init; }

    /// <summary>Of the full section, along Z: the greatest depth of a taper, and square to the curve in a bent member.</summary>
    public required double HeightMm { get; init; }

    /// <summary>Net of all cuts.</summary>
    public required double VolumeMm3 { get; init; }

    /// <summary>From 0 to the length. Edges run straight between neighbours, and a place occurs twice where the section jumps.</summary>
    public required IReadOnlyList<ShapeStation> Stations { get; init; }

    /// <summary>The section whose form prevails along the member.</summary>
    public required Slice TypicalSection { get; init; }

    public required SectionForm Form { get; init; }

    /// <summary>Curved or cranked: the material leaves the straight axis, which then joins the centres of the ends.</summary>
    public bool IsBent { get; init; }

    public Vec3 End => PointAt(LengthMm);

    /// <summary>A board, slab or wall rather than a bar. A deep beam on edge is a bar as long as it is slender.</summary>
    public bool IsPlateLike
    {
        get
        {
            var (thin, wide) = (Math.Min(WidthMm, HeightMm), Math.Max(WidthMm, HeightMm));
            return wide >= 400 && wide >= 4 * thin && (WidthMm > HeightMm || LengthMm < 4 * wide || wide > 16 * thin);
        }
    }

    /// <summary>Null if the body has no volume.</summary>
    public static MeasuredShape? Measure(Body body, KnownSlices? known = null) =>
        Measuring.Measure(new PreparedBody(body, known), body.AxisHints);

    public Vec3 PointAt(double xMm) => Start + Axes.X * xMm;

    /// <summary>The distance from the start at which a point lies beside the axis.</summary>
    public double XOf(Vec3 point) => Axes.X.Dot(point - Start);
}

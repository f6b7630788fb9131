namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>A cubic across a piece, by its slopes towards Y and Z: at the start, at the end, and of the chord.</summary>
internal readonly record struct PieceShape(Vec3 Start, Vec3 End, Vec3 Chord)
{
    public static PieceShape operator +(PieceShape a, PieceShape b) => new(a.Start + b.Start, a.End + b.End, a.Chord + b.Chord);

    public static PieceShape operator *(PieceShape a, double k) => new(a.Start * k, a.End * k, a.Chord * k);
}

/// <summary>A piece before it is loaded.</summary>
internal sealed record PieceModel(BarStiffness Stiffness, double LengthMm)
{
    public const int DeviationLoads = 3;

    /// <summary>Second order: the axial force that acts on deflections along Y, and that on those along Z.</summary>
    public Vec3 TensionN { get; init; }

    /// <summary>Its axial force acts along its chord, however it sags.</summary>
    public bool IsString { get; init; }

    public Piece Under(PieceLoad[] loads, ReadOnlySpan<double> ends) =>
        new(this, TensionN is { X: 0, Y: 0, Z: 0 } ? loads : [.. loads, .. DeviationOf(new Piece(this, [], ends).Shape)], ends);

    public PieceLoad[] DeviationOf(PieceShape shape)
    {
        var loads = new PieceLoad[DeviationLoads];
        WriteDeviation(shape, TensionN, loads);
        return loads;
    }

    /// <summary>The loads (N w′)′ that stand for an axial force following a shape w.</summary>
    public void WriteDeviation(in PieceShape shape, Vec3 tensionN, PieceLoad[] loads)
    {
        var (start, end, chord) = IsString ? new(shape.Chord, shape.Chord, shape.Chord) : shape;
        var (first, last) = ((6 * chord - 4 * start - 2 * end) / LengthMm, (4 * end + 2 * start - 6 * chord) / LengthMm);
        loads[0] = new(0, 0, Times(start), Vec3.Zero);
        loads[1] = new(0, LengthMm, Times(first), Times(last - first) / LengthMm);
        loads[2] = new(LengthMm, LengthMm, -Times(end), Vec3.Zero);

        Vec3 Times(Vec3 slope) => new(0, tensionN.Y * slope.Y, tensionN.Z * slope.Z);
    }
}

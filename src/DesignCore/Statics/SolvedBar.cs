using System.Runtime.CompilerServices;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>A bar under one list of loads. Its results are exact at any distance from its start.</summary>
/// <param name="first">The place of its first piece among those of the frame.</param>
internal sealed class SolvedBar(BarLine line, Piece[] pieces, int first)
{
    /// <summary>Of the chord from its start to its end.</summary>
    public Axes Axes => line.Axes;

    public double LengthMm => line.LengthMm;

    public Axes AxesAt(double xMm, Side side) => line.AxesOf(line.PieceAt(xMm, side));

    /// <summary>In the bar's axes at that place. At the bar's two ends, the side is always the one inside the bar.</summary>
    public SectionForces ForcesAt(double xMm, Side side)
    {
        side = Inside(xMm, side);
        return ForcesIn(line.PieceAt(xMm, side), xMm, side);
    }

    /// <summary>The same at places in order. One that occurs twice is taken before a jump, and then after it.</summary>
    public SectionForces[] ForcesAlong(double[] placesMm)
    {
        var forces = new SectionForces[placesMm.Length];
        for (int i = 0, piece = 0; i < forces.Length; i++)
        {
            var side = Inside(placesMm[i], i > 0 && placesMm[i] == placesMm[i - 1] ? Side.After : Side.Before);
            piece = line.PieceAt(placesMm[i], side, piece);
            forces[i] = ForcesIn(piece, placesMm[i], side);
        }

        return forces;
    }

    /// <summary>In the axes of the chord.</summary>
    public Vec3 DisplacementAt(double xMm) => DisplacementIn(line.PieceAt(xMm, Side.After), xMm);

    /// <summary>The same across the chord, at places in order.</summary>
    public Deflection[] DeflectionsAlong(double[] placesMm)
    {
        var (deflections, moved) = (new Deflection[placesMm.Length], Vec3.Zero);
        for (int i = 0, piece = 0; i < deflections.Length; i++)
        {
            if (i == 0 || placesMm[i] != placesMm[i - 1])
            {
                piece = line.PieceAt(placesMm[i], Side.After, piece);
                moved = DisplacementIn(piece, placesMm[i]);
            }

            deflections[i] = new(moved.Y, moved.Z);
        }

        return deflections;
    }

    public Vec3 GlobalDisplacementAt(double xMm) => Axes.ToGlobal(DisplacementAt(xMm));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Side Inside(double xMm, Side side) =>
        xMm < BarLine.SamePlaceMm ? Side.After : xMm > LengthMm - BarLine.SamePlaceMm ? Side.Before : side;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private SectionForces ForcesIn(int piece, double xMm, Side side) => pieces[first + piece].ForcesAt(xMm - line.NodesMm[piece], side);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vec3 DisplacementIn(int piece, double xMm)
    {
        var own = pieces[first + piece].DisplacementAt(xMm - line.NodesMm[piece]);
        return line.IsStraight ? own : Axes.ToLocal(line.AxesOf(piece).ToGlobal(own));
    }
}

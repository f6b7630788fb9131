using IfcTimberCheck.DesignCore.Actions;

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
        side = xMm < BarLine.SamePlaceMm ? Side.After : xMm > LengthMm - BarLine.SamePlaceMm ? Side.Before : side;
        var piece = line.PieceAt(xMm, side);
        return pieces[first + piece].ForcesAt(xMm - line.NodesMm[piece], side);
    }

    /// <summary>In the axes of the chord.</summary>
    public Vec3 DisplacementAt(double xMm)
    {
        var piece = line.PieceAt(xMm, Side.After);
        var own = pieces[first + piece].DisplacementAt(xMm - line.NodesMm[piece]);
        return line.IsStraight ? own : Axes.ToLocal(line.AxesOf(piece).ToGlobal(own));
    }

    public Vec3 GlobalDisplacementAt(double xMm) => Axes.ToGlobal(DisplacementAt(xMm));
}

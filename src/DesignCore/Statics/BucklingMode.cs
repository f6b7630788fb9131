namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>A way in which a frame buckles.</summary>
internal sealed class BucklingMode
{
    private readonly Mesh mesh;
    private readonly double[] x;

    /// <param name="x">The unknowns, scaled to a unit of energy.</param>
    /// <param name="tensionsN">For each piece, as they act on its deflections.</param>
    public BucklingMode(Mesh mesh, double factor, double[] x, Vec3[] tensionsN)
    {
        (this.mesh, this.x, Factor, Driving, Bending) = (mesh, x, factor, new double[mesh.Lines.Length], new double[mesh.Lines.Length]);
        for (var b = 0; b < Driving.Length; b++)
        {
            for (var p = mesh.FirstPiece[b]; p < mesh.FirstPiece[b + 1]; p++)
            {
                var (piece, shape) = (mesh.Pieces[p], mesh.ShapeOf(p, x));
                var (start, end) = (shape.Start - shape.Chord, shape.End - shape.Chord);
                Add(tensionsN[p].Y, piece.Stiffness.EIz, shape.Chord.Y, start.Y, end.Y);
                Add(tensionsN[p].Z, piece.Stiffness.EIy, shape.Chord.Z, start.Z, end.Z);

                // The integrals of N w′² and EI w″² over a cubic.
                void Add(double tensionN, double ei, double chord, double s, double e)
                {
                    Driving[b] -= factor * tensionN * piece.LengthMm * (chord * chord + (2 * s * s - s * e + 2 * e * e) / 15);
                    Bending[b] += 4 * ei / piece.LengthMm * (s * s + s * e + e * e);
                }
            }
        }
    }

    /// <summary>The multiple of the axial forces at which it buckles.</summary>
    public double Factor { get; }

    /// <summary>For each bar, the work of its axial force. All bars sum to one.</summary>
    public double[] Driving { get; }

    /// <summary>For each bar, its share of the energy that resists.</summary>
    public double[] Bending { get; }

    /// <summary>Of each piece, scaled to this movement of the node that moves most.</summary>
    public PieceShape[] Shapes(double amplitudeMm)
    {
        var scale = amplitudeMm / mesh.Frame.Bars.SelectMany(bar => bar.Nodes).Max(node => mesh.Unknowns.DisplacementOf(node, x).Length);
        return [.. mesh.Pieces.Select((_, p) => mesh.ShapeOf(p, x) * scale)];
    }
}

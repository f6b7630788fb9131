using System.Runtime.CompilerServices;

namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>The matrix G of buckling, piece by piece and for a unit of axial force, so that it serves every loading of a frame.</summary>
internal sealed class GeometricStiffness
{
    private const int Columns = 4;

    private readonly Mesh mesh;

    // For each piece and column, its twelve end forces. The two ways of deflecting are independent, and so share a column.
    private readonly double[] unitForces;

    public GeometricStiffness(Mesh mesh)
    {
        (this.mesh, unitForces) = (mesh, new double[mesh.Pieces.Length * Columns * Piece.Freedoms]);
        Span<double> ends = stackalloc double[Piece.Freedoms];
        for (var p = 0; p < mesh.Pieces.Length; p++)
        {
            var piece = mesh.Pieces[p] with { TensionN = new(0, 1, 1) };
            for (var column = 0; column < Columns; column++)
            {
                ends[AlongY[column]] = ends[AlongZ[column]] = 1;
                var loads = piece.DeviationOf(new Piece(piece, [], ends).Shape);
                ends.Clear();
                new Piece(piece, loads, ends).WriteEndForces(ColumnOf(p, column));
            }
        }
    }

    // A piece's freedoms in each way: the shift and the rotation at its start, then at its end.
    private static ReadOnlySpan<byte> AlongY => [1, 5, 7, 11];

    private static ReadOnlySpan<byte> AlongZ => [2, 4, 8, 10];

    /// <summary>Writes the forces on the unknowns that stand for the pieces' axial forces following the displacements.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Multiply(PieceModel[] stressed, ReadOnlySpan<double> x, Span<double> nodal)
    {
        nodal.Clear();
        Span<double> ends = stackalloc double[Piece.Freedoms];
        Span<double> forces = stackalloc double[Piece.Freedoms];
        for (var p = 0; p < stressed.Length; p++)
        {
            mesh.Gather(p, x, ends);
            forces.Clear();
            var (tensionN, unit) = (stressed[p].TensionN, p * Columns * Piece.Freedoms);
            Bend(forces, unitForces.AsSpan(unit, Columns * Piece.Freedoms), ends, tensionN.Y, 1, 5);
            Bend(forces, unitForces.AsSpan(unit, Columns * Piece.Freedoms), ends, tensionN.Z, 2, 4);
            mesh.Scatter(p, forces, -1, nodal);
        }
    }

    /// <summary>One way of deflecting, by its shift and its rotation at the start. Those at the end are six further on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Bend(Span<double> forces, Span<double> unit, Span<double> ends, double tensionN, int shift, int turn)
    {
        var (a, b, c, d) = (tensionN * ends[shift], tensionN * ends[turn], tensionN * ends[shift + 6], tensionN * ends[turn + 6]);
        for (var i = 0; i < Columns && tensionN != 0; i++)
        {
            var row = (i % 2 == 0 ? shift : turn) + i / 2 * 6;
            forces[row] = a * unit[row] + b * unit[row + 12] + c * unit[row + 24] + d * unit[row + 36];
        }
    }

    private Span<double> ColumnOf(int piece, int column) => unitForces.AsSpan((piece * Columns + column) * Piece.Freedoms, Piece.Freedoms);
}

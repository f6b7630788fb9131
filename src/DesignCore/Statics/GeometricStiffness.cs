using System.Runtime.CompilerServices;

namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>The matrix G of buckling, piece by piece and for a unit of axial force, so that it serves every loading of a frame.</summary>
internal sealed class GeometricStiffness
{
    private const int Columns = 4;
    private const int PerPiece = Columns * Piece.Freedoms;

    private readonly Mesh mesh;

    // For each piece and column, its twelve end forces. The two ways of deflecting are independent, and so share a column.
    private readonly double[] unitForces;

    public GeometricStiffness(Mesh mesh)
    {
        (this.mesh, unitForces) = (mesh, new double[mesh.Pieces.Length * PerPiece]);
        Span<double> ends = stackalloc double[Piece.Freedoms];
        for (var p = 0; p < mesh.Pieces.Length; p++)
        {
            // Dividing a bar leaves runs of equal pieces.
            if (p > 0 && mesh.Pieces[p] == mesh.Pieces[p - 1])
            {
                Array.Copy(unitForces, (p - 1) * PerPiece, unitForces, p * PerPiece, PerPiece);
                continue;
            }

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

    /// <summary>The forces on the unknowns that stand for the pieces' axial forces following the displacements.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Times(PieceModel[] stressed, double[] x)
    {
        var nodal = new double[x.Length];
        Span<double> ends = stackalloc double[Piece.Freedoms];
        Span<double> forces = stackalloc double[Piece.Freedoms];
        for (var p = 0; p < stressed.Length; p++)
        {
            mesh.Gather(p, x, ends);
            forces.Clear();
            for (var column = 0; column < Columns; column++)
            {
                var unit = ColumnOf(p, column);
                var (y, z) = (stressed[p].TensionN.Y * ends[AlongY[column]], stressed[p].TensionN.Z * ends[AlongZ[column]]);
                for (var row = 0; row < Columns; row++)
                {
                    forces[AlongY[row]] += y * unit[AlongY[row]];
                    forces[AlongZ[row]] += z * unit[AlongZ[row]];
                }
            }

            mesh.Scatter(p, forces, -1, nodal);
        }

        return nodal;
    }

    private Span<double> ColumnOf(int piece, int column) => unitForces.AsSpan(piece * PerPiece + column * Piece.Freedoms, Piece.Freedoms);
}

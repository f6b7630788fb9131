using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>The matrix G of buckling, piece by piece and for a unit of axial force, so that it serves every loading of a frame.</summary>
internal sealed class GeometricStiffness : IDisposable
{
    // A piece's places: its shift and rotation at the start and at the end as it deflects along Y, and then along Z.
    private const int Places = 2 * UnitMoves.Count;

    // For each piece and move, the forces in those places.
    private readonly Rows unitForces;

    // The shares in the ways that each piece may buckle, with places for their freedoms.
    private readonly List<Share> shares;
    private readonly int[] firstShare;

    public GeometricStiffness(Stability frame)
    {
        var mesh = frame.Mesh;
        (unitForces, firstShare) = (new(mesh.Pieces.Length, UnitMoves.Count * Places), new int[mesh.Pieces.Length + 1]);
        shares = new(Places * mesh.Pieces.Length);
        var loads = new PieceLoad[PieceModel.DeviationLoads];
        for (var b = 0; b < frame.Freedom.Length; b++)
        {
            for (var p = mesh.FirstPiece[b]; p < mesh.FirstPiece[b + 1]; p++)
            {
                WriteUnitForces(mesh.Pieces[p], loads, unitForces[p]);
                foreach (var share in mesh.Unknowns.OfPieces[p])
                {
                    if ((frame.Freedom[b] & WayOf(share.Freedom)) != 0)
                    {
                        shares.Add(share with { Freedom = PlaceOf(share.Freedom) });
                    }
                }

                firstShare[p + 1] = shares.Count;
            }
        }
    }

    /// <summary>Writes the forces on the unknowns that stand for the pieces' axial forces following the displacements.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Multiply(Vec3[] tensionsN, ReadOnlySpan<double> x, Span<double> nodal)
    {
        nodal.Clear();
        Span<double> values = stackalloc double[Places];
        var ways = MemoryMarshal.Cast<double, Vector256<double>>(values);
        for (var p = 0; p < tensionsN.Length; p++)
        {
            var own = CollectionsMarshal.AsSpan(shares)[firstShare[p]..firstShare[p + 1]];
            ways[0] = ways[1] = Vector256<double>.Zero;
            foreach (var share in own)
            {
                values[share.Freedom] += share.Factor * x[share.Unknown];
            }

            var unit = unitForces.Packed(p);
            ways[0] = Bend(unit, values, tensionsN[p].Y);
            ways[1] = Bend(unit[1..], values[UnitMoves.Count..], tensionsN[p].Z);
            foreach (var share in own)
            {
                nodal[share.Unknown] -= share.Factor * values[share.Freedom];
            }
        }
    }

    public void Dispose() => unitForces.Dispose();

    private static Deflects WayOf(int freedom) =>
        UnitMoves.WayOf[freedom] switch { UnitMoves.AlongY => Deflects.AlongY, UnitMoves.AlongZ => Deflects.AlongZ, _ => Deflects.None };

    private static int PlaceOf(int freedom) => UnitMoves.MoveOf[freedom] + (WayOf(freedom) == Deflects.AlongZ ? UnitMoves.Count : 0);

    private static void WriteUnitForces(PieceModel piece, PieceLoad[] loads, Span<double> unit)
    {
        Span<double> forces = stackalloc double[Piece.Freedoms];
        for (var move = 0; move < UnitMoves.Count; move++)
        {
            piece.WriteDeviation(new Piece(piece, [], UnitMoves.EndsOf(move)).Shape, new(0, 1, 1), loads);
            new Piece(piece, loads, Piece.Held).WriteEndForces(forces);
            var own = unit[(move * Places)..];
            (own[0], own[1], own[2], own[3]) = (forces[1], forces[5], forces[7], forces[11]);
            (own[4], own[5], own[6], own[7]) = (forces[2], forces[4], forces[8], forces[10]);
        }
    }

    /// <summary>One way of deflecting. The forces of the other way lie between those of its moves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Bend(ReadOnlySpan<Vector256<double>> unit, ReadOnlySpan<double> ends, double tensionN) => tensionN == 0
        ? Vector256<double>.Zero
        : tensionN * ends[0] * unit[0] + tensionN * ends[1] * unit[2] + tensionN * ends[2] * unit[4] + tensionN * ends[3] * unit[6];
}

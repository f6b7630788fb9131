using System.Runtime.CompilerServices;

namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>A frame cut into pieces, with its unknowns numbered. The pieces of all bars are counted through, bar by bar.</summary>
internal sealed class Mesh
{
    /// <param name="like">The mesh of a frame that differs only in the size of its stiffnesses.</param>
    public Mesh(Frame frame, Mesh? like = null)
    {
        Frame = frame;
        Lines = new BarLine[frame.Bars.Count];
        FirstPiece = new int[Lines.Length + 1];
        for (var b = 0; b < Lines.Length; b++)
        {
            Lines[b] = like?.Lines[b] ?? new(frame.Bars[b], frame.Nodes);
            FirstPiece[b + 1] = FirstPiece[b] + Lines[b].PieceCount;
        }

        Pieces = new PieceModel[FirstPiece[^1]];
        for (var b = 0; b < Lines.Length; b++)
        {
            var bar = frame.Bars[b];
            for (var i = 0; i < Lines[b].PieceCount; i++)
            {
                var lengthMm = Lines[b].PieceLengthMm(i);
                Pieces[FirstPiece[b] + i] = new((bar.PieceStiffnesses?[i] ?? bar.Stiffness).NoStifferThanRigid(lengthMm), lengthMm)
                {
                    IsString = bar.IsTensionOnly,
                };
            }
        }

        Unknowns = new(frame, Lines, like?.Unknowns);
    }

    public Frame Frame { get; }

    public BarLine[] Lines { get; }

    /// <summary>For each bar, and then the number of all pieces.</summary>
    public int[] FirstPiece { get; }

    public PieceModel[] Pieces { get; }

    public Unknowns Unknowns { get; }

    public PieceLoad[][] Cut(IReadOnlyList<BarLoad> loads)
    {
        var (pieces, counts) = (new PieceLoad[Pieces.Length][], new int[Pieces.Length]);
        for (var i = 0; i < loads.Count; i++)
        {
            var load = loads[i];
            Lines[load.Bar].Count(load, counts.AsSpan(FirstPiece[load.Bar]));
        }

        for (var p = 0; p < pieces.Length; p++)
        {
            pieces[p] = counts[p] == 0 ? [] : new PieceLoad[counts[p]];
        }

        for (var i = 0; i < loads.Count; i++)
        {
            var load = loads[i];
            Lines[load.Bar].Cut(load, pieces.AsSpan(FirstPiece[load.Bar]), counts.AsSpan(FirstPiece[load.Bar]));
        }

        return pieces;
    }

    /// <summary>Writes a piece's twelve end displacements.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Gather(int piece, ReadOnlySpan<double> x, Span<double> ends)
    {
        ends.Clear();
        foreach (var share in Unknowns.OfPieces[piece])
        {
            ends[share.Freedom] += share.Factor * x[share.Unknown];
        }
    }

    /// <summary>Adds a piece's twelve end forces to the forces on the unknowns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Scatter(int piece, ReadOnlySpan<double> forces, double factor, Span<double> nodal)
    {
        foreach (var share in Unknowns.OfPieces[piece])
        {
            nodal[share.Unknown] += factor * share.Factor * forces[share.Freedom];
        }
    }

    public PieceShape ShapeOf(int piece, double[] x)
    {
        Span<double> ends = stackalloc double[Piece.Freedoms];
        Gather(piece, x, ends);
        return new Piece(Pieces[piece], [], ends).Shape;
    }

    /// <summary>Adds the forces on the unknowns that stand for the loads on a piece.</summary>
    public void AddNodalForces(int piece, PieceLoad[] loads, Span<double> nodal)
    {
        Span<double> forces = stackalloc double[Piece.Freedoms];
        new Piece(Pieces[piece], loads, Piece.Held).WriteEndForces(forces);
        Scatter(piece, forces, -1, nodal);
    }

    /// <summary>Names a motion without resistance after the bar that moves most, or else after the one that spins most.</summary>
    public Mechanism MechanismOf(ReadOnlySpan<double> motion)
    {
        Span<double> ends = stackalloc double[Piece.Freedoms];
        var (most, mostMm) = (new Mechanism(0, Vec3.UnitZ), 0.0);
        for (var b = 0; b < Lines.Length; b++)
        {
            for (var i = 0; i < Lines[b].PieceCount; i++)
            {
                Gather(FirstPiece[b] + i, motion, ends);
                var axes = Lines[b].AxesOf(i);
                Offer(b, axes.ToGlobal(new(ends[0], ends[1], ends[2])), isSpin: false);
                Offer(b, axes.ToGlobal(new(ends[6], ends[7], ends[8])), isSpin: false);
                Offer(b, axes.X * (ends[3] * BarLine.SamePlaceMm), isSpin: true);
            }
        }

        return most;

        void Offer(int bar, Vec3 shift, bool isSpin)
        {
            if (shift.Length > mostMm * (1 + 1e-4))
            {
                (most, mostMm) = (new(bar, shift.Unit()) { IsSpin = isSpin }, shift.Length);
            }
        }
    }
}

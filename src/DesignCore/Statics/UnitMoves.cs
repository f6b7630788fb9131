namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>
/// A piece stretches, twists and bends each way independently. So four moves of its ends, each by a unit in one freedom of
/// every way at once, give all twelve columns of a matrix.
/// </summary>
internal static class UnitMoves
{
    /// <summary>The shifts and the twist at the start, the other rotations there, and the same two at the end.</summary>
    public const int Count = 4;

    public const int Stretch = 0, AlongY = 1, AlongZ = 2, Twist = 3, Ways = 4;

    /// <summary>For each freedom, the move that it is part of.</summary>
    public static ReadOnlySpan<byte> MoveOf => [0, 0, 0, 0, 1, 1, 2, 2, 2, 2, 3, 3];

    /// <summary>For each freedom, the way in which it deforms the piece.</summary>
    public static ReadOnlySpan<byte> WayOf =>
        [Stretch, AlongY, AlongZ, Twist, AlongZ, AlongY, Stretch, AlongY, AlongZ, Twist, AlongZ, AlongY];

    /// <summary>The twelve end displacements of a move.</summary>
    public static ReadOnlySpan<double> EndsOf(int move) => All.Slice(move * Piece.Freedoms, Piece.Freedoms);

    private static ReadOnlySpan<double> All =>
    [
        1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1,
    ];
}

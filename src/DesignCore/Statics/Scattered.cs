namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>Numbers between -1 and 1 without a pattern, and the same in every run: trial forces and shapes that miss no mode.</summary>
internal static class Scattered
{
    // The sine of a large number is slow, and every frame asks for the first ones.
    private static readonly double[] Forces = [.. Enumerable.Range(0, 1024).Select(NewForce)];
    private static readonly PieceShape[] Shapes = [.. Enumerable.Range(0, 128).Select(NewShape)];

    public static double Force(int freedom) => freedom < Forces.Length ? Forces[freedom] : NewForce(freedom);

    public static PieceShape Shape(int piece) => piece < Shapes.Length ? Shapes[piece] : NewShape(piece);

    private static double NewForce(int freedom) => Math.Sin((freedom + 1.0) * (freedom + 1.0));

    private static PieceShape NewShape(int piece) => new(Slope(3 * piece), Slope(3 * piece + 1), Slope(3 * piece + 2));

    private static Vec3 Slope(double seed) => new(0, Math.Sin(seed * seed + 1), Math.Sin(2 * seed * seed + 2));
}

using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>
/// A table of numbers to work in, all zero at first. Disposing hands its memory on to the next table, which finds it in the
/// processor's cache. Any use after that throws, and one that is never disposed is ordinary garbage.
/// </summary>
internal sealed class Rows : IDisposable
{
    private const int FewestBorrowed = 256;

    // The pool would hold on to a huge table, and round its size up.
    private const int MostBorrowed = 1 << 20;

    private readonly int stride;
    private readonly int size;
    private double[] values;

    public Rows(int count, int length)
    {
        (Length, stride) = (length, Padded(length));
        size = checked(count * stride);
        values = size is < FewestBorrowed or > MostBorrowed ? new double[size] : ArrayPool<double>.Shared.Rent(size);
        All.Clear();
    }

    public int Length { get; }

    /// <summary>The rows one after another, each with its padding.</summary>
    public Span<double> All => new(values, 0, size);

    public Span<double> this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(values, row * stride, Length);
    }

    /// <summary>A length rounded up to whole vectors.</summary>
    public static int Padded(int length) => (length + Vectors.Lanes - 1) / Vectors.Lanes * Vectors.Lanes;

    /// <summary>A row with its padding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<Vector256<double>> Packed(int row) =>
        MemoryMarshal.Cast<double, Vector256<double>>(new Span<double>(values, row * stride, stride));

    public void Dispose()
    {
        if (values.Length is >= FewestBorrowed and <= MostBorrowed)
        {
            ArrayPool<double>.Shared.Return(values);
        }

        values = [];
    }
}

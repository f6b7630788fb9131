using System.Runtime.CompilerServices;

namespace IfcTimberCheck.IfcImport.Geometry;

/// <summary>A box along the model's axes.</summary>
internal readonly record struct Box(Vec3 Min, Vec3 Max)
{
    private const double Far = double.MaxValue;

    /// <summary>Holds nothing and overlaps nothing; a union with it changes nothing.</summary>
    public static Box Empty => new(new(Far, Far, Far), new(-Far, -Far, -Far));

    public bool IsEmpty => Min.X > Max.X;

    public Vec3 Centre => (Min + Max) * 0.5;

    public Vec3 Size => IsEmpty ? Vec3.Zero : Max - Min;

    public static Box Around(params ReadOnlySpan<Vec3> points)
    {
        var (min, max) = Empty;
        foreach (ref readonly var point in points)
        {
            (min, max) = (Vec3.Min(min, point), Vec3.Max(max, point));
        }

        return new(min, max);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box Union(Vec3 point) => new(Vec3.Min(Min, point), Vec3.Max(Max, point));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box Union(in Box other) => new(Vec3.Min(Min, other.Min), Vec3.Max(Max, other.Max));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box Grow(double mm) => new(Min - new Vec3(mm, mm, mm), Max + new Vec3(mm, mm, mm));

    /// <summary>Touching counts. All six are compared, since a processor guesses one branch better than six.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Overlaps(in Box other) =>
        Min.X <= other.Max.X & other.Min.X <= Max.X & Min.Y <= other.Max.Y & other.Min.Y <= Max.Y
        & Min.Z <= other.Max.Z & other.Min.Z <= Max.Z;

    /// <summary>Whether an infinite line runs through the box, and between which distances from its origin.</summary>
    public bool IsCrossed(Vec3 origin, Vec3 direction, out double from, out double to)
    {
        (from, to) = (double.MinValue, double.MaxValue);
        return !IsEmpty
            && Narrow(Min.X - origin.X, Max.X - origin.X, direction.X, ref from, ref to)
            && Narrow(Min.Y - origin.Y, Max.Y - origin.Y, direction.Y, ref from, ref to)
            && Narrow(Min.Z - origin.Z, Max.Z - origin.Z, direction.Z, ref from, ref to);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Narrow(double low, double high, double rate, ref double from, ref double to)
    {
        if (Math.Abs(rate) < 1e-14)
        {
            return low <= 0 && high >= 0;
        }

        var (enters, leaves) = rate > 0 ? (low / rate, high / rate) : (high / rate, low / rate);
        from = enters > from ? enters : from;
        to = leaves < to ? leaves : to;
        return from <= to;
    }
}

using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.DesignCore.Actions;

/// <summary>
/// The least and the greatest that each of a row of effects (forces at stations, deflections, reactions) can be in a combination.
/// Each effect takes its own worst arrangement of the loads, so a rule that joins two of them errs on the safe side.
/// </summary>
internal sealed class Envelope : IDisposable
{
    // The least and the greatest of the combination, and then those of each group.
    private readonly Rows rows;

    // The vectors of a row that count. Beyond them all effects are zero, as those out of a frame's plane are.
    private readonly int extent;

    /// <param name="byCase">For each load case, its row of characteristic effects.</param>
    public Envelope(Combinations combinations, double[][] byCase)
        : this(combinations, byCase.Length == 0 ? 0 : byCase[0].Length, (k, row) => byCase[k].CopyTo(row))
    {
    }

    /// <param name="write">Writes the characteristic effects of a load case into a row of zeros.</param>
    public Envelope(Combinations combinations, int length, Action<int, Span<double>> write)
    {
        var groups = combinations.Groups;
        rows = new(2 + 2 * groups.Count, length);
        for (var i = 0; i < groups.Count; i++)
        {
            extent = Math.Max(extent, Fill(groups[i], write));
        }
    }

    /// <summary>For the combination last given to <see cref="Combine"/>.</summary>
    public ReadOnlySpan<double> Least => rows[0];

    /// <summary>For the combination last given to <see cref="Combine"/>.</summary>
    public ReadOnlySpan<double> Greatest => rows[1];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Combine(Combination combination)
    {
        var least = rows.Packed(0)[..extent];
        var greatest = rows.Packed(1)[..least.Length];
        var terms = combination.Terms;
        if (terms.Length % 2 == 0)
        {
            least.Clear();
            greatest.Clear();
        }
        else
        {
            Set(least, rows.Packed(RowOf(terms[0].Group)), terms[0].Factor);
            Set(greatest, rows.Packed(RowOf(terms[0].Group) + 1), terms[0].Factor);
        }

        // Two terms in one pass.
        for (var t = terms.Length % 2; t < terms.Length; t += 2)
        {
            var (a, b) = (RowOf(terms[t].Group), RowOf(terms[t + 1].Group));
            Add(least, rows.Packed(a), terms[t].Factor, rows.Packed(b), terms[t + 1].Factor);
            Add(greatest, rows.Packed(a + 1), terms[t].Factor, rows.Packed(b + 1), terms[t + 1].Factor);
        }
    }

    /// <summary>Combines only one vector of effects, for callers that want a few of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Vector256<double> Least, Vector256<double> Greatest) At(Combination combination, int vector)
    {
        var (least, greatest) = (Vector256<double>.Zero, Vector256<double>.Zero);
        foreach (var (group, factor) in combination.Terms)
        {
            least += rows.Packed(RowOf(group))[vector] * factor;
            greatest += rows.Packed(RowOf(group) + 1)[vector] * factor;
        }

        return (least, greatest);
    }

    /// <summary>The larger size of an effect, whatever its sign.</summary>
    public double Size(int effect) => double.MaxNative(-Least[effect], Greatest[effect]);

    /// <summary>The part of an effect that the permanent action causes in a combination.</summary>
    public double Permanent(Combination combination, int effect) =>
        combination.Terms[0] is { Group.Action: ActionKind.Permanent or ActionKind.DesignPermanent } first
            ? first.Factor * rows[RowOf(first.Group)][effect]
            : 0;

    public void Dispose() => rows.Dispose();

    private static int RowOf(LoadGroup group) => 2 + 2 * group.Index;

    // Adding to zero leaves no negative zero.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Set(Span<Vector256<double>> sum, Span<Vector256<double>> a, double factor)
    {
        a = a[..sum.Length];
        for (var k = 0; k < sum.Length; k++)
        {
            sum[k] = Vector256<double>.Zero + a[k] * factor;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(Span<Vector256<double>> sum, Span<Vector256<double>> a, double ofA, Span<Vector256<double>> b, double ofB)
    {
        a = a[..sum.Length];
        b = b[..sum.Length];
        for (var k = 0; k < sum.Length; k++)
        {
            sum[k] = sum[k] + a[k] * ofA + b[k] * ofB;
        }
    }

    /// <returns>The group's own extent.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Fill(LoadGroup group, Action<int, Span<double>> write)
    {
        var row = rows.Packed(0);
        var least = rows.Packed(RowOf(group));
        var greatest = rows.Packed(RowOf(group) + 1);
        foreach (var loadCase in group.Cases)
        {
            write(loadCase, rows[0]);
            for (var k = 0; k < row.Length; k++)
            {
                var (low, high, own) = (least[k], greatest[k], row[k]);
                var isNegative = Vector256.LessThan(own, Vector256<double>.Zero);
                (least[k], greatest[k]) = group.Arrangement switch
                {
                    Arrangement.AllTogether => group.Cases.Length == 1 ? (own, own) : (low + own, high + own),
                    Arrangement.AnyOf => (low + (own & isNegative), high + (own & ~isNegative)),
                    _ => (Vector256.Min(low, own), Vector256.Max(high, own)),
                };
            }

            row.Clear();
        }

        var count = row.Length;
        while (count > 0 && least[count - 1] == Vector256<double>.Zero && greatest[count - 1] == Vector256<double>.Zero)
        {
            count--;
        }

        return count;
    }
}

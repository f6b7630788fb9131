using System.Numerics;
using System.Runtime.InteropServices;

namespace IfcTimberCheck.Common;

/// <summary>In place of the queries that would run for every member, and cost many times their work.</summary>
internal static class Lists
{
    private const int LongestShortList = 100;

    public static void AddIf<T>(this List<T> items, bool condition, T item)
    {
        if (condition)
        {
            items.Add(item);
        }
    }

    public static IReadOnlyList<T> Joined<T>(IReadOnlyList<T> first, IReadOnlyList<T> second)
    {
        var (before, after) = (first.Count, second.Count);
        if (before == 0 || after == 0)
        {
            return before > 0 ? first : after > 0 ? second : [];
        }

        var all = new T[before + after];
        for (var i = 0; i < all.Length; i++)
        {
            all[i] = i < before ? first[i] : second[i - before];
        }

        return all;
    }

    /// <summary>Sorts a short list in place. Equal items keep their order, as with <c>OrderBy</c>.</summary>
    public static List<T> SortedBy<T>(this List<T> items, Func<T, double> key)
    {
        for (var i = 1; i < items.Count; i++)
        {
            var (item, at) = (items[i], i);
            for (var own = key(item); at > 0 && key(items[at - 1]) > own; at--)
            {
                items[at] = items[at - 1];
            }

            items[at] = item;
        }

        return items;
    }

    /// <summary>The native runtime's own sort calls a delegate for each comparison, which only a long list makes up for.</summary>
    public static void SortAscending<T>(this List<T> list)
        where T : struct, INumber<T>
    {
        var numbers = CollectionsMarshal.AsSpan(list);
        if (numbers.Length > LongestShortList)
        {
            numbers.Sort();
            return;
        }

        for (var i = 1; i < numbers.Length; i++)
        {
            var (number, at) = (numbers[i], i);
            for (; at > 0 && numbers[at - 1] > number; at--)
            {
                numbers[at] = numbers[at - 1];
            }

            numbers[at] = number;
        }
    }

    /// <summary>The place of a number among ascending ones, or else of the first above it.</summary>
    public static int PlaceOf<T>(this ReadOnlySpan<T> ascending, T number)
        where T : struct, INumber<T> => ascending.BinarySearch(number) is var at && at < 0 ? ~at : at;

    public static int PlaceOf<T>(this List<T> ascending, T number)
        where T : struct, INumber<T> => CollectionsMarshal.AsSpan(ascending).PlaceOf(number);

    /// <summary>On all cores. The results are in the order of the items.</summary>
    public static TResult[] InParallel<T, TResult>(this IReadOnlyList<T> items, Func<T, TResult> convert)
    {
        var results = new TResult[items.Count];
        Parallel.For(0, results.Length, i => results[i] = convert(items[i]));
        return results;
    }

    public static List<T> FindInParallel<T>(this IReadOnlyList<T> items, Func<T, bool> isWanted)
    {
        var wanted = items.InParallel(isWanted);
        return [.. items.Where((_, i) => wanted[i])];
    }
}

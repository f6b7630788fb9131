namespace IfcTimberCheck.Common;

/// <summary>In place of the queries that would run for every member, and cost many times their work.</summary>
internal static class Lists
{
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

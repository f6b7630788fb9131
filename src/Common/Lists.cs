namespace IfcTimberCheck.Common;

/// <summary>For the short lists that are made for every member, where a query costs many times its work.</summary>
internal static class Lists
{
    public static IReadOnlyList<T> Joined<T>(IReadOnlyList<T> first, IReadOnlyList<T> second)
    {
        var (before, after) = (first.Count, second.Count);
        if (before + after == 0)
        {
            return [];
        }

        var all = new T[before + after];
        for (var i = 0; i < all.Length; i++)
        {
            all[i] = i < before ? first[i] : second[i - before];
        }

        return all;
    }

    /// <summary>Sorts in place. Equal items keep their order, as with <c>OrderBy</c>.</summary>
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
}

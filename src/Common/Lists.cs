namespace IfcTimberCheck.Common;

/// <summary>For the lists that results keep: plain arrays, which are smaller and quicker to make than a collection expression's.</summary>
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
}

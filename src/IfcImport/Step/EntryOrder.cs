using System.Runtime.InteropServices;

namespace IfcTimberCheck.IfcImport.Step;

/// <summary>Sorts entries that stand in the order of the file by their ids. Those of one id keep their order.</summary>
internal static class EntryOrder
{
    private const int LongestEarlyRun = 32;

    /// <summary>In the usual file few entities are out of place. Only they are sorted, and then merged with the rest.</summary>
    public static void Sort(Span<StepEntry> all)
    {
        var misplaced = new List<StepEntry>();
        var kept = KeepAscending(all, misplaced);
        var strays = CollectionsMarshal.AsSpan(misplaced);
        var keys = new long[strays.Length];
        for (var i = 0; i < keys.Length; i++)
        {
            keys[i] = KeyOf(strays[i]);
        }

        keys.AsSpan().Sort(strays);
        for (var left = strays.Length; left > 0;)
        {
            all[kept + left - 1] = kept > 0 && KeyOf(all[kept - 1]) > keys[left - 1] ? all[--kept] : strays[--left];
        }
    }

    private static long KeyOf(StepEntry entry) => ((long)entry.Id << 32) + entry.Start;

    /// <summary>Moves an ascending selection to the front, and gives its length.</summary>
    private static int KeepAscending(Span<StepEntry> all, List<StepEntry> misplaced)
    {
        var kept = 0;
        foreach (var entry in all)
        {
            // Either this one comes late, or the last few came early.
            if (kept > LongestEarlyRun && all[kept - LongestEarlyRun - 1].Id > entry.Id)
            {
                misplaced.Add(entry);
                continue;
            }

            while (kept > 0 && all[kept - 1].Id > entry.Id)
            {
                misplaced.Add(all[--kept]);
            }

            all[kept++] = entry;
        }

        return kept;
    }
}

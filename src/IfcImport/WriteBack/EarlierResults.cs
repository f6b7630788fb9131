using IfcTimberCheck.IfcImport.Model;
using IfcTimberCheck.IfcImport.Step;

namespace IfcTimberCheck.IfcImport.WriteBack;

/// <summary>Finds what an earlier run added, also after another program has renumbered the file or merged equal entities.</summary>
internal static class EarlierResults
{
    /// <summary>Our sets, their relations, and whatever only they use.</summary>
    public static HashSet<StepEntry> In(StepFile file)
    {
        var sets = file.Prefetched(file.OfType("IFCPROPERTYSET")).Where(set => IsOurs(file, set)).ToHashSet();
        if (sets.Count == 0)
        {
            return sets;
        }

        var ours = new HashSet<StepEntry>();
        var relations = file.OfType("IFCRELDEFINESBYPROPERTIES").Where(relation => Defines(file, relation, sets));
        Walk(file, relations.Concat(sets), entry => IsOfOurKinds(file.TypeOf(entry)) && ours.Add(entry));

        // Nothing that a foreign entity refers to may go.
        var ids = ours.Select(entry => entry.Id).ToHashSet();
        var (mentioned, shared) = (new List<int>(), new List<StepEntry>());
        foreach (var entry in file.Entries)
        {
            mentioned.Clear();
            StepSyntax.AddReferences(ids.Contains(entry.Id) ? [] : file.TextOf(entry)[1..], mentioned);
            foreach (var id in mentioned)
            {
                if (ids.Contains(id))
                {
                    shared.Add(file.Find(id)!.Value);
                }
            }
        }

        Walk(file, shared, ours.Remove);
        return ours;
    }

    private static bool IsOfOurKinds(string type) => type is "IFCRELDEFINESBYPROPERTIES" or "IFCPROPERTYSET" or "IFCPROPERTYSINGLEVALUE"
        or "IFCOWNERHISTORY" or "IFCAPPLICATION" or "IFCPERSONANDORGANIZATION" or "IFCPERSON" or "IFCORGANIZATION";

    /// <summary>Follows the references of every entity for which <paramref name="take"/> holds.</summary>
    private static void Walk(StepFile file, IEnumerable<StepEntry> starts, Func<StepEntry, bool> take)
    {
        for (var waiting = new Stack<StepEntry>(starts); waiting.TryPop(out var entry);)
        {
            foreach (var id in take(entry) ? file.ReferencesOf(entry) : [])
            {
                if (file.Find(id) is { } next)
                {
                    waiting.Push(next);
                }
            }
        }
    }

    private static bool IsOurs(StepFile file, StepEntry set) =>
        (file.TextOf(set).IndexOf("EC5_"u8) >= 0 || file.TextOf(set).ContainsAny("\r\n"u8))
            && Holds(file, set, entity => entity[2].String() == IfcProperty.OwnSet);

    private static bool Defines(StepFile file, StepEntry relation, HashSet<StepEntry> sets) =>
        Holds(file, relation, entity => entity[5].Kind == StepKind.Reference && sets.Contains(entity[5].Entry()));

    // What cannot be read is not known to be ours, and stays.
    private static bool Holds(StepFile file, StepEntry entry, Func<StepEntity, bool> test)
    {
        try
        {
            return test(file.Decode(entry));
        }
        catch (StepFault)
        {
            return false;
        }
    }
}

using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using IfcTimberCheck.IfcImport.Step;

namespace IfcTimberCheck.IfcImport.Model;

/// <summary>What could be read of something, and the first fault met on the way.</summary>
internal sealed record Salvaged<T>(IReadOnlyList<T> Items, ReadProblem? Problem)
{
    public static readonly Salvaged<T> Nothing = new([], null);
}

/// <summary>
/// Decodes property sets. Quantity sets are left out: exported quantities are often wrong, and geometry decides.
/// </summary>
internal sealed class PropertyReader(StepFile file, IfcUnits units)
{
    // Up to this many, a search is quicker than a table.
    private const int FewProperties = 64;
    private const int ShortSetBytes = 64;

    private readonly ConcurrentDictionary<int, (IfcProperty[] Items, ReadProblem? Problem)> sets = new();

    // Most sets belong to one element and are read once, so a set is kept only from its second reading on.
    private readonly bool[] wasRead = new bool[file.Bytes.Length / ShortSetBytes + 1];

    // Exporters list one property in thousands of sets. Threads may overwrite each other's slots, which costs only a decoding.
    private readonly Decoded?[] recent = new Decoded?[4096];

    /// <summary>Appends the occurrence's properties, then those of its type that it does not override. Gives the first fault.</summary>
    public ReadProblem? Read(EntryList ownSets, EntryList typeSets, List<IfcProperty> found)
    {
        var first = found.Count;
        var ownProblem = AddSets(ownSets, found);
        var ownEnd = found.Count;
        var typeProblem = AddSets(typeSets, found);

        var all = CollectionsMarshal.AsSpan(found);
        var own = all[first..ownEnd];
        var overridden = own.Length > FewProperties && all.Length > ownEnd ? own.ToArray().Select(KeyOf).ToHashSet() : null;
        var kept = ownEnd;
        foreach (var property in all[ownEnd..])
        {
            if (!(overridden?.Contains(KeyOf(property)) ?? Holds(own, property)))
            {
                all[kept++] = property;
            }
        }

        CollectionsMarshal.SetCount(found, kept);
        return ownProblem ?? typeProblem;
    }

    /// <summary>A list of references to properties. A damaged one costs only itself.</summary>
    public Salvaged<IfcProperty> ReadList(string set, StepValue properties)
    {
        var found = new List<IfcProperty>();
        return new(found, AddList(set, properties, found));
    }

    private static (string, string, string) KeyOf(IfcProperty property) => (property.Set, property.Group, property.Name);

    private static bool Holds(ReadOnlySpan<IfcProperty> own, IfcProperty property)
    {
        foreach (var other in own)
        {
            if (other.Name == property.Name && KeyOf(other) == KeyOf(property))
            {
                return true;
            }
        }

        return false;
    }

    private ReadProblem? AddSets(EntryList entries, List<IfcProperty> found)
    {
        ReadProblem? first = null;
        foreach (var entry in entries)
        {
            var problem = file.TypeOf(entry) == "IFCPROPERTYSET" ? AddSet(entry, found) : null;
            first ??= problem;
        }

        return first;
    }

    private ReadProblem? AddSet(StepEntry entry, List<IfcProperty> found)
    {
        ref var isShared = ref wasRead[entry.Start / ShortSetBytes];
        if (isShared && sets.TryGetValue(entry.Id, out var known))
        {
            found.AddRange(known.Items.AsSpan());
            return known.Problem;
        }

        var (first, problem) = (found.Count, Decode(entry, found));
        if (isShared)
        {
            sets[entry.Id] = (CollectionsMarshal.AsSpan(found)[first..].ToArray(), problem);
        }

        isShared = true;
        return problem;
    }

    private ReadProblem? Decode(StepEntry entry, List<IfcProperty> found)
    {
        using var lease = new StepLease();
        try
        {
            var set = file.Decode(entry);
            var name = set[2].String() ?? "";
            return name == IfcProperty.OwnSet ? null : AddList(name, set[4], found);
        }
        catch (StepFault fault)
        {
            return fault.Problem;
        }
    }

    private ReadProblem? AddList(string set, StepValue properties, List<IfcProperty> found)
    {
        var list = new PropertyList(set, units, recent, found);
        list.AddAll(properties, group: "", depth: 0);
        return list.Problem;
    }

    private sealed record Decoded(int Id, IfcProperty Property);

    private struct PropertyList(string set, IfcUnits units, Decoded?[] recent, List<IfcProperty> found)
    {
        private int visited;

        public ReadProblem? Problem { get; private set; }

        public void AddAll(StepValue properties, string group, int depth)
        {
            foreach (var reference in properties)
            {
                if (++visited > Limits.PropertiesInSet)
                {
                    Problem ??= properties.Owner.Fault(Text.Of(
                        $"holds more than the limit of {Limits.PropertiesInSet:N0} properties",
                        $"enthält mehr als {Limits.PropertiesInSet:N0} Eigenschaften")).Problem;
                    return;
                }

                try
                {
                    Add(reference, group, depth);
                }
                catch (StepFault fault)
                {
                    Problem ??= fault.Problem;
                }
            }
        }

        private void Add(StepValue reference, string group, int depth)
        {
            ref var slot = ref recent[reference.Id() & (recent.Length - 1)];
            if (slot is { Property: var known } decoded && decoded.Id == reference.Id())
            {
                found.Add(known.Set == set && known.Group == group ? known : known with { Set = set, Group = group });
                return;
            }

            var (property, before) = (reference.Entity(), found.Count);
            switch (property.Type)
            {
                case "IFCPROPERTYSINGLEVALUE":
                    AddValue(property, property[2], property[3], group);
                    slot = found.Count > before ? new(property.Id, found[^1]) : slot;
                    break;
                case "IFCPROPERTYENUMERATEDVALUE" or "IFCPROPERTYLISTVALUE":
                    foreach (var value in property[2])
                    {
                        AddValue(property, value, property[property.Type == "IFCPROPERTYLISTVALUE" ? 3 : 4], group);
                    }

                    break;
                case "IFCPROPERTYBOUNDEDVALUE":
                    AddValue(property, property[5], property[4], group);
                    break;
                case "IFCCOMPLEXPROPERTY":
                    var name = depth < Limits.Nesting ? property[0].String() ?? "" : throw property.Cycle();
                    AddAll(property[3], group.Length == 0 ? name : $"{group}/{name}", depth + 1);
                    break;
                case not ("IFCPROPERTYTABLEVALUE" or "IFCPROPERTYREFERENCEVALUE"):
                    throw property.Unexpected(new("a property", "Eigenschaft"));
            }
        }

        private readonly void AddValue(StepEntity property, StepValue value, StepValue unit, string group)
        {
            var content = value.Content;
            IfcValue? read = content.Kind switch
            {
                StepKind.String when content.String() is { } text => new IfcText(text),
                StepKind.Enumeration when content.Word() is not ("U" or "UNKNOWN") => new IfcFlag(content.Flag()),
                StepKind.Number => Number(content.Number(), IfcUnits.MeasureOf(value.TypeName), unit),
                _ => null,
            };
            if (read is not null)
            {
                found.Add(new(set, property[0].String() ?? "", read, group));
            }
        }

        private readonly IfcNumber Number(double number, Measure measure, StepValue unit) =>
            new(number * (measure != Measure.None && unit.IsSet ? IfcUnits.Factor(measure, unit.Entity()) : units.Factor(measure)),
                measure);
    }
}

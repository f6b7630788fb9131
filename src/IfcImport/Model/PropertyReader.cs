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

    private readonly ConcurrentDictionary<int, Salvaged<IfcProperty>> sets = new();

    // Most sets belong to one element and are read once, so a set is kept only from its second reading on.
    private readonly bool[] wasRead = new bool[file.Entries.Length + 1];

    // Exporters list one property in thousands of sets. Threads may overwrite each other's slots, which costs only a decoding.
    private readonly Decoded?[] recent = new Decoded?[4096];

    /// <summary>The occurrence's properties, then those of its type that it does not override.</summary>
    public Salvaged<IfcProperty> Read(IReadOnlyList<StepEntry> ownSets, IReadOnlyList<StepEntry> typeSets)
    {
        var (all, ownCount) = (new List<IfcProperty>(16), 0);
        HashSet<(string, string, string)>? overridden = null;
        ReadProblem? problem = null;
        for (var i = 0; i < ownSets.Count + typeSets.Count; i++)
        {
            var set = ReadSet(i < ownSets.Count ? ownSets[i] : typeSets[i - ownSets.Count]);
            for (var k = 0; k < set.Items.Count; k++)
            {
                if (i < ownSets.Count || !IsOverridden(set.Items[k]))
                {
                    all.Add(set.Items[k]);
                }
            }

            ownCount = i < ownSets.Count ? all.Count : ownCount;
            problem ??= set.Problem;
        }

        return new(all, problem);

        bool IsOverridden(IfcProperty property) => ownCount > FewProperties
            ? (overridden ??= [.. all.Take(ownCount).Select(KeyOf)]).Contains(KeyOf(property))
            : Holds(CollectionsMarshal.AsSpan(all)[..ownCount], property);
    }

    /// <summary>A list of references to properties. A damaged one costs only itself.</summary>
    public Salvaged<IfcProperty> ReadList(string set, StepValue properties)
    {
        var list = new PropertyList(set, units, recent, Math.Min(properties.Count, FewProperties));
        list.AddAll(properties, group: "", depth: 0);
        return new(list.Found, list.Problem);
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

    private Salvaged<IfcProperty> ReadSet(StepEntry entry) => file.TypeOf(entry) != "IFCPROPERTYSET" ? Salvaged<IfcProperty>.Nothing
        : !Interlocked.Exchange(ref wasRead[entry.Id % wasRead.Length], true) ? Decode(entry)
        : sets.GetOrAdd(entry.Id, static (_, state) => state.Reader.Decode(state.Entry), (Reader: this, Entry: entry));

    private Salvaged<IfcProperty> Decode(StepEntry entry)
    {
        try
        {
            var set = file.Decode(entry);
            var name = set[2].String() ?? "";
            return name == IfcProperty.OwnSet ? Salvaged<IfcProperty>.Nothing : ReadList(name, set[4]);
        }
        catch (StepFault fault)
        {
            return new([], fault.Problem);
        }
    }

    private sealed record Decoded(int Id, IfcProperty Property);

    private sealed class PropertyList(string set, IfcUnits units, Decoded?[] recent, int expected)
    {
        private int visited;

        public List<IfcProperty> Found { get; } = new(expected);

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
            if (slot is { } known && known.Id == reference.Id() && known.Property.Set == set && known.Property.Group == group)
            {
                Found.Add(known.Property);
                return;
            }

            var (property, before) = (reference.Entity(), Found.Count);
            switch (property.Type)
            {
                case "IFCPROPERTYSINGLEVALUE":
                    AddValue(property, property[2], property[3], group);
                    slot = Found.Count > before ? new(property.Id, Found[^1]) : slot;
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

        private void AddValue(StepEntity property, StepValue value, StepValue unit, string group)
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
                Found.Add(new(set, property[0].String() ?? "", read, group));
            }
        }

        private IfcNumber Number(double number, Measure measure, StepValue unit) =>
            new(number * (measure != Measure.None && unit.IsSet ? IfcUnits.Factor(measure, unit.Entity()) : units.Factor(measure)),
                measure);
    }
}

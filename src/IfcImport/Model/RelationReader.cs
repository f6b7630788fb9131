using IfcTimberCheck.IfcImport.Bodies;
using IfcTimberCheck.IfcImport.Step;

namespace IfcTimberCheck.IfcImport.Model;

/// <summary>Finds the elements and turns the file's relations into their <see cref="ElementLinks"/>.</summary>
internal sealed class RelationReader(ElementReaders readers)
{
    private const int RelationsAtOnce = 2048;

    private readonly StepFile file = readers.File;
    private readonly Dictionary<int, ElementLinks> linksById = [];
    private readonly Dictionary<int, ElementType> types = [];
    private readonly HashSet<int> hostedOpenings = [];
    private readonly List<EntryList.Link> attached = new(readers.File.Entries.Length / 8);

    public List<IfcElement> Elements { get; } = [];

    public List<ReadProblem> Problems { get; } = [];

    public IReadOnlyDictionary<int, ElementLinks> LinksById => linksById;

    public void Read(IReadOnlyList<IfcStorey> storeys)
    {
        var properties = Task.Run(DecodeProperties);
        AddElements();
        ReadEach("IFCRELCONTAINEDINSPATIALSTRUCTURE", Contain, spoil: null);
        ReadEach("IFCRELAGGREGATES", Aggregate, spoil: null);
        ReadEach("IFCRELDEFINESBYTYPE", DefineType, SpoilData);
        ReadEach("IFCRELASSOCIATESMATERIAL", AssociateMaterial, SpoilData);
        DefineProperties(properties.GetAwaiter().GetResult());
        ReadEach("IFCRELVOIDSELEMENT", Void, (links, problem) => links.OpeningProblem ??= problem);
        SpoilHostsOfLostOpenings();

        Elements.Sort((a, b) => (a.Links.Entry.Start, a.StepId).CompareTo((b.Links.Entry.Start, b.StepId)));
        Problems.AddRange(Hierarchy.Resolve(file, Elements, storeys));
    }

    private static void SpoilData(ElementLinks links, ReadProblem problem) => links.DataProblem ??= problem;

    private void AddElements()
    {
        var entries = file.OfType(type => ElementClasses.Find(type) is not null);
        var own = new List<ElementLinks>(entries.Count);
        linksById.EnsureCapacity(entries.Count * 5 / 4);
        foreach (var entry in entries)
        {
            if (!linksById.TryGetValue(entry.Id, out var first) || !file.TextOf(entry).SequenceEqual(file.TextOf(first.Entry)))
            {
                // Results are told apart by number, so an element with another's gets one that no entity has.
                var id = first is null ? entry.Id : -entry.Start;
                own.Add(linksById[id] = new(id, entry));
            }
        }

        Elements.AddRange(own.InParallel(links =>
            links.Element = ElementReader.Read(readers, links, ElementClasses.Find(file.TypeOf(links.Entry))!)));
    }

    private void ReadEach(string type, Action<StepEntity> read, Action<ElementLinks, ReadProblem>? spoil) =>
        Report(Decode(file.OfType(type), read), spoil);

    /// <returns>The damaged ones.</returns>
    private List<(StepEntry Relation, ReadProblem Problem)> Decode(IReadOnlyList<StepEntry> relations, Action<StepEntity> read)
    {
        var damaged = new List<(StepEntry, ReadProblem)>();
        foreach (var entry in file.Prefetched(relations))
        {
            using var lease = new StepLease();
            try
            {
                read(file.Decode(entry));
            }
            catch (StepFault fault)
            {
                damaged.Add((entry, fault.Problem));
            }
        }

        return damaged;
    }

    /// <param name="spoil">Marks each object that a damaged relation mentions.</param>
    private void Report(List<(StepEntry Relation, ReadProblem Problem)> damaged, Action<ElementLinks, ReadProblem>? spoil)
    {
        foreach (var (relation, problem) in damaged)
        {
            Problems.Add(problem);
            foreach (var id in spoil is null ? [] : file.ReferencesOf(relation))
            {
                if (LinksOf(id) is { } links)
                {
                    spoil!(links, problem);
                }
            }
        }
    }

    private ElementLinks? LinksOf(int id) =>
        linksById.TryGetValue(id, out var links) ? links : file.Find(id) is { } entry ? linksById[id] = new(id, entry) : null;

    /// <summary>
    /// An object that the spatial structure lists. If it is no known product, an element has been lost, and one stands in for it.
    /// </summary>
    private ElementLinks Listed(StepValue reference)
    {
        var links = LinksOf(reference.Id());
        if (links is null)
        {
            var relation = reference.Owner;
            links = linksById[reference.Id()] = new(reference.Id(), relation.Entry);
            links.LineProblem = relation.Fault(Text.Of(
                $"lists the element #{links.Id}, which does not exist", $"nennt das Bauteil #{links.Id}, das nicht existiert")).Problem;
            Elements.Add(links.Element = new(readers, links, new("IfcElement", ElementCategory.Unknown)));
        }
        else if (links.Element is null && !ElementClasses.IsOtherProduct(file.TypeOf(links.Entry)))
        {
            Elements.Add(links.Element = ElementReader.Read(readers, links, new("IfcElement", ElementCategory.Unknown)));
            links.LineProblem ??= file.ProblemAt(links.Entry, new("is no known class of element", "ist keine bekannte Bauteilklasse"));
        }

        return links;
    }

    private void Contain(StepEntity relation)
    {
        var container = LinksOf(relation[5].Entry().Id);
        foreach (var reference in relation[4])
        {
            Listed(reference).Container ??= container;
        }
    }

    private void Aggregate(StepEntity relation)
    {
        var whole = LinksOf(relation[4].Id());
        foreach (var reference in relation[5])
        {
            if ((whole?.Element is null ? LinksOf(reference.Id()) : Listed(reference)) is { } part)
            {
                part.Parent ??= whole;
            }
        }
    }

    private void DefineType(StepEntity relation)
    {
        var entry = relation[5].Entry();
        if (!types.TryGetValue(entry.Id, out var type))
        {
            var entity = file.Decode(entry);
            type = ElementReader.ReadType(entity, LinksOf(entry.Id)!);
            foreach (var set in entity[5])
            {
                type.Links.PropertySets = type.Links.PropertySets.And(set.Entry(), attached);
            }

            types[entry.Id] = type;
        }

        foreach (var reference in relation[4])
        {
            LinksOf(reference.Id())?.Type ??= type;
        }
    }

    private void AssociateMaterial(StepEntity relation)
    {
        var material = relation[5].Entry();
        foreach (var reference in relation[4])
        {
            if (LinksOf(reference.Id()) is { } links)
            {
                links.Materials = links.Materials.And(material, attached);
            }
        }
    }

    // Most relations are of this kind, so they are decoded on the other cores meanwhile.
    private PropertyLinks[] DecodeProperties() =>
        file.OfType("IFCRELDEFINESBYPROPERTIES").Chunk(RelationsAtOnce).ToList().InParallel(relations =>
        {
            var pairs = new List<(int Id, StepEntry Set)>(relations.Length);
            return new PropertyLinks(pairs, Decode(relations, relation => AddPairs(relation, pairs)));
        });

    private void DefineProperties(PropertyLinks[] decoded)
    {
        foreach (var (pairs, damaged) in decoded)
        {
            foreach (var (id, set) in pairs)
            {
                if (LinksOf(id) is { } links)
                {
                    links.PropertySets = links.PropertySets.And(set, attached);
                }
            }

            Report(damaged, SpoilData);
        }
    }

    private void AddPairs(StepEntity relation, List<(int Id, StepEntry Set)> pairs)
    {
        var sets = relation[5].Content;
        for (var i = 0; i < (sets.Kind == StepKind.List ? sets.Count : 1); i++)
        {
            var set = (sets.Kind == StepKind.List ? sets[i] : sets).Entry();
            foreach (var reference in relation[4])
            {
                if (file.TypeOf(set) == "IFCPROPERTYSET")
                {
                    pairs.Add((reference.Id(), set));
                }
            }
        }
    }

    private void Void(StepEntity relation)
    {
        // Programs that delete a wall leave its openings behind, with the host unset.
        if (relation[4].IsSet && LinksOf(relation[4].Id()) is { Element: not null } host)
        {
            var opening = relation[5].Entry();
            host.Openings = host.Openings.And(opening, attached);
            hostedOpenings.Add(opening.Id);
        }
    }

    // An opening is placed relative to its host, which tells the host even when the relation between them is lost.
    private void SpoilHostsOfLostOpenings()
    {
        var lost = file.OfType(ElementClasses.IsOpening).Where(opening => !hostedOpenings.Contains(opening.Id)).ToList();
        var hosts = (lost.Count == 0 ? [] : Elements).ToLookup(element => PlacementOf(element.Links.Entry));
        foreach (var opening in lost)
        {
            if (PlacementOf(opening) is { } placement && PlacementOf(placement) is { } parent
                && hosts[parent].Take(2).ToList() is [var host])
            {
                host.Links.OpeningProblem ??= file.ProblemAt(opening, new(
                    "is placed on this element, but no relation cuts it out",
                    "ist an diesem Bauteil platziert, ihm aber nicht als Öffnung zugeordnet"));
            }
        }

        StepEntry? PlacementOf(StepEntry entry) => Placements.MentionedBy(file, entry);
    }

    private sealed record PropertyLinks(List<(int Id, StepEntry Set)> Pairs, List<(StepEntry Relation, ReadProblem Problem)> Damaged);
}

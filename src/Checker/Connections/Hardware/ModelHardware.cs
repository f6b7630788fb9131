using System.Collections.Concurrent;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Recognition;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.IfcImport.Geometry;
using IfcTimberCheck.IfcImport.Model;

namespace IfcTimberCheck.Checker.Connections.Hardware;

/// <summary>A shoe, bracket or plate, with the fasteners that only fix it, and the members that it lies against.</summary>
internal sealed record Fitting(List<IfcElement> Elements, Box Bounds, List<Member> Members)
{
    /// <summary>It may be no more than a bearing plate, and so is no connection by itself.</summary>
    public bool IsPlainPlate { get; init; }
}

/// <summary>The fasteners, steel plates and shoes of a model, and what each of them joins.</summary>
internal sealed class ModelHardware
{
    private const double TouchMm = 5;
    private const double ThickestPlateMm = 40;
    private const double LargestPlateMm = 3000;

    private readonly IfcModel model;
    private readonly ConcurrentDictionary<string, HardwareWords> words = new();
    private readonly List<Part> parts = [];
    private readonly BoxIndex index = new([]);
    private readonly HashSet<Part> links = [];

    public ModelHardware(IfcModel model, Entry[] entries)
    {
        this.model = model;
        var hardware = Array.FindAll(entries, entry => entry.Identity?.Nature == Nature.Hardware && entry.Part is not Member);
        var plates = entries.Select(entry => entry.Part).OfType<Bearer>().ToList().FindInParallel(IsSteelPlate);
        if (hardware.Length + plates.Count == 0 || !Array.Exists(entries, entry => entry.Part is Member))
        {
            return;
        }

        var read = hardware.InParallel(Read);
        var accessories = read.Select(one => one.Accessory).OfType<Bearer>().ToList();
        parts = [.. entries.Select(entry => entry.Part).OfType<Part>().Where(CanBeJoined), .. accessories];
        index = new(parts.ConvertAll(part => part.Bounds));

        var placed = read.SelectMany(one => one.Fasteners).ToArray()
            .InParallel(fastener => fastener.Through(Near(Box.Around(fastener.Rod.From, fastener.Rod.To))));
        var sizeless = read.Where(one => one.IsSizeless).Select(one => one.Element).ToList();
        Findings = HardwareFaults.Of(placed, sizeless);
        Sort([.. placed.Where(fastener => fastener.Parts.Skip(1).Any())], accessories, plates);
    }

    /// <summary>Those that join a member to something other than a shoe.</summary>
    public List<PlacedFastener> Fasteners { get; } = [];

    public List<Fitting> Fittings { get; } = [];

    public List<Finding> Findings { get; } = [];

    /// <summary>A plate that joins timbers is carried by them, and no support.</summary>
    public bool IsLink(Part part) => links.Contains(part);

    public HardwareWords WordsOf(IfcElement element) => words.GetOrAdd(HardwareWords.TextOf(element), HardwareWords.In);

    private static bool CanBeJoined(Part part) => part is Member || part.Identity.Nature == Nature.Sheathing
        || (part.Identity is { Family: <= MaterialFamily.Timber, IsEnvelope: false });

    private static bool IsSteelPlate(Bearer part) => part.Identity.Family == MaterialFamily.Steel
        && part.Bounds.Size.Length < LargestPlateMm && IsFlat(part);

    // It is thin across its largest face.
    private static bool IsFlat(Part part)
    {
        var (meshes, largest, size) = (Array.ConvertAll(part.Solid.Solids, solid => solid.Mesh), Vec3.Zero, 0.0);
        foreach (var (vertices, corners) in meshes)
        {
            for (var i = 0; i + 2 < corners.Length; i += 3)
            {
                var area = (vertices[corners[i + 1]] - vertices[corners[i]]).Cross(vertices[corners[i + 2]] - vertices[corners[i]]);
                (largest, size) = area.Length > size ? (area, area.Length) : (largest, size);
            }
        }

        var heightsMm = Array.ConvertAll(meshes, mesh => MemberAxes.Extent(mesh.Vertices, largest.Unit()));
        return heightsMm.Max(own => own.To) - heightsMm.Min(own => own.From) <= ThickestPlateMm;
    }

    // A plate that a wall or column could carry is a support for members in line, or for those that are not fastened to it.
    private static bool LinksTimbers(Part plate, List<Part> near, List<Member> touched, List<Member> fastened)
    {
        var isBorne = near.OfType<Bearer>().Any(other => other != plate && other.CanCarry && other.Identity.Nature != Nature.Hardware
            && !IsSteelPlate(other) && (!other.IsSlab || other.Bounds.Max.Z < plate.Bounds.Centre.Z));
        return isBorne ? fastened.Exists(member => !member.IsParallelTo(fastened[0])) : touched.Union(fastened).Count() > 1;
    }

    // Their boxes overlap in the member's own axes too.
    private static bool Touches(Part fitting, Member member)
    {
        var box = fitting.Solid.Solids.SelectMany(solid => solid.Mesh.Vertices)
            .Aggregate(Box.Empty, (all, vertex) => all.Union(member.Axes.ToLocal(vertex - member.Start)));
        var half = new Vec3(0, member.WidthMm, member.HeightMm) / 2;
        return member.IsBent || box.Grow(TouchMm).Overlaps(new(-half, half with { X = member.Shape.LengthMm }));
    }

    private List<Part> Near(Box region)
    {
        var found = new List<int>();
        index.Overlapping(region, found);
        return found.ConvertAll(i => parts[i]);
    }

    private Reading Read(Entry entry)
    {
        var (element, body, said) = (entry.Element, entry.Element.ReadBody().Body, WordsOf(entry.Element));
        var isFastener = element.Category == ElementCategory.Fastener;
        var isFitting = element.PredefinedType is "NAILPLATE" or "SHEARCONNECTOR";
        if (body is not null && !isFitting && (isFastener || said.Kind is not null) && Rod.In(body) is { Count: > 0 } rods)
        {
            var statedMm = HardwareFacts.NominalDiameterMm(model, element) ?? said.DiameterMm ?? HardwareWords.DiameterProperty(element);
            return new(element, rods.ConvertAll(rod => new PlacedFastener(element, rod, said, statedMm, [])), null, false);
        }

        var isLeftOut = said.IsLoosePart || element.PredefinedType is "GLUE" or "MORTAR" or "WELD"
            || (body is null && element.Children.Count > 0);
        return isLeftOut || body is null || (isFastener && !isFitting)
            ? new(element, [], null, isFastener && !isLeftOut)
            : new(element, [], new Bearer(element, entry.Identity!, new PreparedBody(body), new()), false);
    }

    private void Sort(List<PlacedFastener> joining, List<Bearer> accessories, List<Bearer> plates)
    {
        var shoes = accessories.AsParallel().Where(part => !IsFlat(part)).ToHashSet<Part>();
        var byPart = joining.SelectMany(one => one.Parts.OfType<Bearer>(), (one, part) => (one, part))
            .ToLookup(pair => pair.part, pair => pair.one);
        Fasteners.AddRange(joining.Where(one => one.Parts.Any(part => part is Member) && !one.Parts.Any(shoes.Contains)));

        var (realised, members) = (HardwareFacts.Realised(model), parts.OfType<Member>().ToDictionary(member => member.Element.StepId));
        IEnumerable<Member> Related(IfcElement element) => realised[element.StepId].Select(members.GetValueOrDefault).OfType<Member>();
        foreach (var (part, isPlate) in accessories.Select(part => (part, false)).Concat(plates.Select(part => (part, true))))
        {
            var near = Near(part.Bounds.Grow(TouchMm));
            var fastened = byPart[part].SelectMany(one => one.Parts).OfType<Member>().Distinct().ToList();
            List<Member> touched = [.. near.OfType<Member>().Where(member => Touches(part, member)).Union(Related(part.Element))];
            if (LinksTimbers(part, near, touched, fastened))
            {
                links.Add(part);
            }

            if (touched.Count > 0 && (fastened.Count == 0 || shoes.Contains(part)))
            {
                List<IfcElement> elements = [part.Element, .. byPart[part].Select(one => one.Element)];
                Fittings.Add(new(elements, part.Bounds, touched) { IsPlainPlate = isPlate });
            }
        }
    }

    private readonly record struct Reading(IfcElement Element, List<PlacedFastener> Fasteners, Bearer? Accessory, bool IsSizeless);
}

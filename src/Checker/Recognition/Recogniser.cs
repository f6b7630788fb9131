using System.Collections.Concurrent;
using IfcTimberCheck.IfcImport;
using IfcTimberCheck.IfcImport.Model;

namespace IfcTimberCheck.Checker.Recognition;

/// <summary>Decides what is load-bearing timber: first by each element's own clues, then by its surroundings.</summary>
internal sealed class Recogniser
{
    // Of the members whose material is known, this share must be timber before the others are taken for timber too.
    private const double TimberFrameShare = 0.8;

    private readonly Vocabulary vocabulary = new();
    private readonly ConcurrentDictionary<string, Clue>[] shared =
        Array.ConvertAll(Enum.GetValues<Place>(), _ => new ConcurrentDictionary<string, Clue>());
    private readonly ConcurrentDictionary<Evidence, Judged> verdicts = new();

    /// <summary>By the elements' entity numbers.</summary>
    public static IReadOnlyDictionary<int, Identity> Identify(IfcModel model)
    {
        var identities = new Identity[model.Elements.Count];
        Identify(model, (index, identity) => identities[index] = identity);
        return model.Elements.Zip(identities).ToDictionary(pair => pair.First.StepId, pair => pair.Second);
    }

    /// <summary>
    /// Hands on each element's index and identity once, on any thread. Most are settled at once, while their lines are still in the cache.
    /// </summary>
    public static void Identify(IfcModel model, Action<int, Identity> use)
    {
        var (recogniser, judged) = (new Recogniser(), new Judged[model.Elements.Count]);
        Parallel.For(0, judged.Length, i =>
        {
            model.Prefetch(i + 1);
            judged[i] = recogniser.Judge(model.Elements[i]);
            if (judged[i].IsSettled)
            {
                use(i, judged[i].Identity);
            }
        });

        var identities = InContext(judged);
        Parallel.ForEach(Enumerable.Range(0, judged.Length).Where(i => !judged[i].IsSettled).ToList(), i => use(i, identities[i]));
    }

    private static Identity[] InContext(Judged[] judged)
    {
        var bars = Array.FindAll(judged, item => item.Form == Form.Bar);
        var timber = Array.FindAll(bars, item => item.Identity.Nature == Nature.Member);
        var heavy = Array.FindAll(bars, item => item.Identity.Family is MaterialFamily.Steel or MaterialFamily.Concrete);
        var timberMaterials = timber.Where(item => item.Identity.Reason is null).Select(item => item.Material)
            .Except(heavy.Select(item => item.Material)).OfType<string>().ToHashSet();
        var isTimberFrame = timber.Length > 0 && timber.Length >= TimberFrameShare * (timber.Length + heavy.Length);
        return Array.ConvertAll(judged, item => InContext(item, timberMaterials, isTimberFrame));
    }

    private static Identity InContext(Judged item, HashSet<string> timberMaterials, bool isTimberFrame)
    {
        var reason = item.IsSettled ? null
            : item.Material is { } material ? (timberMaterials.Contains(material) ? Reasons.SameMaterial : null)
            : isTimberFrame && item.MayBeMember ? Reasons.InTimberFrame
            : null;
        return reason is null
            ? item.Identity
            : item.Identity with { Nature = Nature.LikelyMember, Family = MaterialFamily.Timber, Reason = reason };
    }

    private static Form FormOf(IfcElement element) => element.Category switch
    {
        ElementCategory.Beam or ElementCategory.Column => Form.Bar,
        ElementCategory.Member or ElementCategory.Plate or ElementCategory.Proxy or ElementCategory.Part when IsPartOfFitting(element) =>
            Form.PartOfFitting,
        ElementCategory.Member => Form.Bar,
        ElementCategory.Plate => Form.Plate,
        ElementCategory.Proxy or ElementCategory.Part or ElementCategory.Unknown => Form.Unspecified,
        ElementCategory.Wall or ElementCategory.Slab or ElementCategory.Roof or ElementCategory.Chimney => Form.Surface,
        ElementCategory.Footing or ElementCategory.Bearing => Form.Foundation,
        ElementCategory.Covering => Form.Covering,
        ElementCategory.Fastener or ElementCategory.Accessory => Form.Hardware,

        // A truss that was exported as one body would otherwise go unreported.
        ElementCategory.Assembly when element.Children.Count == 0 => Form.Unspecified,
        _ => Form.Fitting,
    };

    private static bool IsPartOfFitting(IfcElement element) => element.PredefinedType is "STRINGER" or "MULLION" or "CURTAIN_PANEL"
        || element.Parent?.Category is ElementCategory.Stair or ElementCategory.Railing or ElementCategory.CurtainWall
            or ElementCategory.Door or ElementCategory.Window or ElementCategory.Furniture;

    private Judged Judge(IfcElement element)
    {
        var form = FormOf(element);
        using var loanOfClues = new Scratch<Clue>(out var all);
        Add(all, Place.Name, WithoutSerialNumber(element.Name));
        Add(all, Place.Type, element.TypeName);
        Add(all, Place.Type, element.ObjectType);
        Add(all, Place.Type, form == Form.Bar ? element.ProfileName : null);
        Add(all, Place.Type, form is Form.Surface or Form.Plate ? SolidTimberSet(element) : null);
        Add(all, Place.Description, element.Description);
        Add(all, Place.Description, element.TypeDescription);
        for (var i = 0; i < element.Materials.Count; i++)
        {
            var material = element.Materials[i];
            Add(all, Place.Material, material.Name, material.ThicknessMm);
            Add(all, Place.Property, material.Category);
            Add(all, Place.Description, material.Description);
            ReadProperties(material.Properties, all);
        }

        using var loanOfProperties = new Scratch<IfcProperty>(out var properties);
        if (form is not (Form.Fitting or Form.Hardware))
        {
            element.PeekAtProperties(properties);
        }

        var (loadBearing, fireMinutes) = ReadProperties(properties, all);
        var evidence = new Evidence(form, all, loadBearing, fireMinutes);
        return verdicts.TryGetValue(evidence, out var known) ? known : verdicts.GetOrAdd(evidence with { Clues = [.. all] }, Weigh);
    }

    private static Judged Weigh(Evidence evidence)
    {
        var clues = new Clues(evidence.Clues);
        var identity = new Classifier(evidence.Form, clues, evidence.LoadBearing).Identify();
        var mayBeMember = clues.Names.HasAny(Meaning.Member) || evidence.Clues.TrueForAll(clue => clue.Place != Place.Name);
        return new(evidence.Form, clues.Material, mayBeMember, identity with { FireMinutes = evidence.FireMinutes });
    }

    // Revit ends each name with a colon and the element's number. With three digits or more, that is part of no word, class or grade.
    private static string? WithoutSerialNumber(string? name)
    {
        var colon = name.AsSpan().LastIndexOfAnyExceptInRange('0', '9');
        return colon >= 0 && name![colon] == ':' && name.Length - colon > 3 ? name[..(colon + 1)] : name;
    }

    private (bool? LoadBearing, int? FireMinutes) ReadProperties(IReadOnlyList<IfcProperty> properties, List<Clue> clues)
    {
        (bool? LoadBearing, int? FireMinutes) said = default;
        for (var i = 0; i < properties.Count; i++)
        {
            var property = properties[i];
            switch (property.Name)
            {
                case "LoadBearing":
                    said.LoadBearing ??= Flag(property.Value);
                    break;
                case "FireRating":
                    said.FireMinutes ??= FireRating.Minutes(property.Value.ToString());
                    break;
                case "Reference":
                    Add(clues, Place.Description, (property.Value as IfcText)?.Value);
                    break;

                // Our own set from an earlier run holds guesses, which must not come back as facts.
                case var name when property.Set != IfcProperty.OwnSet && NamesMaterial(name):
                    Add(clues, Place.Property, (property.Value as IfcText)?.Value);
                    break;
            }
        }

        return said;
    }

    // The boards of CLT are plain timber, and only the name of their layer set says what they make.
    private string? SolidTimberSet(IfcElement element) =>
        element.Materials is [{ SetName: { } name }, ..] && Shared(Place.Type, name).Reading.HasAny(Meaning.Clt | Meaning.SolidPanel)
            ? name : null;

    // "Betongüte" and "Steel grade" are about another part.
    private bool NamesMaterial(string propertyName) =>
        Shared(Place.Description, propertyName).Reading is var key && key.HasAny(Meaning.MaterialKey) && !key.HasAny(Meaning.Heavy);

    private static bool? Flag(IfcValue value) => bool.TryParse(value.ToString(), out var flag) ? flag : null;

    private void Add(List<Clue> clues, Place place, string? words, double? thicknessMm = null)
    {
        if (!string.IsNullOrWhiteSpace(words))
        {
            clues.Add(thicknessMm is null ? Shared(place, words) : Shared(place, words) with { ThicknessMm = thicknessMm });
        }
    }

    private Clue Shared(Place place, string words) =>
        shared[(int)place].TryGetValue(words, out var clue) ? clue : shared[(int)place][words] = Clue.Read(vocabulary, place, words);

    /// <param name="MayBeMember">Its names speak of a member, or it has none of its own.</param>
    private sealed record Judged(Form Form, string? Material, bool MayBeMember, Identity Identity)
    {
        /// <summary>Its surroundings cannot change it.</summary>
        public bool IsSettled { get; } = Identity.Reason != Reasons.Undetermined;
    }
}

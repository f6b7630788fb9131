using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Recognition;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.Checker.Shapes;
using IfcTimberCheck.IfcImport.Geometry;
using IfcTimberCheck.IfcImport.Model;
using IfcTimberCheck.IfcImport.Step;

namespace IfcTimberCheck.Checker.LoadPath;

/// <summary>What one element is to the load path.</summary>
/// <param name="Part">Its solid, as a member to check or as a bearer.</param>
/// <param name="Result">Set for timber that gets no check.</param>
/// <param name="Problem">Why an element that may be structure could not be read.</param>
internal sealed record Entry(IfcElement Element, Part? Part, ElementResult? Result, ReadProblem? Problem)
{
    public Identity? Identity { get; init; }

    /// <summary>For a web or flange: the element that stands for the whole member, and its own description.</summary>
    public (int StepId, ElementResult Own)? Whole { get; init; }
}

/// <summary>Sorts the elements of a model into members, bearers, and timber that is only reported.</summary>
internal static class Inventory
{
    private static readonly Text NoSolid = new("It has no solid that can be measured.", "Es hat keinen messbaren Körper.");
    private static readonly Text Panel = new(
        "Boards, and slabs and walls that are not of solid timber, are not checked.",
        "Beplankungen sowie Decken und Wände, die nicht aus Massivholz bestehen, werden nicht nachgewiesen.");
    private static readonly Text ByBasis = new("The design basis excludes it.", "Die Bemessungsgrundlage schließt es aus.");

    public static Entry[] Of(IfcModel model, DesignBasis basis)
    {
        var (sorted, known) = (new Sorted[model.Elements.Count], new KnownSlices());
        Recogniser.Identify(model, (index, identity) => sorted[index] = Sort(model.Elements[index], identity, basis, known));

        // The members are made last, so that they lie together. Later steps keep changing them, and the collector looks up each change.
        var entries = sorted.InParallel(one => one.ToEntry());
        SectionParts.Join(entries, basis);
        return entries;
    }

    public static ElementResult Describe(IfcElement element, MeasuredShape? shape) => new()
    {
        GlobalId = element.GlobalId,
        StepId = element.StepId,
        Name = element.Name,
        IfcClass = element.IfcClass,
        Storey = element.Storey?.Name,
        WidthMm = shape?.WidthMm,
        HeightMm = shape?.HeightMm,
        LengthMm = shape?.LengthMm,
        VolumeMm3 = shape?.VolumeMm3,
        Place = shape is null ? null : new(shape.Start, shape.End),
    };

    private static Sorted Sort(IfcElement element, Identity identity, DesignBasis basis, KnownSlices known)
    {
        var settings = basis.SettingsFor(new Subject(element));
        var isBar = element.Category is ElementCategory.Beam or ElementCategory.Column or ElementCategory.Member;

        // A class settles that an element of unknown make is timber, but not one that the model also calls steel or concrete.
        var isDeclared = settings.Structural == true || (settings.Composite.Layers is not null && !isBar)
            || (settings.Class is not null && identity.Nature == Nature.PossibleMember && identity.Reason != Reasons.Mixed);
        var isReported = identity.IsReported || isDeclared;
        var mayBear = element.Category == ElementCategory.Chimney
            || (element.Category is <= ElementCategory.Bearing or ElementCategory.Part or ElementCategory.Proxy
                && identity.Family != MaterialFamily.Fitting && identity.Nature != Nature.Hardware);
        if (!isReported && !mayBear && settings.Bearing != true)
        {
            return new(element, identity, settings);
        }

        var (body, problem, _) = element.ReadBody();
        var shape = isReported && body is not null ? MeasuredShape.Measure(body, known) : null;
        var isPanel = (settings.Composite.Layers is not null && !isBar)
            || identity.Nature is Nature.SolidPanel or Nature.FramedPanel or Nature.Sheathing || shape is { IsPlateLike: true } && !isBar;
        var isExcluded = settings.Structural == false || (identity.Nature == Nature.NotStructure && !isDeclared);
        problem = isExcluded ? null : problem ?? (isReported || isBar ? element.DataProblem : null);
        if (shape is not null && problem is null && !isExcluded && !isPanel
            && (isDeclared || identity.Nature is Nature.Member or Nature.LikelyMember))
        {
            return new(element, identity, settings, MemberProfile.Of(shape));
        }

        var result = !isReported || (body is null && problem is null && element.Children.Count > 0) ? null : Describe(element, shape) with
        {
            Kind = isPanel ? ElementKind.Panel : ElementKind.Member,
            IsExcluded = isExcluded,
            Reason = settings.Structural == false ? (settings.Reason is { } words ? Text.Same(words) : ByBasis)
                : isExcluded ? identity.Reason
                : problem?.Message ?? (shape is null ? NoSolid : isPanel ? Panel : identity.Reason),
        };
        var bearer = body is null || (isExcluded && settings.Bearing != true) ? null
            : new Bearer(element, identity, shape?.Body ?? new PreparedBody(body, known), settings);
        return new(element, identity, settings, null, bearer is { Bounds.IsEmpty: false } ? bearer : null, result, problem);
    }

    /// <param name="Profile">Set for a member.</param>
    private readonly record struct Sorted(
        IfcElement Element, Identity Identity, ElementSettings Settings,
        MemberProfile? Profile = null, Bearer? Bearer = null, ElementResult? Result = null, ReadProblem? Problem = null)
    {
        public Entry ToEntry()
        {
            Part? part = Profile is null ? Bearer : new Member(Element, Identity, Profile, Settings);
            return new(Element, part, Result, Problem) { Identity = Identity };
        }
    }
}

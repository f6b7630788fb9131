using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.IfcImport.Geometry;
using IfcTimberCheck.IfcImport.Model;

namespace IfcTimberCheck.Checker.Results;

/// <summary>What was applied of one action, against what leaves the timber structure.</summary>
internal readonly record struct LoadBalance(ActionKind Action, double AppliedN, double ReactedN);

/// <summary>One line of the design basis as it was applied: the annex, a default, a load.</summary>
internal sealed record BasisLine(Text Subject, Text Value, bool IsLoad = false);

/// <summary>An element's geometry, timber or not, for pictures.</summary>
/// <param name="Known">Its solids, where they are at hand.</param>
internal sealed record SceneItem(string GlobalId, int StepId, string IfcClass, string? Storey, IReadOnlyList<Solid>? Known)
{
    /// <summary>The load path has looked at it, so its solids are at hand.</summary>
    public bool IsStructure => Known is not null;

    public string? Name { get; init; }

    private IfcElement? Element { get; init; }

    public static SceneItem Of(IfcElement element, IReadOnlyList<Solid>? known) =>
        new(element.GlobalId, element.StepId, element.IfcClass, element.Storey?.Name, known)
        {
            Name = element.Name,
            Element = element,
        };

    /// <summary>Those that are not at hand are read on each call. None if they cannot be read.</summary>
    public IReadOnlyList<Solid> Solids() => Known ?? Element?.ReadBody().Body?.Solids ?? [];
}

/// <summary>The one immutable result of a run. Reports print it and never recompute.</summary>
internal sealed record CheckResult
{
    /// <summary>The file name of the model, without its folder.</summary>
    public required string Source { get; init; }

    public string? ProjectName { get; init; }

    public IReadOnlyList<BasisLine> Basis { get; init; } = [];

    public IReadOnlyList<ElementResult> Elements { get; init; } = [];

    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>Vertical forces.</summary>
    public IReadOnlyList<LoadBalance> LoadBalance { get; init; } = [];

    /// <summary>For each storey and side of the buildings that have wind.</summary>
    public IReadOnlyList<HorizontalBalance> HorizontalBalance { get; init; } = [];

    public IReadOnlyList<BracingResult> Bracing { get; init; } = [];

    /// <summary>What this run did not look at. Every report names it.</summary>
    public IReadOnlyList<Text> NotExamined { get; init; } = [];

    /// <summary>Empty for a typed case, and where it was known that no report would draw the model.</summary>
    public IReadOnlyList<SceneItem> Scene { get; init; } = [];

    /// <summary>Added to a model coordinate, it gives the IFC world coordinate in mm.</summary>
    public Vec3 OriginMm { get; init; }

    /// <summary>Set where an earlier run was given to compare with.</summary>
    public Comparison? Changes { get; init; }

    /// <summary>0, 1 or 3, as the command line returns it.</summary>
    public int ExitCode
    {
        get
        {
            var statuses = Elements.InParallel(StatusThatCounts).Distinct().OfType<Status>().ToHashSet();
            var failed = statuses.Overlaps([Status.Fail, Status.ProvisionalFail])
                || Findings.Any(one => one is { Severity: Severity.Error, Accepted: null });
            return failed ? 1 : statuses.SetEquals([Status.Pass]) ? 0 : 3;
        }
    }

    /// <summary>An accepted failure is left out, but the guesses that it rests on still leave the run unsettled.</summary>
    private static Status? StatusThatCounts(ElementResult element) => element.IsExcluded ? null
        : element.Accepted is null ? element.Status
        : element.Assumptions.Count > 0 || element.Skipped.Count > 0 ? Status.ProvisionalPass
        : null;
}

using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Joints.Groups;
using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.Checker.Results;

/// <summary>A characteristic force of one action, with the action on all spans.</summary>
internal readonly record struct ActionForce(ActionKind Action, double ForceN);

/// <param name="On">A GlobalId, <see cref="Ground"/>, or null where a support was assumed with nothing there.</param>
/// <param name="Vertical">Positive where the member presses down on the support. Of cases that exclude each other, the largest.</param>
internal sealed record SupportResult(string? On, double XMm, IReadOnlyList<ActionForce> Vertical)
{
    public const string Ground = "ground";

    /// <summary>The size of the horizontal force; none where there is none.</summary>
    public IReadOnlyList<ActionForce> Horizontal { get; init; } = [];
}

/// <summary>The result for one member or panel.</summary>
internal sealed record ElementResult
{
    public required string GlobalId { get; init; }

    /// <summary>The entity number in the IFC file, which stays unique where GlobalIds repeat.</summary>
    public int? StepId { get; init; }

    public string? Name { get; init; }

    /// <summary>Stands for the name in reports, where that was made up here.</summary>
    public Text? Title { get; init; }

    public string? IfcClass { get; init; }

    public string? Storey { get; init; }

    public ElementKind Kind { get; init; }

    public Role Role { get; init; }

    /// <summary>Shared by pieces that are checked as one member: the GlobalId of the first.</summary>
    public string? PartOf { get; init; }

    /// <summary>Shared by members that are solved as one static system: the GlobalId of the first.</summary>
    public string? Assembly { get; init; }

    /// <summary>The characteristic effects of each action and named case, with the action on all spans.</summary>
    /// <remarks>But see <see cref="WithoutDiagrams"/>.</remarks>
    public MemberEffects? Forces { get; init; }

    /// <summary>Of those effects, for a member that is solved with others.</summary>
    public IReadOnlyList<CaseExtremes>? Extremes
    {
        get => field ?? (Assembly is null ? null : Forces?.Cases.Select(CaseExtremes.Of).ToArray());
        private init;
    }

    /// <summary>Its axis, supports and loads. Null where the forces were given, or no report will draw it: no check may read it.</summary>
    public StaticBar? StaticBar { get; init; }

    /// <summary>Set for timber that is not structure.</summary>
    public bool IsExcluded { get; init; }

    /// <summary>Why the element is excluded or not checked. An element with a reason has no other result.</summary>
    public Text? Reason { get; init; }

    public IReadOnlyList<Assumption> Assumptions { get; init; } = [];

    /// <summary>What was inferred without risk, and advice. Notes set no status.</summary>
    public IReadOnlyList<Text> Notes { get; init; } = [];

    public string? StrengthClass { get; init; }

    public double? WidthMm { get; init; }

    public double? HeightMm { get; init; }

    public double? LengthMm { get; init; }

    public double? VolumeMm3 { get; init; }

    public Place? Place { get; init; }

    public ForceSource ForcesFrom { get; init; }

    public IReadOnlyList<SupportResult> Supports { get; init; } = [];

    /// <summary>Set for a connection in a model.</summary>
    public ConnectionFacts? Connection { get; init; }

    /// <summary>The fasteners and parts of a connection, to draw.</summary>
    public FastenerPattern? Pattern { get; init; }

    public PanelView? Panel { get; init; }

    public IReadOnlyList<Check> Checks { get; init => (field, Governing) = (value, WorstOf(value)); } = [];

    public IReadOnlyList<SkippedCheck> Skipped { get; init; } = [];

    /// <summary>Set where it fails and a remedy was looked for.</summary>
    public Fix? Fix { get; init; }

    /// <summary>The reason for which the basis accepts its failure. The status stays what it is.</summary>
    public string? Accepted { get; init; }

    public Check? Governing { get; private init; }

    public double? Utilisation => Governing?.Utilisation;

    /// <summary>Derived here and nowhere else, so that no path through the product can call a guess a pass.</summary>
    public Status Status =>
        IsExcluded ? Status.Excluded
        : Reason is not null || Governing is not { } governing ? Status.NotChecked
        : governing.Fails ? (Assumptions.Any(guess => guess.CouldExcuseFailure) ? Status.ProvisionalFail : Status.Fail)
        : Assumptions.Count > 0 || Skipped.Count > 0 ? Status.ProvisionalPass
        : Status.Pass;

    /// <summary>Keeps of <see cref="Forces"/>, which are most of its memory, only the extremes and the sag.</summary>
    public ElementResult WithoutDiagrams() =>
        Forces is { } effects ? this with { Extremes = Extremes, Forces = ActionEffects.SagOf(effects) } : this;

    /// <summary>Adds a verification's checks, with each of its guesses and gaps as an assumption.</summary>
    public ElementResult With(Verdict verdict) => this with
    {
        Checks = Lists.Joined(Checks, verdict.Checks),
        Skipped = Lists.Joined(Skipped, verdict.Skipped),
        Notes = Lists.Joined(Notes, verdict.Warnings),
        Assumptions = verdict.Assumptions.Count + verdict.Skipped.Count == 0 ? Assumptions :
        [
            .. Assumptions,
            .. verdict.Assumptions.Distinct().Select(guess => new Assumption(AssumptionKind.Method, guess)),
            .. verdict.Skipped.Distinct().Select(gap => new Assumption(
                AssumptionKind.SkippedCheck,
                Text.Of($"{gap.Kind.Title} not checked: {gap.GeneralReason}",
                    $"{gap.Kind.Title} nicht nachgewiesen: {gap.GeneralReason}"))),
        ],
    };

    private static Check? WorstOf(IReadOnlyList<Check> checks)
    {
        Check? worst = null;
        for (var i = 0; i < checks.Count; i++)
        {
            worst = worst is null || checks[i].Utilisation > worst.Utilisation + 1e-9 ? checks[i] : worst;
        }

        return worst;
    }
}

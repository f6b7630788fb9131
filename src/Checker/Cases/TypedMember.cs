using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Input;
using IfcTimberCheck.Checker.Loads;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Floors;
using IfcTimberCheck.DesignCore.Materials;
using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.Checker.Cases;

/// <summary>What every typed member has, whatever its section: a system, loads or else forces, and the settings of a basis.</summary>
internal sealed class TypedMember
{
    private static readonly Text NoBearing = new(
        "No 'bearing_length' is stated, so the pressure at the supports is not examined.",
        "Ohne 'bearing_length' wird die Auflagerpressung nicht untersucht.");

    private static readonly Text OnlyTheSpan = new(
        "With 'coefficients', the moments and the pressure at the supports are not examined.",
        "Mit 'coefficients' werden Stützmomente und Auflagerpressung nicht untersucht.");

    private static readonly SkippedCheck NoReactions = new(
        MemberChecks.Bearing, new("it needs 'loads' in place of 'forces'.", "Dafür sind 'loads' statt 'forces' nötig."));

    private readonly CaseEntry entry;
    private readonly YamlValue system;
    private readonly TypedLoads? loads;
    private readonly SideBySide? pieces;
    private readonly List<TypedForce> forces = [];

    public TypedMember(CaseEntry entry)
    {
        (this.entry, system) = (entry, entry.Map.Required("system"));
        Settings = entry.SettingsIn(entry.Map);
        System = TypedSystem.Read(system.Map(), () => Timber);
        pieces = SideBySide.Read(entry.Map, System);
        system.RefuseUnknownKeys();
        var actions = entry.Map.ExactlyOne("loads", "forces");
        if (actions.List().Count == 0)
        {
            throw actions.Expected(new("at least one entry", "mindestens ein Eintrag"));
        }

        if (actions.Key == "loads")
        {
            loads = TypedLoads.Read(actions.List(), System, Settings.TributaryWidthMm, entry.Basis.Annex) with
            {
                HasPatterns = entry.Map.Optional("load_patterns")?.Flag() ?? true,
            };
        }
        else
        {
            forces = TypedForces.Read(actions.List());
        }
    }

    public ElementSettings Settings { get; }

    public TypedSystem System { get; }

    /// <summary>The <c>class</c>, which must be there.</summary>
    public Timber Timber => Settings.Class ?? entry.Basis.Materials.Named(entry.Map.Required("class"));

    public MemberDesign Design(Timber timber, CrossSection section)
    {
        var design = new MemberDesign(entry.Basis.Annex, entry.ServiceClass, timber, section, System.LengthMm)
        {
            Supports = [.. System.Supports.Select(support => new MemberSupport(support.XMm, support.BearingMm / 2))],
            CreepsInBuckling = entry.Map.Optional("buckling_creep")?.Flag() ?? true,
            ShownCombinations = [.. entry.Map.List("show_combinations").Select(name => name.Words())],
            Floor = FloorOf(),
        };
        var swayMm = System.Supports.Count == 1 ? System.Base?.BucklingLengthMm(design) : null;
        return (design with { BucklingLengthYMm = swayMm }).With(Settings, entry.Basis);
    }

    /// <summary>Adds a verdict to the result of <see cref="Analyse"/>, with what the system itself calls for.</summary>
    public ElementResult Conclude(ElementResult result, MemberDesign design, MemberEffects effects, Verdict verdict)
    {
        if (verdict is { Checks: [], Skipped: [var obstacle, ..] })
        {
            return result with { Reason = obstacle.Reason };
        }

        RefuseUnknownCombinations(design, effects, verdict);

        // A tie or a strut has no deflection to miss.
        var isBent = effects.Cases.Any(load => load.Forces.Any(at => at.My != 0 || at.Mz != 0));
        List<SkippedCheck> skipped = [.. verdict.Skipped.Where(gap => isBent || !MemberChecks.Deflections.Contains(gap.Kind))];
        skipped.AddIf(loads is null && System.Supports[0].BearingMm > 0, NoReactions);
        result = result with { Forces = ActionEffects.Of(effects) };
        return result.With((verdict with { Skipped = skipped }) + (System.Base?.Verify(design, effects) ?? Verdict.Empty));
    }

    /// <summary>Solves the system, or takes the stated forces. The result has the size and the reactions, and no checks yet.</summary>
    /// <param name="jumpsMm">Places that must be stations, such as the edges of a notch.</param>
    public (MemberEffects Effects, ElementResult Result) Analyse(MemberDesign design, MemberBody body, IEnumerable<double> jumpsMm)
    {
        var result = entry.NewResult() with
        {
            Role = Settings.Role ?? (System.IsColumn ? Role.Post : Role.Unknown),
            StrengthClass = design.Timber.Name,
            WidthMm = design.Section.WidthMm,
            HeightMm = design.Section.HeightMm,
            LengthMm = design.LengthMm,
        };
        if (loads is null)
        {
            return (OfOnePiece(TypedForces.Along(forces, System, design, jumpsMm.Concat(pieces?.StepsMm ?? []))), result);
        }

        body = pieces?.Together(body) ?? body;
        var solved = new SolvedSystem(System, loads with { Loads = [.. OwnWeight(body), .. loads.Loads] }, design, body, jumpsMm);
        if (solved.IsMechanism)
        {
            throw system.Error(new(
                "this is a mechanism: it has too many hinges, or a free head on a pinned base.",
                "Das System ist verschieblich: zu viele Gelenke oder ein freier Kopf über gelenkigem Fuß."));
        }

        result = result with { StaticBar = solved.Bar };
        if (System.Coefficients is { } coefficients)
        {
            return (OfOnePiece(coefficients.Apply(solved.Effects)), result with { Notes = [OnlyTheSpan] });
        }

        List<Text> notes = [.. solved.Uplift()];
        notes.AddIf(!System.IsColumn && System.Supports is [{ BearingMm: 0 }, _, ..], NoBearing);
        return (OfOnePiece(solved.Effects), result with { Supports = solved.Reactions(), Notes = notes });
    }

    private void RefuseUnknownCombinations(MemberDesign design, MemberEffects effects, Verdict verdict)
    {
        var shown = entry.Map.List("show_combinations");
        if (shown.FirstOrDefault(name => verdict.Checks.All(check => check.Combination != name.Words())) is { } unknown)
        {
            var combinations = MemberVerification.CombinationsOf(design, effects);
            var known = combinations.Ultimate().Concat(design.Fire?.CombinationsOf(combinations, design.Annex) ?? []);
            throw unknown.Error(Spelling.Unknown(new("combination", "Kombination"), unknown.Words(), known.Select(one => one.ToString())));
        }
    }

    private MemberEffects OfOnePiece(MemberEffects effects) => pieces?.ShareOf(effects) ?? effects;

    // A level beam with a tributary width is taken for a joist, unless its role says otherwise.
    private Floor? FloorOf()
    {
        var isJoist = Settings.Role == Role.Joist || (Settings is { Role: null, TributaryWidthMm: not null } && System.Axes == Axes.Global);
        return Settings.FloorOf(isJoist && loads is not null) is { } floor
            ? floor with { SpacingMm = Settings.TributaryWidthMm, HasHinges = System.HingesMm.Count > 0 }
            : null;
    }

    private IEnumerable<Load> OwnWeight(MemberBody body)
    {
        double[] placesMm = entry.Basis.SelfWeight ? [.. body.StepsMm.Concat([0, System.LengthMm]).Distinct().Order()] : [];
        return placesMm.Zip(placesMm.Skip(1), (fromMm, toMm) =>
            new Load(ActionKind.Permanent, "", fromMm, toMm, -Vec3.UnitZ * body.WeightAt((fromMm + toMm) / 2)));
    }
}

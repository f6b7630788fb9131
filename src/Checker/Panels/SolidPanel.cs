using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Cases;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Loads;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Clt;
using IfcTimberCheck.DesignCore.Fire;
using IfcTimberCheck.DesignCore.Materials;
using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.Checker.Panels;

/// <summary>What is known of a solid timber slab or wall before its supports are.</summary>
/// <param name="Listed">Its entry in the results, without any check.</param>
internal sealed record PanelMake(Bearer Body, Plate Plate, Role Role, ElementSettings Settings, Layup Layup, ElementResult Listed)
{
    public Timber Timber => Settings.Class ?? Body.Identity.Class.Timber;

    public PanelStrip Strip(double widthMm) => new(Layup, Timber, widthMm);
}

/// <summary>
/// A slab or wall of solid timber in the load path. To members it is a bearer like any other, but it passes their load on.
/// </summary>
internal abstract class SolidPanel(PanelMake make, DesignBasis basis)
{
    public static readonly Assumption NotApplied = new(AssumptionKind.MissingLoad, new(
        "A point load of the basis, or a line load on a slab, has no place on a panel and was not applied.",
        "Eine Einzellast der Bemessungsgrundlage oder eine Linienlast auf einer Platte hat dort keinen Ort und ist nicht angesetzt."));

    private (double Utilisation, PanelView? View) governing = (-1, null);

    public PanelMake Make => make;

    public Bearer Body => make.Body;

    public List<Assumption> Assumptions { get; } = [];

    /// <summary>The loads of the basis, or the typical ones.</summary>
    public IReadOnlyList<StatedLoad> Stated { get; set; } = [];

    /// <summary>All that it rests on.</summary>
    public abstract IEnumerable<Part> Carriers { get; }

    /// <summary>Its weight and the stated loads. This and the next two are set by <see cref="Solve"/>.</summary>
    public List<Load> Own { get; } = [];

    public List<PanelReaction> Reactions { get; } = [];

    public ElementResult? Result { get; set; }

    protected DesignBasis Basis => basis;

    protected Plate Plate => make.Plate;

    /// <param name="carried">The reactions of what rests on it.</param>
    public void Solve(List<PlacedLoad> carried)
    {
        Assumptions.AddIf(Stated.Any(load => !Takes(load.Shape)), NotApplied);
        Assumptions.AddIf(Stated.Any(load => load.Stretch is not (0, double.PositiveInfinity)), PanelGuesses.WholeFace);
        var verdict = Analyse(carried);
        var worst = verdict.Checks.GroupBy(check => (check.Id, check.Note)).Select(alike => alike.MaxBy(check => check.Utilisation)!);
        Assumptions.AddRange(
            MissingLoad([.. Own.Select(load => load.Action).Concat(carried.Select(load => load.Action))], carried.Count > 0));
        var result = Described(make.Listed) with
        {
            Reason = null,
            Role = make.Role,
            Panel = governing.View,
            StrengthClass = make.Strip(1).Name,
            Assumptions = Assumption.Distinct(Assumptions),
            Supports =
            [
                .. Reactions.GroupBy(reaction => reaction.On).Select(alike => new SupportResult(
                    IdOf(alike.Key), alike.First().XMm, LoadPath.Reactions.ByAction(alike.Select(reaction => reaction.Load.Resultant)))),
            ],
        };
        Result = result.With(
            verdict with { Checks = [.. worst], Skipped = [.. verdict.Skipped.Distinct()], Warnings = [.. verdict.Warnings.Distinct()] });
        Result = Result.Checks.Count > 0 ? Result
            : Result with { Reason = Result.Skipped is [var first, ..] ? first.Reason : Guesses.NoLoad.Message };
    }

    /// <summary>What it carries leaves the balance here, and what carries it is in doubt.</summary>
    public void GiveUp(List<PlacedLoad> carried, Text reason)
    {
        Own.Clear();
        Reactions.Clear();
        Reactions.AddRange(carried.Select(load => new PanelReaction(null, 0, load)));
        Assumptions.Add(Guesses.UnresolvedAbove);
        Result = make.Listed with { Reason = reason };
    }

    protected abstract bool Takes(LoadShape shape);

    /// <summary>Checks every strip, and fills <see cref="Own"/> and <see cref="Reactions"/>.</summary>
    protected abstract Verdict Analyse(List<PlacedLoad> carried);

    /// <summary>With its length in the direction of the span, and its thickness as the height.</summary>
    protected abstract ElementResult Described(ElementResult listed);

    protected virtual string? IdOf(Part? support) => support?.Element.GlobalId;

    protected MemberDesign DesignOf(PanelStrip strip, double lengthMm, IReadOnlyList<MemberSupport> supports)
    {
        var service = make.Settings.ServiceClass ?? (make.Role == Role.Roof ? ServiceClass.Two : ServiceClass.One);
        return new MemberDesign(basis.Annex, service, make.Timber, strip.Outline, lengthMm)
        {
            Supports = supports,
            Composite = strip,
            Fire = Body.Identity.FireMinutes is { } minutes ? new(minutes, Faces.Bottom) { IsGuessed = true } : null,
        }.With(make.Settings, basis);
    }

    /// <summary>Keeps the strip that governs, to be drawn.</summary>
    protected Verdict Verify(MemberDesign design, SolvedSystem solved, MemberEffects effects)
    {
        var verdict = MemberVerification.Verify(design, effects);
        if (verdict.Checks.Max(check => (double?)check.Utilisation) is { } worst && worst > governing.Utilisation + 1e-9)
        {
            governing = (worst, new PanelView.Strip(make.Layup, design.Section.WidthMm, solved.Bar, ActionEffects.Of(effects)));
        }

        return verdict;
    }

    private Assumption[] MissingLoad(HashSet<ActionKind> actions, bool carries)
    {
        var hasWeather = actions.Any(action => action.IsSnow()) && actions.Contains(ActionKind.Wind);
        return make.Role switch
        {
            Role.Wall => carries || Stated.Count > 0 ? [] : [Guesses.NoLoad],
            Role.Roof => hasWeather ? [] : [Guesses.NoWeather],
            _ => hasWeather || actions.Any(action => action.IsImposed()) ? [] : [Guesses.NoImposedLoad],
        };
    }
}

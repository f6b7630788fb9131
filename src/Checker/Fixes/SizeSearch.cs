using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.DesignCore.Shapes;

namespace IfcTimberCheck.Checker.Fixes;

/// <summary>Like members, checked again in another size.</summary>
/// <param name="Results">One for each of them, in their order.</param>
/// <param name="Passes">They all pass, and no other member of their system is made to fail.</param>
internal sealed record Trial(Size Size, IReadOnlyList<ElementResult> Results, bool Passes)
{
    /// <summary>Whether a change makes a member pass: a check that can no longer be made has not been met.</summary>
    public static bool Mends(ElementResult before, ElementResult after) => after is { Reason: null, Governing.Fails: false }
        && after.Skipped.All(gap => before.Skipped.Any(known => known.Kind == gap.Kind));

    /// <summary>Tries a member that has no others to mind.</summary>
    public static Trial Of(Size size, ElementResult before, ElementResult after) => new(size, [after], Mends(before, after));
}

/// <summary>How a member's section may change.</summary>
internal enum Sizing
{
    Stocked,

    /// <summary>A round member gets thicker. A tapered or curved one gets wider, and keeps the outline that was drawn.</summary>
    MadeToMeasure,

    /// <summary>Something else of it was stated for this very section.</summary>
    Fixed,
}

/// <summary>Finds the stocked section of least area, and the next class, with which like failing members pass.</summary>
/// <param name="verify">Runs every check with the members in a size.</param>
internal sealed class SizeSearch(Size present, IReadOnlyList<ElementResult> failing, Func<Size, Trial> verify)
{
    /// <summary>A section that is drawn this much larger than a stocked one still counts as that one.</summary>
    private const double SameMm = 0.5;

    private const int StepMm = 20;

    private Trial? largestFailed;

    /// <summary>The most that cuts take from the width and from the depth.</summary>
    public CrossSection Lost { get; init; }

    public Sizing Sizing { get; init; }

    /// <summary>One for each of the members.</summary>
    public List<Fix> In(Stock stock)
    {
        var estimate = new Estimate(Lost);
        estimate.Learn(present, failing);
        var larger = Sizing switch
        {
            Sizing.Stocked => stock.For(present.Timber).Select(assortment => Smallest(assortment, estimate))
                .FirstOrDefault(found => found is not null),
            Sizing.MadeToMeasure => Shallowest([.. Wider()], estimate),
            _ => null,
        };
        var stronger = stock.Above(present).Select(timber => present with { Timber = timber }).Where(size => !estimate.RulesOut(size))
            .Select(size => size == larger?.Size ? larger : verify(size)).FirstOrDefault(trial => trial.Passes);
        List<Trial> found = [.. new[] { larger, stronger }.OfType<Trial>().Distinct()];
        return [.. failing.Select((before, i) => FixOf(before, found.ConvertAll(trial => (trial.Size, trial.Results[i]))))];
    }

    private static bool FailsInBearing(ElementResult result) =>
        result.Checks.Any(check => check.Fails && check.Kind == MemberChecks.Bearing);

    private IEnumerable<Size> Wider()
    {
        var (section, first) = (present.Section, (int)((present.Section.WidthMm + SameMm) / StepMm) + 1);
        return Enumerable.Range(first, first).Select(steps => (double)steps * StepMm)
            .Select(mm => present with { Section = section.IsRound ? CrossSection.Round(mm) : section with { WidthMm = mm } });
    }

    private Trial? Smallest(Assortment assortment, Estimate estimate)
    {
        // Nothing gets narrower or shallower, since joints and bearings count on that.
        var (b, h) = (present.Section.WidthMm, present.Section.HeightMm);
        var laidFlat = assortment.Sections.Where(section => b > h + SameMm && section.HeightMm < 2 * b)
            .Select(section => new CrossSection(section.HeightMm, section.WidthMm));
        var sections = assortment.Sections.Union(laidFlat)
            .Where(section => section.WidthMm > b - SameMm && section.HeightMm > h - SameMm)
            .Where(section => assortment.Timber != present.Timber || section.WidthMm + section.HeightMm > b + h + 2 * SameMm)
            .OrderBy(section => (section.WidthMm, section.HeightMm));
        Trial? best = null;
        foreach (var ofWidth in sections.GroupBy(section => section.WidthMm))
        {
            var open = ofWidth.Where(section => best is null || section.AreaMm2 < best.Size.Section.AreaMm2);
            best = Shallowest([.. open.Select(section => new Size(assortment.Timber, section))], estimate) ?? best;
        }

        return best;
    }

    // The first that the estimate leaves is mostly the answer. After it, the deepest tells whether there is one; then halve.
    private Trial? Shallowest(List<Size> open, Estimate estimate)
    {
        Trial? best = null;
        open.RemoveAll(estimate.RulesOut);
        for (var turn = 0; open.Count > 0; turn++)
        {
            var index = turn switch { 0 => 0, 1 => open.Count - 1, _ => (open.Count - 1) / 2 };
            var trial = verify(open[index]);
            if (trial.Passes)
            {
                (best, open) = (trial, open[..index]);
                continue;
            }

            estimate.Learn(trial.Size, trial.Results);
            largestFailed = largestFailed?.Size.Section.AreaMm2 > trial.Size.Section.AreaMm2 ? largestFailed : trial;
            open = open[(index + 1)..].FindAll(size => !estimate.RulesOut(size));
        }

        return best;
    }

    private Fix FixOf(ElementResult before, List<(Size Size, ElementResult After)> found)
    {
        var remedies = found.Select(remedy => FixWords.Passes(Name(remedy.Size), remedy.After.Utilisation!.Value));
        var message =
            Text.Join("; ", [FixWords.Fails(Name(present), before.Governing!), .. found.Count > 0 ? remedies : [Nothing(before)]]);
        return new(message, found.ConvertAll(remedy => new Proposal(remedy.After.Utilisation!.Value)
        {
            WidthMm = remedy.Size.Section.WidthMm,
            HeightMm = remedy.Size.Section.HeightMm,
            StrengthClass = remedy.Size.Timber.Name,
        }));
    }

    private Text Nothing(ElementResult before) =>
        before.Checks.Any(check => check.Fails && check.Kind == ShapeChecks.HoleGeometry) ? new(
            "no section or class that was tried passes: move the hole or make it smaller, as the note of its check says",
            "kein Querschnitt und keine Festigkeitsklasse genügt: Durchbruch wie im Nachweis genannt verlegen oder verkleinern")
        : Sizing == Sizing.Fixed ? new(
            "no stronger stocked class passes, and its net section is stated for this size alone",
            "keine höhere lieferbare Festigkeitsklasse genügt, und der Nettoquerschnitt gilt nur für diese Größe")
        : Sizing == Sizing.MadeToMeasure ? new(
            "neither twice the width nor a stronger stocked class passes: it needs another shape or reinforcement",
            "weder die doppelte Breite noch eine höhere Festigkeitsklasse genügt: andere Form oder Verstärkung nötig")
        : FailsInBearing(before) && largestFailed?.Results.Any(FailsInBearing) != false ? new(
            "no stocked section or class passes: the bearing needs a larger contact area or reinforcement",
            "kein Lagerquerschnitt und keine Festigkeitsklasse genügt: Aufstandsfläche vergrößern oder verstärken")
        : new("no stocked section or class passes", "kein Lagerquerschnitt und keine Festigkeitsklasse genügt");

    private Text Name(Size size) =>
        Text.Same(FixWords.Name(size.Section) + (size.Timber == present.Timber ? "" : $" in {size.Timber.Name}"));
}

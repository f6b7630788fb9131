using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.BuiltUp;
using IfcTimberCheck.DesignCore.Clt;
using Variant = (IfcTimberCheck.Common.Text Name, IfcTimberCheck.DesignCore.BuiltUp.CompositeSection Section);

namespace IfcTimberCheck.Checker.Fixes;

/// <summary>
/// Finds the least change of each kind with which a built-up member or a solid timber panel passes. Every step is tried in turn,
/// because too deep a web or too close a spacing fails again.
/// </summary>
internal static class CompositeSearch
{
    private const int StepMm = 20;
    private const int MostSteps = 12;

    // Unconfirmed: makers' ranges differ. These are symmetric layups of the usual boards, 20, 30 and 40 mm thick.
    private static readonly double[][] UsualLayersMm =
    [
        [20, 20, 20], [30, 20, 30], [30, 40, 30], [40, 40, 40], [40, 20, 20, 20, 40], [40, 20, 40, 20, 40], [40, 30, 40, 30, 40],
        [40, 40, 40, 40, 40], [40, 20, 40, 20, 40, 20, 40], [40, 30, 40, 30, 40, 30, 40], [40, 40, 40, 40, 40, 40, 40],
        [40, 30, 40, 30, 40, 30, 40, 30, 40], [40, 40, 40, 40, 40, 40, 40, 40, 40],
    ];

    /// <summary>One for each of the failing members, which all have this section.</summary>
    public static List<Fix> Find(CompositeSection present, IReadOnlyList<ElementResult> failing, Func<Size, Trial> verify)
    {
        var (ladders, nothing) = LaddersOf(present);
        var found = ladders.SelectMany(ladder => ladder
            .Select(step => (step.Name, Trial: verify(new(step.Section.Timber, step.Section.Outline) { Composite = step.Section })))
            .Where(step => step.Trial.Passes).Take(1)).ToList();
        var name = Text.Same(present is PanelStrip strip ? NameOf(strip.Layup) : FixWords.Name(present.Outline));
        return [.. failing.Select((before, i) => new Fix(
            Text.Join("; ", found.Select(step => FixWords.Passes(step.Name, step.Trial.Results[i].Utilisation!.Value))
                .DefaultIfEmpty(nothing).Prepend(FixWords.Fails(name, before.Governing!))),
            found.ConvertAll(step => new Proposal(step.Trial.Results[i].Utilisation!.Value)
            {
                WidthMm = present is PanelStrip ? null : step.Trial.Size.Section.WidthMm,
                HeightMm = step.Trial.Size.Section.HeightMm,
                StrengthClass = step.Trial.Size.Composite!.Name,
            })))];
    }

    private static (IEnumerable<Variant>[] Ladders, Text Nothing) LaddersOf(CompositeSection section) => section switch
    {
        PanelStrip strip => ([Thicker(strip)], new(
            "no thicker panel of the usual layers passes", "keine dickere Platte aus üblichen Lagen genügt")),
        JointedSection jointed => ([DeeperWebs(jointed), CloserFasteners(jointed)], new(
            "neither a deeper web nor closer fasteners mend it: it needs other flanges, a thicker web or other fasteners",
            "weder ein höherer Steg noch engere Verbindungsmittel genügen: andere Gurte, Stege oder Verbindungsmittel nötig")),
        OpenColumn column => ([LargerShafts(column)], new(
            "larger shafts do not mend it: it needs other ties or another spacing",
            "größere Einzelstäbe genügen nicht: andere Querverbindungen oder Abstände nötig")),
        _ => ([], new(
            "no fix is proposed, as only its maker knows the values of other joists: state a stronger one under 'declared'",
            "kein Vorschlag, da nur der Hersteller die Werte anderer Träger kennt: unter 'declared' einen stärkeren angeben")),
    };

    /// <summary>Whole steps above a size, up to twice it.</summary>
    private static IEnumerable<double> Above(double mm)
    {
        var stepMm = StepMm * Math.Ceiling(mm / StepMm / MostSteps);
        return Enumerable.Range(1, MostSteps).Select(i => StepMm * Math.Floor(mm / StepMm + 0.01) + i * stepMm)
            .TakeWhile((larger, i) => i == 0 || larger <= 2 * mm);
    }

    private static string NameOf(Layup layup) =>
        FormattableString.Invariant($"{layup.ThicknessMm:0} mm") + (layup.IsCrossLaminated ? $" ({layup})" : "");

    private static IEnumerable<Variant> Thicker(PanelStrip strip) => (strip.Layup.IsCrossLaminated
            ? UsualLayersMm.Select(layers => Layup.Alternating(layers)).Where(layup => layup.ThicknessMm > strip.Layup.ThicknessMm + 1)
            : Above(strip.Layup.ThicknessMm).Select(mm => Layup.Alternating([mm])))
        .Select(layup => new Variant(Text.Same(NameOf(layup)), strip with { Layup = layup }));

    private static IEnumerable<Variant> DeeperWebs(JointedSection section) => Above(section.Web.HeightMm).Select(mm => new Variant(
        Text.Of($"a web {mm:0} mm deep", $"Steghöhe {mm:0} mm"), section with { Web = section.Web with { HeightMm = mm } }));

    private static IEnumerable<Variant> CloserFasteners(JointedSection section)
    {
        var widestMm = section.Flanges.Max(flange => (flange.Seam?.Fastener as FastenerRow)?.AlongMm) ?? 0;
        return FixWords.SpacingsMm.Where(mm => mm < widestMm).Select(mm => new Variant(
            FixWords.Spacing(mm), section with { Top = Closer(section.Top, mm), Bottom = Closer(section.Bottom, mm) }));

        static Flange? Closer(Flange? flange, double mm) => flange is { Seam: { Fastener: FastenerRow row } seam } && mm < row.AlongMm
            ? flange with { Seam = new(row with { AlongMm = mm }, seam.SpacingMm * mm / row.AlongMm) }
            : flange;
    }

    // They grow across the plane of the ties, so that gaps and bays stay. The four legs of a square lattice grow both ways.
    private static IEnumerable<Variant> LargerShafts(OpenColumn column) => Above(column.Shaft.WidthMm)
        .Select(mm => column.Shaft with
        {
            WidthMm = mm,
            HeightMm = column.Shaft.HeightMm + (column is LatticeColumn { Shafts: 4 } ? mm - column.Shaft.WidthMm : 0),
        })
        .Where(shaft => column is not LatticeColumn lattice || shaft.HeightMm < lattice.PitchMm)
        .Select(shaft => new Variant(
            Text.Of($"a column with shafts of {FixWords.Name(shaft)}", $"Stütze mit Einzelstäben {FixWords.Name(shaft)}"),
            column with { Shaft = shaft }));
}

using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Connections;
using IfcTimberCheck.Checker.Connections.Hardware;
using IfcTimberCheck.Checker.Forces;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.Checker.Stability;
using IfcTimberCheck.Checker.Systems;
using IfcTimberCheck.IfcImport.Model;

namespace IfcTimberCheck.Checker;

/// <summary>The whole check of one model: recognise, connect, load, solve, check.</summary>
internal static class ModelChecker
{
    private static readonly Text[] NotExamined =
    [
        new("welds, anchors, and the fixing of boards and blocking",
            "Schweißnähte, Dübel im Massivbau, Befestigung von Beplankung und Füllhölzern"),
        new("vibration, but for dwellings' joists on rigid supports", "Schwingungen, außer bei starr gelagerten Wohnungsdecken"),
        new("fire where no rating is stated, and the separating function", "Brand ohne angegebene Anforderung sowie der Raumabschluss"),
        new("earthquake, impact and explosion", "Erdbeben, Anprall und Explosion"),
        new("steel, concrete, masonry and foundations", "Stahl, Beton, Mauerwerk und Gründung"),
    ];

    /// <param name="keepsSketches">False where no report will draw the model or its static systems.</param>
    /// <param name="cancellation">Heeded between the stages.</param>
    public static CheckResult Check(
        IfcModel model, DesignBasis basis, ForcesTable? table = null, bool keepsSketches = true, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        var entries = Inventory.Of(model, basis);
        cancellation.ThrowIfCancellationRequested();

        // What only the result needs is done beside the steps that use one core.
        var fileFaults = Task.Run(() => ModelFaults.OfFile(model, entries), cancellation);
        var scene = Task.Run(() => keepsSketches ? SceneOf(entries) : [], cancellation);
        var hardware = new ModelHardware(model, entries);
        var (structure, systems, duplicates) = Framing.Of(PartsOf<Member>(entries, hardware), PartsOf<Bearer>(entries, hardware), basis);
        cancellation.ThrowIfCancellationRequested();
        var toleranceMm = basis.ContactToleranceMm ?? Structure.DefaultToleranceMm;
        DoubtWhatMayCarry(entries, structure);
        var given = new GivenForces(model, structure.Members, basis, table);
        basis = given.HasLoads ? basis.WithOtherLoads() : basis;
        var connections = new ModelConnections(structure, hardware, basis, given);
        var memberFaults = Task.Run(() => ModelFaults.OfMembers(structure, given), cancellation);
        var takeDown = new TakeDown(structure, basis, given, new(entries, structure, systems, basis), connections.Forces)
        {
            KeepsSketches = keepsSketches,
            KeepsForces = keepsSketches || HorizontalStability.AppliesTo(structure, basis),
        };
        var (results, thrusts) = takeDown.Run();
        cancellation.ThrowIfCancellationRequested();
        var solved = results.Select(result => result.StepId).ToHashSet();
        results.AddRange(entries.Select(entry => entry.Result).OfType<ElementResult>().Where(listed => !solved.Contains(listed.StepId)));
        results.AddRange(duplicates.Select(pair => MemberChecker.Describe(pair.Copy) with { Reason = pair.Finding.Message }));
        var stability = new HorizontalStability(entries, structure, basis, takeDown, results);
        SectionParts.Share(entries, results);

        cancellation.ThrowIfCancellationRequested();
        var balance = Task.Run(takeDown.Balance, cancellation);
        var sorted = Task.Run(() => results.OrderBy(result => result.StepId!.Value).ToList(), cancellation);
        var described = Task.Run(() => SubjectsOf(entries, results), cancellation);
        var joints = connections.Check(results);
        var subjects = described.GetAwaiter().GetResult();
        var outcome = new CheckResult
        {
            Source = Path.GetFileName(model.Readers.File.Name),
            ProjectName = model.ProjectName,
            Basis =
            [
                .. basis.Lines(),
                .. takeDown.DerivedLoads,
                .. stability.Lines,
                .. given.Lines,
                new(new("Contact tolerance", "Kontakttoleranz"), Text.Of($"{toleranceMm} mm", $"{toleranceMm} mm")),
            ],
            Elements = [.. sorted.GetAwaiter().GetResult(), .. joints.Results.InParallel(stability.Qualify)],
            Findings =
            [
                .. fileFaults.GetAwaiter().GetResult(),
                .. duplicates.Select(pair => pair.Finding),
                .. memberFaults.GetAwaiter().GetResult(),
                .. given.Findings,
                .. thrusts,
                .. stability.Findings,
                .. joints.Findings,
                .. basis.UnmatchedRules(subjects,
                    [.. subjects.Where((_, i) => entries[i].Part is Member or Bearer { IsDeck: true } or Bearer { Panel: not null })]),
            ],
            LoadBalance = balance.GetAwaiter().GetResult(),
            Bracing = stability.Bracing,
            HorizontalBalance = stability.Balance,
            NotExamined = [.. stability.NotExamined, .. NotExamined],
            Scene = scene.GetAwaiter().GetResult(),
            OriginMm = model.OriginMm,
        };
        return basis.Accepted.ApplyTo(outcome, subjects);
    }

    private static SceneItem[] SceneOf(Entry[] entries) =>
        Array.ConvertAll(entries, entry => SceneItem.Of(entry.Element, entry.Part?.Solid.Source));

    private static Subject[] SubjectsOf(Entry[] entries, List<ElementResult> results)
    {
        var roles = results.ToDictionary(result => result.StepId!.Value, result => result.Role);
        return Array.ConvertAll(entries, entry => new Subject(entry.Element, roles.GetValueOrDefault(entry.Element.StepId)));
    }

    private static List<T> PartsOf<T>(Entry[] entries, ModelHardware hardware)
        where T : Part => [.. entries.Select(entry => entry.Part).OfType<T>().Where(part => !hardware.IsLink(part))];

    /// <summary>An element without a solid cannot be located, so anything in its storey or below might carry it.</summary>
    private static void DoubtWhatMayCarry(Entry[] entries, Structure structure)
    {
        var highest = entries.Where(entry => entry.Problem is not null || entry is { Part: null, Result.IsExcluded: false })
            .Max(entry => (double?)(entry.Element.Storey?.ElevationMm ?? double.MaxValue));
        foreach (var member in structure.Members.Where(member => (member.Element.Storey?.ElevationMm ?? double.MinValue) <= highest))
        {
            member.Assumptions.Add(Guesses.UnresolvedAbove);
        }
    }
}

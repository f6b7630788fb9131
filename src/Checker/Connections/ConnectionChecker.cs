using System.Globalization;
using System.Runtime.InteropServices;
using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Forces;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Joints;
using IfcTimberCheck.DesignCore.Joints.Fire;
using IfcTimberCheck.IfcImport.Model;
using IfcTimberCheck.IfcImport.WriteBack;

namespace IfcTimberCheck.Checker.Connections;

/// <summary>Gives each connection its result: checked where it has a design and forces, and else a line of the joint schedule.</summary>
internal sealed class ConnectionChecker(DesignBasis basis, GivenForces given, JointForces forces, List<ElementResult> members)
{
    private static readonly FindingRule Open = new("joints-not-checked", new("Connections to be designed", "Verbindungen ohne Nachweis"));

    private static readonly Text Undescribed = new(
        "Neither the model nor the design basis shows how it is made.",
        "Weder Modell noch Bemessungsgrundlage zeigen, wie sie ausgeführt ist.");

    private static readonly Text NoForces = new(
        "Neither the load path nor given forces show what it carries.",
        "Weder Lastabtrag noch gegebene Schnittgrößen zeigen, was sie überträgt.");

    private static readonly Assumption FirstOrder = new(AssumptionKind.Method, new(
        "The joints of a frame with play or second-order effects take the forces of the linear frame.",
        "Die Anschlüsse eines Tragwerks mit Schlupf oder nach Theorie II. Ordnung erhalten die Kräfte der linearen Berechnung."))
    { CouldExcuseFailure = false };

    private readonly Dictionary<int, ElementResult> byStepId = members.ToDictionary(result => result.StepId!.Value);

    /// <summary>Each broken distance, and one finding for all that is left to be designed.</summary>
    public static IEnumerable<Finding> Findings(List<ElementResult> results)
    {
        var verified = results.FindAll(result => result.Checks.Count > 0);
        var spacings = verified.SelectMany(result => result.SpacingFindings(), (result, finding) => finding with
        {
            Elements = [result.GlobalId, .. result.Connection!.Parts.Select(part => part.GlobalId)],
            Message = Text.Of($"{result.Name}: {finding.Message}", $"{result.Name}: {finding.Message}"),
        });
        var open = results.FindAll(result => result.Status == Status.NotChecked).ConvertAll(result => result.GlobalId);
        return open.Count == 0 ? spacings : spacings.Append(new(Open, Severity.Info, open, Text.Of(
            $"Connections without a check: {open.Count}. The joint schedule lists their design forces.",
            $"Verbindungen ohne Nachweis: {open.Count}. Die Anschlussliste nennt ihre Bemessungskräfte.")));
    }

    public List<ElementResult> Check(List<Connection> connections)
    {
        // An id rests on the two parts and on the order along the first, so that it survives a new export.
        var sorted = connections.OrderBy(one => one.Parts[0].StepId).ThenBy(one => Math.Round(one.XMm)).ToList();
        var pairs = sorted.InParallel(one => $"{one.Parts[0].GlobalId} {(one.Other is null ? "" : one.Parts[1].GlobalId)}");
        var counts = new Dictionary<string, int>(pairs.Length);
        var places = Array.ConvertAll(pairs, pair => ++CollectionsMarshal.GetValueRefOrAddDefault(counts, pair, out _));
        var results = new ElementResult[sorted.Count];
        Parallel.For(0, results.Length, i =>
            results[i] = Check(sorted[i], PropertyWriter.GlobalIdOf(places[i].ToString(CultureInfo.InvariantCulture), " ", pairs[i])));
        return [.. results];
    }

    private static JointDesign InFire(JointDesign design, Connection connection) =>
        design is not JointInFire
            && (connection.Member.Settings.Fire ?? MemberDesigns.RatedFire(connection.Member)) is { Minutes: > 0 } fire
            ? new JointInFire(design, fire)
            : design;

    // A bearing takes what presses on it, and leaves its anchorage the rest. The weight that holds it down counts with 0.9.
    private static List<JointSituation> Lifting(Connection connection, JointDesign design, List<JointLoad> loads)
    {
        bool Presses(SectionForces f) => connection.ForceOf(f).Z > 0;
        var lightened = loads.ConvertAll(
            load => load.Case.Action == ActionKind.Permanent && Presses(load.Forces) ? load with { Forces = load.Forces * 0.9 } : load);
        return JointSituations.Ultimate(lightened, design.Annex, design.ServiceClass)
            .ConvertAll(situation => Presses(situation.Forces) ? situation with { Forces = default } : situation);
    }

    private ElementResult Check(Connection connection, string id)
    {
        var (member, parts, loads) = (connection.Member, connection.Parts, forces.Of(connection));
        var other = connection.Other is null ? null : ModelFaults.NameOf(parts[1]);
        var result = new ElementResult
        {
            GlobalId = id,
            Name = $"{ModelFaults.NameOf(parts[0])} / {other ?? SupportResult.Ground}",
            Storey = member.Element.Storey?.Name,
            Kind = ElementKind.Connection,
            ForcesFrom = given.For(member)?.Source ?? ForceSource.LoadPath,
            Connection = new(
                connection.Kind,
                Array.ConvertAll([.. parts], part => new ConnectedPart(part.GlobalId, part.StepId, IsHardware(part))),
                connection.XMm)
            {
                DesignForces = loads is null ? null : JointForces.Extremes(loads, basis.Annex),
            },
            IsExcluded = connection.Excluded is not null,
            Reason = connection.Excluded
                ?? (connection.Reading.Design is null ? connection.Reading.Reason ?? Undescribed : loads is null ? NoForces : null),
        };
        return result.Reason is null ? Verified(result, connection, InFire(connection.Reading.Design!, connection), loads!) : result;
    }

    private ElementResult Verified(ElementResult result, Connection connection, JointDesign design, List<JointLoad> loads) =>
        (result with { Assumptions = Assumption.Distinct([.. GuessesOf(connection)]) })
        .With(design, loads, connection.Kind == ConnectionKind.Uplift ? Lifting(connection, design, loads) : null);

    private bool IsHardware(IfcElement element) => !byStepId.ContainsKey(element.StepId) && element.Category
        is ElementCategory.Fastener or ElementCategory.Accessory or ElementCategory.Plate or ElementCategory.Member
            or ElementCategory.Proxy;

    /// <summary>Its own guesses, those about its timbers, and those behind its forces.</summary>
    private IEnumerable<Assumption> GuessesOf(Connection connection)
    {
        IEnumerable<Assumption> Of(Member member) => byStepId[member.Element.StepId].Assumptions;
        var loading = connection.Supports.Select(support => support.Member).Union(connection.Connected).ToList();
        return
        [
            .. connection.Reading.Guesses,
            .. connection.Timbers.SelectMany(member => MemberDesigns.OfMaterial(member)
                .Concat(member.Settings.ServiceClass is null ? [Guesses.ServiceClass] : [])),
            .. loading.SelectMany(member => given.For(member)?.Assumptions ?? Of(member).Where(IsAboutForces)),
            .. loading.Exists(forces.IsFirstOrder) ? [FirstOrder] : Array.Empty<Assumption>(),
        ];
    }

    // That the members are fastened, or joined in a cut, is what the joint's own check shows.
    private static bool IsAboutForces(Assumption guess) =>
        guess.Message != Guesses.Fastened.Message && guess.Message != Guesses.Lapped.Message && guess != Guesses.Pieces
        && guess.BearsOnForces;
}

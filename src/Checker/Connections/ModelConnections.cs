using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Connections.Hardware;
using IfcTimberCheck.Checker.Connections.Measuring;
using IfcTimberCheck.Checker.Connections.Rules;
using IfcTimberCheck.Checker.Forces;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Joints.Carpentry;
using IfcTimberCheck.IfcImport.Geometry;

namespace IfcTimberCheck.Checker.Connections;

/// <summary>
/// The connections of a model. They are found before the systems are solved, so that their slip counts, and checked afterwards.
/// </summary>
internal sealed class ModelConnections
{
    private static readonly Text InPlace = new(
        "The load passes by contact, and the fasteners only hold the parts in place.",
        "Die Last wird über Kontakt übertragen; die Verbindungsmittel sichern nur die Lage.");

    private static readonly JointReading NeedsProduct = JointReading.Not(
        "Its hardware needs declared values: name the product under 'joints' in the design basis.",
        "Der Verbinder braucht erklärte Werte: das Produkt in der Bemessungsgrundlage unter 'joints' nennen.");

    private readonly Structure structure;
    private readonly ModelHardware hardware;
    private readonly DesignBasis basis;
    private readonly GivenForces given;
    private readonly JointAssignment rules;
    private readonly Dictionary<int, Member> wholes = [];
    private readonly List<Connection> found = [];

    /// <summary>The supports that have no connection, unless they lift.</summary>
    private readonly List<SupportOf> plainBearings;

    /// <exception cref="InputException">A rule for fasteners is wrong.</exception>
    public ModelConnections(Structure structure, ModelHardware hardware, DesignBasis basis, GivenForces given)
    {
        (this.structure, this.hardware, this.basis, this.given, rules) = (structure, hardware, basis, given, new(basis));
        Forces = new(structure, given);
        if (hardware.Fasteners.Count + hardware.Fittings.Count > 0)
        {
            wholes = structure.Members.SelectMany(whole => whole.Pieces.Append(whole), (whole, piece) => (piece.Element.StepId, whole))
                .Distinct().ToDictionary();
            GatherFasteners();
        }

        var uncovered = Uncovered();
        var open = uncovered.InParallel(support => support.Kind is { } kind ? Connection.At(support, kind) : null);
        plainBearings = [.. uncovered.Where((_, i) => open[i] is null)];
        found.AddRange(open.OfType<Connection>());
        found = [.. found.Zip(found.InParallel(AsStep), (connection, step) => step ?? Described(connection))];
        found.ForEach(Slip.AddTo);
    }

    public JointForces Forces { get; }

    /// <param name="members">The results of the members, whose guesses their joints share.</param>
    /// <exception cref="InputException">A rule for joints is wrong.</exception>
    public (List<ElementResult> Results, List<Finding> Findings) Check(List<ElementResult> members)
    {
        List<Connection> all =
        [
            .. found.Select(connection => IsInBearing(connection) ? OfBearing(connection) : connection),
            .. plainBearings.FindInParallel(Forces.Lifts).ConvertAll(support => rules.Apply(Connection.At(support, ConnectionKind.Uplift))),
        ];
        AddFittings(all);
        List<Finding> findings = [.. hardware.Findings, .. rules.Close()];
        var results = new ConnectionChecker(basis, given, Forces, members).Check(all);
        return (results, [.. findings, .. ConnectionChecker.Findings(results)]);
    }

    private static bool IsInBearing(Connection connection) =>
        connection is { Kind: ConnectionKind.Fixing, Supports.Count: > 0, Reading.Design: not StepJoint };

    private Member WholeOf(Member piece) => wholes[piece.Element.StepId];

    private void GatherFasteners()
    {
        // A duplicate member is not in the load path, and its original has the same fasteners.
        bool IsDuplicate(Pierced layer) => layer.Part is Member copy && !wholes.ContainsKey(copy.Element.StepId);
        hardware.Fasteners.ForEach(one => one.Layers.RemoveAll(IsDuplicate));
        hardware.Fasteners.RemoveAll(one => one.Layers.Count < 2 || !one.Parts.Any(part => part is Member));
        found.AddRange(new FastenerGroups(hardware, basis, given, WholeOf).Connections());
        MarkDrillings();
        foreach (var (whole, sides) in found.Where(connection => connection.IsInCut).CountBy(connection => connection.Member))
        {
            whole.IsSpliced = sides >= 2 * (whole.Pieces.Count - 1);
        }
    }

    // The bolt of a step joint only holds it in place.
    private Connection? AsStep(Connection connection) =>
        connection.Supports.Count == 1 && (connection.Reading.Design is null || connection.Parts.Count == 3)
            ? StepReader.Read(connection, basis.Annex)
            : null;

    private Connection Described(Connection connection) => IsInBearing(connection) ? connection : rules.Apply(connection);

    private List<SupportOf> Uncovered()
    {
        var (covered, uncovered) = (new HashSet<SupportOf>(2 * found.Count), new List<SupportOf>());
        found.ForEach(connection => covered.UnionWith(connection.Supports));
        foreach (var member in structure.Members.FindAll(member => member is { IsPacker: false, Role: not Role.Blocking }))
        {
            for (var i = 0; i < member.Supports.Count; i++)
            {
                if (!covered.Contains(new(member, i)))
                {
                    uncovered.Add(new(member, i));
                }
            }
        }

        return uncovered;
    }

    // Contact passes neither a moment nor a force along its face, but for what friction and a little eccentricity account for.
    private Connection OfBearing(Connection connection)
    {
        var seat = connection.Supports[0];
        var atSeat = connection with { Centroid = null, XMm = seat.Member == connection.Member ? seat.XMm : connection.XMm };
        var bears = Forces.Of(atSeat)?.TrueForAll(load => connection.ForceOf(load.Forces) is var force
            && force.Plan.Length <= Uplift.TrifleN
            && Math.Abs(load.Forces.My) <= (Math.Abs(force.Z) + Uplift.TrifleN) * connection.Member.HeightMm);
        return bears != true ? rules.Apply(connection)
            : connection.Supports.Any(Forces.Lifts) ? rules.Apply(connection with { Kind = ConnectionKind.Uplift })
            : connection with { Reading = JointReading.None, Excluded = InPlace };
    }

    private void MarkDrillings()
    {
        foreach (var fastener in hardware.Fasteners)
        {
            foreach (var member in fastener.Parts.OfType<Member>().Select(WholeOf).Where(member => !member.Profile.IsUniform))
            {
                var (a, b, marginMm) =
                    (member.Shape.XOf(fastener.Rod.From), member.Shape.XOf(fastener.Rod.To), fastener.Rod.DiameterMm / 2 + 2);
                member.Drillings.Add(new Interval(Math.Min(a, b) - marginMm, Math.Max(a, b) + marginMm));
            }
        }
    }

    /// <summary>A shoe or plate joins the connections that it lies at. Where there is none, it shows that one was meant.</summary>
    private void AddFittings(List<Connection> all)
    {
        var byMember = Enumerable.Range(0, hardware.Fittings.Count == 0 ? 0 : all.Count).ToLookup(i => all[i].Member);
        foreach (var fitting in hardware.Fittings)
        {
            var touched = fitting.Members.Where(piece => wholes.ContainsKey(piece.Element.StepId)).Select(WholeOf).Distinct().ToList();
            bool IsAt(Member member, double xMm) => fitting.Bounds.Grow(member.HeightMm).Overlaps(Box.Around(member.At(xMm)));
            var places = touched.SelectMany(member => byMember[member]).Where(i => IsAt(all[i].Member, all[i].XMm)).ToList();
            foreach (var i in places)
            {
                var reading = all[i].Reading == JointReading.None ? NeedsProduct : all[i].Reading;
                all[i] = all[i] with { Parts = [.. all[i].Parts.Union(fitting.Elements)], Reading = reading };
            }

            if (places.Count == 0 && touched.Count > 0 && !fitting.IsPlainPlate)
            {
                var xMm = touched[0].Clamp(touched[0].StationOf(fitting.Bounds.Centre));
                var own = touched.SelectMany(SupportOf.All).Where(support => !support.Contact.IsBed && IsAt(support.Member, support.XMm))
                    .Select(support => Connection.At(support, ConnectionKind.Fixing))
                    .FirstOrDefault() ?? new(touched[0], xMm, touched.ElementAtOrDefault(1), ConnectionKind.Fixing);
                var parts = own.Parts.Union(touched.Select(member => member.Element)).Union(fitting.Elements);
                all.Add(rules.Apply(own with { Parts = [.. parts], Reading = NeedsProduct }));
            }
        }
    }
}

using IfcTimberCheck.Checker.Forces.Analysis;
using IfcTimberCheck.Checker.Input;
using IfcTimberCheck.Checker.LoadPath;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.IfcImport.Model;

namespace IfcTimberCheck.Checker.Forces;

/// <summary>Hands the rows of a forces table to the members that they name.</summary>
internal sealed class TableForces
{
    private static readonly FindingRule Unused = new(
        "forces-unused", new("Forces for an element that is not checked", "Schnittgrößen für ein nicht nachgewiesenes Bauteil"));

    private readonly ForcesTable table;
    private readonly ILookup<string, IfcElement> byId, byName, byAnyCase;

    // Numbered over the whole table, so that a case is the same load case on both sides of a joint.
    private readonly Dictionary<(ActionKind, string), LoadCase> cases = [];

    public TableForces(ForcesTable table, IReadOnlyList<IfcElement> elements)
    {
        this.table = table;
        byId = elements.ToLookup(element => element.GlobalId);
        byName = elements.ToLookup(element => element.Name?.Trim() ?? "");
        byAnyCase = elements.ToLookup(element => Folded(element.Name ?? ""));
        foreach (var ofAction in table.Rows.GroupBy(row => row.Action))
        {
            var names = ofAction.Select(row => row.Case).DistinctBy(Folded).Order(StringComparer.OrdinalIgnoreCase);
            foreach (var (index, name) in names.Index())
            {
                cases[(ofAction.Key, Folded(name))] = CaseNames.For(ofAction.Key, name, index);
            }
        }
    }

    /// <exception cref="InputException">A row names no element or several, lies beyond its member, or contradicts another.</exception>
    public void AddTo(Dictionary<Member, GivenMember> given, List<Finding> findings, IEnumerable<Member> members)
    {
        var placeOf = members.SelectMany(member => member.Pieces.DefaultIfEmpty(member).Select(piece => (Piece: piece, Whole: member)))
            .ToDictionary(place => place.Piece.Element.StepId);
        var named = table.Rows.GroupBy(Find).OrderBy(rows => rows.Key.StepId).ToLookup(rows => placeOf.ContainsKey(rows.Key.StepId));
        foreach (var pieces in named[true].GroupBy(rows => placeOf[rows.Key.StepId].Whole))
        {
            var member = pieces.Key;
            var forces = (from rows in pieces let piece = placeOf[rows.Key.StepId].Piece select (piece, ForcesOf(piece, [.. rows])))
                .ToList();
            given[member] = ForceDoubts.Examine(Joined(member, forces), member, findings);
        }

        foreach (var rows in named[false])
        {
            var name = rows.First().Element;
            findings.Add(new(Unused, Severity.Warning, [rows.Key.GlobalId], Text.Of(
                $"{table.FileName} has rows for '{name}', which is not checked as a timber member. They were not used.",
                $"{table.FileName} enthält Zeilen für '{name}', das nicht als Holzstab nachgewiesen wird. Sie wurden nicht verwendet.")));
        }
    }

    // Rows count from the start of the element that they name, which may be one of the pieces of a member.
    private static GivenMember Joined(Member whole, List<(Member Piece, GivenMember Forces)> pieces)
    {
        var lines = pieces.OrderBy(part => whole.StationOf(part.Piece.At(part.Piece.LengthMm / 2)))
            .SelectMany(part => part.Forces.Lines.Select(line => (line.Case, Stations: OnWhole(part.Piece, line))))
            .GroupBy(part => part.Case, (loadCase, parts) => new ForceLine(loadCase, [.. parts.SelectMany(part => part.Stations)]));
        return whole.Pieces.Count == 0 ? pieces[0].Forces : pieces[0].Forces with { Lines = [.. lines] };

        IEnumerable<ForceStation> OnWhole(Member piece, ForceLine line) =>
            (piece.Axes.X.Dot(whole.Axes.X) < 0 ? Enumerable.Reverse(line.Stations) : line.Stations).Select(at =>
                new ForceStation(Math.Round(whole.StationOf(piece.At(at.XMm)), 1), BarLines.Turned(at.Forces, piece.Axes, whole.Axes)));
    }

    // Spreadsheets put hard spaces and decomposed umlauts where the model has plain ones.
    private static string Folded(string name) =>
        string.Join(' ', PastedText.Evened(name).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).ToUpperInvariant();

    private IfcElement Find(ForceRow row)
    {
        var name = row.Element.Length > 0
            ? row.Element
            : throw row.Error(new("the element is not named.", "Das Bauteil ist nicht angegeben."));
        var found = (byId.Contains(name) ? byId[name] : byName.Contains(name) ? byName[name] : byAnyCase[Folded(name)]).ToList();
        if (found.Count <= 1)
        {
            return found.Count == 1 ? found[0] : throw row.Error(Spelling.Unknown(
                new("element", "Bauteil"), name, byName.Concat(byId).Select(same => same.Key).Where(known => known.Length > 0)));
        }

        var some = string.Join(", ", found.Take(3).Select(element => $"{element.GlobalId} '{element.Name}'"));
        throw row.Error(Text.Of(
            $"'{name}' fits {found.Count} elements; use a GlobalId or a name that is unique ({some}).",
            $"'{name}' passt auf {found.Count} Bauteile; bitte eine eindeutige GlobalId oder einen eindeutigen Namen verwenden ({some})."));
    }

    private GivenMember ForcesOf(Member member, List<ForceRow> rows)
    {
        var (slackMm, lengthM) = (GivenMember.EndSlackMm(member.LengthMm), member.LengthMm / 1000);
        if (rows.Find(row => row.Station.XMm < -slackMm || row.Station.XMm > member.LengthMm + slackMm) is { } beyond)
        {
            var xM = beyond.Station.XMm / 1000;
            throw beyond.Error(Text.Of(
                $"x = {xM:0.###} m lies beyond '{beyond.Element}', which is {lengthM:0.###} m long. Check the element and the unit of x.",
                $"x = {xM:0.###} m liegt außerhalb von '{beyond.Element}' mit {lengthM:0.###} m Länge. Bitte Bauteil und Einheit von x prüfen."));
        }

        RefuseTwoDurations(rows);
        var (firstMm, lastMm) = (rows.Min(row => row.Station.XMm), rows.Max(row => row.Station.XMm));
        var lines = rows.GroupBy(row => cases[(row.Action, Folded(row.Case))]).Select(same => Line(same.Key, [.. same]))
            .OrderBy(line => (line.Case.Action, line.Case.Part)).ThenBy(line => line.Case.Case, StringComparer.Ordinal).ToList();
        var absent = string.Join(", ", table.Absent);
        List<Text> notes = absent.Length == 0
            ? []
            : [Text.Of($"The table has no {absent}: taken as zero.", $"Die Tabelle enthält kein {absent}: zu null gesetzt.")];
        if (firstMm < -1 || lastMm > member.LengthMm + 1)
        {
            notes.Add(new(
                "The rows reach a little beyond the member's ends, and were drawn together to fit it.",
                "Die Zeilen reichen etwas über die Stabenden hinaus und wurden auf die Stablänge gestaucht."));
        }

        return new(ForceSource.Table, lines.ConvertAll(line => line.FittedInto(member.LengthMm, firstMm, lastMm))) { Notes = notes };
    }

    private static void RefuseTwoDurations(List<ForceRow> rows)
    {
        var design = rows.Where(row => row.Action.IsDesignValue() && row.Case.Length > 0).DistinctBy(row => (Folded(row.Case), row.Action));
        if (design.GroupBy(row => Folded(row.Case)).SelectMany(same => same.Skip(1)).FirstOrDefault() is { } second)
        {
            throw second.Error(Text.Of(
                $"the case '{second.Case}' of '{second.Element}' has two load durations. Give each combination a name of its own.",
                $"Der Lastfall '{second.Case}' von '{second.Element}' hat zwei Einwirkungsdauern. Jede Kombination braucht einen eigenen Namen."));
        }
    }

    private static ForceLine Line(LoadCase loadCase, List<ForceRow> rows)
    {
        // Of two rows at one place the upper is before the jump, unless the table runs backwards.
        var inOrder = rows[0].Station.XMm > rows[^1].Station.XMm ? Enumerable.Reverse(rows) : rows;
        var sorted = inOrder.DistinctBy(row => row.Station).OrderBy(row => row.Station.XMm).ToList();

        // Nothing jumps at both ends of a line: that is one case given twice.
        var isDoubled = sorted is [var a, var b, .., var y, var z] && a.Station.XMm == b.Station.XMm && y.Station.XMm == z.Station.XMm
            && a.Station.Forces != default;
        for (var i = 1; i < sorted.Count; i++)
        {
            if (isDoubled || sorted[i].Source != sorted[0].Source || (i > 1 && sorted[i].Station.XMm == sorted[i - 2].Station.XMm))
            {
                throw sorted[i].Error(Text.Of(
                    $"the case '{sorted[i].Case}' of '{sorted[i].Element}' is already given here. Give each load case a name of its own.",
                    $"Der Lastfall '{sorted[i].Case}' von '{sorted[i].Element}' ist hier schon angegeben. Jeder Lastfall braucht einen eigenen Namen."));
            }
        }

        return new(loadCase, [.. sorted.Select(row => row.Station)]);
    }
}

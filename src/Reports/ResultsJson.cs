using System.Runtime.InteropServices;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.IfcImport;
using IfcTimberCheck.Reports.Tables;
using static System.Text.Encoding;

namespace IfcTimberCheck.Reports;

/// <summary>Writes <c>results.json</c>. Keys and ids are the same in every language; messages follow it.</summary>
internal static class ResultsJson
{
    private const int ElementsInRun = 128, RunsAtOnce = 8;

    private static readonly (byte[] Min, byte[] Max, Func<SectionForces, double> ValueOf)[] JointForces = Array.ConvertAll(
        JointSchedule.Forces,
        force => (UTF8.GetBytes($"{force.Symbol}_min_{force.Unit}"), UTF8.GetBytes($"{force.Symbol}_max_{force.Unit}"), force.Of));

    public static void Write(CheckResult result, Language language, Stream stream)
    {
        var json = new JsonText(isIndented: true);
        json.StartObject();
        json.Key("format"u8).Number(1);
        json.Key("source"u8).String(result.Source);
        json.Key("basis"u8).Objects(result.Basis, line =>
        {
            json.Key("subject"u8).String(line.Subject.In(language));
            json.Key("value"u8).String(line.Value.In(language));
        });
        json.Key("notExamined"u8).Strings(result.NotExamined, text => text.In(language));
        if (result.Changes is { } changes)
        {
            ChangesJson.Write(json, changes, language);
        }

        WriteElements(json, stream, result, language);
        json.Key("findings"u8).Objects(result.Findings, finding => WriteFinding(json, finding, language));
        json.Key("loadBalance"u8).StartObject();
        foreach (var balance in result.LoadBalance)
        {
            json.Key(balance.Action.Id()).StartObject();
            json.Key("applied_kN"u8).Number(balance.AppliedN / 1000);
            json.Key("reacted_kN"u8).Number(balance.ReactedN / 1000);
            json.EndObject();
        }

        json.EndObject();
        json.Key("horizontalBalance"u8).Objects(result.HorizontalBalance, side => WriteBalance(json, side, language));
        json.Key("bracing"u8).Objects(result.Bracing, one => WriteBracing(json, one, result.OriginMm, language));
        json.EndObject();
        json.MoveTo(stream);
    }

    private static void WriteBalance(JsonText json, HorizontalBalance side, Language language)
    {
        json.Key("building"u8).Number(side.Building);
        json.Key("storey"u8).String(side.Storey.In(language));
        json.Key("direction"u8).String(side.Direction);
        json.Key("wind_kN"u8).Number(side.WindN / 1000);
        json.Key("imperfection_kN"u8).Number(side.ImperfectionN / 1000);
        json.Key("applied_kN"u8).Number(side.AppliedN / 1000);
        json.Key("reacted_kN"u8).Number(Math.Round(side.ReactedN / 1000, 4));
    }

    private static void WriteBracing(JsonText json, BracingResult one, Vec3 originMm, Language language)
    {
        json.Key("building"u8).Number(one.Building);
        json.Key("storey"u8).String(one.Storey.In(language));
        json.Key("kind"u8).String(Ids.Of(one.Kind));
        json.Key("elements"u8).Strings(one.Elements, id => id);
        json.Key("x_mm"u8).Number(Math.Round(one.Place.X + originMm.X));
        json.Key("y_mm"u8).Number(Math.Round(one.Place.Y + originMm.Y));
        json.Key("direction_deg"u8).Number(Math.Round(double.RadiansToDegrees(Math.Atan2(one.Along.Y, one.Along.X)) + 360, 1) % 180);
        json.Key("length_mm"u8).Number(one.LengthMm);
        json.Key("height_mm"u8).Number(one.HeightMm);
        json.Key("stiffness_kN_mm"u8).Number(one.StiffnessNPerMm / 1000);
        json.Key("force_kN"u8).Number(one.ForceN / 1000);
        json.Key("overturning_kN"u8).Number(one.OverturningN / 1000);
        json.Key("reason"u8).String(one.Reason?.In(language));
    }

    /// <summary>One element a line. Their values are most of the work, so runs of them are put into bytes in parallel.</summary>
    private static void WriteElements(JsonText json, Stream stream, CheckResult result, Language language)
    {
        var (shared, pending) = (SharedChecks(result.Elements, language), new Queue<Task<JsonText>>());
        json.Key("elements"u8).StartArray();
        if (result.Elements is [var first, ..])
        {
            json.Raw(Line(new(), first).Written);
            json.MoveTo(stream);
        }

        foreach (var run in result.Elements.Skip(1).Chunk(ElementsInRun))
        {
            var lines = pending.Count < RunsAtOnce ? new() : SaveNext();
            pending.Enqueue(Task.Run(() => run.Aggregate(lines, (text, element) => Line(text.NextLine(level: 2), element))));
        }

        while (pending.Count > 0)
        {
            SaveNext();
        }

        json.EndArray();

        JsonText Line(JsonText text, ElementResult element)
        {
            WriteElement(text, element, result.OriginMm, language, shared.GetValueOrDefault(element.Checks));
            return text;
        }

        JsonText SaveNext()
        {
            var lines = pending.Dequeue().GetAwaiter().GetResult();
            lines.MoveTo(stream);
            return lines;
        }
    }

    /// <summary>Like beams have one and the same list of checks, which is put into bytes once.</summary>
    private static Dictionary<IReadOnlyList<Check>, JsonText> SharedChecks(IReadOnlyList<ElementResult> elements, Language language)
    {
        var shared = elements.Select(element => element.Checks).Where(checks => checks.Count > 0).CountBy(checks => checks)
            .Where(uses => uses.Value > 1).Select(uses => uses.Key).ToList();
        return shared.Zip(shared.InParallel(checks =>
        {
            var json = new JsonText();
            WriteChecks(json, checks, language);
            return json;
        })).ToDictionary();
    }

    private static void WriteElement(JsonText json, ElementResult element, Vec3 originMm, Language language, JsonText? checks)
    {
        json.StartObject();
        json.Key("globalId"u8).String(element.GlobalId);
        json.Key("name"u8).String(element.Name);
        json.Key("ifcClass"u8).String(element.IfcClass);
        json.Key("storey"u8).String(element.Storey);
        json.Key("kind"u8).String(Ids.Of(element.Kind));
        json.Key("role"u8).String(Ids.Of(element.Role));
        json.Key("partOf"u8).String(element.PartOf);
        json.Key("assembly"u8).String(element.Assembly);
        json.Key("status"u8).String(Ids.Of(element.Status));
        json.Key("accepted"u8).String(element.Accepted);
        json.Key("reason"u8).String(element.Reason?.In(language));
        json.Key("assumptions"u8).Strings(element.Assumptions, guess => guess.Message.In(language));
        json.Key("notes"u8).Strings(element.Notes, note => note.In(language));
        json.Key("strengthClass"u8).String(element.StrengthClass);
        json.Key("width_mm"u8).Number(element.WidthMm);
        json.Key("height_mm"u8).Number(element.HeightMm);
        json.Key("length_mm"u8).Number(element.LengthMm);
        if (element.Place is { } place)
        {
            WriteAxis(json, place.MovedBy(originMm));
        }

        json.Key("utilisation"u8).Number(element.Utilisation);
        json.Key("forcesFrom"u8).String(element.Checks.Count > 0 ? Ids.Of(element.ForcesFrom) : null);
        if (element.Fix is { } fix)
        {
            WriteFix(json, fix, language);
        }

        if (element.Connection is { } connection)
        {
            WriteConnection(json, connection);
        }

        json.Key("supports"u8).Objects(element.Supports, support => WriteSupport(json, support));
        if (element.Extremes is { } extremes)
        {
            json.Key("forces"u8).Objects(extremes, own => WriteForces(json, own));
        }

        json.Key("checks"u8);
        if (checks is null)
        {
            WriteChecks(json, element.Checks, language);
        }
        else
        {
            json.Raw(checks.Written);
        }

        json.Key("skipped"u8).Objects(element.Skipped, gap =>
        {
            json.Key("id"u8).String(gap.Kind.Id);
            json.Key("reason"u8).String(gap.Reason.In(language));
        });
        json.EndObject();
    }

    private static void WriteAxis(JsonText json, Place place)
    {
        json.Key("axis_mm"u8).StartArray();
        foreach (var (x, y, z) in (ReadOnlySpan<Vec3>)[place.Start, place.End])
        {
            json.StartArray();
            json.Number(Math.Round(x));
            json.Number(Math.Round(y));
            json.Number(Math.Round(z));
            json.EndArray();
        }

        json.EndArray();
    }

    private static void WriteFix(JsonText json, Fix fix, Language language)
    {
        json.Key("fix"u8).StartObject();
        json.Key("message"u8).String(fix.Message.In(language));
        json.Key("proposals"u8).Objects(fix.Proposals, proposal =>
        {
            json.Key("strengthClass"u8).String(proposal.StrengthClass);
            json.Key("width_mm"u8).Number(proposal.WidthMm);
            json.Key("height_mm"u8).Number(proposal.HeightMm);
            json.Key("fasteners"u8).Number(proposal.Fasteners);
            json.Key("utilisation"u8).Number(proposal.Utilisation);
        });
        json.EndObject();
    }

    private static void WriteConnection(JsonText json, ConnectionFacts connection)
    {
        json.Key("joint"u8).String(Ids.Of(connection.Kind));
        json.Key("parts"u8).Strings(connection.Parts, part => part.GlobalId);
        json.Key("x_mm"u8).Number(connection.XMm);
        if (connection.DesignForces is not var (least, greatest))
        {
            json.Key("designForces"u8).Null();
            return;
        }

        json.Key("designForces"u8).StartObject();
        foreach (var (min, max, valueOf) in JointForces)
        {
            json.Key(min).Number(Math.Round(valueOf(least), 3));
            json.Key(max).Number(Math.Round(valueOf(greatest), 3));
        }

        json.EndObject();
    }

    private static void WriteSupport(JsonText json, SupportResult support)
    {
        json.Key("on"u8).String(support.On);
        json.Key("x_mm"u8).Number(support.XMm);
        WriteByAction(json.Key("vertical_kN"u8), support.Vertical);
        if (support.Horizontal.Count > 0)
        {
            WriteByAction(json.Key("horizontal_kN"u8), support.Horizontal);
        }
    }

    private static void WriteByAction(JsonText json, IReadOnlyList<ActionForce> forces)
    {
        json.StartObject();
        for (var i = 0; i < forces.Count; i++)
        {
            var (action, forceN) = forces[i];
            json.Key(action.Id()).Number(forceN / 1000);
        }

        json.EndObject();
    }

    private static void WriteForces(JsonText json, CaseExtremes extremes)
    {
        var (loadCase, least, most) = extremes;
        json.Key("action"u8).String(loadCase.Action.Id());
        json.Key("case"u8).String(loadCase.Case);
        Extremes("N_min_kN"u8, "N_max_kN"u8, least.N / 1e3, most.N / 1e3);
        Extremes("Vz_min_kN"u8, "Vz_max_kN"u8, least.Vz / 1e3, most.Vz / 1e3);
        Extremes("My_min_kNm"u8, "My_max_kNm"u8, least.My / 1e6, most.My / 1e6);
        Extremes("Mz_min_kNm"u8, "Mz_max_kNm"u8, least.Mz / 1e6, most.Mz / 1e6);

        void Extremes(ReadOnlySpan<byte> minKey, ReadOnlySpan<byte> maxKey, double min, double max)
        {
            json.Key(minKey).Number(Math.Round(min, 4));
            json.Key(maxKey).Number(Math.Round(max, 4));
        }
    }

    private static void WriteChecks(JsonText json, IReadOnlyList<Check> checks, Language language) => json.Objects(checks, check =>
    {
        json.Key("id"u8).String(check.Id);
        json.Key("clause"u8).String(check.Clause);
        json.Key("utilisation"u8).Number(check.Utilisation);
        json.Key("combination"u8).String(check.Combination);
        json.Key("x_mm"u8).Number(check.XMm);
        if (check.Note is not null)
        {
            json.Key("note"u8).String(check.Note.In(language));
        }

        json.Key("values"u8).StartObject();
        WriteValues(json, check);
        json.EndObject();
    });

    /// <summary>A check's named values. A key that comes again gets its place as a suffix.</summary>
    private static void WriteValues(JsonText json, Check check)
    {
        using var scratch = new Scratch<Step>(out var sheet);
        check.Values(sheet);
        var steps = CollectionsMarshal.AsSpan(sheet);
        Span<char> buffer = stackalloc char[128];
        for (var i = 0; i < steps.Length; i++)
        {
            var earlier = 0;
            while (earlier < i && !steps[i].HasKeyOf(steps[earlier]))
            {
                earlier++;
            }

            json.Key(earlier == i ? steps[i].KeyIn(buffer) : FormattableString.Invariant($"{steps[i].Key}_{i}")).Number(steps[i].Shown);
        }
    }

    private static void WriteFinding(JsonText json, Finding finding, Language language)
    {
        json.Key("rule"u8).String(finding.Rule.Id);
        json.Key("severity"u8).String(Ids.Of(finding.Severity));
        json.Key("accepted"u8).String(finding.Accepted);
        json.Key("elements"u8).Strings(finding.Elements, id => id);
        json.Key("message"u8).String(finding.Message.In(language));
    }
}

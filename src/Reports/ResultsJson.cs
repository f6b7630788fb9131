using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Actions;
using IfcTimberCheck.DesignCore.Checks;
using IfcTimberCheck.DesignCore.Members;
using IfcTimberCheck.Reports.Tables;
using static System.Text.Encoding;

namespace IfcTimberCheck.Reports;

/// <summary>Writes <c>results.json</c>. Keys and ids are the same in every language; messages follow it.</summary>
internal static class ResultsJson
{
    private const int ElementsInRun = 32, RunsAtOnce = 16;

    private static readonly JsonWriterOptions Compact = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private static readonly JsonWriterOptions Unvalidated = Compact with { SkipValidation = true };

    private static readonly (byte[] Min, byte[] Max, Func<SectionForces, double> ValueOf)[] JointForces = Array.ConvertAll(
        JointSchedule.Forces,
        force => (UTF8.GetBytes($"{force.Symbol}_min_{force.Unit}"), UTF8.GetBytes($"{force.Symbol}_max_{force.Unit}"), force.Of));

    public static void Write(CheckResult result, Language language, Stream stream)
    {
        using var json = new Utf8JsonWriter(stream, Compact with { Indented = true, NewLine = "\n" });
        json.WriteStartObject();
        json.WriteNumber("format"u8, 1);
        json.WriteString("source"u8, result.Source);
        json.Objects("basis", result.Basis, line =>
        {
            json.WriteString("subject"u8, line.Subject.In(language));
            json.WriteString("value"u8, line.Value.In(language));
        });
        json.Strings("notExamined"u8, result.NotExamined, text => text.In(language));
        if (result.Changes is { } changes)
        {
            ChangesJson.Write(json, changes, language);
        }

        WriteElements(json, stream, result, language);
        json.Objects("findings", result.Findings, finding => WriteFinding(json, finding, language));
        json.WriteStartObject("loadBalance"u8);
        foreach (var balance in result.LoadBalance)
        {
            json.WriteStartObject(balance.Action.Id());
            json.Number("applied_kN"u8, balance.AppliedN / 1000);
            json.Number("reacted_kN"u8, balance.ReactedN / 1000);
            json.WriteEndObject();
        }

        json.WriteEndObject();
        json.Objects("horizontalBalance", result.HorizontalBalance, side => WriteBalance(json, side, language));
        json.Objects("bracing", result.Bracing, one => WriteBracing(json, one, result.OriginMm, language));
        json.WriteEndObject();
    }

    private static void WriteBalance(Utf8JsonWriter json, HorizontalBalance side, Language language)
    {
        json.WriteNumber("building"u8, side.Building);
        json.WriteString("storey"u8, side.Storey.In(language));
        json.WriteString("direction"u8, side.Direction);
        json.Number("wind_kN"u8, side.WindN / 1000);
        json.Number("imperfection_kN"u8, side.ImperfectionN / 1000);
        json.Number("applied_kN"u8, side.AppliedN / 1000);
        json.Number("reacted_kN"u8, Math.Round(side.ReactedN / 1000, 4));
    }

    private static void WriteBracing(Utf8JsonWriter json, BracingResult one, Vec3 originMm, Language language)
    {
        json.WriteNumber("building"u8, one.Building);
        json.WriteString("storey"u8, one.Storey.In(language));
        json.WriteString("kind"u8, Ids.Of(one.Kind));
        json.Strings("elements"u8, one.Elements, id => id);
        json.Number("x_mm"u8, Math.Round(one.Place.X + originMm.X));
        json.Number("y_mm"u8, Math.Round(one.Place.Y + originMm.Y));
        json.Number("direction_deg"u8, Math.Round(double.RadiansToDegrees(Math.Atan2(one.Along.Y, one.Along.X)) + 360, 1) % 180);
        json.Number("length_mm"u8, one.LengthMm);
        json.Number("height_mm"u8, one.HeightMm);
        json.Number("stiffness_kN_mm"u8, one.StiffnessNPerMm / 1000);
        json.Number("force_kN"u8, one.ForceN / 1000);
        json.Number("overturning_kN"u8, one.OverturningN / 1000);
        json.WriteString("reason"u8, one.Reason?.In(language));
    }

    /// <summary>One element a line. Their values are most of the work, so they are put into bytes in parallel.</summary>
    private static void WriteElements(Utf8JsonWriter json, Stream stream, CheckResult result, Language language)
    {
        json.WriteStartArray("elements"u8);
        json.Flush();
        var (filling, full) = (new ArrayBufferWriter<byte>?[RunsAtOnce], new ArrayBufferWriter<byte>?[RunsAtOnce]);
        var shared = SharedChecks(result.Elements, language);
        foreach (var runs in result.Elements.SkipLast(1).Chunk(ElementsInRun).Chunk(RunsAtOnce))
        {
            // Meanwhile the runs before these are saved.
            var filled = Task.Run(() => Parallel.For(0, runs.Length, i => WriteLines(filling[i] ??= new(), runs[i])));
            Save();
            filled.Wait();
            (filling, full) = (full, filling);
        }

        Save();

        // The last goes through the writer, which then closes the list as one that is not empty.
        if (result.Elements is [.., var last])
        {
            var buffer = new ArrayBufferWriter<byte>();
            WriteLines(buffer, [last]);
            json.WriteRawValue(buffer.WrittenSpan[..^1], skipInputValidation: true);
        }

        json.WriteEndArray();

        void Save()
        {
            foreach (var buffer in full.OfType<ArrayBufferWriter<byte>>())
            {
                stream.Write(buffer.WrittenSpan);
                buffer.ResetWrittenCount();
            }
        }

        void WriteLines(ArrayBufferWriter<byte> buffer, ElementResult[] elements)
        {
            using var line = new Utf8JsonWriter(buffer, Unvalidated);
            foreach (var element in elements)
            {
                buffer.Write("\n    "u8);
                WriteElement(line, element, result.OriginMm, language, shared.GetValueOrDefault(element.Checks));
                line.Flush();
                line.Reset();
                buffer.Write(","u8);
            }
        }
    }

    /// <summary>Like beams have one and the same list of checks, which is put into bytes once.</summary>
    private static Dictionary<IReadOnlyList<Check>, byte[]> SharedChecks(IReadOnlyList<ElementResult> elements, Language language)
    {
        var shared = elements.Select(element => element.Checks).Where(checks => checks.Count > 0).CountBy(checks => checks)
            .Where(uses => uses.Value > 1).Select(uses => uses.Key).ToList();
        return shared.Zip(shared.InParallel(checks =>
        {
            var bytes = new ArrayBufferWriter<byte>();
            using var json = new Utf8JsonWriter(bytes, Unvalidated);
            WriteChecks(json, checks, language);
            json.Flush();
            return bytes.WrittenSpan.ToArray();
        })).ToDictionary();
    }

    private static void WriteElement(Utf8JsonWriter json, ElementResult element, Vec3 originMm, Language language, byte[]? checks)
    {
        json.WriteStartObject();
        json.WriteString("globalId"u8, element.GlobalId);
        json.WriteString("name"u8, element.Name);
        json.WriteString("ifcClass"u8, element.IfcClass);
        json.WriteString("storey"u8, element.Storey);
        json.WriteString("kind"u8, Ids.Of(element.Kind));
        json.WriteString("role"u8, Ids.Of(element.Role));
        json.WriteString("partOf"u8, element.PartOf);
        json.WriteString("assembly"u8, element.Assembly);
        json.WriteString("status"u8, Ids.Of(element.Status));
        json.WriteString("accepted"u8, element.Accepted);
        json.WriteString("reason"u8, element.Reason?.In(language));
        json.Strings("assumptions"u8, element.Assumptions, guess => guess.Message.In(language));
        json.Strings("notes"u8, element.Notes, note => note.In(language));
        json.WriteString("strengthClass"u8, element.StrengthClass);
        json.Number("width_mm"u8, element.WidthMm);
        json.Number("height_mm"u8, element.HeightMm);
        json.Number("length_mm"u8, element.LengthMm);
        if (element.Place is { } place)
        {
            WriteAxis(json, place.MovedBy(originMm));
        }

        json.Number("utilisation"u8, element.Utilisation);
        json.WriteString("forcesFrom"u8, element.Checks.Count > 0 ? Ids.Of(element.ForcesFrom) : null);
        if (element.Fix is { } fix)
        {
            WriteFix(json, fix, language);
        }

        if (element.Connection is { } connection)
        {
            WriteConnection(json, connection);
        }

        json.Objects("supports", element.Supports, support => WriteSupport(json, support));
        if (element is { Assembly: not null, Forces: { } effects })
        {
            json.Objects("forces", effects.Cases, own => WriteForces(json, own));
        }

        json.WritePropertyName("checks"u8);
        if (checks is null)
        {
            WriteChecks(json, element.Checks, language);
        }
        else
        {
            json.WriteRawValue(checks, skipInputValidation: true);
        }

        json.Objects("skipped", element.Skipped, gap =>
        {
            json.WriteString("id"u8, gap.Kind.Id);
            json.WriteString("reason"u8, gap.Reason.In(language));
        });
        json.WriteEndObject();
    }

    private static void WriteAxis(Utf8JsonWriter json, Place place)
    {
        json.WriteStartArray("axis_mm"u8);
        foreach (var (x, y, z) in (ReadOnlySpan<Vec3>)[place.Start, place.End])
        {
            json.WriteStartArray();
            json.WriteNumberValue((long)Math.Round(x));
            json.WriteNumberValue((long)Math.Round(y));
            json.WriteNumberValue((long)Math.Round(z));
            json.WriteEndArray();
        }

        json.WriteEndArray();
    }

    private static void WriteFix(Utf8JsonWriter json, Fix fix, Language language)
    {
        json.WriteStartObject("fix"u8);
        json.WriteString("message"u8, fix.Message.In(language));
        json.Objects("proposals", fix.Proposals, proposal =>
        {
            json.WriteString("strengthClass"u8, proposal.StrengthClass);
            json.Number("width_mm"u8, proposal.WidthMm);
            json.Number("height_mm"u8, proposal.HeightMm);
            json.Number("fasteners"u8, proposal.Fasteners);
            json.Number("utilisation"u8, proposal.Utilisation);
        });
        json.WriteEndObject();
    }

    private static void WriteConnection(Utf8JsonWriter json, ConnectionFacts connection)
    {
        json.WriteString("joint"u8, Ids.Of(connection.Kind));
        json.Strings("parts"u8, connection.Parts, part => part.GlobalId);
        json.Number("x_mm"u8, connection.XMm);
        if (connection.DesignForces is not var (least, greatest))
        {
            json.WriteNull("designForces"u8);
            return;
        }

        json.WriteStartObject("designForces"u8);
        foreach (var (min, max, valueOf) in JointForces)
        {
            json.Number(min, Math.Round(valueOf(least), 3));
            json.Number(max, Math.Round(valueOf(greatest), 3));
        }

        json.WriteEndObject();
    }

    private static void WriteSupport(Utf8JsonWriter json, SupportResult support)
    {
        json.WriteString("on"u8, support.On);
        json.Number("x_mm"u8, support.XMm);
        WriteByAction(json, "vertical_kN", support.Vertical);
        if (support.Horizontal.Count > 0)
        {
            WriteByAction(json, "horizontal_kN", support.Horizontal);
        }
    }

    private static void WriteByAction(Utf8JsonWriter json, string key, IReadOnlyList<ActionForce> forces)
    {
        json.WriteStartObject(key);
        foreach (var force in forces)
        {
            json.Number(force.Action.Id(), force.ForceN / 1000);
        }

        json.WriteEndObject();
    }

    private static void WriteForces(Utf8JsonWriter json, CaseEffects effects)
    {
        json.WriteString("action"u8, effects.Case.Action.Id());
        json.WriteString("case"u8, effects.Case.Case);
        var (least, most) = (effects.Forces[0], effects.Forces[0]);
        foreach (var at in effects.Forces)
        {
            least = new(Math.Min(least.N, at.N), 0, Math.Min(least.Vz, at.Vz), 0, Math.Min(least.My, at.My), Math.Min(least.Mz, at.Mz));
            most = new(Math.Max(most.N, at.N), 0, Math.Max(most.Vz, at.Vz), 0, Math.Max(most.My, at.My), Math.Max(most.Mz, at.Mz));
        }

        Extremes("N_min_kN"u8, "N_max_kN"u8, least.N / 1e3, most.N / 1e3);
        Extremes("Vz_min_kN"u8, "Vz_max_kN"u8, least.Vz / 1e3, most.Vz / 1e3);
        Extremes("My_min_kNm"u8, "My_max_kNm"u8, least.My / 1e6, most.My / 1e6);
        Extremes("Mz_min_kNm"u8, "Mz_max_kNm"u8, least.Mz / 1e6, most.Mz / 1e6);

        void Extremes(ReadOnlySpan<byte> minKey, ReadOnlySpan<byte> maxKey, double min, double max)
        {
            json.Number(minKey, Math.Round(min, 4));
            json.Number(maxKey, Math.Round(max, 4));
        }
    }

    private static void WriteChecks(Utf8JsonWriter json, IReadOnlyList<Check> checks, Language language) => json.Objects(checks, check =>
    {
        json.WriteString("id"u8, check.Id);
        json.WriteString("clause"u8, check.Clause);
        json.Number("utilisation"u8, check.Utilisation);
        json.WriteString("combination"u8, check.Combination);
        json.Number("x_mm"u8, check.XMm);
        if (check.Note is not null)
        {
            json.WriteString("note"u8, check.Note.In(language));
        }

        json.WriteStartObject("values"u8);
        json.Values(check);
        json.WriteEndObject();
    });

    private static void WriteFinding(Utf8JsonWriter json, Finding finding, Language language)
    {
        json.WriteString("rule"u8, finding.Rule.Id);
        json.WriteString("severity"u8, Ids.Of(finding.Severity));
        json.WriteString("accepted"u8, finding.Accepted);
        json.Strings("elements"u8, finding.Elements, id => id);
        json.WriteString("message"u8, finding.Message.In(language));
    }
}

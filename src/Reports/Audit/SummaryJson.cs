using System.Text.Json;
using System.Text.Json.Serialization;

namespace IfcTimberCheck.Reports.Audit;

/// <summary>Reads and writes <c>summary.json</c> by generated code, since the native executable has no reflection for it.</summary>
[JsonSerializable(typeof(AuditSummary))]
internal sealed partial class SummaryJson : JsonSerializerContext
{
    public static JsonSerializerOptions NewOptions() => new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        Converters = { ById<Status>(), ById<Severity>() },
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    private static JsonStringEnumConverter<T> ById<T>()
        where T : struct, Enum => new(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false);
}

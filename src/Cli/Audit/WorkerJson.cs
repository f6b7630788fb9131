using System.Text.Json.Serialization;
using IfcTimberCheck.Reports.Audit;

namespace IfcTimberCheck.Cli.Audit;

/// <summary>What a worker is told, answers and leaves behind. Its rows read as in <c>summary.json</c>.</summary>
[JsonSerializable(typeof(Job))]
[JsonSerializable(typeof(Answer))]
[JsonSerializable(typeof(Receipt))]
internal sealed partial class WorkerJson : JsonSerializerContext
{
    public static WorkerJson Types { get; } = new(SummaryJson.NewOptions());
}

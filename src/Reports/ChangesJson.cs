using IfcTimberCheck.Checker.Results;

namespace IfcTimberCheck.Reports;

/// <summary>The <c>changes</c> of <c>results.json</c>: a list for each kind of change.</summary>
internal static class ChangesJson
{
    public static void Write(JsonText json, Comparison changes, Language language)
    {
        json.Key("changes"u8).StartObject();
        json.Key("since"u8).String(changes.Since);
        foreach (var kind in Enum.GetValues<ChangeKind>())
        {
            json.Key(Ids.Of(kind)).Objects([.. changes.All.Where(change => change.Kind == kind)], change =>
            {
                json.Key("globalId"u8).String(change.GlobalId);
                json.Key("rule"u8).String(change.Rule);
                WriteStanding(json, "before", change.Before);
                WriteStanding(json, "after", change.After);
                json.Key("message"u8).String(change.Message.In(language));
            });
        }

        json.EndObject();
    }

    private static void WriteStanding(JsonText json, string key, Standing? standing)
    {
        if (standing is not var (status, utilisation))
        {
            json.Key(key).Null();
            return;
        }

        json.Key(key).StartObject();
        json.Key("status"u8).String(Ids.Of(status));
        json.Key("utilisation"u8).Number(utilisation);
        json.EndObject();
    }
}

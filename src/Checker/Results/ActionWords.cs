using IfcTimberCheck.DesignCore.Actions;

namespace IfcTimberCheck.Checker.Results;

/// <summary>The names of actions for people. In English they are the ids of a basis.</summary>
internal static class ActionWords
{
    public static Text Of(ActionKind action) => new(action.Id(), action switch
    {
        ActionKind.Permanent => "ständig",
        ActionKind.Snow => "Schnee",
        ActionKind.SnowAbove1000m => "Schnee über 1000 m",
        ActionKind.SnowAccidental => "Schnee außergew.",
        ActionKind.Wind => "Wind",
        ActionKind.DesignPermanent => "Bemessung ständig",
        ActionKind.DesignLong => "Bemessung lang",
        ActionKind.DesignMedium => "Bemessung mittel",
        ActionKind.DesignShort => "Bemessung kurz",
        ActionKind.DesignInstantaneous => "Bemessung sehr kurz",
        _ => $"Nutzlast {action.Id()[^1]}",
    });
}

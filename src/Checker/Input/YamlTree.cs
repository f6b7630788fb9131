using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace IfcTimberCheck.Checker.Input;

/// <summary>Builds values from the parser's events, within limits, and rejoins numbers that a decimal comma has split.</summary>
internal sealed class YamlTree(Parser parser, string file)
{
    public const int MostLevels = 32;
    public const int MostValuesFromAliases = 100_000;

    private readonly Dictionary<string, YamlValue> anchors = [];
    private int valuesFromAliases;

    public static YamlValue Parse(string text, string file)
    {
        // Text that was pasted from a word processor or a web page is indented with no-break spaces.
        var parser = new Parser(new StringReader(text.Replace('\u00A0', ' ').Replace('\u202F', ' ')));
        try
        {
            return new YamlTree(parser, file).Document();
        }
        catch (Exception fault) when (fault is YamlException or InvalidOperationException or ArgumentException or OverflowException)
        {
            var blamed = (int)Math.Max((fault as YamlException)?.Start.Line ?? 1, parser.Current?.Start.Line ?? 1);
            var (line, advice) = YamlSlips.Find(text.Split('\n'), blamed);
            throw new InputException(
                file, line,
                Text.Of($"this is not valid YAML. {advice}({fault.Message})", $"Kein gültiges YAML. {advice}({fault.Message})"), fault);
        }
    }

    private static string? WordsOf(Scalar scalar) =>
        IsEmpty(scalar) ? null : scalar.Style == ScalarStyle.Plain ? PastedText.Unquoted(scalar.Value) : scalar.Value;

    private static bool IsEmpty(Scalar scalar) => scalar is { Style: ScalarStyle.Plain, Value: "" or "~" or "null" };

    // Inside braces YAML reads "1,5 m" as "1" and "5 m".
    private static bool Continues(Scalar first, Scalar next) =>
        first is { Style: ScalarStyle.Plain, Value: [.., >= '0' and <= '9'] }
        && next is { Style: ScalarStyle.Plain, Value: [>= '0' and <= '9', ..] }
        && next.Start.Index == first.End.Index + 1 && next.Start.Line == first.End.Line;

    private YamlValue Document()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
        {
            return new YamlValue(file, 1, "");
        }

        var root = Value("", 0);
        parser.Consume<DocumentEnd>();
        while (parser.TryConsume<DocumentStart>(out var second))
        {
            if (!Value("", 0).IsEmpty)
            {
                throw Error(
                    second, new("a second document starts here; remove the '---'.", "Hier beginnt ein zweites Dokument; '---' entfernen."));
            }

            parser.Consume<DocumentEnd>();
        }

        return root;
    }

    private YamlValue Value(string key, int level)
    {
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            return anchors.TryGetValue(alias.Value.Value, out var target)
                ? Copy(target, key, level, alias)
                : throw Error(alias, Text.Of($"'*{alias.Value}' is no known alias. {YamlSlips.QuoteWildcards}",
                    $"'*{alias.Value}' ist kein bekannter Alias. {YamlSlips.QuoteWildcards}"));
        }

        var start = parser.Consume<NodeEvent>();
        LimitDepth(level, start);
        var line = (int)start.Start.Line;
        var value = start switch
        {
            Scalar scalar => new YamlValue(file, line, key, WordsOf(scalar)),
            SequenceStart => new YamlValue(file, line, key, items: Items(key, level + 1)),
            _ => new YamlValue(file, line, key, entries: Entries(level + 1)),
        };
        if (!start.Anchor.IsEmpty)
        {
            anchors[start.Anchor.Value] = value;
        }

        return value;
    }

    private List<YamlValue> Items(string key, int level)
    {
        var items = new List<YamlValue>();
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(Value(key, level));
        }

        return items;
    }

    private List<YamlEntry> Entries(int level)
    {
        var (entries, merged, lines) = (new List<YamlEntry>(), new List<YamlEntry>(), new Dictionary<string, long>());
        Scalar? last = null;
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var key = parser.TryConsume<Scalar>(out var word)
                ? word
                : throw Error(parser.Current!, new("a key is expected here.", "Hier wird ein Schlüssel erwartet."));
            parser.Accept<Scalar>(out var next);
            var value = Value(key.Value, level);
            if (value.IsEmpty && last is not null && entries.Count > 0 && Continues(last, key))
            {
                entries[^1] = entries[^1] with { Value = Joined(entries[^1].Value, key) };
                next = key;
            }
            else if (key.Value == "<<")
            {
                merged.AddRange(value.List().SelectMany(part => part.Entries ?? throw part.Expected(YamlValue.KeysAndValues)));
            }
            else
            {
                entries.Add(lines.TryAdd(key.Value, key.Start.Line) ? new(key.Value, (int)key.Start.Line, value) : throw Error(key, Text.Of(
                    $"'{key.Value}' is given twice; the first is in line {lines[key.Value]}.",
                    $"'{key.Value}' ist doppelt angegeben, zuerst in Zeile {lines[key.Value]}.")));
            }

            last = next;
        }

        entries.AddRange(merged.Where(entry => lines.TryAdd(entry.Key, entry.Line)));
        return entries;
    }

    private YamlValue Joined(YamlValue first, Scalar rest) =>
        first.Scalar is { Length: < 200 }
            ? new(file, first.Line, first.Key, $"{first.Scalar},{rest.Value}")
            : throw first.Expected(new("a number", "eine Zahl"));

    // Each use of an alias is a copy, so that its keys are accounted for where it is used.
    private YamlValue Copy(YamlValue value, string key, int level, AnchorAlias alias)
    {
        LimitDepth(level, alias);
        return ++valuesFromAliases > MostValuesFromAliases
            ? throw Error(alias, Text.Of(
                $"aliases expand to more than the limit of {MostValuesFromAliases} values.",
                $"Die Aliase ergeben mehr als die Grenze von {MostValuesFromAliases} Werten."))
            : new YamlValue(
                file,
                value.Line,
                key,
                value.Scalar,
                value.Items?.Select(item => Copy(item, key, level + 1, alias)).ToList(),
                value.Entries?.Select(entry => entry with { Value = Copy(entry.Value, entry.Key, level + 1, alias) }).ToList());
    }

    private void LimitDepth(int level, ParsingEvent place)
    {
        if (level > MostLevels)
        {
            throw Error(place, Text.Of(
                $"nested deeper than the limit of {MostLevels} levels.", $"Tiefer verschachtelt als die Grenze von {MostLevels} Ebenen."));
        }
    }

    private InputException Error(ParsingEvent place, Text cause) => new(file, (int)place.Start.Line, cause);
}

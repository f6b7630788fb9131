using IfcTimberCheck.Checker.Input;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.IfcImport.Model;

namespace IfcTimberCheck.Checker.Basis;

/// <summary>Writes the value of a <c>match</c>, ready to copy into a basis.</summary>
internal static class MatchWriter
{
    public static string ByRole(Role role, string? storey = null) =>
        storey is null ? $"{{role: {Ids.Of(role)}}}" : $"{{role: {Ids.Of(role)}, storey: {Quoted(storey)}}}";

    /// <summary>The element and its like, by what survives a re-export: class, material, and type or name without its number.</summary>
    public static string Like(IfcElement element)
    {
        var (material, stem) = (element.Materials is [var first, ..] ? first.Name : null, Stem(element.Name));
        var what = (element.TypeName ?? element.ObjectType) is { } type && !string.IsNullOrWhiteSpace(type) ? $", type: {Quoted(type)}"
            : stem.Length > 0 ? $", name: {Quoted(stem == element.Name ? stem : stem + "*")}"
            : $", name: {Quoted(element.Name ?? "")}";
        return $"{{ifcClass: {element.IfcClass}{what}{(string.IsNullOrWhiteSpace(material) ? "" : $", material: {Quoted(material)}")}}}";
    }

    /// <summary>A match for exactly the group among all the elements: by pattern where one does that, and else by GlobalIds.</summary>
    public static string Exactly(IReadOnlyList<IfcElement> group, IEnumerable<IfcElement> all)
    {
        var wanted = group.Select(element => element.StepId).ToHashSet();
        string[] candidates = group[0].Materials is [{ Name.Length: > 0 } material, ..]
            ? [$"{{material: {Quoted(material.Name)}}}", Like(group[0])]
            : [Like(group[0])];
        return Array.Find(candidates, Selects) ?? $"{{globalId: [{string.Join(", ", group.Select(element => Quoted(element.GlobalId)))}]}}";

        bool Selects(string candidate)
        {
            var match = new Match(YamlTree.Parse(candidate, ""));
            return all.All(element => match.Fits(new(element)) == wanted.Contains(element.StepId));
        }
    }

    /// <summary>A YAML string on one line.</summary>
    public static string Quoted(string text) =>
        text.AsSpan().ContainsAnyExceptInRange(' ', '~') || text.AsSpan().ContainsAny('"', '\\') ? Escaped(text) : $"\"{text}\"";

    private static string Escaped(string text) => $"\"{string.Concat(text.Select(c => c switch
    {
        '"' or '\\' => $"\\{c}",
        '\u202F' or '\u2028' or '\u2029' or >= '\uFEFF' and (< '\uFF00' or > '\uFFEF') => $"\\u{(int)c:X4}",
        _ when char.IsControl(c) => $"\\u{(int)c:X4}",
        _ => c.ToString(),
    }))}\"";

    private static string Stem(string? name) => name?.TrimEnd("0123456789 -_:.#".ToCharArray()) ?? "";
}

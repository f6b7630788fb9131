using IfcTimberCheck.Checker.Cases;
using IfcTimberCheck.Checker.Cases.Frames;
using IfcTimberCheck.Checker.Input;
using IfcTimberCheck.Checker.Results;
using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.Checker.Fixes;

/// <summary>Fixes for typed members. A trial is the case itself, read again with another section or class written in.</summary>
internal static class CaseFixes
{
    public static IEnumerable<ElementResult> CheckMember(CaseEntry entry)
    {
        var member = new TypedMember(entry);
        if (CompositeCase.SectionOf(entry, member) is not { } section)
        {
            return WithFixes(entry, [SolidMemberCase.Check(entry, member)], entry.Map, [0],
                changed => [Solid(Anew(entry, changed))]);
        }

        var result = CompositeCase.Check(member, section);
        return result is not { Reason: null, Governing.Fails: true } ? [result] :
            [result with { Fix = CompositeSearch.Find(section, [result], Try)[0] }];

        static ElementResult Solid(CaseEntry changed) => SolidMemberCase.Check(changed, new(changed));

        Trial Try(Size size) => Trial.Of(size, result, CompositeCase.Check(member, size.Composite!));
    }

    /// <summary>The members that one item of <c>members</c> stands for change together.</summary>
    public static IEnumerable<ElementResult> CheckFrame(CaseEntry entry)
    {
        List<ElementResult> results = [.. FrameCase.Check(entry)];
        var bars = new Queue<int>(Enumerable.Range(0, results.Count).Where(i => results[i].Kind != ElementKind.Connection));
        var members = entry.Map.List("members");
        foreach (var member in members)
        {
            var runs = member.Map().List("nodes") is [{ IsList: true }, ..] several ? several.Count : 1;
            results = WithFixes(entry, results, member.Map(), [.. Enumerable.Range(0, runs).Select(_ => bars.Dequeue())], changed =>
                FrameCase.Check(Anew(
                    entry, entry.Map.With("members", Made([.. members.Select(other => other == member ? changed : other)])))));
        }

        return results;
    }

    private static List<ElementResult> WithFixes(
        CaseEntry entry, List<ElementResult> results, YamlMap member, List<int> own, Func<YamlValue, IEnumerable<ElementResult>> check)
    {
        var failing = own.FindAll(i => results[i] is { Reason: null, Governing.Fails: true });
        var timber = failing.Count == 0 ? null : entry.SettingsIn(member).Class ?? entry.SettingsIn(entry.Map).Class;
        if (timber is null || member.Optional("section")?.Map() is not { } typed || results[failing[0]].StrengthClass != timber.Name
            || (typed.Optional("diameter") is null && (typed.Optional("width") is null || typed.Optional("height") is null)))
        {
            return results;
        }

        var present = new Size(timber, TypedSection.Read(typed));
        var isCut = (member.Optional("notches") ?? member.Optional("holes") ?? typed.Optional("net")) is not null;
        var fixes = new SizeSearch(present, failing.ConvertAll(i => results[i]), Try)
        {
            Sizing = typed.Optional("net")?.Map().Optional("area") is not null ? Sizing.Fixed
                : present.Section.IsRound || member.Optional("shape") is not null ? Sizing.MadeToMeasure
                : Sizing.Stocked,
            Lost = isCut ? new(0.75 * present.Section.WidthMm, 0.75 * present.Section.HeightMm) : default,
        }.In(entry.Basis.Stock);
        return [.. results.Select((result, i) => failing.IndexOf(i) is >= 0 and var index ? result with { Fix = fixes[index] } : result)];

        Trial Try(Size size)
        {
            var section = size.Section == present.Section ? member.Required("section") : Written(typed, size.Section);
            try
            {
                List<ElementResult> after = [.. check(member.With("class", Made(size.Timber.Name)).Map().With("section", section))];
                var minded = Enumerable.Range(0, results.Count).Where(i => own.Contains(i) || results[i].Governing?.Fails == false);
                return new(size, failing.ConvertAll(i => after[i]), minded.All(i => Trial.Mends(results[i], after[i])));
            }
            catch (InputException)
            {
                // The rest of the case does not go with this size.
                return new(size, [], Passes: false);
            }
        }
    }

    private static YamlValue Written(YamlMap typed, CrossSection section) => section.IsRound
        ? With(typed, "diameter", section.WidthMm)
        : With(With(typed, "width", section.WidthMm).Map(), "height", section.HeightMm);

    private static YamlValue With(YamlMap map, string key, double lengthMm) =>
        map.With(key, new("", 0, key, FormattableString.Invariant($"{lengthMm:0.#} mm")));

    private static YamlValue Made(string words) => new("", 0, "", words);

    private static YamlValue Made(IReadOnlyList<YamlValue> items) => new("", 0, "", items: items);

    private static CaseEntry Anew(CaseEntry entry, YamlValue changed) => new(changed.Map(), entry.Basis, entry.Id);
}

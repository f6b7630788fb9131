using IfcTimberCheck.Checker.Basis;
using IfcTimberCheck.Checker.Cases;
using IfcTimberCheck.Checker.Input;
using IfcTimberCheck.DesignCore.BuiltUp;
using IfcTimberCheck.DesignCore.Materials;
using IfcTimberCheck.DesignCore.Members;

namespace IfcTimberCheck.Checker.Fixes;

/// <summary>What can be ordered for a member.</summary>
internal sealed record Size(Timber Timber, CrossSection Section)
{
    /// <summary>Set where it is not one piece of timber; the section is then its outline.</summary>
    public CompositeSection? Composite { get; init; }
}

/// <summary>The sections that are to be had in one class.</summary>
internal sealed record Assortment(Timber Timber, IReadOnlyList<CrossSection> Sections);

/// <summary>The classes and sections that a fix may propose: the <c>stock</c> of a basis, or else common ones.</summary>
internal sealed class Stock
{
    private static readonly string[] CommonClasses = ["C24", "C30", "D30", "D40", "GL24h", "GL28c", "GL30c"];

    private readonly List<Assortment> stated = [];

    private Stock()
    {
    }

    /// <param name="entries">Each has one class or several, and every one of its widths comes in every one of its heights.</param>
    public Stock(IReadOnlyList<YamlValue> entries, Materials materials) => stated =
    [
        .. entries.SelectMany(entry => Read(entry.Map(), materials)).GroupBy(size => size.Timber, size => size.Section)
            .Select(ofClass => new Assortment(ofClass.Key, [.. ofClass.Distinct()])),
    ];

    public static Stock Usual { get; } = new();

    /// <summary>Where to look for a larger section: the member's own class first, and never a weaker one.</summary>
    public IEnumerable<Assortment> For(Timber own) =>
        stated.Count > 0
            ? stated.Where(other => other.Timber.FmK >= own.FmK)
                .OrderBy(other => (other.Timber != own, other.Timber.Product != own.Product, other.Timber.FmK))
        : own.Product.IsSolid() ? [new(own, Common.Solid), new(GlulamFor(own), Common.Glued)]
        : [new(own, Common.Glued)];

    /// <summary>The stronger classes of the same product in which a section is to be had, the weakest first.</summary>
    public IEnumerable<Timber> Above(Size own) => (stated.Count == 0
            ? CommonClasses.Select(StrengthClasses.Named)
            : stated.Where(other => other.Sections.Any(section => IsSame(section, own.Section))).Select(other => other.Timber))
        .Where(timber => timber.Product == own.Timber.Product && timber.FmK > own.Timber.FmK).OrderBy(timber => timber.FmK);

    private static bool IsSame(CrossSection a, CrossSection b) => !b.IsRound
        && Math.Abs(Math.Min(a.WidthMm, a.HeightMm) - Math.Min(b.WidthMm, b.HeightMm)) < 0.5
        && Math.Abs(Math.Max(a.WidthMm, a.HeightMm) - Math.Max(b.WidthMm, b.HeightMm)) < 0.5;

    private static Timber GlulamFor(Timber solid) => StrengthClasses.Named(solid.FmK > 24 ? "GL30c" : "GL24h");

    private static IEnumerable<Size> Read(YamlMap entry, Materials materials)
    {
        var (classes, widths, heights) =
            (Some("class", materials.Named), Some("widths", TypedSection.Side), Some("heights", TypedSection.Side));
        return from timber in classes from width in widths from height in heights select new Size(timber, new(width, height));

        List<T> Some<T>(string key, Func<YamlValue, T> read) => entry.Required(key).List() is { Count: > 0 } values
            ? [.. values.Select(read)]
            : throw entry.Required(key).Expected(new("at least one entry", "mindestens ein Eintrag"));
    }

    // Unconfirmed: what is in stock differs from dealer to dealer. These are the usual steps of 20 mm, and of 40 mm laminations.
    private static class Common
    {
        public static readonly CrossSection[] Solid =
            [.. from b in Steps(60, 160, 20) from h in Steps(b, b < 100 ? 240 : 280, 20) select new CrossSection(b, h)];

        public static readonly CrossSection[] Glued =
        [
            .. from b in Steps(80, 280, 20)
               from h in Steps(120, Math.Min(2000, 10 * b), 40).Append(b).Distinct()
               where h >= b
               select new CrossSection(b, h),
        ];

        private static IEnumerable<int> Steps(int from, int to, int step) =>
            Enumerable.Range(0, (to - from) / step + 1).Select(i => from + i * step);
    }
}

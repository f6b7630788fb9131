using System.Globalization;

namespace IfcTimberCheck.Common;

/// <summary>Words for a person, in both languages. The two stand side by side in the code so that they cannot drift apart.</summary>
internal sealed record Text(string En, string De)
{
    private static readonly IFormatProvider InEnglish = new Provider(Language.English);
    private static readonly IFormatProvider InGerman = new Provider(Language.German);

    // The same few texts are counted for thousands of elements.
    private int hash;

    public string En { get; } = En;

    public string De { get; } = De;

    /// <summary>
    /// From two interpolated strings. Numbers get the language's decimal mark, and a nested <see cref="Text"/> its language.
    /// </summary>
    public static Text Of(FormattableString en, FormattableString de) => new(en.ToString(InEnglish), de.ToString(InGerman));

    /// <summary>A name or symbol that is not translated.</summary>
    public static Text Same(string words) => new(words, words);

    public static Text Join(string separator, IEnumerable<Text> parts)
    {
        var all = parts.ToList();
        return new(string.Join(separator, all.Select(part => part.En)), string.Join(separator, all.Select(part => part.De)));
    }

    /// <summary>Formats numbers and nested texts for a language, whatever the machine's locale.</summary>
    public static IFormatProvider FormatFor(Language language) => language == Language.German ? InGerman : InEnglish;

    public string In(Language language) => language == Language.German ? De : En;

    public bool Equals(Text? other) => other is not null && En == other.En && De == other.De;

    public override int GetHashCode() => hash != 0 ? hash : hash = En.GetHashCode(StringComparison.Ordinal);

    public override string ToString() => En;

    private sealed class Provider(Language language) : IFormatProvider, ICustomFormatter
    {
        private readonly NumberFormatInfo numbers = language == Language.German
            ? NumberFormatInfo.ReadOnly(new NumberFormatInfo { NumberDecimalSeparator = ",", NumberGroupSeparator = "." })
            : NumberFormatInfo.InvariantInfo;

        public object? GetFormat(Type? formatType) =>
            formatType == typeof(ICustomFormatter) ? this : formatType == typeof(NumberFormatInfo) ? numbers : null;

        public string Format(string? format, object? arg, IFormatProvider? formatProvider) => arg switch
        {
            Text text => text.In(language),
            IFormattable value => value.ToString(format, numbers),
            _ => arg?.ToString() ?? "",
        };
    }
}

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace IfcTimberCheck.DesignCore.Checks;

/// <summary>One line of a calculation sheet.</summary>
/// <param name="Symbol">ASCII, with the subscript after an underscore: <c>sigma_m,y,d</c>. Sheets set the Greek letters.</param>
/// <param name="Value">In the internal system; <see cref="Shown"/> is in <paramref name="Unit"/>.</param>
/// <param name="Formula">Null for a given value.</param>
/// <param name="Source">The clause or equation, where it differs from the check's.</param>
internal readonly record struct Step(string Symbol, double Value, Unit Unit, Formula? Formula, string? Source)
{
    public double Shown => Value * Unit.PerInternal;

    /// <summary>The key in <c>results.json</c>, such as <c>M_y_d_kNm</c>.</summary>
    public string Key => Symbol.Replace(',', '_') + Unit.KeySuffix;

    /// <summary>The key, made in the buffer if it fits.</summary>
    public ReadOnlySpan<char> KeyIn(Span<char> buffer)
    {
        if (Symbol.Length + Unit.KeySuffix.Length > buffer.Length)
        {
            return Key;
        }

        Symbol.AsSpan().Replace(buffer, ',', '_');
        Unit.KeySuffix.CopyTo(buffer[Symbol.Length..]);
        return buffer[..(Symbol.Length + Unit.KeySuffix.Length)];
    }

    public bool HasKeyOf(in Step other) =>
        Symbol.Length + Unit.KeySuffix.Length == other.Symbol.Length + other.Unit.KeySuffix.Length
        && Symbol[0] == other.Symbol[0] && HasLettersOf(other);

    private bool HasLettersOf(in Step other) => KeyIn(stackalloc char[64]).SequenceEqual(other.KeyIn(stackalloc char[64]));
}

/// <summary>The sheet that a rule writes its steps on.</summary>
internal sealed class Working(List<Step>? steps, bool withFormulas)
{
    /// <summary>Records nothing: for the search over combinations and stations.</summary>
    public static readonly Working Silent = new(null, false);

    /// <summary>Names an input or a result; later formulas show it by this symbol. A repeat of a step is written once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Term Let(string symbol, Term term, Unit? unit = null, string? source = null) =>
        steps is null ? term : Write(steps, symbol, term, unit, source);

    private Term Write(List<Step> sheet, string symbol, Term term, Unit? unit, string? source)
    {
        var repeated = false;
        foreach (ref readonly var earlier in CollectionsMarshal.AsSpan(sheet))
        {
            repeated |= earlier.Value.Equals(term.Value) && earlier.Symbol == symbol;
        }

        if (!repeated)
        {
            sheet.Add(new(symbol, term.Value, unit ?? Unit.None, term.Formula, source));
        }

        return new Term(term.Value, withFormulas ? new Formula.Value(symbol, term.Value, unit == Unit.Degrees) : null);
    }
}

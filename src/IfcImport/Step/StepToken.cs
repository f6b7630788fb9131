namespace IfcTimberCheck.IfcImport.Step;

internal enum StepKind
{
    /// <summary>"$", "*", or an attribute that the file's schema does not have.</summary>
    Unset,
    Number,
    Reference,
    String,
    Enumeration,
    List,

    /// <summary>A value in its type's name, such as IFCLABEL('a').</summary>
    Typed,
}

/// <summary>
/// A reference's id, a range of bytes, or a list's range of tokens, in one machine word. A typed value is the list of its name and
/// content. A number needs a whole word, so its token points to a second one that holds nothing else.
/// </summary>
internal readonly struct StepToken
{
    private readonly long bits;

    public StepToken(StepKind kind, int start, int length) => bits = ((long)length << 35) | ((long)kind << 32) | (uint)start;

    public StepToken(double number) => bits = BitConverter.DoubleToInt64Bits(number);

    public StepKind Kind => (StepKind)((bits >> 32) & 7);

    public int Length => (int)(bits >> 35);

    public int Start => (int)bits;

    public double Number => BitConverter.Int64BitsToDouble(bits);
}

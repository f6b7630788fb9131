namespace IfcTimberCheck.Common;

internal static class Thrown
{
    /// <summary>Work on several cores wraps what it throws. This is the first fault inside, or else the fault itself.</summary>
    public static Exception Cause(this Exception thrown) => thrown is AggregateException all ? all.Flatten().InnerExceptions[0] : thrown;
}

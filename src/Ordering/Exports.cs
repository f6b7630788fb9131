using System.Runtime.InteropServices;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.Ordering;

internal static unsafe class Exports
{
    /// <summary>Gives 1, or 0 for lack of memory. An exception must not leave a native library.</summary>
    [UnmanagedCallersOnly(EntryPoint = "reorder")]
    public static int Reorder(int* rows, int* columns, double* values, int entries, int* order, int* starts, int size)
    {
        try
        {
            FillOrder.Apply(new(rows, entries), new(columns, entries), new(values, entries), new(order, size), new(starts, size + 1));
            return 1;
        }
        catch (OutOfMemoryException)
        {
            return 0;
        }
    }
}

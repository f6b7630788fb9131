using System.Runtime.InteropServices;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.Ordering;

internal static unsafe class Exports
{
    /// <summary>Gives 1, or 0 for lack of memory. An exception must not leave a native library.</summary>
    [UnmanagedCallersOnly(EntryPoint = "find_order")]
    public static int FindOrder(int* rows, int* columns, int entries, int* order, int unknowns)
    {
        try
        {
            FillOrder.Find(new(rows, entries), new(columns, entries), new(order, unknowns));
            return 1;
        }
        catch (OutOfMemoryException)
        {
            return 0;
        }
    }
}

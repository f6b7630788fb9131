using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;

namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>
/// CSparse is under the LGPL and stays a file that a user can replace. The native executable cannot load an assembly, so it calls
/// <see cref="FillOrder"/> in a shared library beside it.
/// </summary>
internal static class OrderingLibrary
{
    private const string FileName = "CSparse.Ordering.so";
    private const string Switch = "IfcTimberCheck.UseOrderingLibrary";

    /// <summary>The native compiler takes this as a constant, and so leaves CSparse out.</summary>
    [FeatureSwitchDefinition(Switch)]
    public static bool IsUsed => AppContext.TryGetSwitch(Switch, out var isUsed) && isUsed;

    public static void Find(Span<int> rows, Span<int> columns, Span<int> order)
    {
        try
        {
            if (FindOrder(ref rows[0], ref columns[0], rows.Length, ref order[0], order.Length) == 0)
            {
                throw new InsufficientMemoryException();
            }
        }
        catch (DllNotFoundException fault)
        {
            throw new InputException(Path.Combine(AppContext.BaseDirectory, FileName), null, new(
                "this file is missing or damaged. Large frames need it: copy the program's whole folder.",
                "Diese Datei fehlt oder ist beschädigt. Große Stabwerke brauchen sie: Bitte den ganzen Programmordner kopieren."), fault);
        }
    }

    [DllImport(FileName, EntryPoint = "find_order")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.AssemblyDirectory)]
    private static extern int FindOrder(ref int rows, ref int columns, int entries, ref int order, int unknowns);
}

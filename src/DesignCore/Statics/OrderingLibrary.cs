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
    private static bool IsUsed => AppContext.TryGetSwitch(Switch, out var isUsed) && isUsed;

    /// <inheritdoc cref="FillOrder.Apply"/>
    public static void Apply(Span<int> rows, ReadOnlySpan<int> columns, Span<double> values, Span<int> order, Span<int> starts)
    {
        if (!IsUsed)
        {
            FillOrder.Apply(rows, columns, values, order, starts);
            return;
        }

        try
        {
            if (Reorder(ref rows[0], in columns[0], ref values[0], rows.Length, ref order[0], ref starts[0], order.Length) == 0)
            {
                throw new InsufficientMemoryException();
            }
        }
        catch (TypeLoadException fault)
        {
            throw new InputException(Path.Combine(AppContext.BaseDirectory, FileName), null, new(
                "this file is missing or damaged. Large frames need it: copy the program's whole folder.",
                "Diese Datei fehlt oder ist beschädigt. Große Stabwerke brauchen sie: Bitte den ganzen Programmordner kopieren."), fault);
        }
    }

    [DllImport(FileName, EntryPoint = "reorder")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.AssemblyDirectory)]
    private static extern int Reorder(ref int rows, in int columns, ref double values, int count, ref int order, ref int starts, int size);
}

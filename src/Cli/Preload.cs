using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using IfcTimberCheck.Checker;
using IfcTimberCheck.DesignCore.Statics;

namespace IfcTimberCheck.Cli;

/// <summary>
/// Loads the code of the later stages while one core is still reading the model. Otherwise all cores would wait for it on its first use.
/// The native executable has nothing to load.
/// </summary>
internal static class Preload
{
    private const BindingFlags Own = BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.Static
        | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>What every check uses, in the order of use.</summary>
    private static readonly string[] Namespaces =
        [".Recognition", ".LoadPath", ".Assemblies", ".Systems", ".Statics", ".Members", ".Frames", ".Actions", ".Shapes", ".Panels"];

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Only the native executable is trimmed.")]
    public static void Start()
    {
        if (RuntimeFeature.IsDynamicCodeCompiled && Environment.ProcessorCount > 1)
        {
            // On a thread of its own, since the reader wants those of the pool. A fault here would show again on first use.
            _ = Task.Factory.StartNew(Load, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
    }

    [RequiresUnreferencedCode("Goes through all types.")]
    private static void Load()
    {
        Type[] types = [.. typeof(ModelChecker).Assembly.GetTypes(), .. typeof(Frame).Assembly.GetTypes()];
        foreach (var name in Namespaces)
        {
            foreach (var type in Array.FindAll(types, type =>
                !type.ContainsGenericParameters && type.Namespace?.EndsWith(name, StringComparison.Ordinal) == true))
            {
                RuntimeHelpers.RunClassConstructor(type.TypeHandle);
                foreach (var method in Array.FindAll(type.GetMethods(Own), IsWorthIt))
                {
                    RuntimeHelpers.PrepareMethod(method.MethodHandle);
                }
            }
        }
    }

    // Accessors and the members that every record has are many, and small or unused.
    private static bool IsWorthIt(MethodInfo method) =>
        method is { IsAbstract: false, ContainsGenericParameters: false, IsSpecialName: false, Name: not ("Deconstruct" or "PrintMembers") }
        && (!method.IsVirtual || method.MethodImplementationFlags.HasFlag(MethodImplAttributes.AggressiveOptimization));
}

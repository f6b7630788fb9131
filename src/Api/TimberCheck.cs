using System.Runtime.ExceptionServices;
using IfcTimberCheck.Checker;
using IfcTimberCheck.Checker.Basis;

namespace IfcTimberCheck;

/// <summary>The call from a model to its result. The command line makes the same one.</summary>
public static class TimberCheck
{
    /// <summary>
    /// Reads the model, infers its load path and checks its timber. It uses all cores, writes nothing, and may run on several
    /// threads at once. A fault of the model's elements is a finding of the result, not an exception.
    /// </summary>
    /// <param name="model">IFC2X3, IFC4 or IFC4X3, plain or zipped.</param>
    /// <param name="options">Without a basis, typical loads are assumed and the results are provisional.</param>
    /// <param name="cancellation">Heeded between the stages of the check.</param>
    /// <exception cref="InputException">The model, the basis or the forces table cannot be used.</exception>
    /// <exception cref="OperationCanceledException">The check was cancelled.</exception>
    public static ModelResult Run(InputSource model, CheckOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        cancellation.ThrowIfCancellationRequested();
        try
        {
            return Examine(model, options ?? new(), cancellation);
        }
        catch (AggregateException all) when (all.Cause() is InputException fault)
        {
            // Some entries of a basis are read only beside the elements that they match, and so in parallel.
            ExceptionDispatchInfo.Throw(fault);
            throw;
        }
    }

    private static ModelResult Examine(InputSource source, CheckOptions options, CancellationToken cancellation)
    {
        var table = options.Forces?.ReadForces();
        var basis = options.Basis?.ReadBasis() ?? DesignBasis.Default;
        options.Log?.Invoke(Text.Of($"Reading {source.Name}", $"{source.Name} wird gelesen"));
        var model = source.ReadModel();
        options.Log?.Invoke(Text.Of(
            $"Read {model.Elements.Count} elements ({model.SchemaName})", $"{model.Elements.Count} Elemente gelesen ({model.SchemaName})"));
        var result = ModelChecker.Check(model, basis, table, options.KeepsSketches, cancellation);
        options.Log?.Invoke(Text.Of(
            $"Checked {result.Elements.Count} timber elements", $"{result.Elements.Count} Holzbauteile nachgewiesen"));
        return new(source, options, model, result);
    }
}

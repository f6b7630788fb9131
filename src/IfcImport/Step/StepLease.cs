namespace IfcTimberCheck.IfcImport.Step;

/// <summary>
/// Entities that this thread decodes during a lease are filled anew after it, so neither they nor their values may outlive it.
/// That spares most of the memory that reading takes. Leases nest; outside all of them an entity lives as long as any object.
/// </summary>
internal readonly ref struct StepLease
{
    private readonly StepWorkspace workspace = StepWorkspace.OfThread;
    private readonly int mark;

    public StepLease() => mark = workspace.BeginLease();

    public void Dispose() => workspace.EndLease(mark);
}

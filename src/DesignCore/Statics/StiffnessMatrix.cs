namespace IfcTimberCheck.DesignCore.Statics;

/// <summary>A symmetric matrix that is filled, factorised, and then solved with.</summary>
internal abstract class StiffnessMatrix
{
    private const int MostUnknownsInSkyline = 600;

    /// <summary>How many lists of forces cost no more than one.</summary>
    public abstract int SolvedAtOnce { get; }

    public static StiffnessMatrix For(Unknowns unknowns) =>
        unknowns.Count <= MostUnknownsInSkyline ? new SkylineMatrix(unknowns) : new SparseMatrix(unknowns.Count);

    /// <summary>Adds to an entry. Those above the diagonal are implied by symmetry, and ignored.</summary>
    public abstract void Add(int row, int column, double value);

    public abstract double Diagonal(int row);

    /// <summary>False if the matrix is not positive definite.</summary>
    public abstract bool Factorise();

    /// <summary>Turns the forces in the first rows into displacements, in place. They are at most <see cref="SolvedAtOnce"/>.</summary>
    public abstract void Solve(Rows x, int count);
}

namespace Understudy;

/// <summary>What the code under test asked of the database.</summary>
public enum SqlCallKind
{
    /// <summary>A statement, run by ExecuteReader.</summary>
    Query,

    /// <summary>A statement, run by ExecuteScalar.</summary>
    Scalar,

    /// <summary>A statement, run by ExecuteNonQuery.</summary>
    Execute,

    /// <summary>Preparing a statement.</summary>
    Prepare,

    /// <summary>Beginning a transaction.</summary>
    Begin,

    /// <summary>Committing a transaction.</summary>
    Commit,

    /// <summary>Rolling a transaction back, also by disposing it or closing its connection.</summary>
    Rollback,

    /// <summary>Creating a savepoint.</summary>
    Savepoint,

    /// <summary>Rolling back to a savepoint.</summary>
    RollbackToSavepoint,

    /// <summary>Releasing a savepoint.</summary>
    ReleaseSavepoint,

    /// <summary>Opening a connection.</summary>
    Open,

    /// <summary>Closing or disposing an open connection.</summary>
    Close,
}

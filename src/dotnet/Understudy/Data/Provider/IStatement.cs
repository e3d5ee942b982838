using System.Data;

namespace Understudy.Data;

/// <summary>One statement of a command or a batch.</summary>
internal interface IStatement
{
    string CommandText { get; }

    CommandType CommandType { get; }

    MockParameterCollection Parameters { get; }

    void Affected(int rows);
}

namespace Understudy.Doubles.Tests.Scopes;

public interface IMail
{
    void Send(string address);

    Task SendAsync(string address);

    int Count(string address);

    ValueTask<int> CountAsync(string address);
}

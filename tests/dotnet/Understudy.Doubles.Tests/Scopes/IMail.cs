namespace Understudy.Doubles.Tests.Scopes;

public interface IMail
{
    void Send(string address);

    Task SendAsync(string address);

    void Find(string address, out int id);

    int Count(string address);

    ValueTask<int> CountAsync(string address);
}

using System.Net;
using System.Net.Sockets;

namespace Understudy.Release.Tests;

/// <summary>Serves a folder on this machine's loopback address.</summary>
internal sealed class FileServer : IDisposable
{
    private readonly HttpListener _listener = new();

    public FileServer(string folder)
    {
        using (var probe = new TcpListener(IPAddress.Loopback, 0))
        {
            probe.Start();
            Address = $"http://{probe.LocalEndpoint}";
        }

        _listener.Prefixes.Add(Address + "/");
        _listener.Start();
        _ = ServeAsync(folder);
    }

    public string Address { get; }

    public void Dispose() => _listener.Close();

    private async Task ServeAsync(string folder)
    {
        while (_listener.IsListening)
        {
            var call = await _listener.GetContextAsync().ConfigureAwait(false);
            var file = Path.Join(folder, call.Request.Url!.AbsolutePath);

            call.Response.StatusCode = File.Exists(file) ? 200 : 404;
            call.Response.Close(File.Exists(file) ? File.ReadAllBytes(file) : [], willBlock: true);
        }
    }
}

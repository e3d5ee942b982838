using System.Runtime.InteropServices;
using System.Text;

namespace Understudy.Cli.Commands;

/// <summary>The name that the program was started by. The runtime reports only where a symbolic link leads.</summary>
internal static class ExecutableName
{
    private const string LinuxCommandLine = "/proc/self/cmdline";

    public static string Find()
    {
        var path = OperatingSystem.IsLinux() && File.Exists(LinuxCommandLine)
            ? Encoding.UTF8.GetString(File.ReadAllBytes(LinuxCommandLine)).Split('\0')[0]
            : OperatingSystem.IsMacOS() || OperatingSystem.IsFreeBSD() ? Marshal.PtrToStringUTF8(GetProgramName())
            : Environment.GetCommandLineArgs()[0];

        return Path.GetFileName(path) ?? "";
    }

    [DllImport("libc", EntryPoint = "getprogname")]
    private static extern nint GetProgramName();
}

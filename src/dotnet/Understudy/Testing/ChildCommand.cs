using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Understudy;

/// <summary>The <c>dotnet exec</c> command that reaches a Main.</summary>
/// <param name="Name">What messages call the program.</param>
/// <param name="Program">The assembly that the host starts.</param>
/// <param name="Redirect">For <see cref="StartupHook"/>: the method to run instead of the entry point.</param>
internal sealed record ChildCommand(string Name, string Program, string? Redirect)
{
    private static readonly Type[] MainResults = [typeof(void), typeof(int), typeof(Task), typeof(Task<int>)];

    [RequiresAssemblyFiles]
    public static ChildCommand For(Assembly program)
    {
        ArgumentNullException.ThrowIfNull(program);

        var name = program.GetName().Name ?? "The program";
        return program.EntryPoint is null
            ? throw new UnderstudyException($"{name} is a library, and has no Main. Pass a static method to run.")
            : new(name, program.Location, null);
    }

    [RequiresAssemblyFiles]
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "A closure's fields are never trimmed.")]
    public static ChildCommand For(Delegate main)
    {
        ArgumentNullException.ThrowIfNull(main);

        var method = main.Method;
        var name = method.Name.StartsWith('<') ? "The lambda" : $"{method.DeclaringType?.Name}.{method.Name}";

        if (method.DeclaringType is not { IsGenericType: false } owner || method.IsGenericMethod
            || (main.Target is not null && (!owner.Name.StartsWith('<') || MemberFinder.Fields(owner).Any())))
        {
            throw new UnderstudyException(
                $"{name} needs state or type arguments that a child process does not have. "
                + "Use a static method or a static lambda, and pass values as arguments.");
        }

        if (!MainResults.Contains(method.ReturnType)
            || (method.ReturnType == typeof(void) && method.IsDefined(typeof(AsyncStateMachineAttribute)))
            || method.GetParameters() is not ([] or [{ ParameterType.FullName: "System.String[]" }]))
        {
            throw new UnderstudyException(
                $"{name} cannot be a Main. It must take string[] or nothing, and return void, int, Task or Task<int>.");
        }

        return new(name, TestProgram(), $"{method.MetadataToken}|{owner.Assembly.Location}");
    }

    public ProcessStartInfo StartInfo(string[] arguments)
    {
        // A program's own settings are copied next to it by a project reference. The test project's will do too.
        var settings = File.Exists(Path.ChangeExtension(Program, ".runtimeconfig.json")) ? Program : TestProgram();
        var dependencies = Path.ChangeExtension(settings, ".deps.json");

        var start = new ProcessStartInfo(Host(), [
            "exec",
            "--runtimeconfig",
            Path.ChangeExtension(settings, ".runtimeconfig.json"),
            .. File.Exists(dependencies) ? ["--depsfile", dependencies] : Array.Empty<string>(),
            Program,
            .. arguments]);

        if (Redirect is not null)
        {
            start.Environment[StartupHook.Method] = Redirect;
            start.Environment[StartupHook.Hooks] = typeof(ChildCommand).Assembly.GetName().Name;
        }

        return start;
    }

    /// <summary>The test project's assembly. Under some runners it is not the entry assembly.</summary>
    private static string TestProgram()
    {
        var dependencies = (AppContext.GetData("APP_CONTEXT_DEPS_FILES") as string ?? "").Split(';')[0];
        var program = dependencies.Replace(".deps.json", ".dll", StringComparison.Ordinal);

        return File.Exists(program) ? program : throw Unavailable();
    }

    private static string Host()
    {
        var name = OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet";
        var beside = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", name));

        return File.Exists(beside) ? beside : throw Unavailable();
    }

    private static UnderstudyException Unavailable() =>
        new("ChildProcess needs tests that run on an installed .NET runtime, not self-contained or native ones.");
}

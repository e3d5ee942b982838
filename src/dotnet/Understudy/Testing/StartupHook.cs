using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;

/// <summary>
/// The child's side of <see cref="Understudy.ChildProcess"/>: runs a chosen method in place of the entry point.
/// The runtime looks for a type of this name, in no namespace.
/// </summary>
internal static class StartupHook
{
    public const string Hooks = "DOTNET_STARTUP_HOOKS";
    public const string Method = "UNDERSTUDY_CHILD_MAIN";

    [RequiresUnreferencedCode("Only the dotnet host calls this, on assemblies that are not trimmed.")]
    public static void Initialize()
    {
        if (Environment.GetEnvironmentVariable(Method)?.Split('|', 2) is not [var token, var assembly])
        {
            return;
        }

        // Processes that the program starts in turn must run their own Main.
        Environment.SetEnvironmentVariable(Method, null);
        Environment.SetEnvironmentVariable(Hooks, null);

        var main = AssemblyLoadContext.Default.LoadFromAssemblyPath(assembly).ManifestModule
            .ResolveMethod(int.Parse(token, CultureInfo.InvariantCulture))!;
        var target = main.IsStatic ? null : RuntimeHelpers.GetUninitializedObject(main.DeclaringType!);
        object[] arguments = main.GetParameters().Length == 0 ? [] : [Environment.GetCommandLineArgs()[1..]];

        var result = main.Invoke(target, BindingFlags.DoNotWrapExceptions, null, arguments, null);
        (result as Task)?.GetAwaiter().GetResult();

        Environment.Exit(result as int? ?? (result as Task<int>)?.Result ?? Environment.ExitCode);
    }
}

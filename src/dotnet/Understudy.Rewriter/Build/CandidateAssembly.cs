using Mono.Cecil;
using Mono.Cecil.Cil;
using Understudy.Rewriter.Calls;
using Understudy.Rewriter.Stubs;

namespace Understudy.Rewriter.Build;

/// <summary>An assembly that may be rewritten. Its own file is only read.</summary>
/// <param name="source">The file that the build would copy to the output folder.</param>
/// <param name="output">Where the rewritten one goes, which is copied in its place.</param>
internal sealed class CandidateAssembly(string source, string output)
{
    private static readonly Guid Version = typeof(CandidateAssembly).Module.ModuleVersionId;

    public string Source => source;

    public string Output => output;

    public string Name { get; } = Path.GetFileNameWithoutExtension(source);

    public static string SymbolsOf(string assembly) => Path.ChangeExtension(assembly, ".pdb");

    /// <summary>The slots of the patches that its own code makes.</summary>
    public IReadOnlyList<string> ReadSlots() => WorkFolder.Remember(
        output + ".slots",
        () => $"{Version} {WorkFolder.Fingerprint(source)}",
        () =>
        {
            using var module = ModuleDefinition.ReadModule(source);
            return [.. Slots.ListedIn(module)];
        });

    /// <summary>Returns the slots that it calls. If there are none, there is no output either.</summary>
    /// <param name="slots">What to redirect.</param>
    /// <param name="host">The name of the class to add.</param>
    /// <param name="references">The project's references.</param>
    /// <param name="isNeeded">Whether to write it even if it calls no slot.</param>
    public IReadOnlyList<string> Rewrite(Slots slots, string host, ReferenceResolver references, bool isNeeded) =>
        WorkFolder.Remember(
            output + ".calls",
            () => $"{Version} {host} {isNeeded} "
                + WorkFolder.Fingerprint(source, SymbolsOf(source), output, SymbolsOf(output)),
            () =>
            {
                WorkFolder.Delete(output);
                WorkFolder.Delete(SymbolsOf(output));

                using var module = references.Load(source);

                return isNeeded
                    || slots.MayBeCalledBy(module) ? Rewrite(module, slots, new(module, host), isNeeded) : [];
            });

    /// <summary>Does the same work in memory, and keeps nothing.</summary>
    public void Rehearse(Slots slots, ReferenceResolver references)
    {
        using var module = references.Load(source);
        if (File.Exists(SymbolsOf(source)))
        {
            module.ReadSymbols(
                new PortablePdbReaderProvider().GetSymbolReader(module, references.InMemory(SymbolsOf(source))));
        }

        var host = new StubHost(module, "Rehearsal");
        _ = slots.MayBeCalledBy(module);
        new CallRedirector(module, slots, host).RedirectAll();
        host.AddToModule();
        _ = Serialize(module);
    }

    private List<string> Rewrite(ModuleDefinition module, Slots slots, StubHost host, bool isNeeded)
    {
        if (new DefaultSymbolReaderProvider(throwIfNoSymbol: false).GetSymbolReader(module, source) is { } symbols)
        {
            module.ReadSymbols(symbols, throwIfSymbolsAreNotMaching: false);
        }

        new CallRedirector(module, slots, host).RedirectAll();
        if (isNeeded || host.Called.Count > 0)
        {
            host.AddToModule();
            DropNativeCode(module);
            Write(module);
        }

        return [.. host.Called.OrderBy(static slot => slot, StringComparer.Ordinal)];
    }

    // A ReadyToRun image has all its IL too. Its machine type is mixed with its system's, and means nothing without it.
    private static void DropNativeCode(ModuleDefinition module)
    {
        if (module.Attributes.HasFlag(ModuleAttributes.ILLibrary))
        {
            module.Attributes = (module.Attributes | ModuleAttributes.ILOnly) & ~ModuleAttributes.ILLibrary;
            module.Architecture = TargetArchitecture.I386;
        }
    }

    /// <summary>The public key stays, and so does the assembly's identity. .NET checks no signature.</summary>
    private void Write(ModuleDefinition module)
    {
        if (module.SymbolReader is not (null or PortablePdbReader or EmbeddedPortablePdbReader))
        {
            // The writer of Windows symbols needs the files' names. Nothing links to them, since they were deleted.
            Directory.CreateDirectory(Path.GetDirectoryName(output));
            module.Write(output, new() { DeterministicMvid = true, WriteSymbols = true });
            return;
        }

        var (image, symbols) = Serialize(module);
        WorkFolder.Write(output, image);
        if (symbols is not null)
        {
            WorkFolder.Write(SymbolsOf(output), symbols);
        }
    }

    private static (byte[] Image, byte[]? Symbols) Serialize(ModuleDefinition module)
    {
        using var image = new MemoryStream();
        using var symbols = module.SymbolReader is PortablePdbReader ? new MemoryStream() : null;

        module.Write(image, new()
        {
            DeterministicMvid = true,
            SymbolStream = symbols,
            SymbolWriterProvider = module.HasSymbols ? new SymbolsInMemory() : null,
        });

        return (image.ToArray(), symbols?.ToArray());
    }

    /// <summary>
    /// Portable symbols: in a stream if there is one, and otherwise embedded, for which Cecil wants a name.
    /// </summary>
    private sealed class SymbolsInMemory : ISymbolWriterProvider
    {
        public ISymbolWriter GetSymbolWriter(ModuleDefinition module, string fileName) =>
            new EmbeddedPortablePdbWriterProvider().GetSymbolWriter(module, module.Name);

        public ISymbolWriter GetSymbolWriter(ModuleDefinition module, Stream symbolStream) =>
            new PortablePdbWriterProvider().GetSymbolWriter(module, symbolStream);
    }
}

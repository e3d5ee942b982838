using Understudy.Cli.StandIns.Flags;

namespace Understudy.Cli.StandIns;

/// <summary>Declares mockgen's flags.</summary>
internal sealed class MockgenFlags
{
    public MockgenFlags(FlagSet flags)
    {
        Source = flags.Text("source", "Source mode: mock the interfaces of this file.");
        Destination = flags.Text("destination", "The output file. Default: standard output.");
        Package = flags.Text("package", "The output's package. Default: mock_ and the source's name.");
        SelfPackage = flags.Text("self_package", "The output's import path, when its folder does not tell.");
        MockNames = flags.Text("mock_names", "Names for the mocks, as Interface=Name,...");
        Typed = flags.Switch("typed", "Make Return, Do and DoAndReturn type-safe.");
        Excluded = flags.Text("exclude_interfaces", "Source mode: interfaces to leave out, joined by commas.");
        Imports = flags.Text("imports", "Names for imports, as name=path,...");
        AuxFiles = flags.Text("aux_files", "Source mode: files to read whatever the build says, as pkg=file,...");
        BuildFlags = flags.Text("build_flags", "Flags of the go command, such as -tags.");
        Constraint = flags.Text("build_constraint", "A //go:build expression for the output.");
        Copyright = flags.Text("copyright_file", "A licence to put at the top.");
        PackageComment = flags.Switch("write_package_comment", "Write a package comment. Default: true.");
        SourceComment = flags.Switch("write_source_comment", "Name the source in the header. Default: true.");
        CommandComment = flags.Switch("write_command_comment", "Repeat the command in the header. Default: true.");
        GenerateDirective = flags.Switch("write_generate_directive", "Repeat the command as a //go:generate line.");
        Obsolete = [flags.Switch("prog_only", "Obsolete."), flags.Text("exec_only", "Obsolete.")];

        flags.Refuse("archive", takesValue: true, "give the import path alone, and the source is read");
        flags.Refuse("model_gob", takesValue: true, "give -source or an import path");
        flags.Refuse("debug_parser", takesValue: false, "leave out -destination to see the result");
    }

    public Flag Source { get; }

    public Flag Destination { get; }

    public Flag Package { get; }

    public Flag SelfPackage { get; }

    public Flag MockNames { get; }

    public Flag Typed { get; }

    public Flag Excluded { get; }

    public Flag Imports { get; }

    public Flag AuxFiles { get; }

    public Flag BuildFlags { get; }

    public Flag Constraint { get; }

    public Flag Copyright { get; }

    public Flag PackageComment { get; }

    public Flag SourceComment { get; }

    public Flag CommandComment { get; }

    public Flag GenerateDirective { get; }

    public Flag[] Obsolete { get; }
}

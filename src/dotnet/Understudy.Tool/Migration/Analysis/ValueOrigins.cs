namespace Understudy.Tool.Migration.Analysis;

/// <summary>
/// Traces a value of an ordinary type, such as a substitute, back to the places that may have made it. Where the
/// trail is lost, it takes every mock of the type that is within reach.
/// </summary>
internal sealed class ValueOrigins(Survey survey)
{
    private List<UseSite> Creations => field ??= survey.Sites.FindAll(static site => site.Creates is not null);

    /// <summary>The creations of the mocks that a value may be, or be a member of.</summary>
    public List<UseSite> Of(ExpressionSyntax value) =>
        [.. Trace(value, new(SymbolEqualityComparer.Default)).Distinct()];

    /// <summary>Joins a site to the mock that it sets up or checks.</summary>
    public void Join(UseSite site, ExpressionSyntax mock)
    {
        var origins = Of(mock);
        if (origins.Count == 0 && site.TypeOf(mock) is { } type)
        {
            origins = Creations.FindAll(creation => Fits(creation, type));
        }

        origins.ForEach(origin => site.Join(origin.Node));
        if (origins.Count == 0 || ComesFromHelper(mock))
        {
            throw new UnportableException(
                $"this project may not be what creates the mock {mock}", "create it with IName.Mock()");
        }
    }

    /// <summary>Joins a site to every mock that some code names.</summary>
    public void JoinOperands(UseSite site, SyntaxNode? code)
    {
        foreach (var operand in code?.DescendantNodes().OfType<SimpleNameSyntax>() ?? [])
        {
            Of(operand.Whole()).ForEach(origin => site.Join(origin.Node));
        }
    }

    /// <summary>
    /// Joins a site to all that its member uses, and all that the member's callers do if it is a helper.
    /// </summary>
    public void JoinNearby(UseSite site)
    {
        var member = site.Node.Member();
        var callers = !member.IsTest() && site.Model.GetDeclaredSymbol(member) is { } helper
            ? survey.References(helper).Select(SyntaxQuestions.Member)
            : [];

        foreach (var user in callers.Append(member))
        {
            JoinOperands(site, user);
            survey.SitesBeside(user).ToList().ForEach(beside => site.Join(beside.Node));
        }
    }

    private static IEnumerable<ExpressionSyntax> Results(SyntaxNode declaration) => declaration
        .DescendantNodes(static node => node is not AnonymousFunctionExpressionSyntax)
        .Select(node => node switch
        {
            ReturnStatementSyntax result => result.Expression,
            ArrowExpressionClauseSyntax result => result.Expression,
            EqualsValueClauseSyntax initial when initial.Parent == declaration => initial.Value,
            _ => null,
        })
        .OfType<ExpressionSyntax>();

    private bool ComesFromHelper(ExpressionSyntax mock) =>
        survey.Subject.Compilation.SourceModule.ReferencedAssemblySymbols
            .Any(static assembly => OldLibrary.All.Any(library => library.IsUsedBy(assembly)))
        && !Trace(mock, new(SymbolEqualityComparer.Default), guess: false).Any();

    private IEnumerable<UseSite> Trace(ExpressionSyntax value, HashSet<ISymbol> seen, bool guess = true)
    {
        value = value.Bare();
        if (survey.SiteAt(value) is { Creates: not null } creation)
        {
            return [creation];
        }

        if (survey.SiteAt(value) is { Idiom: "Mock.Object" } read)
        {
            return read.Group.Sites.FindAll(static site => site.Creates is not null);
        }

        var model = survey.ModelOf(value);
        var symbol = model.GetSymbolInfo(value).Symbol;
        if (symbol is ITypeSymbol or INamespaceSymbol || (symbol?.IsInSource() == true && !seen.Add(symbol)))
        {
            return [];
        }

        var (sources, isComplete) = value switch
        {
            LiteralExpressionSyntax or BaseObjectCreationExpressionSyntax or DefaultExpressionSyntax => ([], true),
            CastExpressionSyntax cast => ([cast.Expression], true),
            AwaitExpressionSyntax awaited => ([awaited.Expression], false),
            AssignmentExpressionSyntax assignment => ([assignment.Right], true),
            BinaryExpressionSyntax either => ([either.Left, either.Right], true),
            ConditionalExpressionSyntax choice => ([choice.WhenTrue, choice.WhenFalse], true),
            _ => SourcesOf(symbol, value),
        };

        var found = sources.SelectMany(source => Trace(source, seen, guess)).ToList();

        return isComplete || !guess ? found : found.Concat(Nearby(value, model));
    }

    private (List<ExpressionSyntax> Sources, bool IsComplete) SourcesOf(ISymbol? symbol, ExpressionSyntax value)
    {
        List<ExpressionSyntax> sources = value.Receiver() is { } receiver ? [receiver] : [];
        if (value is InvocationExpressionSyntax call
            && symbol is IMethodSymbol { MethodKind: MethodKind.DelegateInvoke })
        {
            sources = [call.Expression];
        }

        if (symbol?.Definition() is not { IsAbstract: false, DeclaringSyntaxReferences: [var reference, ..] } declared)
        {
            return (sources, OldLibrary.Of(symbol) is not null);
        }

        var declaration = reference.GetSyntax();
        var own = Results(declaration).Concat(survey.References(declared).Select(static name => name.Whole())
            .Select(static name => name.Parent is AssignmentExpressionSyntax set && set.Left == name ? set.Right : null)
            .OfType<ExpressionSyntax>()).ToList();

        if (declared is IParameterSymbol parameter)
        {
            own.AddRange(ArgumentsFor(parameter, declaration));
        }

        return declared.IsVirtual || declared.IsOverride || own.Count == 0 ? ([.. sources, .. own], false) : (own, true);
    }

    private IEnumerable<ExpressionSyntax> ArgumentsFor(IParameterSymbol parameter, SyntaxNode declaration)
    {
        // In sub.When(x => ...), x is the substitute.
        if (declaration.FirstAncestorOrSelf<LambdaExpressionSyntax>() is { } lambda)
        {
            return survey.SiteAt(lambda.Parent?.Parent?.Parent)?.Expression.Receiver() is { } mock ? [mock] : [];
        }

        return survey.References(parameter.ContainingSymbol).Select(static name => name.Whole())
            .OfType<InvocationExpressionSyntax>()
            .SelectMany(call => call.ArgumentList.Arguments
                .Where(argument => parameter.Is(argument.Parameter(survey.ModelOf(call))?.OriginalDefinition))
                .Select(static argument => argument.Expression)
                .DefaultIfEmpty(parameter.Ordinal == 0 ? call.Receiver() : null))
            .OfType<ExpressionSyntax>();
    }

    /// <summary>
    /// The mocks of the value's type that its own member makes, or the fields and helpers of its class.
    /// </summary>
    private IEnumerable<UseSite> Nearby(ExpressionSyntax value, SemanticModel model)
    {
        if (model.GetTypeInfo(value).Type is not { IsValueType: false, SpecialType: not SpecialType.System_Object } type)
        {
            return [];
        }

        var owners = model.GetEnclosingSymbol(value.SpanStart)?.ContainingType?.WithBases() ?? [];
        var shared = owners.SelectMany(static owner => owner.DeclaringSyntaxReferences)
            .SelectMany(static part => part.GetSyntax().ChildNodes().OfType<MemberDeclarationSyntax>())
            .Where(static member => !member.IsTest());

        return shared.Append(value.Member()).SelectMany(survey.SitesBeside).Where(site => Fits(site, type));
    }

    private bool Fits(UseSite creation, ITypeSymbol type) =>
        creation.Creates is { } first
        && creation.AlsoCreates.Prepend(first).Any(made => survey.Subject.Compilation.HasImplicitConversion(made, type));
}

using Mono.Cecil;

namespace Understudy.Rewriter.Stubs;

/// <summary>Builds the references that Cecil has no single member for.</summary>
internal static class CecilReferences
{
    public static bool IsRefStruct(this TypeDefinition type) => type.IsValueType && type.CustomAttributes.Any(
        static attribute => attribute.AttributeType.FullName == "System.Runtime.CompilerServices.IsByRefLikeAttribute");

    public static TypeReference WithoutModifiers(this TypeReference type) =>
        type is IModifierType modified ? modified.ElementType.WithoutModifiers() : type;

    /// <summary>The type with these type arguments; without any, the type itself.</summary>
    public static TypeReference Of(this TypeReference type, params IEnumerable<TypeReference> arguments)
    {
        var generic = new GenericInstanceType(type);
        foreach (var argument in arguments)
        {
            generic.GenericArguments.Add(argument);
        }

        return generic.HasGenericArguments ? generic : type;
    }

    /// <summary>The method as a member of one instantiation of its type.</summary>
    public static MethodReference On(this MethodReference method, TypeReference owner)
    {
        if (!owner.IsGenericInstance)
        {
            return method;
        }

        var reference =
            Method(owner, method.Name, method.ReturnType, method.Parameters.Select(static p => p.ParameterType));
        (reference.HasThis, reference.CallingConvention) = (method.HasThis, method.CallingConvention);
        foreach (var _ in method.GenericParameters)
        {
            reference.GenericParameters.Add(new(reference));
        }

        return reference;
    }

    /// <summary>An instance method.</summary>
    public static MethodReference Method(
        TypeReference owner, string name, TypeReference result, params IEnumerable<TypeReference> parameters)
    {
        var method = new MethodReference(name, result, owner) { HasThis = true };
        foreach (var parameter in parameters)
        {
            method.Parameters.Add(new(parameter));
        }

        return method;
    }

    /// <summary>The type as a module can refer to it, with each type parameter replaced.</summary>
    public static TypeReference Translate(
        this TypeReference type, ModuleDefinition module, Func<GenericParameter, TypeReference> replace)
    {
        TypeReference Part(TypeReference part) => part.Translate(module, replace);

        switch (type)
        {
            case GenericParameter parameter:
                return replace(parameter);
            case GenericInstanceType generic:
                return Part(generic.ElementType).Of(generic.GenericArguments.Select(Part));
            case ByReferenceType reference:
                return new ByReferenceType(Part(reference.ElementType));
            case PointerType pointer:
                return new PointerType(Part(pointer.ElementType));
            case RequiredModifierType required:
                return new RequiredModifierType(Part(required.ModifierType), Part(required.ElementType));
            case OptionalModifierType optional:
                return new OptionalModifierType(Part(optional.ModifierType), Part(optional.ElementType));
            case ArrayType array:
                var copy = new ArrayType(Part(array.ElementType));
                if (!array.IsVector)
                {
                    copy.Dimensions.Clear();
                    array.Dimensions.ToList().ForEach(copy.Dimensions.Add);
                }

                return copy;
            case FunctionPointerType function:
                var translated = new FunctionPointerType
                {
                    CallingConvention = function.CallingConvention,
                    HasThis = function.HasThis,
                    ReturnType = Part(function.ReturnType),
                };
                function.Parameters.ToList().ForEach(each => translated.Parameters.Add(new(Part(each.ParameterType))));

                return translated;
            default:
                return module.ImportReference(type);
        }
    }
}

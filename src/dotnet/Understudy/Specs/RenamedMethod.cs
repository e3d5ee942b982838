using System.Globalization;
using System.Reflection;

namespace Understudy;

/// <summary>Shows the one test method of a spec under a test's path, for runners that filter by method name.</summary>
internal sealed class RenamedMethod(MethodInfo method, string name) : MethodInfo
{
    public override string Name => name;

    public override Type? DeclaringType => method.DeclaringType;

    public override Type? ReflectedType => method.ReflectedType;

    public override Type ReturnType => method.ReturnType;

    public override ParameterInfo ReturnParameter => method.ReturnParameter;

    public override Module Module => method.Module;

    public override int MetadataToken => method.MetadataToken;

    public override MethodAttributes Attributes => method.Attributes;

    public override RuntimeMethodHandle MethodHandle => method.MethodHandle;

    public override ICustomAttributeProvider ReturnTypeCustomAttributes => method.ReturnTypeCustomAttributes;

    public override MethodInfo GetBaseDefinition() => this;

    public override Type[] GetGenericArguments() => [];

    public override ParameterInfo[] GetParameters() => method.GetParameters();

    public override MethodImplAttributes GetMethodImplementationFlags() => method.GetMethodImplementationFlags();

    public override IList<CustomAttributeData> GetCustomAttributesData() => method.GetCustomAttributesData();

    public override object[] GetCustomAttributes(bool inherit) => method.GetCustomAttributes(inherit);

    public override object[] GetCustomAttributes(Type attributeType, bool inherit) =>
        method.GetCustomAttributes(attributeType, inherit);

    public override bool IsDefined(Type attributeType, bool inherit) => method.IsDefined(attributeType, inherit);

    public override object? Invoke(
        object? obj,
        BindingFlags invokeAttr,
        Binder? binder,
        object?[]? parameters,
        CultureInfo? culture) =>
        method.Invoke(obj, invokeAttr, binder, parameters, culture);
}

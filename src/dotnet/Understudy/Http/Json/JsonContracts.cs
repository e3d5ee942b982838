using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Understudy.Http;

/// <summary>
/// How a test's objects become JSON. System.Text.Json leaves out what it does not understand without a word, and a
/// pattern would then check less than it shows. So these options write it, or refuse the object.
/// </summary>
internal static class JsonContracts
{
    // Options are slow until they have met each type, so they are kept.
    private static readonly ConditionalWeakTable<JsonSerializerOptions, JsonSerializerOptions> Readers = [];
    private static readonly ConditionalWeakTable<JsonSerializerOptions, JsonSerializerOptions> Writers = [];

    public static string Serialize<T>(T value, JsonTypeInfo<T> type)
    {
        ArgumentNullException.ThrowIfNull(type);

        var json = JsonSerializer.Serialize(value, type);
        return json == "{}" && Loss(type, value!) is { } loss ? throw new ArgumentException(loss, nameof(value)) : json;
    }

    [RequiresUnreferencedCode(JsonBodies.NeedsReflection)]
    [RequiresDynamicCode(JsonBodies.NeedsReflection)]
    public static JsonSerializerOptions ForReading(JsonSerializerOptions? options) =>
        Readers.GetValue(options ?? JsonSerializerOptions.Web, static given =>
            new(given) { Converters = { new JsonNetConverter() } });

    [RequiresUnreferencedCode(JsonBodies.NeedsReflection)]
    [RequiresDynamicCode(JsonBodies.NeedsReflection)]
    public static JsonSerializerOptions ForReply(JsonSerializerOptions? options) =>
        options?.TypeInfoResolver is JsonSerializerContext
            ? options
            : Writers.GetValue(options ?? JsonSerializerOptions.Web, static given => Guarded(given, Loss));

    /// <summary>New options, which the caller may still change.</summary>
    [RequiresUnreferencedCode(JsonBodies.NeedsReflection)]
    [RequiresDynamicCode(JsonBodies.NeedsReflection)]
    public static JsonSerializerOptions ForPattern(JsonSerializerOptions? options) =>
        Guarded(
            options ?? JsonSerializerOptions.Web,
            static (type, value) => Loss(type, value) ?? IgnoredLoss(type) ?? DerivedLoss(type, value));

    [RequiresUnreferencedCode(JsonBodies.NeedsReflection)]
    [RequiresDynamicCode(JsonBodies.NeedsReflection)]
    private static JsonSerializerOptions Guarded(JsonSerializerOptions given, Func<JsonTypeInfo, object, string?> loss)
    {
        return new(ForReading(given))
        {
            IncludeFields = true,
            TypeInfoResolver = (given.TypeInfoResolver ?? new DefaultJsonTypeInfoResolver()).WithAddedModifier(Guard),
        };

        void Guard(JsonTypeInfo type)
        {
            if (type.Kind != JsonTypeInfoKind.Object)
            {
                return;
            }

            var own = type.OnSerializing;
            type.OnSerializing = value =>
            {
                own?.Invoke(value);

                // Options that ask for fields know that a tuple's are Item1 and Item2.
                var isMeant = Placeholder.Is(value) || (value is ITuple && given.IncludeFields);
                if (!isMeant && loss(type, value) is { } reason)
                {
                    throw new ArgumentException(reason);
                }
            };
        }
    }

    private static string? Loss(JsonTypeInfo type, object value) => value switch
    {
        ITuple and ValueType =>
            "A tuple has no names at run time, so it cannot become JSON. Write an object, such as new { id = 1 }.",
        Task => "A task cannot become JSON. Await it first.",
        System.Numerics.BigInteger => "A BigInteger would be written without its digits. Write JSON text.",
        _ when type is { Kind: JsonTypeInfoKind.Object, Properties.Count: 0 } && MemberFinder.Fields(type.Type).Any() =>
            $"{TypeNames.Of(type.Type)} would become {{}}: it has no member that is serialized. "
            + "Write an anonymous object or JSON text, or pass options with a converter for it.",
        _ => null,
    };

    // An ignored property stays in the contract, without its getter.
    private static string? IgnoredLoss(JsonTypeInfo type) =>
        type.Properties.Count > 0 && type.Properties.All(static property => property.Get is null)
            ? $"{TypeNames.Of(type.Type)} would become {{}}: all its members are ignored. "
                + "Write an anonymous object or JSON text."
            : null;

    [RequiresUnreferencedCode(JsonBodies.NeedsReflection)]
    private static string? DerivedLoss(JsonTypeInfo type, object value)
    {
        if (value.GetType() == type.Type || type.PolymorphismOptions is not null)
        {
            return null;
        }

        var lost = Names(value.GetType()).Except(type.Type.GetInterfaces().Append(type.Type).SelectMany(Names)).ToList();
        return lost.Count == 0
            ? null
            : $"The JSON would lack {string.Join(", ", lost)}: the {TypeNames.Of(value.GetType())} is held as "
                + $"{TypeNames.Of(type.Type)}. Hold it as object, name it in [JsonDerivedType], or write JSON text.";

        static IEnumerable<string> Names(Type type) => type.GetMembers(BindingFlags.Public | BindingFlags.Instance)
            .Where(static member => member is PropertyInfo or FieldInfo && !member.IsDefined(typeof(JsonIgnoreAttribute)))
            .Select(static member => member.Name);
    }
}

using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Understudy.Http;

/// <summary>
/// Lets Json.NET read and write its own tokens, which System.Text.Json takes for nested empty lists. The package does
/// not depend on Json.NET, so it is called by reflection.
/// </summary>
[RequiresUnreferencedCode(JsonBodies.NeedsReflection)]
[RequiresDynamicCode(JsonBodies.NeedsReflection)]
internal sealed class JsonNetConverter : JsonConverterFactory
{
    public override bool CanConvert(Type typeToConvert) => TokenType(typeToConvert) is not null;

    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options)
    {
        var library = TokenType(typeToConvert)!.Assembly.GetType("Newtonsoft.Json.JsonConvert", throwOnError: true)!;

        return (JsonConverter?)Activator.CreateInstance(
            typeof(Converter<>).MakeGenericType(typeToConvert),
            library.GetMethod("SerializeObject", [typeof(object)])!.CreateDelegate<Func<object?, string>>(),
            library.GetMethod("DeserializeObject", [typeof(string), typeof(Type)])!
                .CreateDelegate<Func<string, Type, object?>>());
    }

    private static Type? TokenType(Type? type) =>
        type is null or { FullName: "Newtonsoft.Json.Linq.JToken" } ? type : TokenType(type.BaseType);

    private sealed class Converter<T>(Func<object?, string> write, Func<string, Type, object?> read) : JsonConverter<T>
    {
        public override T? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            (T?)read(JsonElement.ParseValue(ref reader).GetRawText(), typeToConvert);

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WriteRawValue(write(value));
    }
}

using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Understudy.Cli.Verbs;

namespace Understudy.Cli.Generate;

/// <summary>Describes understudy.yaml for editors, from the same settings that the reader goes by.</summary>
internal static class ConfigSchema
{
    public static string Create()
    {
        var properties = new JsonObject
        {
            [UnderstudyConfig.VersionKey] = new JsonObject
            {
                ["description"] = "The format of this file.",
                ["const"] = UnderstudyConfig.Format,
            },
        };

        properties[GenerateSettings.Section] = new JsonObject
        {
            ["description"] = "Defaults for the flags of `understudy generate`.",
            ["type"] = new JsonArray("object", "null"),
            ["additionalProperties"] = false,
            ["properties"] = Describe(GenerateSettings.Keys),
        };

        foreach (var verb in Verb.All)
        {
            properties[verb.Name] = new JsonObject
            {
                ["description"] = verb.Summary,
                ["type"] = new JsonArray("array", "null"),
                ["items"] = Entry(verb),
            };
        }

        var schema = Closed(properties, UnderstudyConfig.VersionKey);
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", UnderstudyConfig.FileName);
        schema["patternProperties"] = new JsonObject { [$"^{UnderstudyConfig.ExtensionPrefix}"] = true };

        var format = new JsonSerializerOptions
        {
            WriteIndented = true,
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        return $"{schema.ToJsonString(format)}\n";
    }

    private static JsonObject Closed(JsonObject properties, string required) => new()
    {
        ["type"] = "object",
        ["required"] = new JsonArray(required),
        ["additionalProperties"] = false,
        ["properties"] = properties,
    };

    private static JsonObject Entry(Verb verb)
    {
        var source = new Setting(
            UnderstudyConfig.SourceKey,
            "A directory, a .go file, an import path or a pattern such as ./... Default: .",
            "SOURCE")
        {
            IsList = true,
        };

        return Closed(Describe(verb.AllSettings.Prepend(source)), Verb.Output.Name);
    }

    private static JsonObject Describe(IEnumerable<Setting> settings) =>
        new(settings.Select(setting => KeyValuePair.Create<string, JsonNode?>(setting.Name, Describe(setting))));

    private static JsonObject Describe(Setting setting)
    {
        var schema = new JsonObject { ["description"] = setting.Summary };

        if (setting.Choices.Length > 0)
        {
            schema["enum"] = new JsonArray([.. setting.Choices.Select(choice => JsonValue.Create(choice))]);
        }
        else if (setting.IsList)
        {
            schema["type"] = new JsonArray("string", "array");
            schema["items"] = new JsonObject { ["type"] = "string" };
        }
        else
        {
            schema["type"] = setting.IsSwitch ? "boolean" : setting.IsMapping ? "object" : "string";
        }

        return schema;
    }
}

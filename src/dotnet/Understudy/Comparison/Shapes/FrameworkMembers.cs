using System.Data.Common;
using System.Net;
using System.Security.Claims;

namespace Understudy;

/// <summary>
/// Framework classes whose fields also hold history or point back at an owner, and what counts instead. They are told
/// by name, so that their libraries are loaded only by those who use them.
/// </summary>
internal static class FrameworkMembers
{
    private static readonly string[] Incidental = ["IsReadOnly", "Handle"];

    /// <summary>What stands for the fields and properties that a class declares, or null if they count.</summary>
    public static Member[]? InPlaceOf(Type level) => level.FullName switch
    {
        "System.Exception" => OfException(),
        "System.Net.Cookie" => OfCookie(),
        "System.Net.Http.HttpContent" => OfContent(),
        "System.Net.Http.HttpRequestMessage" => OfRequest(),
        "System.Security.Claims.Claim" => OfClaim(),
        "System.Security.Claims.ClaimsIdentity" => OfIdentity(),
        _ => null,
    };

    /// <summary>What a framework class shows that its Equals may overlook.</summary>
    public static Member[] Facts(Type type) => InPlaceOf(type) ?? (type.FullName == "System.Uri"
        ? OfUri()
        :
        [
            .. MemberFinder.Properties(type)
                .Where(property => ShapeBuilder.IsSimple(property.PropertyType) && !Incidental.Contains(property.Name))
                .Select(MemberFinder.TolerantGetter),
        ]);

    public static bool IsParameter(Type type) => ShapeBuilder.Descends(type, "System.Data.Common.DbParameter");

    /// <summary>What can be set on a command's parameter. Its fields lead to the command and hold buffers.</summary>
    public static Member[] OfParameter(Type type)
    {
        Member[] common =
        [
            Of<DbParameter>(nameof(DbParameter.ParameterName), it => it.ParameterName),
            Of<DbParameter>(nameof(DbParameter.Value), it => it.Value),
            Of<DbParameter>(nameof(DbParameter.DbType), it => it.DbType),
            Of<DbParameter>(nameof(DbParameter.Direction), it => it.Direction),
            Of<DbParameter>(nameof(DbParameter.Size), it => it.Size),
        ];
        var settings = MemberFinder.Properties(type)
            .Where(property => property.SetMethod?.IsPublic == true && ShapeBuilder.IsSimple(property.PropertyType))
            .Select(MemberFinder.TolerantGetter);

        return [.. common.UnionBy(settings, member => member.Name)];
    }

    private static Member[] OfException() =>
    [
        Of<Exception>(nameof(Exception.Message), it => it.Message),
        Of<Exception>(nameof(Exception.InnerException), it => it.InnerException),
        Of<Exception>(nameof(Exception.Data), it => it.Data),
    ];

    private static Member[] OfUri() =>
    [
        Of<Uri>(nameof(Uri.UserInfo), it => it.IsAbsoluteUri ? it.UserInfo : null),
        Of<Uri>(nameof(Uri.Fragment), it => it.IsAbsoluteUri ? it.Fragment : null),
    ];

    private static Member[] OfCookie() =>
    [
        Of<Cookie>(nameof(Cookie.Name), it => it.Name),
        Of<Cookie>(nameof(Cookie.Value), it => it.Value),
        Of<Cookie>(nameof(Cookie.Domain), it => it.Domain),
        Of<Cookie>(nameof(Cookie.Path), it => it.Path),
        Of<Cookie>(nameof(Cookie.Port), it => it.Port),
        Of<Cookie>(nameof(Cookie.Expires), it => it.Expires),
        Of<Cookie>(nameof(Cookie.Secure), it => it.Secure),
        Of<Cookie>(nameof(Cookie.HttpOnly), it => it.HttpOnly),
        Of<Cookie>(nameof(Cookie.Discard), it => it.Discard),
        Of<Cookie>(nameof(Cookie.Comment), it => it.Comment),
        Of<Cookie>(nameof(Cookie.CommentUri), it => it.CommentUri),
        Of<Cookie>(nameof(Cookie.Version), it => it.Version),
    ];

    private static Member[] OfContent() => [Of<HttpContent>(nameof(HttpContent.Headers), it => it.Headers)];

    private static Member[] OfRequest() =>
    [
        Of<HttpRequestMessage>(nameof(HttpRequestMessage.Method), it => it.Method),
        Of<HttpRequestMessage>(nameof(HttpRequestMessage.RequestUri), it => it.RequestUri),
        Of<HttpRequestMessage>(nameof(HttpRequestMessage.Headers), it => it.Headers),
        Of<HttpRequestMessage>(nameof(HttpRequestMessage.Content), it => it.Content),
        Of<HttpRequestMessage>(nameof(HttpRequestMessage.Version), it => it.Version),
        Of<HttpRequestMessage>(nameof(HttpRequestMessage.VersionPolicy), it => it.VersionPolicy),
        Of<HttpRequestMessage>(nameof(HttpRequestMessage.Options), it => it.Options),
    ];

    private static Member[] OfClaim() =>
    [
        Of<Claim>(nameof(Claim.Type), it => it.Type),
        Of<Claim>(nameof(Claim.Value), it => it.Value),
        Of<Claim>(nameof(Claim.ValueType), it => it.ValueType),
        Of<Claim>(nameof(Claim.Issuer), it => it.Issuer),
        Of<Claim>(nameof(Claim.OriginalIssuer), it => it.OriginalIssuer),
        Of<Claim>(nameof(Claim.Properties), it => it.Properties),
    ];

    private static Member[] OfIdentity() =>
    [
        Of<ClaimsIdentity>(nameof(ClaimsIdentity.AuthenticationType), it => it.AuthenticationType),
        Of<ClaimsIdentity>(nameof(ClaimsIdentity.Claims), it => new UnorderedList<Claim>(it.Claims)),
        Of<ClaimsIdentity>(nameof(ClaimsIdentity.NameClaimType), it => it.NameClaimType),
        Of<ClaimsIdentity>(nameof(ClaimsIdentity.RoleClaimType), it => it.RoleClaimType),
        Of<ClaimsIdentity>(nameof(ClaimsIdentity.Label), it => it.Label),
        Of<ClaimsIdentity>(nameof(ClaimsIdentity.Actor), it => it.Actor),
        Of<ClaimsIdentity>(nameof(ClaimsIdentity.BootstrapContext), it => it.BootstrapContext),
    ];

    private static Member Of<T>(string name, Func<T, object?> read) => new(name, owner => read((T)owner));
}

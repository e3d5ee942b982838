using System.Net;

namespace Understudy.Tests.Assertions;

public class HttpAssertionTests
{
    [Fact]
    public void HttpSuccess_passes_and_fails() =>
        Both.Verify(
            () => Require.HttpSuccess(Reply(204)),
            () => Check.HttpSuccess(Reply(204)),
            () => Require.HttpSuccess(Reply(500, "db down")),
            () => Check.HttpSuccess(Reply(500, "db down")),
            "expected a success status (200-299), got 500 InternalServerError\nbody: db down");

    [Fact]
    public void HttpRedirect_passes_and_fails() =>
        Both.Verify(
            () => Require.HttpRedirect(Reply(302)),
            () => Check.HttpRedirect(Reply(302)),
            () => Require.HttpRedirect(Reply(200)),
            () => Check.HttpRedirect(Reply(200)),
            "expected a redirect status (300-399), got 200 OK");

    [Fact]
    public void HttpError_passes_and_fails() =>
        Both.Verify(
            () => Require.HttpError(Reply(404)),
            () => Check.HttpError(Reply(404)),
            () => Require.HttpError(Reply(399)),
            () => Check.HttpError(Reply(399)),
            "expected an error status (400-599), got 399");

    [Fact]
    public void HttpStatus_passes_and_fails() =>
        Both.Verify(
            () => Require.HttpStatus(HttpStatusCode.OK, Reply(200)),
            () => Check.HttpStatus(HttpStatusCode.OK, Reply(200)),
            () => Require.HttpStatus(HttpStatusCode.OK, null),
            () => Check.HttpStatus(HttpStatusCode.OK, null),
            "expected status 200 OK, got null");

    [Fact]
    public Task HttpBodyContainsAsync_passes_and_fails() =>
        Both.VerifyAsync(
            () => Require.HttpBodyContainsAsync("a", Reply(200, "ab")),
            () => Check.HttpBodyContainsAsync("a", Reply(200, "ab")),
            () => Require.HttpBodyContainsAsync("x", Reply(200, "ab")),
            () => Check.HttpBodyContainsAsync("x", Reply(200, "ab")),
            "expected text containing \"x\", got \"ab\"\nin the body of 200 OK");

    [Fact]
    public Task HttpBodyDoesNotContainAsync_passes_and_fails() =>
        Both.VerifyAsync(
            () => Require.HttpBodyDoesNotContainAsync("x", Reply(200, "ab")),
            () => Check.HttpBodyDoesNotContainAsync("x", Reply(200, "ab")),
            () => Require.HttpBodyDoesNotContainAsync("b", Reply(200, "ab")),
            () => Check.HttpBodyDoesNotContainAsync("b", Reply(200, "ab")),
            "expected text without \"b\", found it at index 1 of \"ab\"\nin the body of 200 OK");

    private static HttpResponseMessage Reply(int status, string body = "") =>
        new((HttpStatusCode)status) { Content = new StringContent(body) };
}

using Understudy.Go.Packages;
using Understudy.Go.Printing;
using Understudy.Go.Syntax;

namespace Understudy.Go.Mocks.Styles;

/// <summary>
/// Writes the untyped rule book behind one smock mock. Each mock has its own, so files never share names.
/// </summary>
internal sealed class SmockEngine(Mock mock, CodeWriter code)
{
    private static readonly PackageRef Fmt = new("fmt", "fmt");
    private static readonly PackageRef Runtime = new("runtime", "runtime");
    private static readonly PackageRef Sync = new("sync", "sync");

    private readonly string _rule = mock.Declare($"{Identifiers.LowerFirst(mock.Name)}Rule");

    public static IEnumerable<PackageRef> Packages => [Fmt, Runtime, Sync];

    public string Name { get; } = mock.Declare($"{Identifiers.LowerFirst(mock.Name)}Engine");

    public string Step { get; } = mock.Declare($"{Identifiers.LowerFirst(mock.Name)}Step");

    public string Times { get; } = mock.Declare($"{mock.Name}Times");

    public string Then { get; } = mock.Declare($"{mock.Name}Then");

    public string TestType =>
        TypePrinter.Braced("interface", [$"Fatalf(format string, args ...{mock.Any})", "Helper()", "Cleanup(func())"]);

    // These bodies mention no type of the user's, so their locals can hide nothing that they need.
    public void Write()
    {
        var (any, sprintf) = (mock.Any, mock.Use(Fmt, "Sprintf"));
        string[][] fields = [["t", TestType], ["mu", mock.Use(Sync, "Mutex")], ["rules", $"[]*{_rule}"]];

        code.Gap();
        code.Line($"type {Name} {TypePrinter.Struct(fields)}");
        code.Gap();
        code.Template($$"""
            type {{_rule}} struct {
                engine  *{{Name}}
                method  string
                origin  string
                matches func([]{{any}}) bool
                steps   []*{{Step}}
            }

            type {{Step}} struct {
                rule   *{{_rule}}
                action {{any}}
                want   int // negative: any number
                got    int
            }

            func (e *{{Name}}) add(method string) *{{Step}} {
                e.t.Helper()
                _, file, line, _ := {{mock.Use(Runtime, "Caller")}}(2)
                rule := &{{_rule}}{engine: e, method: method, origin: {{sprintf}}("%s:%d", file, line)}
                step := &{{Step}}{rule: rule, want: 1}
                rule.steps = append(rule.steps, step)
                for _, earlier := range e.rulesOf(method) {
                    if earlier.matches == nil {
                        e.t.Fatalf("unreachable rule: all calls to %s go to the rule at %s", method, earlier.origin)
                        return step
                    }
                }
                e.mu.Lock()
                defer e.mu.Unlock()
                e.rules = append(e.rules, rule)
                return step
            }

            // rulesOf returns copies, so that matchers run without the lock.
            func (e *{{Name}}) rulesOf(method string) (rules []{{_rule}}) {
                e.mu.Lock()
                defer e.mu.Unlock()
                for _, rule := range e.rules {
                    if rule.method == method {
                        rules = append(rules, *rule)
                    }
                }
                return rules
            }

            func (e *{{Name}}) answer(method string, args ...{{any}}) {{any}} {
                e.t.Helper()
                for _, rule := range e.rulesOf(method) {
                    if rule.matches == nil || rule.matches(args) {
                        return e.advance(rule.steps)
                    }
                }
                e.t.Fatalf("unexpected call to %s with %+v; add a rule for it with WHEN().%s()", method, args, method)
                return nil
            }

            // advance counts a call against the first step with calls left, or else the last.
            func (e *{{Name}}) advance(steps []*{{Step}}) {{any}} {
                e.mu.Lock()
                defer e.mu.Unlock()
                for len(steps) > 1 && steps[0].want >= 0 && steps[0].got >= steps[0].want {
                    steps = steps[1:]
                }
                steps[0].got++
                return steps[0].action
            }

            func (e *{{Name}}) verify() {
                e.t.Helper()
                report := ""
                e.mu.Lock()
                for _, rule := range e.rules {
                    for _, step := range rule.steps {
                        if step.want >= 0 && step.got != step.want {
                            const format = "\n%s: expected %d call(s) to %s, got %d"
                            report += {{sprintf}}(format, rule.origin, step.want, rule.method, step.got)
                        }
                    }
                }
                e.mu.Unlock()
                if report != "" {
                    e.t.Fatalf("wrong call counts:%s", report)
                }
            }

            func (s *{{Step}}) do(action {{any}}) {
                s.rule.engine.mu.Lock()
                defer s.rule.engine.mu.Unlock()
                s.action = action
            }

            func (s *{{Step}}) match(narrows bool, matches func([]{{any}}) bool) {
                s.rule.engine.mu.Lock()
                defer s.rule.engine.mu.Unlock()
                if narrows {
                    s.rule.matches = matches
                }
            }

            // {{Times}} says how many calls a step takes.
            type {{Times}}[T {{any}}] struct {
                *{{Then}}[T]
            }

            // Times expects exactly n calls.
            func (c *{{Times}}[T]) Times(n int) *{{Then}}[T] {
                c.step.rule.engine.mu.Lock()
                defer c.step.rule.engine.mu.Unlock()
                c.step.want = n
                return c.{{Then}}
            }

            // AnyTimes allows any number of calls.
            func (c *{{Times}}[T]) AnyTimes() {
                c.Times(-1)
            }

            // Never allows no call.
            func (c *{{Times}}[T]) Never() {
                c.Times(0)
            }

            // {{Then}} leads to the next step of a rule.
            type {{Then}}[T {{any}}] struct {
                step *{{Step}}
                wrap func(*{{Step}}) T
            }

            // Then adds a step that answers once the earlier ones have had their calls.
            func (c *{{Then}}[T]) Then() T {
                rule := c.step.rule
                rule.engine.mu.Lock()
                defer rule.engine.mu.Unlock()
                next := &{{Step}}{rule: rule, want: 1}
                rule.steps = append(rule.steps, next)
                return c.wrap(next)
            }
            """);
    }
}

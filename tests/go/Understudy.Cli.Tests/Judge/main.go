// Command judge has the compiler check generated packages against their sources.
//
// The first argument is a flag for the build. Each other is KIND,SOURCE,GENERATED, where KIND is
// "extract" or "mock". It prints one line for each type that should have been covered: "ok", or
// the type and what is wrong.
package main

import (
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"regexp"
	"strings"
)

func main() {
	var jobs [][]string
	list := []string{"list", os.Args[1], "-e", "-export", "-deps", "-f", "{{.ImportPath}} {{.Export}}"}
	for _, argument := range os.Args[2:] {
		job := strings.Split(argument, ",")
		jobs, list = append(jobs, job), append(list, job[1:]...)
	}

	build := exec.Command("go", list...)
	build.Stderr = os.Stderr
	listing, _ := build.Output()

	archives := map[string]string{}
	for _, line := range strings.Split(string(listing), "\n") {
		path, archive, _ := strings.Cut(line, " ")
		archives[path] = archive
	}
	packages := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) {
		return os.Open(archives[path])
	})

	for _, job := range jobs {
		source, err := packages.Import(job[1])
		if err != nil {
			fmt.Println(job[1], "does not build")
			continue
		}
		generated, err := packages.Import(job[2])
		if err != nil {
			generated = types.NewPackage(job[2], "missing")
		}
		for _, name := range source.Scope().Names() {
			if subject, ok := source.Scope().Lookup(name).(*types.TypeName); ok && subject.Exported() {
				report(job, name, checks[job[0]](subject, generated.Scope()))
			}
		}
	}
}

const notCovered = "-"

var checks = map[string]func(*types.TypeName, *types.Scope) string{"extract": checkInterface, "mock": checkMock}

func report(job []string, name, verdict string) {
	if verdict == "ok" {
		fmt.Println(verdict)
	} else if verdict != notCovered {
		fmt.Printf("%s.%s in %s: %s\n", job[1], name, job[2], verdict)
	}
}

func checkInterface(subject *types.TypeName, generated *types.Scope) string {
	var due []string
	methods := types.NewMethodSet(types.NewPointer(subject.Type()))
	for i := 0; i < methods.Len(); i++ {
		if method := methods.At(i); method.Obj().Exported() && isPublic(method.Type()) {
			due = append(due, method.Obj().Name())
		}
	}
	if subject.IsAlias() || len(due) == 0 {
		return notCovered
	}

	extracted := generated.Lookup("I" + subject.Name())
	if extracted == nil || !implements(subject.Type(), extracted.Type()) {
		return "no interface that it implements"
	}
	for _, name := range due {
		if method, _, _ := types.LookupFieldOrMethod(extracted.Type(), false, nil, name); method == nil {
			return "the interface lacks " + name
		}
	}
	return "ok"
}

func checkMock(subject *types.TypeName, generated *types.Scope) string {
	contract, ok := subject.Type().Underlying().(*types.Interface)
	if !ok || !contract.IsMethodSet() || contract.NumMethods() == 0 {
		return notCovered
	}
	for _, name := range []string{"Mock" + subject.Name(), subject.Name() + "Mock", "Fake" + subject.Name()} {
		if mock := generated.Lookup(name); mock != nil && implements(mock.Type(), subject.Type()) {
			return "ok"
		}
	}
	for i := 0; i < contract.NumMethods(); i++ {
		if method := contract.Method(i); method.Exported() && !isPublic(method.Type()) {
			return notCovered
		}
	}
	return "no mock that implements it"
}

// implements gives both generic types the concrete one's own type parameters as arguments.
func implements(concrete, contract types.Type) bool {
	if named, ok := concrete.(*types.Named); ok && named.TypeParams().Len() > 0 {
		arguments := make([]types.Type, named.TypeParams().Len())
		for i := range arguments {
			arguments[i] = named.TypeParams().At(i)
		}
		var err error
		concrete, _ = types.Instantiate(nil, concrete, arguments, false)
		if contract, err = types.Instantiate(nil, contract, arguments, true); err != nil {
			return false
		}
	}
	return types.AssignableTo(types.NewPointer(concrete), contract)
}

// hidden finds, in a printed type, an unexported type or member, or a package that outsiders cannot import.
var hidden = regexp.MustCompile(`@\.[a-z_]|[</](internal|vendor)[/@]|(struct|interface)\{([^}]*; )?[a-z_]`)

func isPublic(t types.Type) bool {
	return !hidden.MatchString(types.TypeString(t, func(p *types.Package) string { return "<" + p.Path() + "@" }))
}

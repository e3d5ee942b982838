// Renders each template of a JSON list with text/template, and prints the outputs as a JSON list: in base64, or
// null where parsing or running failed. The data and the functions are those of LanguageTests.
package main

import (
	"bytes"
	"encoding/json"
	"os"
	"strings"
	"text/template"
)

type Item struct {
	Name string
	Size int
}

func (i Item) Label(prefix string, n int) string { return prefix + i.Name + strings.Repeat("!", n&3) }

func (i Item) String() string { return "<" + i.Name + ">" }

func render(text string) []byte {
	data := map[string]any{
		"Text": "tea & <é>", "Empty": "", "Count": 3, "Zero": 0, "Real": 2.5, "Yes": true, "No": false, "Null": nil,
		"Words": []string{"b", "", "a c"}, "None": []string{}, "Mixed": []any{1, "x", nil, 1e21, []any{true}},
		"Map":  map[string]any{"b": 2, "a": "one", "c": nil, "Text": "inner", "Map": map[string]any{}},
		"Item": Item{"cup", 7},
	}
	functions := template.FuncMap{
		"twice": func(s string) string { return s + s },
		"list":  func(items ...any) []any { return append([]any{}, items...)[:len(items):len(items)] },
	}

	out := bytes.NewBuffer([]byte{})
	parsed, err := template.New("main").Funcs(functions).Parse(text)
	if err != nil || parsed.Execute(out, data) != nil {
		return nil
	}
	return out.Bytes()
}

func main() {
	var texts []string
	content, _ := os.ReadFile(os.Args[1])
	if err := json.Unmarshal(content, &texts); err != nil {
		panic(err)
	}

	outputs := [][]byte{}
	for _, text := range texts {
		outputs = append(outputs, render(text))
	}
	json.NewEncoder(os.Stdout).Encode(outputs)
}

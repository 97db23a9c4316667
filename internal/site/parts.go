package site

import (
	"encoding/json"
	"errors"
	"io/fs"
	"regexp"
	"strings"

	"github.com/spancheck/spancheck/app/drawing"
	"github.com/spancheck/spancheck/app/report"
)

// parts are the site's contents before they have names.
type parts struct {
	main, worker program

	styles        string
	pageScript    string
	workerScript  string
	serviceWorker string
	element       string
	declarations  string
	licences      []byte
	words         map[string]string
}

// program is a WebAssembly module.
type program struct{ plain, packed []byte }

func readParts(source fs.FS, compiled Files) (parts, error) {
	r := reader{source: source}
	glue := string(compiled[goRuntime])
	words := r.join("web/shell/words.json")
	p := parts{
		main:   r.program(compiled[mainProgram]),
		worker: r.program(compiled[workerProgram]),
		styles: uncomment(r.join("web/styles/*.css") + drawing.CSS + report.CSS + r.join("web/shell/*.css")),
		pageScript: glue + enclose("const words = "+words+";\n"+
			uncomment(r.join("web/page/*.js", "web/shared/*.js", "web/shell/*.js"))+"start();\n"),
		workerScript:  glue + enclose(r.join("web/shared/go.js", "web/worker/*.js")),
		serviceWorker: r.join("web/shared/download.js", "web/offline/*.js"),
		element:       enclose(r.join("web/shared/json.js", "web/embed/*.js")),
		declarations:  r.join("web/embed/spancheck.d.ts"),
		licences:      compiled[licences],
	}
	return p, errors.Join(r.err, json.Unmarshal([]byte(words), &p.words))
}

// wholeLineComment matches a comment that has its lines to itself.
var wholeLineComment = regexp.MustCompile(`(?m)^[ \t]*(?://.*|/\*(?:[^*]|\*[^/])*\*/)\n`)

// uncomment spares the first download the comments, which are a third of its scripts once gzipped.
func uncomment(source string) string { return wholeLineComment.ReplaceAllString(source, "") }

// enclose keeps a script's names out of the global scope.
func enclose(script string) string { return "(() => {\n\"use strict\";\n" + script + "})();\n" }

// reader gathers errors, so that the list of parts reads as a list.
type reader struct {
	source fs.FS
	err    error
}

// join concatenates the files that match each pattern, in name order.
func (r *reader) join(patterns ...string) string {
	var text strings.Builder
	for _, pattern := range patterns {
		names, err := fs.Glob(r.source, pattern)
		r.err = errors.Join(r.err, err)
		for _, name := range names {
			data, err := fs.ReadFile(r.source, name)
			r.err = errors.Join(r.err, err)
			text.Write(data)
			text.WriteByte('\n')
		}
	}
	// Browsers drop carriage returns before they hash an inline script.
	return strings.ReplaceAll(text.String(), "\r\n", "\n")
}

func (r *reader) program(packed []byte) program {
	plain, err := unpack(packed)
	r.err = errors.Join(r.err, err)
	return program{plain, packed}
}

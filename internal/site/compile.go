package site

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"

	"github.com/spancheck/spancheck/internal/site/dense"
)

// What the Go toolchain contributes to a site.
const (
	mainProgram   = "main.wasm.gz"
	mainDense     = "main.dense.gz"
	workerProgram = "worker.wasm.gz"
	goRuntime     = "wasm_exec.js"
	licences      = "licences.txt"
)

var compiledNames = []string{mainProgram, mainDense, workerProgram, goRuntime, licences}

// compiled returns the toolchain's files: those inside the command, else those
// cached for this source, else fresh ones.
func (m Module) compiled(ctx context.Context, log io.Writer) (Files, error) {
	if m.Compiled != nil {
		return readAll(compiledNames, func(name string) ([]byte, error) {
			return fs.ReadFile(m.Compiled, "dist/compiled/"+name)
		})
	}
	source, err := goSource(m.Source)
	if err != nil {
		return nil, err
	}
	store, key := openCache(), fingerprint(source)
	if files, err := readAll(compiledNames, func(name string) ([]byte, error) { return store.get(key + name) }); err == nil {
		return files, nil
	}
	if _, err := exec.LookPath("go"); err != nil {
		return nil, errors.New("this command builds its WebAssembly on first need, but Go is not on the PATH: " +
			"install Go from https://go.dev/dl/, or use a command from a release, which has the site inside")
	}
	fmt.Fprintln(log, "Compiling the WebAssembly, which is kept for next time…")
	files, err := compile(ctx, source, store)
	if err != nil {
		return nil, fmt.Errorf("compiling the WebAssembly: %w", err)
	}
	for name, data := range files {
		store.put(key+name, data)
	}
	store.prune()
	return files, nil
}

func readAll(names []string, read func(name string) ([]byte, error)) (Files, error) {
	files := Files{}
	for _, name := range names {
		data, err := read(name)
		if err != nil {
			return nil, err
		}
		files[name] = data
	}
	return files, nil
}

// goSource reads the files that can affect the WebAssembly.
func goSource(source fs.FS) (Files, error) {
	names := []string{"go.mod", "go.sum"}
	for _, root := range []string{"app", "calc", "internal", "web/wasm"} {
		err := fs.WalkDir(source, root, func(name string, d fs.DirEntry, err error) error {
			switch {
			case err != nil:
				return err
			case d.IsDir() && d.Name() == "testdata":
				return fs.SkipDir
			case !d.IsDir() && !strings.HasSuffix(name, "_test.go") && !strings.HasPrefix(d.Name(), "."):
				names = append(names, name)
			}
			return nil
		})
		if err != nil {
			return nil, err
		}
	}
	return readAll(names, func(name string) ([]byte, error) { return fs.ReadFile(source, name) })
}

func fingerprint(files Files) string {
	h := sha256.New()
	fmt.Fprintln(h, runtime.Version())
	for _, name := range files.Names() {
		fmt.Fprintln(h, name, digest(files[name]))
	}
	return hex.EncodeToString(h.Sum(nil))
}

// compile builds in a copy of the source, so that the result cannot depend on
// where the source lies or what lies around it.
func compile(ctx context.Context, source Files, store cache) (Files, error) {
	dir, err := os.MkdirTemp("", "spancheck-build-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	if err := source.Write(dir); err != nil {
		return nil, err
	}
	tool := toolchain{dir}
	packages := []string{"./web/wasm/main", "./web/wasm/worker"}
	// Inlining the components would add a tenth to the download. The calculations keep it.
	const flat = "-gcflags=./app/...=-l"
	build := []string{"build", "-trimpath", "-buildvcs=false", flat, "-ldflags=-s -w -buildid=", "-o", "out/"}
	if _, err := tool.run(ctx, append(build, packages...)...); err != nil {
		return nil, err
	}

	files, err := tool.support(ctx, packages)
	if err != nil {
		return nil, err
	}
	programs, err := readAll([]string{"main", "worker"}, func(name string) ([]byte, error) {
		program, err := os.ReadFile(filepath.Join(dir, "out", name))
		return dense.JoinData(program), err
	})
	if err != nil {
		return nil, err
	}
	var plain, worker []byte
	var packing sync.WaitGroup
	packing.Go(func() { plain, worker = store.pack(programs["main"]), store.pack(programs["worker"]) })
	files[mainDense] = store.pack(dense.Encode(programs["main"]))
	packing.Wait()
	files[mainProgram], files[workerProgram] = plain, worker
	return files, nil
}

// toolchain runs the go command for WebAssembly in a folder.
type toolchain struct{ dir string }

func (t toolchain) run(ctx context.Context, args ...string) (string, error) {
	cmd := exec.CommandContext(ctx, "go", args...)
	cmd.Dir = t.dir
	// The user's own settings for other projects must not change the bytes.
	cmd.Env = append(cmd.Environ(), "GOOS=js", "GOARCH=wasm", "GOFLAGS=-mod=readonly",
		"GOWORK=off", "GO111MODULE=on", "CGO_ENABLED=0", "GOWASM=", "GOEXPERIMENT=")
	var complaint bytes.Buffer
	cmd.Stderr = &complaint
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w\n%s", args[0], err, bytes.TrimSpace(complaint.Bytes()))
	}
	return strings.TrimSpace(string(out)), nil
}

// support returns Go's JavaScript glue, and the licences of all that is compiled in.
func (t toolchain) support(ctx context.Context, packages []string) (Files, error) {
	root, err := t.run(ctx, "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	glue, err := os.ReadFile(filepath.Join(root, "lib", "wasm", goRuntime))
	if err != nil {
		return nil, err
	}
	const format = "{{with .Module}}{{if not .Main}}{{.Path}}\t{{.Dir}}{{end}}{{end}}"
	list, err := t.run(ctx, append([]string{"list", "-buildvcs=false", "-deps", "-f", format}, packages...)...)
	if err != nil {
		return nil, err
	}
	modules := strings.Split("Go\t"+root+"\n"+list, "\n")
	slices.Sort(modules)
	text := bytes.NewBufferString("Spancheck's WebAssembly includes the following software.\n")
	for _, module := range slices.Compact(modules) {
		if name, dir, ok := strings.Cut(module, "\t"); ok {
			// Some packagings of Go keep its licence elsewhere; it is still named.
			licence, _ := os.ReadFile(filepath.Join(dir, "LICENSE"))
			fmt.Fprintf(text, "\n==== %s ====\n\n%s", name, licence)
		}
	}
	return Files{goRuntime: glue, licences: text.Bytes()}, nil
}

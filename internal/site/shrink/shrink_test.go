package shrink

import (
	"bytes"
	"compress/gzip"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func output(t *testing.T, name string, args ...string) string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), name, args...)
	cmd.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", name, err, out)
	}
	return strings.TrimSpace(string(out))
}

func gzippedSize(t *testing.T, data []byte) int {
	t.Helper()
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	if _, err := w.Write(data); err != nil || w.Close() != nil {
		t.Fatal(err)
	}
	return packed.Len()
}

func TestAShrunkProgramIsSmallerAndDoesTheSame(t *testing.T) {
	path := filepath.Join(t.TempDir(), "probe.wasm")
	output(t, "go", "build", "-ldflags=-s -w", "-o", path, "./testdata/probe")
	built, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	shrunk, err := Program(built)
	if err != nil || os.WriteFile(path, shrunk, 0o644) != nil {
		t.Fatal(err)
	}
	// 1 + 2 + … + 1000, the 111 steps of the Collatz sequence from 27, 100 + 7 + 100, and 1 + 2 + … + 2000.
	const want = "500500 111 207 2001000 runtime error: index out of range [3] with length 0"
	if got := output(t, "node", filepath.Join(output(t, "go", "env", "GOROOT"), "lib", "wasm", "wasm_exec_node.js"), path); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if before, after := gzippedSize(t, built), gzippedSize(t, shrunk); after > before*9/10 {
		t.Errorf("%d bytes became %d", before, after)
	}

	for name, broken := range map[string][]byte{
		"cut short":         built[:len(built)/2],
		"of another layout": bytes.ReplaceAll(built, tableHeader[:4], []byte{0xf2, 0xff, 0xff, 0xff}),
	} {
		if _, err := Program(broken); err == nil {
			t.Errorf("a program %s was taken", name)
		}
	}
}

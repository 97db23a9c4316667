//go:build js && wasm

// Command worker is the second WebAssembly module. It reads, checks and writes
// schedules in a Web Worker, outside the first download.
package main

import (
	"github.com/spancheck/spancheck/app/browser/worker"
	"github.com/spancheck/spancheck/internal/schedule"
)

func main() {
	w := &schedule.Worker{Post: worker.Post}
	worker.Serve(w.Handle)
}

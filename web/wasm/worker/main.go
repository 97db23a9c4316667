//go:build js && wasm

// Command worker is the second WebAssembly module. It reads, checks and writes
// schedules in a Web Worker, outside the first download.
package main

import (
	"runtime/debug"

	"github.com/spancheck/spancheck/app/browser/worker"
	"github.com/spancheck/spancheck/internal/schedule"
)

func main() {
	// With one thread every collection holds up the checks, so collect seldom while there is room.
	debug.SetGCPercent(400)
	debug.SetMemoryLimit(200 << 20)
	w := &schedule.Worker{Post: worker.Post}
	worker.Serve(w.Handle)
}

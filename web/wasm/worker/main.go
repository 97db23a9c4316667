//go:build js && wasm

// Command worker is the second WebAssembly module. It reads, checks and writes
// schedules in a Web Worker, outside the first download.
package main

import (
	"runtime"

	"github.com/spancheck/spancheck/app/browser/worker"
	"github.com/spancheck/spancheck/internal/schedule"
)

func main() {
	// The collector runs each time the heap doubles, and here on the only processor.
	// This block, which is never touched, keeps it from doing so over and over while the heap is small.
	ballast := make([]byte, 32<<20)
	defer runtime.KeepAlive(ballast)

	w := &schedule.Worker{Post: worker.Post}
	worker.Serve(w.Handle)
}

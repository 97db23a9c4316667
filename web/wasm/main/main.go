//go:build js && wasm

// Command main is the page's WebAssembly program. In a Web Worker it helps with the page's tables.
package main

import (
	"runtime"

	"github.com/spancheck/spancheck/app/browser"
	"github.com/spancheck/spancheck/app/browser/worker"
	"github.com/spancheck/spancheck/internal/tablejob"
)

func main() {
	if !worker.Inside() {
		browser.Run()
		return
	}
	// As in the schedule's worker, this keeps the collector from running over and over while the heap is small.
	ballast := make([]byte, 8<<20)
	defer runtime.KeepAlive(ballast)

	helper := &tablejob.Helper{Post: worker.Post, Again: worker.Again}
	worker.Serve(helper.Handle)
}

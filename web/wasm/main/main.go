//go:build js && wasm

// Command main is the page's WebAssembly program.
package main

import "github.com/spancheck/spancheck/app/browser"

func main() { browser.Run() }

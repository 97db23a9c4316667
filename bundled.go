//go:build bundled

package main

import (
	"embed"

	"github.com/spancheck/spancheck/internal/site"
)

// compiled is the WebAssembly that make builds first, so that a released
// command needs no Go toolchain.
//
//go:embed dist/compiled
var compiled embed.FS

func init() { site.Own.Compiled = compiled }

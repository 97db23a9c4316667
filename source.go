package main

import (
	"embed"

	"github.com/spancheck/spancheck/internal/site"
)

// source lets the command build its own site wherever it is installed. Only a
// package at the module's root can embed it.
//
//go:embed go.mod go.sum app calc internal web
var source embed.FS

func init() { site.Own.Source = source }

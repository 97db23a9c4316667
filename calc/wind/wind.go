// Package wind is not written yet.
package wind

import "github.com/spancheck/spancheck/calc/sheet"

// Calculator refuses every case until it is written.
var Calculator = &sheet.Calculator{ID: "wind", Title: "Wind load", Form: sheet.NewForm(), Run: func(*sheet.Sheet) { panic("not written yet") }}

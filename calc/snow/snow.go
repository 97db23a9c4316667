// Package snow is not written yet.
package snow

import "github.com/spancheck/spancheck/calc/sheet"

// Calculator refuses every case until it is written.
var Calculator = &sheet.Calculator{ID: "snow", Title: "Snow load", Form: sheet.NewForm(), Run: func(*sheet.Sheet) { panic("not written yet") }}

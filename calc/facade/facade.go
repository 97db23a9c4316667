// Package facade is not written yet.
package facade

import "github.com/spancheck/spancheck/calc/sheet"

// Calculator refuses every case until it is written.
var Calculator = &sheet.Calculator{ID: "facade", Title: "Mullion and transom", Form: sheet.NewForm(), Run: func(*sheet.Sheet) { panic("not written yet") }}

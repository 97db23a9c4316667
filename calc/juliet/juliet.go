// Package juliet is not written yet.
package juliet

import "github.com/spancheck/spancheck/calc/sheet"

// Calculator refuses every case until it is written.
var Calculator = &sheet.Calculator{ID: "juliet", Title: "Juliet balcony", Form: sheet.NewForm(), Run: func(*sheet.Sheet) { panic("not written yet") }}

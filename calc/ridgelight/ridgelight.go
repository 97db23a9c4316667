// Package ridgelight is not written yet.
package ridgelight

import "github.com/spancheck/spancheck/calc/sheet"

// Calculator refuses every case until it is written.
var Calculator = &sheet.Calculator{ID: "ridgelight", Title: "Ridge skylight", Form: sheet.NewForm(), Run: func(*sheet.Sheet) { panic("not written yet") }}

// Package timber is not written yet.
package timber

import "github.com/spancheck/spancheck/calc/sheet"

// Calculator refuses every case until it is written.
var Calculator = &sheet.Calculator{ID: "timber-panel", Title: "Timber roof panel", Form: sheet.NewForm(), Run: func(*sheet.Sheet) { panic("not written yet") }}

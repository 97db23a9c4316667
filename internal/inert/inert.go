// Package inert keeps text in a CSV file from being run as a spreadsheet's formula.
package inert

import (
	"strings"
	"unicode/utf8"
)

// Guard puts an apostrophe before whatever a spreadsheet could take for a
// formula. That includes text after another delimiter or a line end, where a
// spreadsheet set up for another country starts a new cell.
func Guard(text string, delimiter byte) string {
	var out []byte
	done := 0
	for i := range len(text) {
		if startsCell(text, i, delimiter) && startsFormula(text[i:]) {
			out = append(append(out, text[done:i]...), '\'')
			done = i
		}
	}
	if out == nil {
		return text
	}
	return string(out) + text[done:]
}

// Unguard undoes [Guard].
func Unguard(text string, delimiter byte) string {
	if strings.IndexByte(text, '\'') < 0 {
		return text
	}
	out := make([]byte, 0, len(text))
	for i := range len(text) {
		if text[i] != '\'' || !startsCell(text, i, delimiter) || !startsFormula(text[i+1:]) {
			out = append(out, text[i])
		}
	}
	return string(out)
}

func startsCell(text string, at int, delimiter byte) bool {
	return at == 0 || (text[at-1] != delimiter && strings.IndexByte(",;\t\r\n", text[at-1]) >= 0)
}

// startsFormula looks past apostrophes, so that text which begins with one comes back as it was.
func startsFormula(text string) bool {
	first, _ := utf8.DecodeRuneInString(strings.TrimLeft(text, "'\" \t\r\n"))
	return strings.ContainsRune("=+-@＝＋－＠", first)
}

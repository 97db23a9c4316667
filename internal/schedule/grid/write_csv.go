package grid

import (
	"encoding/csv"
	"io"
	"iter"
	"strings"
	"unicode/utf8"
)

// WriteCSV writes UTF-8 with the byte-order mark that Excel needs to know it.
// With comma set, numbers have decimal commas and cells are parted by semicolons.
func WriteCSV(w io.Writer, rows iter.Seq[[]Cell], comma bool) error {
	if _, err := io.WriteString(w, "\ufeff"); err != nil {
		return err
	}
	out := csv.NewWriter(w)
	out.UseCRLF = true
	if comma {
		out.Comma = ';'
	}
	var fields []string
	for cells := range rows {
		fields = fields[:0]
		for _, c := range cells {
			switch {
			case c.Kind != Number:
				fields = append(fields, guard(c.Text, byte(out.Comma)))
			case comma:
				fields = append(fields, strings.Replace(c.Text, ".", ",", 1))
			default:
				fields = append(fields, c.Text)
			}
		}
		if err := out.Write(fields); err != nil {
			return err
		}
	}
	out.Flush()
	return out.Error()
}

// guard puts an apostrophe before whatever a spreadsheet could take for a
// formula. That includes text after another delimiter or a line end, where a
// spreadsheet set up for another country starts a new cell.
func guard(text string, delimiter byte) string {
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

// unguard undoes guard.
func unguard(text string, delimiter byte) string {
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
	first, _ := utf8.DecodeRuneInString(strings.TrimLeft(text, `'"`))
	return strings.ContainsRune("=+-@＝＋－＠", first)
}

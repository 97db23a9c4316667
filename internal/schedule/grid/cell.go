// Package grid reads and writes CSV files and workbooks as rows of cells. It
// knows nothing of what the cells mean.
package grid

import (
	"errors"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Kind is what a cell holds.
type Kind byte

// The kinds of cell. A CSV file has only Text.
const (
	Text    Kind = iota
	Number       // as saved, with a decimal point
	Percent      // as in "50%"
	Date         // as in "2024-05-01"
	Fault        // an error value, as in "#DIV/0!"
	Unsaved      // a formula without a saved value, as in "=A1"
)

// Cell is one cell. Its text has no space around it, and is empty if the cell is blank.
type Cell struct {
	Kind Kind
	Text string
}

// Row is a row that is not blank.
type Row struct {
	// Number counts from 1, as a spreadsheet does.
	Number int
	// Width counts the cells of a CSV row, with the blank ones at its end.
	Width int
	// Each cell's text followed by its kind as a byte, so that a row takes
	// about as much memory as it does in a CSV file.
	packed string
}

// Cells lists the row's cells up to the last that is not blank, reusing the buffer.
func (r Row) Cells(buffer []Cell) []Cell {
	buffer = buffer[:0]
	start := 0
	for i := range len(r.packed) {
		if kind := Kind(r.packed[i]); kind <= Unsaved {
			buffer = append(buffer, Cell{kind, r.packed[start:i]})
			start = i + 1
		}
	}
	return buffer
}

// Text returns all cells as one text to search in, with control characters between them.
func (r Row) Text() string { return r.packed }

// At returns a cell, which is blank if the row does not reach that far.
func At(cells []Cell, column int) Cell {
	if column < 0 || column >= len(cells) {
		return Cell{}
	}
	return cells[column]
}

// Letter names a column as a spreadsheet does: 0 is A.
func Letter(column int) string {
	last := string(rune('A' + column%26))
	if column < 26 {
		return last
	}
	return Letter(column/26-1) + last
}

// The limits. The docs and the messages below state them.
const (
	MaxRows    = 200_000
	MaxColumns = 1000
	// MaxTitleRows is how far down a header may stand, not counting empty rows.
	MaxTitleRows = 100
	MaxUnpacked  = 400 << 20
	maxText      = 200 << 20
)

// ErrRows and ErrColumns are returned for a file beyond [MaxRows] and [MaxColumns].
var (
	ErrRows    = errors.New("the file has more than 200,000 rows, which is the limit; split it")
	ErrColumns = errors.New("the file has more than 1,000 columns, which is the limit")
)

var (
	errQuote    = errors.New("a quotation mark is opened and not closed, so the rows after it cannot be told apart")
	errUnpacked = errors.New("the workbook unpacks to more than 400 MB, which is the limit; save the schedule in a file of its own")
	errText     = errors.New("the workbook's cells hold more than 200 MB of text, which is the limit")
)

// packer collects a sheet's rows, within the limits.
type packer struct {
	rows   []Row
	buffer []byte
	// left is the room for text. Shared strings and merged cells can make far more than the file holds.
	left *int
}

func (p *packer) add(number int, cells []Cell) error {
	row, err := p.pack(number, cells)
	if err != nil || row.packed == "" {
		return err
	}
	if len(p.rows) >= MaxRows+MaxTitleRows {
		return ErrRows
	}
	p.rows = append(p.rows, row)
	return nil
}

func (p *packer) pack(number int, cells []Cell) (Row, error) {
	width := len(cells)
	for len(cells) > 0 && cells[len(cells)-1].Text == "" {
		cells = cells[:len(cells)-1]
	}
	if len(cells) > MaxColumns {
		return Row{}, ErrColumns
	}
	p.buffer = p.buffer[:0]
	for _, c := range cells {
		if *p.left -= len(c.Text) + 1; *p.left < 0 {
			return Row{}, errText
		}
		start := len(p.buffer)
		p.buffer = append(p.buffer, c.Text...)
		for i := start; i < len(p.buffer); i++ {
			if Kind(p.buffer[i]) <= Unsaved {
				p.buffer[i] = '?'
			}
		}
		p.buffer = append(p.buffer, byte(c.Kind))
	}
	return Row{number, width, string(p.buffer)}, nil
}

func trim(text string) string {
	plain := func(b byte) bool { return b > ' ' && b < utf8.RuneSelf }
	if text == "" || (plain(text[0]) && plain(text[len(text)-1])) {
		return text
	}
	return strings.TrimFunc(text, func(r rune) bool { return unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff' })
}

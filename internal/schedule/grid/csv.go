package grid

import (
	"fmt"
	"strings"

	"github.com/spancheck/spancheck/internal/inert"
)

// scanner reads CSV. It stands in for encoding/csv, which knows no lone
// carriage return, drops the empty rows that row numbers count, and either
// refuses 6" in a name or lets an open quote swallow the rows after it.
type scanner struct {
	rest      string
	delimiter byte
	row       int
	cells     []Cell
}

func readCSV(text string, score func([]Cell) int) (*Sheet, error) {
	s := scanner{rest: strings.TrimRight(text, "\x1a")}
	if !s.readSepLine() {
		s.delimiter = detect(s.rest, score)
	}
	left := maxText
	p := packer{left: &left}
	for s.rest != "" {
		if err := s.next(); err != nil {
			return nil, err
		}
		if err := p.add(s.row, s.cells); err != nil {
			return nil, err
		}
	}
	return &Sheet{Rows: p.rows, Delimiter: s.delimiter}, nil
}

// readSepLine takes the delimiter from a first line such as "sep=;".
func (s *scanner) readSepLine() bool {
	line := strings.TrimLeft(s.rest, ` "`)
	end := strings.IndexAny(line, "\r\n")
	if end < len("sep=;") || !strings.EqualFold(line[:4], "sep=") || line[4] >= 0x80 || line[4] == '"' {
		return false
	}
	s.delimiter, s.rest, s.row = line[4], line[end:], 1
	s.endLine()
	return true
}

// detect picks the delimiter that gives the best header, or else the most rows of one width.
func detect(text string, score func([]Cell) int) byte {
	const sample = 1 << 20
	best, bestHeader, bestRun := byte(','), 0, 0
	for _, delimiter := range []byte("\t;,|") {
		s := scanner{rest: text[:min(len(text), sample)], delimiter: delimiter}
		header, run, widths := 0, 0, map[int]int{}
		for seen := 0; seen < MaxTitleRows && s.rest != "" && s.next() == nil; {
			if !hasText(s.cells) {
				continue
			}
			seen++
			if n := len(s.cells); n > 1 {
				widths[n]++
				run = max(run, widths[n])
			}
			if score != nil {
				header = max(header, score(s.cells[:min(len(s.cells), MaxColumns)]))
			}
		}
		if header > bestHeader || (header == bestHeader && run > bestRun) {
			best, bestHeader, bestRun = delimiter, header, run
		}
	}
	return best
}

func hasText(cells []Cell) bool {
	for _, c := range cells {
		if c.Text != "" {
			return true
		}
	}
	return false
}

// next reads one row into s.cells.
func (s *scanner) next() error {
	s.row++
	s.cells = s.cells[:0]
	for {
		field, err := s.field()
		if err != nil {
			return fmt.Errorf("row %d, column %s: %w", s.row, Letter(len(s.cells)), err)
		}
		switch field = inert.Unguard(trim(field), s.delimiter); {
		case len(s.cells) <= MaxColumns:
			s.cells = append(s.cells, Cell{Text: field})
		case field != "":
			return ErrColumns
		}
		if s.rest == "" || s.rest[0] != s.delimiter {
			s.endLine()
			return nil
		}
		s.rest = s.rest[1:]
	}
}

func (s *scanner) endLine() {
	s.rest = strings.TrimPrefix(strings.TrimPrefix(s.rest, "\r"), "\n")
}

// fieldEnd finds the next delimiter or line end.
func (s *scanner) fieldEnd(text string) int {
	for i := range len(text) {
		if b := text[i]; b == s.delimiter || b == '\n' || b == '\r' {
			return i
		}
	}
	return len(text)
}

func (s *scanner) field() (string, error) {
	end := s.fieldEnd(s.rest)
	bare := s.rest[:end]
	// ="1500" is how programs make a spreadsheet keep a number as text.
	if !strings.HasPrefix(strings.TrimPrefix(trim(bare), "="), `"`) {
		s.rest = s.rest[end:]
		return bare, nil
	}
	inner := s.rest[strings.IndexByte(bare, '"')+1:]
	closing := closingQuote(inner)
	if closing < 0 {
		return "", errQuote
	}
	field, after := inner[:closing], inner[closing+1:]
	tail := s.fieldEnd(after)
	switch {
	case trim(after[:tail]) == "":
		s.rest = after[tail:]
		return strings.ReplaceAll(strings.ReplaceAll(field, `""`, `"`), "\r\n", "\n"), nil
	case strings.ContainsAny(field, "\r\n"):
		return "", errQuote
	}
	// The quotes are part of the text, as in: "Big" bay.
	s.rest = s.rest[end:]
	return bare, nil
}

func closingQuote(text string) int {
	for at := 0; ; at += 2 {
		next := strings.IndexByte(text[at:], '"')
		if next < 0 {
			return -1
		}
		if at += next; !strings.HasPrefix(text[at+1:], `"`) {
			return at
		}
	}
}

package grid

import (
	"archive/zip"
	"math"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/spancheck/spancheck/calc/sheet"
)

func (w *workbook) readStrings(part *zip.File) error {
	const overhead = 16 // of a string in memory
	return scanPart(part, func(t *tags) error {
		for t.next() {
			if t.opens && string(t.name) == "si" {
				text := t.richText("si")
				if w.left -= len(text) + overhead; w.left < 0 {
					return errText
				}
				w.strings = append(w.strings, text)
			}
		}
		return nil
	})
}

func (w *workbook) readSheet(part *zip.File) (*Sheet, error) {
	s := &Sheet{left: &w.left}
	p := packer{left: &w.left}
	err := scanPart(part, func(t *tags) error {
		var cells []Cell
		number, ended := 0, false
		for t.next() {
			var err error
			switch string(t.name) {
			case "row":
				if t.opens {
					number = max(number+1, integer(t.find("r")))
					cells, err = w.readRow(t, cells[:0])
				}
				if err == nil {
					err = p.add(number, cells)
				}
			case "mergeCell":
				err = s.addMerge(string(t.find("ref")))
			case "worksheet":
				ended = t.closes
			}
			if err != nil {
				return err
			}
		}
		if !ended {
			return errDamaged
		}
		return nil
	})
	s.Rows = p.rows
	return s, err
}

func (w *workbook) readRow(t *tags, cells []Cell) ([]Cell, error) {
	column := -1
	for (!t.closes || string(t.name) != "row") && t.next() {
		if !t.opens || string(t.name) != "c" {
			continue
		}
		raw := readCell(t)
		if column++; raw.column >= 0 {
			column = raw.column
		}
		cell, err := w.interpret(raw)
		switch {
		case err != nil:
			return nil, err
		case cell.Text == "":
			continue
		case column >= MaxColumns:
			return nil, ErrColumns
		}
		for len(cells) <= column {
			cells = append(cells, Cell{})
		}
		cells[column] = cell
	}
	return cells, nil
}

// rawCell is a <c> element (ECMA-376 Part 1 §18.3.1.4).
type rawCell struct {
	column, style        int
	kind                 byte // s shared, t text, b boolean, e error, d date, n number
	value, formula       string
	hasValue, hasFormula bool
}

func readCell(t *tags) rawCell {
	c := rawCell{column: -1, kind: 'n'}
	for name, value := t.attribute(); len(name) > 0; name, value = t.attribute() {
		switch string(name) {
		case "r":
			c.column = columnOf(value)
		case "s":
			c.style = integer(value)
		case "t":
			if c.kind = 't'; len(value) == 1 {
				c.kind = value[0]
			}
		}
	}
	for (!t.closes || string(t.name) != "c") && t.next() {
		switch string(t.name) {
		case "v":
			c.value, c.hasValue = trim(t.content()), true
		case "f":
			c.formula, c.hasFormula = t.content(), true
		case "is":
			c.kind, c.value, c.hasValue = 't', t.richText("is"), true
		}
	}
	return c
}

func (w *workbook) interpret(c rawCell) (Cell, error) {
	// Only a formula that gives text can have an empty value.
	empty := c.value == "" && (c.kind != 't' || !c.hasValue)
	if c.hasFormula && (empty || (w.uncalculated && (c.value == "" || (c.value == "0" && c.kind != 's')))) {
		return Cell{Unsaved, "=" + c.formula}, nil
	}
	switch {
	case c.kind == 'e' && c.value == "":
		return Cell{Fault, "#N/A"}, nil
	case c.kind == 'e':
		return Cell{Fault, c.value}, nil
	case c.value == "" || c.kind == 't':
		return Cell{Text, c.value}, nil
	case c.kind == 'd':
		return Cell{Date, c.value}, nil
	case c.kind == 'b' && (c.value == "0" || c.value == "false"):
		return Cell{Text, "FALSE"}, nil
	case c.kind == 'b':
		return Cell{Text, "TRUE"}, nil
	case c.kind == 's':
		i, err := strconv.Atoi(c.value)
		if err != nil || i < 0 || i >= len(w.strings) {
			return Cell{}, errDamaged
		}
		return Cell{Text, w.strings[i]}, nil
	}
	return w.number(c), nil
}

func (w *workbook) number(c rawCell) Cell {
	v, err := strconv.ParseFloat(c.value, 64)
	if err != nil || math.IsNaN(v) || math.IsInf(v, 0) {
		return Cell{Text, c.value}
	}
	switch w.format(c.style) {
	case Percent:
		return Cell{Percent, sheet.Plain(sheet.Round(100*v, 15)) + "%"}
	case Date:
		when, err := excelize.ExcelDateToTime(v, w.from1904)
		if err != nil {
			return Cell{Date, "#DATE"}
		}
		return Cell{Date, strings.TrimSuffix(when.Format("2006-01-02 15:04"), " 00:00")}
	default:
		// Excel saves 0.07 as 7.0000000000000007E-2.
		if len(c.value) > 15 || strings.Trim(c.value, "-.0123456789") != "" {
			c.value = sheet.Plain(v)
		}
		return Cell{Number, c.value}
	}
}

// columnOf reads the letters of a reference such as AB12. It is -1 if there are none.
func columnOf(reference []byte) int {
	column := 0
	for _, b := range reference {
		if b |= 0x20; b < 'a' || b > 'z' || column > MaxColumns {
			break
		}
		column = column*26 + int(b-'a') + 1
	}
	return column - 1
}

func integer(digits []byte) int {
	n, _ := strconv.ParseInt(string(digits), 10, 32) // 0 stands for none
	return int(n)
}

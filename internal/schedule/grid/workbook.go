package grid

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"path"
	"strings"

	"github.com/xuri/excelize/v2"
)

// workbook is an open .xlsx file. Excelize reads its sheet list, settings and
// number formats. The cells are streamed by worksheet.go, since excelize's row
// iterator cannot tell a number from text, a date or a formula without a value,
// and ends without an error in a damaged sheet.
type workbook struct {
	parts   map[string]*zip.File // by lower-case name
	file    *excelize.File
	formats map[int]Kind // by style
	strings []string
	// uncalculated marks a file from a program that saves 0 for every formula.
	uncalculated bool
	from1904     bool
	left         int
}

var errDamaged = errors.New("the workbook is damaged or cut short; open it in a spreadsheet and save it again")

func openWorkbook(data []byte) (_ *Book, err error) {
	defer asDamage(&err)
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, errDamaged
	}
	w := &workbook{parts: map[string]*zip.File{}, formats: map[int]Kind{}, left: maxText}
	// archive/zip refuses a part that turns out larger than it says.
	room := uint64(MaxUnpacked)
	for _, part := range archive.File {
		if part.UncompressedSize64 > room {
			return nil, errUnpacked
		}
		room -= part.UncompressedSize64
		w.parts[strings.ToLower(strings.ReplaceAll(part.Name, `\`, "/"))] = part
	}
	if w.parts["xl/workbook.xml"] == nil {
		return nil, errors.New("the file is not an .xlsx workbook; save .ods, .xlsb and other formats as .xlsx or CSV")
	}
	if err := w.openFrame(); err != nil {
		return nil, err
	}
	return w.book()
}

// asDamage turns a panic in excelize over a malformed part into an error.
func asDamage(err *error) {
	if recover() != nil {
		*err = errDamaged
	}
}

const workbookLinks = "xl/_rels/workbook.xml.rels"

// openFrame gives excelize the workbook without its cells and pictures, which it would unpack into memory.
func (w *workbook) openFrame() error {
	const largestPart = 32 << 20
	var frame bytes.Buffer
	out := zip.NewWriter(&frame)
	for _, name := range []string{"[content_types].xml", "_rels/.rels", "xl/workbook.xml", workbookLinks, "xl/styles.xml"} {
		part := w.parts[name]
		if part == nil {
			continue
		}
		if part.UncompressedSize64 > largestPart {
			return errors.New("the workbook's styles or names unpack to more than 32 MB, which is the limit; copy the schedule into a new file")
		}
		if out.Copy(part) != nil {
			return errDamaged
		}
	}
	if err := out.Close(); err != nil {
		return err
	}
	file, err := excelize.OpenReader(&frame)
	if err != nil {
		return errDamaged
	}
	settings, errSettings := file.GetWorkbookProps()
	calculation, errCalculation := file.GetCalcProps()
	if errSettings != nil || errCalculation != nil {
		return errDamaged
	}
	w.file = file
	w.from1904 = settings.Date1904 != nil && *settings.Date1904
	w.uncalculated = calculation.FullCalcOnLoad != nil && *calculation.FullCalcOnLoad
	return nil
}

type link struct {
	ID     string `xml:"Id,attr"`
	Type   string `xml:"Type,attr"`
	Target string `xml:"Target,attr"`
}

func (w *workbook) book() (*Book, error) {
	var links struct {
		All []link `xml:"Relationship"`
	}
	raw, _ := w.file.Pkg.Load(workbookLinks)
	if data, _ := raw.([]byte); xml.Unmarshal(data, &links) != nil {
		return nil, errDamaged
	}
	byID := map[string]link{}
	for _, l := range links.All {
		byID[l.ID] = l
		if part := w.target(l); part != nil && path.Base(l.Type) == "sharedStrings" {
			if err := w.readStrings(part); err != nil {
				return nil, err
			}
		}
	}
	book := &Book{}
	for _, s := range w.file.WorkBook.Sheets.Sheet {
		l, linked := byID[s.ID]
		if linked && path.Base(l.Type) != "worksheet" {
			continue // a chart
		}
		// Each part is read once, however many sheets name it.
		delete(byID, s.ID)
		part := w.target(l)
		if part == nil {
			return nil, errDamaged
		}
		delete(w.parts, partName(l))
		book.Tabs = append(book.Tabs, Tab{s.Name, s.State != "" && s.State != "visible", func() (*Sheet, error) {
			read, err := w.readSheet(part)
			if err != nil {
				return nil, fmt.Errorf("sheet %q: %w", s.Name, err)
			}
			return read, nil
		}})
	}
	return book, nil
}

func (w *workbook) target(l link) *zip.File { return w.parts[partName(l)] }

func partName(l link) string {
	name := strings.ToLower(strings.ReplaceAll(l.Target, `\`, "/"))
	if rooted, ok := strings.CutPrefix(name, "/"); ok {
		return rooted
	}
	return path.Join("xl", name)
}

// format tells whether a style shows a number as such, as a percentage or as a date.
func (w *workbook) format(style int) Kind {
	kind, known := w.formats[style]
	if known {
		return kind
	}
	kind = Number
	if all := w.file.Styles; all != nil && all.CellXfs != nil && style >= 0 && style < len(all.CellXfs.Xf) {
		if id := all.CellXfs.Xf[style].NumFmtID; id != nil {
			kind = w.numberFormat(*id)
		}
	}
	w.formats[style] = kind
	return kind
}

func (w *workbook) numberFormat(id int) Kind {
	if custom := w.file.Styles.NumFmts; custom != nil {
		for _, f := range custom.NumFmt {
			if f.NumFmtID == id {
				return formatCode(f.FormatCode)
			}
		}
	}
	// The built-in formats of ECMA-376 Part 1 §18.8.30.
	switch {
	case id == 9 || id == 10 || id == 67 || id == 68:
		return Percent
	case id >= 14 && id <= 22, id >= 27 && id <= 36, id >= 45 && id <= 47, id >= 50 && id <= 58, id >= 71 && id <= 81:
		return Date
	}
	return Number
}

func formatCode(code string) Kind {
	code = strings.ToLower(code)
	for i := 0; i < len(code); i++ {
		switch code[i] {
		case '"':
			i += 1 + max(strings.IndexByte(code[i+1:], '"'), 0)
		case '[':
			inner, _, _ := strings.Cut(code[i+1:], "]")
			if inner != "" && strings.Trim(inner, "hms") == "" {
				return Date
			}
			i += len(inner) + 1
		case '\\', '_', '*':
			i++
		case '%':
			return Percent
		case 'y', 'm', 'd', 'h', 's':
			return Date
		}
	}
	return Number
}

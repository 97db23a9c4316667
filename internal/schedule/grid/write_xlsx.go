package grid

import (
	"errors"
	"io"
	"iter"
	"runtime"
	"strconv"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"
)

// Output is a sheet to write. Its first row is the header.
type Output struct {
	Name string
	Rows iter.Seq[[]Cell]
	// Widths are the least widths of columns, in characters, and Choices fill their drop-down lists.
	Widths  map[int]int
	Choices map[int][]string
}

// WriteXLSX writes a workbook. Whatever is not a Number is written as text, never as a formula.
func WriteXLSX(w io.Writer, sheets ...Output) (err error) {
	var options excelize.Options
	if runtime.GOOS == "js" {
		// Past 16 MB excelize asks for a temporary file at every row. A browser has
		// none, and an invalid path is refused without a slow call into JavaScript.
		options.TmpDir = "\x00"
	}
	f := excelize.NewFile(options)
	defer func() { err = errors.Join(err, f.Close()) }()
	for i, o := range sheets {
		if i == 0 {
			err = f.SetSheetName(f.GetSheetName(0), o.Name)
		} else {
			_, err = f.NewSheet(o.Name)
		}
		if err != nil {
			return err
		}
		if err := o.write(f); err != nil {
			return err
		}
	}
	return f.Write(w)
}

func (o Output) write(f *excelize.File) error {
	if err := o.addLists(f); err != nil {
		return err
	}
	stream, err := f.NewStreamWriter(o.Name)
	if err != nil {
		return err
	}
	var values []any // the type that excelize takes
	number := 0
	for cells := range o.Rows {
		style := 0
		if number++; number == 1 {
			if style, err = o.layOut(f, stream, cells); err != nil {
				return err
			}
		}
		values = values[:0]
		for _, c := range cells {
			switch {
			case c.Text == "":
				values = append(values, nil)
			case c.Kind == Number:
				v, err := strconv.ParseFloat(c.Text, 64)
				if err != nil {
					return err
				}
				values = append(values, v)
			default:
				values = append(values, excelize.Cell{StyleID: style, Value: c.Text})
			}
		}
		if err := stream.SetRow("A"+strconv.Itoa(number), values); err != nil {
			return err
		}
	}
	return stream.Flush()
}

// layOut fits the columns to the header, keeps it in view and returns its style.
func (o Output) layOut(f *excelize.File, stream *excelize.StreamWriter, header []Cell) (int, error) {
	for i, c := range header {
		width := min(max(utf8.RuneCountInString(c.Text)+3, o.Widths[i], 10), 80)
		if err := stream.SetColWidth(i+1, i+1, float64(width)); err != nil {
			return 0, err
		}
	}
	if err := stream.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}); err != nil {
		return 0, err
	}
	return f.NewStyle(&excelize.Style{Font: &excelize.Font{Bold: true}})
}

func (o Output) addLists(f *excelize.File) error {
	for column := range MaxColumns {
		list := excelize.NewDataValidation(true)
		// Excel takes no list of more than 255 characters; such a column goes without.
		if len(o.Choices[column]) == 0 || list.SetDropList(o.Choices[column]) != nil {
			continue
		}
		list.SetSqref(Letter(column) + "2:" + Letter(column) + strconv.Itoa(MaxRows+1))
		if err := f.AddDataValidation(o.Name, list); err != nil {
			return err
		}
	}
	return nil
}

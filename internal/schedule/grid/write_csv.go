package grid

import (
	"encoding/csv"
	"io"
	"iter"
	"strings"

	"github.com/spancheck/spancheck/internal/inert"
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
				fields = append(fields, inert.Guard(c.Text, byte(out.Comma)))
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

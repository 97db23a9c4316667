package dense

import (
	"bytes"
	"compress/flate"
	"slices"
)

// blockSize is a multiple of every row width that is tried.
const blockSize = 24_000

// A layout is the width of a table's rows in bytes, plus differences if each
// byte is stored less the one above it.
const differences = 0x80

// layouts suit text, and the tables of 16, 32 and 64 bits that Go's linker writes.
var layouts = []byte{1, 2, 4, 8, 4 | differences, 8 | differences, 16 | differences, 20 | differences}

// byColumn stores each block of data in the layout that compresses best, and says which that was.
func byColumn(data []byte) (chosen, out []byte) {
	var packed bytes.Buffer
	trial, _ := flate.NewWriter(&packed, 3) // The level is valid.
	for block := range slices.Chunk(data, blockSize) {
		var best []byte
		choice, least := layouts[0], 0
		for _, layout := range layouts {
			arranged := arrange(block, layout)
			packed.Reset()
			trial.Reset(&packed)
			_, _ = trial.Write(arranged)
			_ = trial.Close()
			if best == nil || packed.Len() < least {
				best, choice, least = arranged, layout, packed.Len()
			}
		}
		chosen, out = append(chosen, choice), append(out, best...)
	}
	return chosen, out
}

func arrange(block []byte, layout byte) []byte {
	width := int(layout &^ differences)
	out := make([]byte, 0, len(block))
	for column := range width {
		var above byte
		for i := column; i < len(block); i += width {
			out = append(out, block[i]-above)
			if layout&differences != 0 {
				above = block[i]
			}
		}
	}
	return out
}

// Package text decodes files in the encodings in which people save them.
package text

import (
	"bytes"
	"encoding/binary"
	"errors"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// ErrNotText is returned for a file that is no text, or is cut off within a character.
var ErrNotText = errors.New("the file is not text, or is damaged")

// Decode reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and
// anything else as Windows-1252.
func Decode(data []byte) (string, error) {
	decoded, err := decode(data)
	if err != nil || strings.ContainsRune(decoded, 0) {
		return "", ErrNotText
	}
	return strings.TrimLeft(decoded, "\ufeff"), nil
}

// Legacy reports whether the data is in a code page, which [Decode] can only guess.
func Legacy(data []byte) bool {
	width, _ := wide(data)
	return width == 0 && !utf8.Valid(data)
}

// windows1252 is where that code page departs from Latin-1. Package charmap would add all its code pages to the first download.
var windows1252 = []rune("€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ")

func decode(data []byte) (string, error) {
	width, order := wide(data)
	switch {
	case width == 0 && utf8.Valid(data):
		return string(data), nil
	case width == 0:
		var out strings.Builder
		for _, b := range bytes.TrimPrefix(data, []byte("\ufeff")) {
			if b >= 0x80 && b < 0xa0 {
				out.WriteRune(windows1252[b-0x80])
			} else {
				out.WriteRune(rune(b))
			}
		}
		return out.String(), nil
	case len(data)%width != 0:
		return "", ErrNotText
	case width == 2:
		units := make([]uint16, len(data)/2)
		for i := range units {
			units[i] = order.Uint16(data[2*i:])
		}
		return string(utf16.Decode(units)), nil
	}
	runes := make([]rune, len(data)/4)
	for i := range runes {
		runes[i] = rune(min(order.Uint32(data[4*i:]), utf8.MaxRune+1))
	}
	return string(runes), nil
}

// wide tells UTF-16 and UTF-32 by their mark, or else by the zero bytes of the
// ASCII characters that every table and every JSON file has near its start.
func wide(data []byte) (width int, order binary.ByteOrder) {
	var zeros [4]int
	head := data[:min(len(data), 256)]
	for i, b := range head {
		if b == 0 {
			zeros[i%4]++
		}
	}
	all := func(place int) bool { return len(head) >= 4 && zeros[place] >= len(head)/4 }
	even, odd := zeros[0]+zeros[2], zeros[1]+zeros[3]
	switch {
	case all(2) && all(3):
		return 4, binary.LittleEndian
	case all(0) && all(1):
		return 4, binary.BigEndian
	case bytes.HasPrefix(data, []byte{0xff, 0xfe}):
		return 2, binary.LittleEndian
	case bytes.HasPrefix(data, []byte{0xfe, 0xff}):
		return 2, binary.BigEndian
	case odd > len(head)/8 && odd > 4*even:
		return 2, binary.LittleEndian
	case even > len(head)/8 && even > 4*odd:
		return 2, binary.BigEndian
	}
	return 0, nil
}

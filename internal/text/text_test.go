package text

import (
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func TestDecodeUndoesEachEncoding(t *testing.T) {
	const want = "name;Länge (m²)\nTür €;1,5\n"
	for name, e := range map[string]encoding.Encoding{
		"UTF-8":              unicode.UTF8,
		"UTF-8 with mark":    unicode.UTF8BOM,
		"UTF-16LE":           unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE":           unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"UTF-16LE with mark": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE with mark": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-32LE with mark": utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
		"UTF-32BE":           utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM),
		"Windows-1252":       charmap.Windows1252,
	} {
		data, err := e.NewEncoder().Bytes([]byte(want))
		if err != nil {
			t.Fatal(err)
		}
		if got, err := Decode(data); got != want || err != nil || Legacy(data) != (name == "Windows-1252") {
			t.Errorf("%s: got %q, %v, legacy %v", name, got, err, Legacy(data))
		}
	}
}

func TestTheCodePageAgreesWithPackageCharmap(t *testing.T) {
	for b := 0x80; b <= 0xff; b++ {
		want := "a" + string(charmap.Windows1252.DecodeByte(byte(b)))
		if got, err := Decode([]byte{'a', byte(b)}); got != want || err != nil {
			t.Errorf("byte %#x gave %q, %v, want %q", b, got, err, want)
		}
	}
}

func TestDecodeRefusesWhatIsNoText(t *testing.T) {
	for _, data := range []string{"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "\xff\xfea\x00b"} {
		if got, err := Decode([]byte(data)); err == nil {
			t.Errorf("%q was read as %q", data, got)
		}
	}
}

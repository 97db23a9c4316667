package dense

import (
	"bytes"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

func fromHex(text string) []byte {
	data, _ := hex.DecodeString(strings.Join(strings.Fields(text), ""))
	return data
}

// moduleOf wraps one function's instructions, and puts further sections after them.
func moduleOf(instructions string, rest []byte) []byte {
	body := fromHex("01 02 7e" + instructions + "0b")
	code := append(binary.AppendUvarint([]byte{1}, uint64(len(body))), body...)
	return slices.Concat([]byte(preamble), binary.AppendUvarint([]byte{codeSection}, uint64(len(code))), code, rest)
}

// everyKind has each kind of instruction that is treated in its own way.
const everyKind = `0240 0340 0240 0240 0240 2000 0e04 0000010202 0b
	42 81808080 01  10 ff01  0d04  42 c0f104  42 7f  42 ffffffffffffffffff00  41 7f  0b
	41 03 2100 0c01  0440 0c03 0c01 05 0c00 0b  0b  29 03 00  37 03 c801  11 0000  3f00 4000
	43 0000803f  44 000000000000f03f  fc06  fc0a0000  fc0b00  7c 0b 0b`

// The browser tests cover the real program. This covers what it may happen to lack.
func TestTheScriptRestoresWhatIsEncoded(t *testing.T) {
	var table []byte
	for i := range 2*blockSize/4 + 1 {
		table = binary.LittleEndian.AppendUint32(table, uint32(i*977))
	}
	module := moduleOf(everyKind, append(table, "odd"...))
	encoded := Encode(module)
	if encoded[0] != mark {
		t.Fatal("the module was not encoded")
	}
	decoder, err := os.ReadFile("../../../web/shared/dense.js")
	if err != nil {
		t.Fatal(err)
	}
	node := exec.CommandContext(t.Context(), "node", "-")
	node.Stdin = strings.NewReader(fmt.Sprintf(`%s; process.stdout.write(restored(Buffer.from("%x", "hex")))`, decoder, encoded))
	node.Stderr = t.Output()
	if got, err := node.Output(); err != nil || !bytes.Equal(got, module) {
		t.Errorf("the module did not come back (%v)", err)
	}
}

func TestWhatCannotBeReadIsLeftAlone(t *testing.T) {
	for name, module := range map[string][]byte{
		"not a module":       []byte("text"),
		"vector instruction": moduleOf("fd0f", nil),
		"table instruction":  moduleOf("fc0f00", nil),
		"cut short":          moduleOf("44 00", nil),
	} {
		if !bytes.Equal(Encode(module), module) || !bytes.Equal(JoinData(module), module) {
			t.Errorf("%s: changed", name)
		}
	}
}

func TestJoinDataFillsGapsWithZeros(t *testing.T) {
	// aa bb at address 1 and cc at address 6, then a custom section.
	split := fromHex("0b 0e 02  00 4101 0b 02 aabb  00 4106 0b 01 cc  00 02 01 78")
	joined := fromHex("0b 0d 01  00 4100 0b 07 00aabb000000cc  00 02 01 78")
	if got := JoinData(moduleOf("", split)); !bytes.Equal(got, moduleOf("", joined)) {
		t.Errorf("got %x", got)
	}
}

package dense

import (
	"bytes"
	"encoding/binary"
	"slices"
)

// Section ids of the WebAssembly binary format.
const (
	codeSection = 10
	dataSection = 11
)

const preamble = "\x00asm\x01\x00\x00\x00"

// reader reads a module. Past the end it gives zeros, and notes the failure.
type reader struct {
	data   []byte
	at     int
	failed bool
}

func (r *reader) take(n int) []byte {
	if n < 0 || n > len(r.data)-r.at {
		r.failed = true
		return nil
	}
	r.at += n
	return r.data[r.at-n : r.at]
}

func (r *reader) next() byte {
	if b := r.take(1); b != nil {
		return b[0]
	}
	return 0
}

// number returns the bytes of a LEB128 number.
func (r *reader) number() []byte {
	start := r.at
	for more := true; more; {
		more = r.next() >= 0x80
	}
	return r.data[start:r.at]
}

func (r *reader) unsigned() int { return unsigned(r.number()) }

func unsigned(number []byte) int {
	value, _ := binary.Uvarint(number)
	return int(value)
}

// positive returns the value of a signed number, or -1 if that is negative or huge.
func positive(number []byte) int {
	if n := len(number); n == 0 || n > 5 || number[n-1]&0x40 != 0 {
		return -1
	}
	return unsigned(number)
}

// section returns where a section starts, and the bounds of its content.
func section(module []byte, id byte) (header, start, end int, ok bool) {
	r := reader{data: module, at: len(preamble), failed: !bytes.HasPrefix(module, []byte(preamble))}
	for !r.failed {
		header = r.at
		found := r.next() == id
		content := r.take(r.unsigned())
		if found && !r.failed {
			return header, r.at - len(content), r.at, true
		}
	}
	return 0, 0, 0, false
}

// JoinData returns an equivalent module whose memory is filled by one segment.
// Go's linker skips each short run of zeros, which makes tens of thousands of
// segments: they compress badly and are slow to load.
func JoinData(module []byte) []byte {
	const mostMemory = 1 << 28
	header, start, end, ok := section(module, dataSection)
	if !ok {
		return module
	}
	r := reader{data: module[:end], at: start}
	var memory []byte
	for n := r.unsigned(); n > 0; n-- {
		active := bytes.Equal(r.take(2), []byte{0, opI32Const})
		offset := positive(r.number())
		active = active && r.next() == opEnd
		content := r.take(r.unsigned())
		if r.failed || !active || offset < len(memory) || offset > mostMemory {
			return module
		}
		memory = append(append(memory, make([]byte, offset-len(memory))...), content...)
	}
	segment := binary.AppendUvarint([]byte{1, 0, opI32Const, 0, opEnd}, uint64(len(memory)))
	size := binary.AppendUvarint([]byte{dataSection}, uint64(len(segment)+len(memory)))
	return slices.Concat(module[:header], size, segment, memory, module[end:])
}

// Package shrink makes a WebAssembly program from the Go linker about a quarter
// smaller once gzipped, without changing what it does. It lays the initial
// memory out in a few segments, blanks the tables with which a crash would name
// its source lines, makes forward jumps direct, and shortens common runs of instructions.
package shrink

import (
	"bytes"
	"encoding/binary"
	"errors"
	"slices"
)

const (
	headerSize  = 8
	codeSection = 10
	dataSection = 11
	// longGap is the shortest run of zeros that is worth a new data segment. The linker starts
	// one at every 8 zeros, and the addresses of those 100,000 segments do not compress.
	longGap = 1024
)

// activeSegment starts a segment that goes at a constant address of memory 0.
var activeSegment = []byte{0x00, opI32Const}

var errUnknownLayout = errors.New("the WebAssembly is not laid out as the Go linker is known to do it")

// Program returns the smaller program.
func Program(wasm []byte) (shrunk []byte, err error) {
	// Every read is by slicing, so a layout that is not the expected one ends here.
	defer func() {
		if recover() != nil {
			shrunk, err = nil, errUnknownLayout
		}
	}()
	r := reader(wasm)
	shrunk = append(shrunk, r.take(headerSize)...)
	for len(r) > 0 {
		id := r.take(1)[0]
		body := r.take(r.number())
		if id == codeSection {
			body = rewriteCode(body)
		}
		if id == dataSection {
			memory, err := readMemory(body)
			if err == nil {
				err = stripSourceTables(memory)
			}
			if err != nil {
				return nil, err
			}
			body = writeMemory(memory)
		}
		shrunk = append(binary.AppendUvarint(append(shrunk, id), uint64(len(body))), body...)
	}
	return shrunk, nil
}

func rewriteCode(section reader) []byte {
	count := section.number()
	out := binary.AppendUvarint(nil, uint64(count))
	for range count {
		body := section.take(section.number())
		r := reader(body)
		for range r.number() { // the locals
			r.number()
			r.take(1)
		}
		function := slices.Clone(body[:len(body)-len(r)])
		for _, in := range shorten(straighten(decode(r))) {
			function = append(function, in.bytes...)
		}
		out = append(binary.AppendUvarint(out, uint64(len(function))), function...)
	}
	return out
}

func readMemory(section reader) ([]byte, error) {
	var memory []byte
	for range section.number() {
		if !bytes.Equal(section.take(len(activeSegment)), activeSegment) {
			return nil, errUnknownLayout
		}
		address := section.number()
		if section.take(1)[0] != opEnd {
			return nil, errUnknownLayout
		}
		data := section.take(section.number())
		memory = append(memory, make([]byte, max(address+len(data)-len(memory), 0))...)
		copy(memory[address:], data)
	}
	return memory, nil
}

// writeMemory leaves out the long runs of zeros, since memory starts as zeros.
func writeMemory(memory []byte) []byte {
	var segments []byte
	count, gap := 0, make([]byte, longGap)
	for rest := bytes.TrimLeft(memory, "\x00"); len(rest) > 0; rest = bytes.TrimLeft(rest, "\x00") {
		address := len(memory) - len(rest)
		var data []byte
		data, rest, _ = bytes.Cut(rest, gap)
		segments = append(appendAddress(append(segments, activeSegment...), address), opEnd)
		segments = append(binary.AppendUvarint(segments, uint64(len(data))), data...)
		count++
	}
	return append(binary.AppendUvarint(nil, uint64(count)), segments...)
}

// appendAddress writes signed LEB128, in which bit 6 of the last byte is the sign.
func appendAddress(out []byte, address int) []byte {
	for ; address >= 0x40; address >>= 7 {
		out = append(out, byte(address)|0x80)
	}
	return append(out, byte(address))
}

// Package shrink makes a WebAssembly program from the Go linker about a quarter
// smaller once gzipped, and faster, without changing what it does. It lays the initial
// memory out in a few segments, blanks the tables with which a crash would name
// its source lines, makes forward jumps direct, passes the stack pointer as an
// argument, and shortens common runs of instructions.
package shrink

import (
	"bytes"
	"encoding/binary"
	"errors"
	"slices"
)

const (
	headerSize      = 8
	typeSection     = 1
	importSection   = 2
	functionSection = 3
	codeSection     = 10
	dataSection     = 11
	// longGap is the shortest run of zeros that is worth a new data segment. The linker starts
	// one at every 8 zeros, and the addresses of those 100,000 segments do not compress.
	longGap = 1024
)

// activeSegment starts a segment that goes at a constant address of memory 0.
var activeSegment = []byte{0x00, opI32Const}

// buildIDStub is a function that the linker writes itself, and that nothing calls.
var buildIDStub = []byte{0, opI32Const, 0, opEnd}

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
	var imports int
	var isGo []bool
	for len(r) > 0 {
		id := r.take(1)[0]
		body := reader(r.take(r.number()))
		switch id {
		case typeSection:
			body = rewriteTypes(body)
		case importSection:
			imports = new(body).number()
		case functionSection:
			isGo = goFunctions(imports, body)
		case codeSection:
			body = rewriteCode(body, isGo)
		case dataSection:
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

// goFunctions tells for each function whether it is called in Go's way. None of those imported is.
func goFunctions(imports int, section reader) []bool {
	isGo := make([]bool, imports+section.number())
	for i := imports; i < len(isGo); i++ {
		isGo[i] = section.number() == goType
	}
	return isGo
}

func rewriteTypes(section reader) []byte {
	count := section.number()
	if !bytes.HasPrefix(section, oldGoType) {
		panic(errUnknownLayout)
	}
	return slices.Concat(binary.AppendUvarint(nil, uint64(count)), newGoType, section[len(oldGoType):])
}

func rewriteCode(section reader, isGo []bool) []byte {
	count := section.number()
	out := binary.AppendUvarint(nil, uint64(count))
	for _, ofGo := range isGo[len(isGo)-count:] {
		function := rewriteFunction(section.take(section.number()), ofGo, isGo)
		out = append(binary.AppendUvarint(out, uint64(len(function))), function...)
	}
	return out
}

func rewriteFunction(r reader, ofGo bool, isGo []bool) []byte {
	if bytes.Equal(r, buildIDStub) {
		return r
	}
	groups := r.number()
	if ofGo {
		// The first local, which is the stack pointer, becomes an argument under the same index.
		if groups--; !bytes.Equal(r.take(2), []byte{1, typeI32}) {
			panic(errUnknownLayout)
		}
	}
	locals := r
	for range groups {
		r.number()
		r.take(1)
	}
	code := decode(r)
	if ofGo {
		code = passStack(cut(skipReload(code)).join(), isGo)
	} else {
		code = lendStack(code, isGo)
	}
	return slices.Concat(binary.AppendUvarint(nil, uint64(groups)), locals[:len(locals)-len(r)], encode(shorten(code)))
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
		segments = append(append(append(segments, 0), constant(address).bytes...), opEnd)
		segments = append(binary.AppendUvarint(segments, uint64(len(data))), data...)
		count++
	}
	return append(binary.AppendUvarint(nil, uint64(count)), segments...)
}

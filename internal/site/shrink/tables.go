package shrink

import (
	"bytes"
	"encoding/binary"
	"math"
)

// The layout of Go's function table, from package runtime's pcHeader and _func.
// The linker changes the magic number whenever it changes the layout.
var tableHeader = []byte{0xf1, 0xff, 0xff, 0xff, 0, 0, 1, 8}

const (
	// Words of the header.
	functionCount  = 1
	namesStart     = 4
	unitsStart     = 5
	valuesStart    = 7
	functionsStart = 8

	// Fields of a function's record, which are 32 bits wide.
	nameField      = 1
	argumentsField = 2
	stackField     = 4
	fileField      = 5
	lineField      = 6
	pcDataCount    = 7
	unitField      = 8
	startLineField = 9
	flagsField     = 10
	pcDataStart    = 11

	// This serves preemption by signals, which WebAssembly does not have.
	unsafePointPCData = 0
	// These tell only how to print a frame's arguments.
	argumentsLivePCData   = 3
	argumentsFuncData     = 5
	argumentsLiveFuncData = 6

	noFuncData       = math.MaxUint32
	unknownArguments = 1 << 31
)

type record []byte

func (r record) get(field int) int { return int(binary.LittleEndian.Uint32(r[4*field:])) }

func (r record) set(field, v int) { binary.LittleEndian.PutUint32(r[4*field:], uint32(v)) }

// stripSourceTables blanks the names, files and lines of functions, in place so
// that no address moves. What the runtime needs to walk and scan stacks stays.
// A crash in the browser then prints its message but no place; the same case
// run natively prints both.
func stripSourceTables(memory []byte) error {
	at := bytes.Index(memory, tableHeader)
	if at < 0 || bytes.Contains(memory[at+1:], tableHeader) {
		return errUnknownLayout
	}
	table := memory[at:]
	word := func(i int) int { return int(binary.LittleEndian.Uint64(table[8*i:])) }
	names, values, functions := table[word(namesStart):word(unitsStart)], table[word(valuesStart):word(functionsStart)], table[word(functionsStart):]
	oldNames, oldValues := bytes.Clone(names), bytes.Clone(values)
	clear(table[word(namesStart):word(functionsStart)])

	newNames, nameAt := []byte{0}, map[string]int{"": 0}
	for i := range word(functionCount) {
		f := record(functions[record(functions).get(2*i+1):])
		name := neededName(f, oldNames)
		if _, has := nameAt[name]; !has {
			nameAt[name] = len(newNames)
			newNames = append(append(newNames, name...), 0)
		}
		f.set(nameField, nameAt[name])
		f.dropSourcePlaces()
		keepValues(values, oldValues, f.get(stackField))
		for j := range f.get(pcDataCount) {
			keepValues(values, oldValues, f.get(pcDataStart+j))
		}
	}
	copy(names[:len(newNames)], newNames)
	return nil
}

// neededName is what the runtime itself reads of a function's name: the prefix
// that marks its own goroutines, and the names of package reflect's stubs.
func neededName(f record, names []byte) string {
	name, _, _ := bytes.Cut(names[f.get(nameField):], []byte{0})
	switch {
	case f.get(argumentsField) == unknownArguments:
		return string(name)
	case bytes.HasPrefix(name, []byte("runtime.")):
		return "runtime.?"
	}
	return ""
}

func (r record) dropSourcePlaces() {
	for _, field := range [...]int{fileField, lineField, unitField, startLineField} {
		r.set(field, 0)
	}
	pcData, funcData := r.get(pcDataCount), r.get(flagsField)>>24
	for _, index := range [...]int{unsafePointPCData, argumentsLivePCData} {
		if index < pcData {
			r.set(pcDataStart+index, 0)
		}
	}
	for _, index := range [...]int{argumentsFuncData, argumentsLiveFuncData} {
		if index < funcData {
			r.set(pcDataStart+pcData+index, noFuncData)
		}
	}
}

// keepValues copies back one table of values by program counter: pairs of numbers, ended by a zero.
func keepValues(values, old []byte, start int) {
	if start == 0 {
		return
	}
	r := reader(old[start:])
	for first := true; first || r[0] != 0; first = false {
		r.number()
		r.number()
	}
	copy(values[start:], old[start:len(old)-len(r)])
}

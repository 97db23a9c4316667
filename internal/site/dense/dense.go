// Package dense rearranges a Go WebAssembly module so that it gzips a third smaller.
//
// Gzip copes badly with instructions that differ only in their operands, and
// with tables of numbers. So operands move to streams of their own kind,
// predictable ones are left out, and tables are stored by column. Nothing is
// lost: web/shared/dense.js restores the module byte for byte, and checks it.
package dense

import (
	"encoding/binary"
	"hash/fnv"
)

// mark is the first byte of the dense form. A module starts with 0.
const mark = 'D'

// Encode returns the dense form of a module. One that it cannot read comes back
// as it is, which the decoder accepts too.
func Encode(module []byte) []byte {
	_, start, end, ok := section(module, codeSection)
	if !ok {
		return module
	}
	c := coder{reader: reader{data: module[:end], at: start}}
	functions := c.unsigned()
	head := module[:c.at]
	for index := 0; index < functions && !c.failed; index++ {
		c.function(index)
	}
	if c.failed || c.at != end {
		return module
	}
	pairs, operations := mergePairs(c.operations)
	layouts, tail := byColumn(module[end:])

	sum := fnv.New32a()
	_, _ = sum.Write(module)
	out := []byte{mark}
	for _, n := range []uint64{uint64(len(module)), uint64(sum.Sum32()), uint64(functions)} {
		out = binary.AppendUvarint(out, n)
	}
	for _, stream := range [][]byte{
		head, pairs, operations, c.sizes, c.tables, c.jumps, c.returns,
		c.addresses, c.offsets, c.narrow, c.wide, c.calls, c.floats, layouts, tail,
	} {
		out = append(binary.AppendUvarint(out, uint64(len(stream))), stream...)
	}
	return out
}

// mergePairs gives each unused byte value the meaning of the commonest pair of
// bytes, in turn. That brings several times as much code into gzip's window.
// The table lists each value with its pair. Text is overwritten.
func mergePairs(text []byte) (table, merged []byte) {
	var used [256]bool
	for _, b := range text {
		used[b] = true
	}
	counts := make([]int32, 1<<16)
	for value := range used {
		if used[value] || len(text) < 2 {
			continue
		}
		clear(counts)
		best := 0
		for i := 1; i < len(text); i++ {
			counts[int(text[i-1])<<8|int(text[i])]++
		}
		for pair, count := range counts {
			if count > counts[best] {
				best = pair
			}
		}
		first, second := byte(best>>8), byte(best)
		table = append(table, byte(value), first, second)
		shorter := text[:0]
		for i := 0; i < len(text); i++ {
			if text[i] == first && i+1 < len(text) && text[i+1] == second {
				shorter = append(shorter, byte(value))
				i++
			} else {
				shorter = append(shorter, text[i])
			}
		}
		text = shorter
	}
	return table, text
}

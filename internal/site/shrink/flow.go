package shrink

import (
	"encoding/binary"
	"slices"
)

// WebAssembly has no goto, so the Go compiler cuts a function into segments, and wraps them in a
// loop whose first act is a br_table on a counter:
//
//	block  loop  block  block  block  (br_table on the counter)  end  segment 0  end  segment 1  end  segment 2 ...
//
// It jumps by setting the counter and branching back to the loop. The same table resumes a
// goroutine after the call in which it was parked, and the outermost block is left to park it.
//
// So the browser must assume that any segment can follow any other, and keeps little in registers.
// Here jumps forwards become direct, and the table keeps only the segments that need it.

// counter is the local that the table reads. It is 0 on a call.
const counter = 0

// These stand in for branches out of a segment while it has no blocks around it.
const (
	opJump   = 0xf0 + iota // to the segment whose counter is the operand
	opParkIf               // out of the outermost block
)

// flow is a function without its blocks.
type flow struct {
	segments [][]instruction
	// segmentAt gives the segment for each value of the counter.
	segmentAt []int
}

// parkingEnd ends a function whose outermost block is there only to return 1.
var parkingEnd = []byte{opUnreachable, opEnd, opI32Const, 1, opEnd}

// cut takes a function apart. One without a table is a single segment.
func cut(code []instruction) flow {
	var f flow
	code = slices.DeleteFunc(code, func(in instruction) bool { return in.op == opNop })
	parks := code[0].op == opBlock && endsWith(code, parkingEnd)
	if parks {
		code = code[1 : len(code)-4]
	} else {
		code = code[:len(code)-1]
	}
	// outside counts the blocks around the segment, and inside those open within it.
	outside, inside, loops := 0, 0, false
	if at := slices.IndexFunc(code, func(in instruction) bool { return in.op != opBlock && in.op != opLoop }); at > 0 && code[at].is(opLocalGet, counter) && code[at+1].op == opBrTable {
		loops, f.segmentAt = code[0].op == opLoop, code[at+1].depths()
		code, outside = code[at+3:], at-1
	}
	var segment []instruction
	for _, in := range code {
		switch branches := in.op == opBr || in.op == opBrIf; {
		case in.opens():
			inside++
		case in.op == opEnd && inside > 0:
			inside--
		case in.op == opEnd:
			f.segments, segment, outside = append(f.segments, segment), nil, outside-1
			continue
		case in.op == opBrIf && parks && in.operand == inside+outside:
			in = instruction{op: opParkIf}
		case in.op == opBr && loops && in.operand == inside+outside-1:
			set := ending(segment, opI32Const, opLocalSet)
			segment, in = segment[:len(segment)-2], instruction{op: opJump, operand: set[0].operand}
		case in.op == opBrTable, branches && in.operand >= inside:
			panic(errUnknownLayout)
		}
		segment = append(segment, in)
	}
	f.segments = append(f.segments, segment)
	return f
}

func endsWith(code []instruction, tail []byte) bool {
	return slices.Equal(tail, encode(code[max(len(code)-4, 0):]))
}

// entries tells which segments the table must reach, and which of them by a jump backwards.
func (f flow) entries() (entered []bool, loops bool) {
	entered = make([]bool, len(f.segments))
	entered[0] = true
	for n, segment := range f.segments {
		if len(segment) > 0 && segment[len(segment)-1].op == opParkIf && n+1 < len(entered) {
			entered[n+1] = true
			// After a recover the runtime goes to the call of deferreturn, which takes no arguments.
			entered[n] = entered[n] || startsWithCall(segment)
		}
		for _, in := range segment {
			if in.op == opJump && f.segmentAt[in.operand] <= n {
				entered[f.segmentAt[in.operand]], loops = true, true
			}
		}
	}
	return entered, loops
}

// join puts the function together again. The table traps for a segment that it should never be asked for.
func (f flow) join() []instruction {
	entered, loops := f.entries()
	// A segment that is only run into needs no block to end before it.
	labelled := slices.Clone(entered)
	for _, segment := range f.segments {
		for _, in := range segment {
			if in.op == opJump {
				labelled[f.segmentAt[in.operand]] = true
			}
		}
	}
	// label numbers the blocks from the innermost, and so is the depth of each from the table.
	label, labels := make([]int, len(f.segments)), 0
	for n := range label {
		if labelled[n] {
			labels++
		}
		label[n] = labels - 1
	}

	var code []instruction
	if loops {
		code = append(code, opening(opLoop))
	}
	for range labels {
		code = append(code, opening(opBlock))
	}
	if slices.Contains(entered[1:], true) {
		code = append(code, f.table(entered, label)...)
	}
	for n, segment := range f.segments {
		if labelled[n] {
			code = append(code, plain(opEnd))
		}
		inside := 0
		for _, in := range segment {
			switch {
			case in.opens():
				inside++
			case in.op == opEnd:
				inside--
			case in.op == opParkIf && inside > 0:
				// Only a call for more stack or for a nil pointer stands in a block, and neither comes back.
				in = plain(opReturn)
			case in.op == opJump && f.segmentAt[in.operand] > n:
				in = withNumber(opBr, inside+label[f.segmentAt[in.operand]]-label[n]-1)
			case in.op == opJump:
				code = append(code, constant(in.operand), withNumber(opLocalSet, counter))
				in = withNumber(opBr, inside+labels-label[n]-1)
			}
			code = append(code, in)
		}
	}
	if loops {
		code = append(code, plain(opEnd))
	}
	return append(code, plain(opUnreachable), plain(opEnd))
}

// table lets a plain call, by far the commonest way in, go past the br_table.
func (f flow) table(entered []bool, label []int) []instruction {
	var depths []int
	for _, n := range f.segmentAt {
		depth := 0
		if entered[n] {
			depth = label[n] + 2
		}
		depths = append(depths, depth)
	}
	for depths[len(depths)-1] == 0 {
		depths = depths[:len(depths)-1]
	}
	table := withNumber(opBrTable, len(depths))
	for _, depth := range append(depths, 0) {
		table.bytes = binary.AppendUvarint(table.bytes, uint64(depth))
	}
	get := withNumber(opLocalGet, counter)
	return []instruction{get, opening(opIf), opening(opBlock), get, table, plain(opEnd), plain(opUnreachable), plain(opEnd)}
}

func startsWithCall(segment []instruction) bool {
	return ending(segment[:min(len(segment), 5)], opLocalGet, opI32Const, opI32Sub, opLocalTee, opGlobalSet) != nil
}

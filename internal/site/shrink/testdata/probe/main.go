// Command probe does what leans on the runtime's tables and on jumps: it grows
// and scans stacks, parks goroutines, recovers, and calls through package reflect and JavaScript.
package main

import (
	"fmt"
	"reflect"
	"runtime"
	"syscall/js"
	"time"
)

type node struct {
	next *node
	n    int
}

func descend(list *node, depth int) int {
	if depth == 0 {
		runtime.GC()
		sum := 0
		for ; list != nil; list = list.next {
			sum += list.n
		}
		return sum
	}
	return descend(&node{list, depth}, depth-1)
}

func collatz(n int) (steps int) {
	for ; n != 1; steps++ {
		switch runtime.Gosched(); n % 2 {
		case 0:
			n /= 2
		default:
			n = 3*n + 1
		}
	}
	return steps
}

func caught(list []int, i int) (cause string) {
	defer func() { cause = fmt.Sprint(recover()) }()
	return fmt.Sprint(list[i])
}

// survives follows a nil pointer in a loop, and goes on from where each panic is recovered.
func survives(lists []*node) (sum int) {
	for _, list := range lists {
		func() {
			for range 2 {
				defer func() {
					if recover() != nil {
						sum += 100
					}
				}()
			}
			sum += list.n
		}()
	}
	return sum
}

// calledBack grows the stack while JavaScript is in the middle of a call.
func calledBack() int {
	back := js.FuncOf(func(js.Value, []js.Value) any { return descend(nil, 2000) })
	time.Sleep(time.Millisecond)
	return back.Invoke().Int()
}

func main() {
	steps := make(chan int)
	go func() { steps <- collatz(27) }()
	var sum func(int) int
	reflect.ValueOf(&sum).Elem().Set(reflect.MakeFunc(reflect.TypeOf(sum), func(in []reflect.Value) []reflect.Value {
		return []reflect.Value{reflect.ValueOf(descend(nil, int(in[0].Int())))}
	}))
	fmt.Println(sum(1000), <-steps, survives([]*node{nil, {n: 7}, nil}), calledBack(), caught(nil, 3))
}

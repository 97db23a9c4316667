// Command probe does what leans on the runtime's tables and on jumps: it grows
// and scans stacks, parks goroutines, recovers and calls through package reflect.
package main

import (
	"fmt"
	"reflect"
	"runtime"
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

func main() {
	steps := make(chan int)
	go func() { steps <- collatz(27) }()
	var sum func(int) int
	reflect.ValueOf(&sum).Elem().Set(reflect.MakeFunc(reflect.TypeOf(sum), func(in []reflect.Value) []reflect.Value {
		return []reflect.Value{reflect.ValueOf(descend(nil, int(in[0].Int())))}
	}))
	fmt.Println(sum(1000), <-steps, caught(nil, 3))
}

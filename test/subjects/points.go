package main

type Point struct{ X, Y float64 }
type Cell struct{ X, Y uint32 }
type Node struct {
	X, Y float64
	Next *Node
}

func main() {
	ring := []Point{{0.5, 0}, {4, 0.25}, {0, 3}}
	cells := []Cell{{1, 2}, {3, 4}}
	none := []Point{}
	var unset []Point
	many := make([]Point, 700)
	for i := range many {
		many[i] = Point{float64(i) / 7, 1}
	}
	head := &Node{0, 0, &Node{1, 0, &Node{1, 1, nil}}}
	head.Next.Next.Next = head
	println(len(ring), len(cells), len(none), len(unset), len(many), head) // stop
}

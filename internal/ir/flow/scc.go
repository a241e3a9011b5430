package flow

// Components returns the strongly connected components of the graph with nodes
// 0 to len(succs)-1. Each comes after all those that it has an edge into.
func Components(succs [][]int) [][]int {
	// This is Tarjan's algorithm.
	const done = int(^uint(0) >> 1)
	var (
		components [][]int
		order      = make([]int, len(succs)) // 0: unseen; else the visit's number
		members    = make([]int, 0, len(succs))
		open       []int
		visits     int
		visit      func(node int) int
	)
	visit = func(node int) int {
		visits++
		order[node] = visits
		low, base := visits, len(open)
		open = append(open, node)
		for _, next := range succs[node] {
			if order[next] == 0 {
				low = min(low, visit(next))
			} else {
				low = min(low, order[next])
			}
		}
		if low == order[node] {
			start := len(members)
			members = append(members, open[base:]...)
			components = append(components, members[start:len(members):len(members)])
			for _, member := range open[base:] {
				order[member] = done
			}
			open = open[:base]
		}
		return low
	}
	for node := range succs {
		if order[node] == 0 {
			visit(node)
		}
	}
	return components
}

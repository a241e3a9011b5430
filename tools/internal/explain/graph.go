package explain

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/weircc/weir/internal/ir"
)

// graph is a copy of a function's control flow, with the blocks in reverse postorder.
type graph []block

type block struct {
	end   ir.Op
	size  int
	succs []int
}

func graphOf(f *ir.Func) graph {
	g := make(graph, len(f.Blocks))
	for i, b := range f.Blocks {
		g[i] = block{end: b.Term().Op, size: len(b.Phis) + len(b.Code)}
		for _, e := range b.Succs {
			g[i].succs = append(g[i].succs, int(e.Block.ID))
		}
	}
	return g
}

// The measures of a drawing, in pixels.
const (
	boxWidth, boxHeight = 84, 36
	laneWidth           = 6
	columnGap, rowPitch = 14, 68
	margin              = 24
)

// maxBends bounds the places where edges pass through a row of blocks. Edges
// beyond that go straight.
const maxBends = 20_000

// node is a block, or a place where an edge passes through a row.
type node struct {
	row, width int
	above      []*node
	x          float64 // of its middle
}

func (n *node) top() int { return margin + n.row*rowPitch }

type edge struct {
	class string
	path  []*node // from the upper end down
}

// layOut puts each block a row below the lowest that leads to it, and each node
// near the middle of those above it.
func (g graph) layOut() (nodes []*node, edges []edge, rows [][]*node) {
	for range g {
		nodes = append(nodes, &node{width: boxWidth})
	}
	for i, b := range g {
		for _, to := range b.succs {
			if to > i {
				nodes[to].row = max(nodes[to].row, nodes[i].row+1)
			}
		}
	}
	rows = make([][]*node, slices.MaxFunc(nodes, func(a, b *node) int { return a.row - b.row }).row+1)
	for _, n := range nodes {
		rows[n.row] = append(rows[n.row], n)
	}
	bends := 0
	for i, b := range g {
		seen := map[int]bool{}
		for k, to := range b.succs {
			if seen[to] {
				continue
			}
			seen[to] = true
			upper, lower := nodes[min(i, to)], nodes[max(i, to)]
			e := edge{edgeClass(b, k, to <= i), []*node{upper}}
			for row := upper.row + 1; row < lower.row && bends < maxBends; row, bends = row+1, bends+1 {
				bend := &node{row: row, width: laneWidth, above: e.path[len(e.path)-1:]}
				rows[row], e.path = append(rows[row], bend), append(e.path, bend)
			}
			if upper.row < lower.row {
				lower.above = append(lower.above, e.path[len(e.path)-1])
			}
			e.path = append(e.path, lower)
			edges = append(edges, e)
		}
	}
	for _, row := range rows {
		placeRow(row)
	}
	return nodes, edges, rows
}

func edgeClass(from block, index int, backward bool) string {
	switch {
	case backward:
		return "back"
	case from.end == ir.Branch && index == 0:
		return "yes"
	case from.end == ir.Branch:
		return "no"
	}
	return "on"
}

func placeRow(row []*node) {
	shift := 0.0
	for _, n := range row {
		for _, other := range n.above {
			n.x += other.x / float64(len(n.above))
		}
		shift += n.x
	}
	slices.SortStableFunc(row, func(a, b *node) int { return cmp.Compare(a.x, b.x) })
	for i, n := range row {
		if i > 0 {
			n.x = max(n.x, row[i-1].x+float64(row[i-1].width+n.width)/2+columnGap)
		}
		shift -= n.x
	}
	for _, n := range row {
		n.x += shift / float64(len(row))
	}
}

func (g graph) svg(p *page) {
	nodes, edges, rows := g.layOut()
	left, right := 0.0, 0.0
	for _, row := range rows {
		left, right = min(left, row[0].x), max(right, row[len(row)-1].x)
	}
	left, right = left-boxWidth/2-margin, right+boxWidth/2+margin
	height := 2*margin + (len(rows)-1)*rowPitch + boxHeight
	p.printf(`<svg role="img" aria-label="control-flow graph" width="%.0f" height="%d" viewBox="%.0f 0 %.0f %d">`,
		right-left, height, left, right-left, height)
	for _, e := range edges {
		p.printf(`<path class="%s" d="%s"/>`, e.class, e.curve())
	}
	for i, n := range nodes {
		p.printf(`<g transform="translate(%.0f %d)"><rect x="%d" width="%d" height="%d" rx="5"/>`, n.x, n.top(), -boxWidth/2, boxWidth, boxHeight)
		p.printf(`<title>%d operations</title><text y="15">b%d</text><text y="29" class="end">%s</text></g>`, g[i].size, i, g[i].end)
	}
	p.printf("</svg>")
}

// curve returns the path of an edge from its upper end. An edge that goes back runs
// to the right of one that joins the same blocks forwards.
func (e edge) curve() string {
	const aside = boxWidth / 4
	first, last := e.path[0], e.path[len(e.path)-1]
	if first == last {
		return fmt.Sprintf("M%.0f %dc24 -14 24 34 0 20", first.x+boxWidth/2, first.top()+8)
	}
	xOf := func(n *node) float64 {
		if e.class == "back" && n.width == boxWidth {
			return n.x + aside
		}
		return n.x
	}
	var d strings.Builder
	fmt.Fprintf(&d, "M%.0f %d", xOf(first), first.top()+boxHeight)
	for i, n := range e.path[1:] {
		middle := (e.path[i].top() + boxHeight + n.top()) / 2
		if fmt.Fprintf(&d, "C%.0f %d %.0f %d %.0f %d", xOf(e.path[i]), middle, xOf(n), middle, xOf(n), n.top()); n != last {
			fmt.Fprintf(&d, "v%d", boxHeight)
		}
	}
	return d.String()
}

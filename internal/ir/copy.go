package ir

// Copy returns the equal of a compact function, in no more memory than that needs.
func (f *Func) Copy() *Func {
	lists, edges := len(f.Params)+len(f.Leaves)+len(f.Calls), 0
	for _, b := range f.Blocks {
		lists += len(b.Phis) + len(b.Code)
		edges += overflow(len(b.Preds), len(b.inlinePreds)) + overflow(len(b.Succs), len(b.inlineSuccs))
		for v := range b.Values() {
			lists += overflow(len(v.Args), len(v.inlineArgs))
		}
	}
	c := copier{make([]Value, f.numValues), make([]Block, len(f.Blocks)), make([]*Value, lists), make([]Edge, edges)}
	g := &Func{
		Sym: f.Sym, Level: f.Level, Tuning: f.Tuning, Start: f.Start, positions: f.positions,
		numValues: f.numValues, numBlocks: f.numBlocks, Blocks: make([]*Block, len(f.Blocks)),
	}
	g.Params, g.Leaves = c.define(f.Params, nil), c.define(f.Leaves, nil)
	for i, from := range f.Blocks {
		b := &c.blocks[i]
		b.ID, b.Weight, b.Func, b.Cases, g.Blocks[i] = from.ID, from.Weight, g, from.Cases, b
		b.Phis, b.Code = c.define(from.Phis, b), c.define(from.Code, b)
		b.Preds, b.Succs = c.connect(from.Preds, b.inlinePreds[:]), c.connect(from.Succs, b.inlineSuccs[:])
	}
	g.Calls = c.list(f.Calls, nil)
	for _, v := range f.Leaves {
		if v.Op == Slot {
			g.NameSlot(&c.values[v.ID], f.SlotNames[v])
		}
	}
	g.ListReferences()
	return g
}

// overflow returns the room that n items need, if there is some for the first few.
func overflow(n, inline int) int {
	if n > inline {
		return n
	}
	return 0
}

// copier holds the values and blocks of a copy by id, and the space for its lists.
type copier struct {
	values []Value
	blocks []Block
	lists  []*Value
	edges  []Edge
}

// room returns space for n items: the inline space if that is enough, or else the front of a store.
func room[T any](n int, inline []T, store *[]T) []T {
	if n > len(inline) {
		inline, *store = (*store)[:n:n], (*store)[n:]
	}
	return inline[:n]
}

func (c *copier) list(values, inline []*Value) []*Value {
	copies := room(len(values), inline, &c.lists)
	for i, v := range values {
		copies[i] = &c.values[v.ID]
	}
	return copies
}

func (c *copier) define(values []*Value, b *Block) []*Value {
	for _, from := range values {
		v := &c.values[from.ID]
		v.ID, v.Op, v.Type, v.Width, v.Flags, v.Alias, v.Align = from.ID, from.Op, from.Type, from.Width, from.Flags, from.Alias, from.Align
		v.Aux, v.Sym, v.Block, v.Args = from.Aux, from.Sym, b, c.list(from.Args, v.inlineArgs[:])
	}
	return c.list(values, nil)
}

func (c *copier) connect(edges, inline []Edge) []Edge {
	copies := room(len(edges), inline, &c.edges)
	for i, e := range edges {
		copies[i] = Edge{&c.blocks[e.Block.ID], e.Index}
	}
	return copies
}

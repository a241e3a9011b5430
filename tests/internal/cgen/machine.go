package cgen

import "slices"

// A refusal is the panic that abandons a candidate: it could not be built, or its
// behaviour is undefined, unspecified, too slow or different between the targets.
type refusal struct{}

func require(ok bool) {
	if !ok {
		panic(refusal{})
	}
}

// succeeds runs f, and reports whether it ended without a refusal.
func succeeds(f func()) (ok bool) {
	defer func() {
		if r := recover(); r != nil && r != (refusal{}) {
			panic(r)
		}
	}()
	f()
	return true
}

const (
	maxSteps = 250 // statements in one call from main
	maxDepth = 12
)

// A machine runs one call from main.
type machine struct {
	globals map[*variable]*object // those that have been used
	frame   *frame
	heap    []*object
	leases  []*lease
	steps   int
	trial   *trial
	recent  [4]visit
	visits  int

	label   *stmt    // where a goto is going
	armed   []string // the buffers of the setjmp statements in progress
	landing string   // the one that a longjmp is going to
	result  value
}

// A trial counts the statements and blocks that some calls reach, and their meetings.
type trial struct {
	reached  int
	meetings map[meeting]bool
}

func newTrial() *trial { return &trial{meetings: map[meeting]bool{}} }

type frame struct {
	objects []*object // by their variables' slots
	allocas []*object
	depth   int
}

// A signal says how a statement ended.
type signal uint8

const (
	proceed signal = iota
	breaking
	continuing
	returning
	jumping
	unwinding
)

type variable struct {
	name         string
	typ          *ctype
	slot         int
	global       bool
	scratch      bool // a global that main neither fills nor reads
	addressable  bool
	volatile     bool
	restrict     bool
	reserved     bool  // only the statements made for it assign to it
	counter      bool  // of a loop
	globalAnchor bool  // of a parameter, whose anchor is otherwise the first pointer before it
	anchor       *expr // what a link in it is relative to, if not its own address
}

func (m *machine) object(v *variable) *object {
	if !v.global {
		return m.frame.objects[v.slot]
	}
	if m.globals[v] == nil {
		m.prepare(v)
	}
	return m.globals[v]
}

func (m *machine) place(v *variable) place {
	return place{address: m.object(v).start(), typ: v.typ}
}

func (v *variable) newObject(t *ctype) *object {
	o := &object{cells: make([]cell, t.size), declared: t, align: t.align, volatile: v.volatile}
	o.private = !v.addressable && !v.global
	if !o.private {
		place{address: o.start(), typ: t}.declare()
	}
	return o
}

// initialize gives a local its first value. A restrict pointer's lease lasts until its
// block or function ends.
func (m *machine) initialize(v *variable, x value) {
	if v.restrict {
		x.ptr.lease = &lease{outer: x.ptr.lease, uses: map[*object][]use{}}
		m.leases = append(m.leases, x.ptr.lease)
	}
	m.store(m.place(v), x)
}

func (m *machine) tick() {
	m.steps++
	require(m.steps < maxSteps)
}

// reach counts a statement or block, given the last trial that did.
func (m *machine) reach(last **trial) {
	if *last != m.trial {
		*last = m.trial
		m.trial.reached++
	}
}

func (m *machine) run(s *stmt) signal {
	m.tick()
	m.reach(&s.trial)
	return s.exec(m)
}

// enter runs a block from its start, or from the label that a goto is going to.
func (m *machine) enter(b *block) (sig signal) {
	m.reach(&b.trial)
	f, leases, allocas := m.frame, len(m.leases), len(m.frame.allocas)
	for _, s := range b.stmts {
		if v := s.declares; v != nil {
			f.objects[v.slot] = v.newObject(v.typ)
		}
	}
	for i := 0; i < len(b.stmts) && sig == proceed; i++ {
		if m.label != nil {
			i = b.find(m.label)
		}
		if sig = m.run(b.stmts[i]); sig == jumping && b.find(m.label) >= 0 {
			sig, i = proceed, -1
		}
	}
	for _, s := range b.stmts {
		if v := s.declares; v != nil {
			f.objects[v.slot].dead = true
		}
	}
	if b.sealed {
		kill(f.allocas[allocas:])
	}
	m.leases = m.leases[:leases]
	return sig
}

// chooses reports whether control goes into b: by a goto, or else by the condition.
func (m *machine) chooses(b *block, condition *expr) bool {
	if m.label != nil {
		return b.find(m.label) >= 0
	}
	return condition.test(m)
}

// call leaves the function's value in m.result, unless a longjmp unwinds it.
func (m *machine) call(f *function, args []*expr) signal {
	values := evalAll(m, args)
	caller, leases := m.frame, len(m.leases)
	require(caller.depth < maxDepth)
	m.frame = &frame{objects: make([]*object, f.slots), depth: caller.depth + 1}
	for i, p := range f.params {
		m.frame.objects[p.slot] = p.newObject(p.typ)
		m.initialize(p, values[i])
	}
	sig := m.enter(f.body)
	kill(m.frame.objects)
	m.frame, m.leases = caller, m.leases[:leases]
	if sig == unwinding {
		return sig
	}
	if f.result == voidT {
		m.result = value{}
	}
	require(m.result.isLive())
	return proceed
}

func (v value) isLive() bool {
	return (v.ptr.object == nil || !v.ptr.object.dead) && !slices.ContainsFunc(v.parts, func(part value) bool { return !part.isLive() })
}

func kill(objects []*object) {
	for _, o := range objects {
		if o != nil {
			o.dead = true
		}
	}
}

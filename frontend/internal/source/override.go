package source

import "slices"

// override is a #pragma GCC diagnostic, and with it those in force before it.
type override struct {
	group   string
	level   Level
	earlier *override
	depth   int
}

// maxOverrides bounds the pragmas in force at once. Further ones do nothing.
const maxOverrides = 1024

// overrides records how pragmas change the policy along the unit. Positions
// decide, since a warning may come long after its code has been read.
type overrides struct {
	current *override
	saved   []*override
	changes []change
}

type change struct {
	pos Pos
	to  *override
}

// Override gives a warning or a group another level from pos on.
func (u *Unit) Override(pos Pos, group string, level Level) {
	o := &override{group: group, level: level, earlier: u.current}
	if u.current != nil {
		o.depth = u.current.depth + 1
	}
	if o.depth < maxOverrides {
		u.change(pos, o)
	}
}

// PushOverrides saves the levels for PopOverrides.
func (u *Unit) PushOverrides() { u.saved = append(u.saved, u.current) }

// PopOverrides restores the saved levels, if there are any, from pos on.
func (u *Unit) PopOverrides(pos Pos) {
	if n := len(u.saved) - 1; n >= 0 {
		u.change(pos, u.saved[n])
		u.saved = u.saved[:n]
	}
}

func (u *Unit) change(pos Pos, to *override) {
	u.current, u.changes = to, append(u.changes, change{pos, to})
}

// levelAt returns the level of a warning about pos.
func (u *Unit) levelAt(name string, pos Pos) Level {
	if len(u.changes) == 0 {
		return u.policy.level(name, nil)
	}
	n, _ := slices.BinarySearchFunc(u.changes, u.path(pos), func(c change, path []uint64) int {
		return slices.Compare(u.path(c.pos), path)
	})
	switch {
	case n == 0:
		return u.policy.level(name, nil)
	case u.changes[len(u.changes)-1].pos.InMacro() && u.policy.level(name, u.current) == Ignored:
		return Ignored // A macro's arguments are written after the pragmas of its body, but read among them.
	}
	return u.policy.level(name, u.changes[n-1].to)
}

package cgen

// A meeting is two routes by which the same bytes were reached in close succession, at
// least once to write them. Each is a chance for alias analysis to be wrong, so the
// grower prefers statements that bring a new one.
type meeting struct{ earlier, later string }

// A visit is an access, and the variable or pointer expression that it started from.
type visit struct {
	address
	size  int
	route string
	write bool
}

// visit locates l for an access, and notes the meetings that result.
func (m *machine) visit(l *lvalue, write bool) place {
	p := l.locate(m)
	if p.object.private {
		return p
	}
	for i := range m.recent {
		if v := &m.recent[i]; (write || v.write) && overlap(v.address, p.address, v.size, p.typ.size) && v.route != l.route {
			m.trial.meetings[meeting{v.route, l.route}] = true
		}
	}
	m.recent[m.visits%len(m.recent)] = visit{p.address, p.typ.size, l.route, write}
	m.visits++
	return p
}

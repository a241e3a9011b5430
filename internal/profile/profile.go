// Package profile reads, adds up and writes the streams that say how often the parts
// of a program have run.
package profile

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/weircc/weir/internal/base/stream"
	"github.com/weircc/weir/proto/profilepb"
)

// What a module with counters and its host agree on.
const (
	DefaultFile  = "default.weirprof"
	FileVariable = "WEIR_PROFILE_FILE"
	// Export names the function that hands the profile over. It returns the address of a
	// 32-bit size and then the stream, or zero if the module has saved that itself.
	Export = "__weir_profile"
)

// Name tells a function from all others. The source is empty unless it is static.
type Name struct{ Function, Source string }

func (n Name) String() string {
	if n.Source == "" {
		return n.Function
	}
	return n.Source + ":" + n.Function
}

// Message returns the name as a stream holds it.
func (n Name) Message() *profilepb.Name {
	return &profilepb.Name{Function: stream.Text(n.Function), Source: stream.Text(n.Source)}
}

func nameOf(m *profilepb.Name) Name { return Name{m.GetFunction(), m.GetSource()} }

func (n Name) compare(other Name) int {
	return cmp.Or(strings.Compare(n.Source, other.Source), strings.Compare(n.Function, other.Function))
}

// Function is what has run of one version of a function.
type Function struct {
	Shape   uint64
	Counts  []uint64 // by block; empty if it has never run
	Targets []Target // by call, and then the most frequent first
}

// Target is a function that a call through a pointer has reached.
type Target struct {
	Name
	Call  uint32
	Count uint64
}

// Profile is the sum of some streams. Its zero value is empty.
type Profile struct {
	Total     float64 // of all counts
	functions map[Name][]*Function
}

// Find returns the counts for a function, or nil, and whether the name is known at all.
func (p *Profile) Find(name Name, shape uint64) (_ *Function, named bool) {
	versions := p.functions[name]
	if i := slices.IndexFunc(versions, func(f *Function) bool { return f.Shape == shape }); i >= 0 {
		return versions[i], true
	}
	return nil, len(versions) > 0
}

// Add reads a stream, and adds its counts.
func (p *Profile) Add(r io.Reader) error { return stream.Each(r, stream.Profile, p.add) }

func (p *Profile) add(m *profilepb.Function) error {
	name := nameOf(m.Name)
	f, _ := p.Find(name, m.Shape)
	if f == nil {
		if f = (&Function{Shape: m.Shape}); p.functions == nil {
			p.functions = map[Name][]*Function{}
		}
		p.functions[name] = append(p.functions[name], f)
	}
	if len(f.Counts) == 0 {
		f.Counts = make([]uint64, len(m.Counts))
	} else if len(m.Counts) != 0 && len(m.Counts) != len(f.Counts) {
		return fmt.Errorf("damaged profile: %q has %d counts, and then %d", name, len(f.Counts), len(m.Counts))
	}
	for i, count := range m.Counts {
		f.Counts[i], p.Total = sum(f.Counts[i], count), p.Total+float64(count)
	}
	for _, t := range m.Targets {
		f.Targets = append(f.Targets, Target{nameOf(t.Name), t.Call, t.Count})
	}
	f.joinTargets()
	return nil
}

func sum(a, b uint64) uint64 { return a + min(b, math.MaxUint64-a) }

func (f *Function) joinTargets() {
	slices.SortFunc(f.Targets, func(a, b Target) int { return cmp.Or(cmp.Compare(a.Call, b.Call), a.compare(b.Name)) })
	joined := f.Targets[:0]
	for _, t := range f.Targets {
		if last := len(joined) - 1; last >= 0 && joined[last].Call == t.Call && joined[last].Name == t.Name {
			joined[last].Count = sum(joined[last].Count, t.Count)
		} else {
			joined = append(joined, t)
		}
	}
	slices.SortStableFunc(joined, func(a, b Target) int { return cmp.Or(cmp.Compare(a.Call, b.Call), cmp.Compare(b.Count, a.Count)) })
	f.Targets = joined
}

// each visits the functions in an order that does not depend on that of the streams.
func (p *Profile) each(visit func(Name, *Function) error) error {
	for _, name := range slices.SortedFunc(maps.Keys(p.functions), Name.compare) {
		byShape := func(a, b *Function) int { return cmp.Compare(a.Shape, b.Shape) }
		for _, f := range slices.SortedFunc(slices.Values(p.functions[name]), byShape) {
			if err := visit(name, f); err != nil {
				return err
			}
		}
	}
	return nil
}

// Write writes the profile as one stream.
func (p *Profile) Write(w io.Writer) error {
	out := stream.NewWriter(w, stream.Profile)
	err := p.each(func(name Name, f *Function) error {
		m := &profilepb.Function{Name: name.Message(), Shape: f.Shape, Counts: f.Counts}
		for _, t := range f.Targets {
			m.Targets = append(m.Targets, &profilepb.Target{Name: t.Message(), Call: t.Call, Count: t.Count})
		}
		return out.Write(m)
	})
	if err != nil {
		return err
	}
	return out.Close()
}

// Print writes the profile as text.
func (p *Profile) Print(w io.Writer) error {
	return p.each(func(name Name, f *Function) error {
		text := fmt.Appendf(nil, "%q shape %016x counts %v\n", name, f.Shape, f.Counts)
		for _, t := range f.Targets {
			text = fmt.Appendf(text, "  call %d to %q %d\n", t.Call, t.Name, t.Count)
		}
		_, err := w.Write(text)
		return err
	})
}

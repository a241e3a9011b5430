package randomc

import (
	"bytes"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/weircc/weir/internal/base/stream"
	"github.com/weircc/weir/internal/profile"
	"github.com/weircc/weir/proto/profilepb"
	"github.com/weircc/weir/tests/internal/harness"
)

// The options that ask for the profile of a program's own run, and for one with random counts.
const (
	useProfile       = "-fprofile-use"
	useRandomProfile = "-fprofile-use=random"
)

// train returns the files and the arguments for a build. If that needs a profile, it first runs
// a build with counters, whose result goes to check.
func (p program) train(t *testing.T, options string, check func(build string, r harness.Result)) (program, []string) {
	args := strings.Fields(options)
	at := slices.IndexFunc(args, func(arg string) bool { return arg == useProfile || arg == useRandomProfile })
	if at < 0 {
		return p, args
	}
	root, random := t.TempDir(), args[at] == useRandomProfile
	args[at] = "-fprofile-generate"
	check(strings.Join(args, " "), p.runWeir(t, args, root))
	counts, err := os.ReadFile(filepath.Join(root, profile.DefaultFile))
	if err == nil && random {
		counts, err = scramble(counts, p.seed)
	}
	if err != nil {
		t.Fatal(err)
	}
	p.files = maps.Clone(p.files)
	p.files[profile.DefaultFile], args[at] = string(counts), useProfile
	return p, args
}

// scramble returns a profile whose counts need not add up, and whose calls go to any function.
func scramble(counts []byte, seed uint64) ([]byte, error) {
	var functions []*profilepb.Function
	err := stream.Each(bytes.NewReader(counts), stream.Profile, func(f *profilepb.Function) error {
		functions = append(functions, &profilepb.Function{Name: f.Name, Shape: f.Shape, Counts: f.Counts, Targets: f.Targets})
		return nil
	})
	if err != nil {
		return nil, err
	}
	dice := rand.New(rand.NewPCG(seed, 1))
	bits := []int{4, 12, 24, 64}[dice.IntN(4)]
	count := func() uint64 { return dice.Uint64() >> (64 - dice.IntN(bits+1)) }
	var out bytes.Buffer
	w := stream.NewWriter(&out, stream.Profile)
	for _, f := range functions {
		for i := range f.Counts {
			f.Counts[i] = count()
		}
		for _, target := range f.Targets {
			target.Count = count()
		}
		for range 6 {
			f.Targets = append(f.Targets, &profilepb.Target{Name: functions[dice.IntN(len(functions))].Name, Call: dice.Uint32N(3), Count: count()})
		}
		if err := w.Write(f); err != nil {
			return nil, err
		}
	}
	err = w.Close()
	return out.Bytes(), err
}

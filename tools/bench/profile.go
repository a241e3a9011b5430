package main

import (
	"fmt"
	"os"

	"github.com/weircc/weir/tests/corpus"
)

// trainedBuild returns a build at -O2 with a profile of the program's steps on its other input.
func (b *bench) trainedBuild(p corpus.Program) (build, error) {
	plain, weir, profile := b.weirBuild(p, "-O2"), b.path("bin", "weir"), b.path(p.Name+".weirprof")
	counting := plain.with("-fprofile-generate")
	if _, err := counting.result(); err != nil {
		return build{}, err
	}
	input, err := os.ReadFile(p.Training)
	if err != nil {
		return build{}, err
	}
	merge := []string{weir, "profile", "merge", "-o", profile}
	_, err = runSteps(p, input, func(args []string, input []byte) ([]byte, error) {
		part := fmt.Sprint(profile, len(merge))
		merge = append(merge, part)
		return asProcess("env", "WEIR_PROFILE_FILE="+part, weir, "run", counting.module)(args, input)
	})
	if err == nil {
		_, err = measure(merge...)
	}
	return plain.variant("-trained", "-fprofile-use="+profile), err
}

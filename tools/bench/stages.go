package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"time"

	"github.com/weircc/weir/tests/corpus"
)

func (b *bench) stageTimes() error { return b.ifChosen("sqlite", b.stageTime) }

// stageTime compares other ways to build p, a large source and a small one, with
// the driver's. The pipe takes one source, so the small one joins as an object.
func (b *bench) stageTime(p corpus.Program) error {
	large, small := p.Sources[0], p.Sources[1]
	cc := func(output string, args ...string) func() (cost, error) {
		return command(slices.Concat([]string{b.path("bin", "weir"), "cc", "-O2", "-w", "-o", b.path(output)}, p.Options, args))
	}
	for object, source := range map[string]string{"large.o": large, "small.o": small} {
		if _, err := cc(object, "-c", source)(); err != nil {
			return err
		}
	}
	pipe := func() (cost, error) {
		return b.measurePipe(slices.Concat([]string{"weir-parse", "-w", large}, p.Options), []string{"weir-lower"}, []string{"weir-opt"},
			[]string{"weir-link", "-", b.path("small.o")}, []string{"weir-codegen"}, []string{"weir-emit", "-o", b.path("piped.wasm")})
	}
	c, err := interleave(cc("full.wasm", large, small), pipe, cc("relinked.wasm", b.path("large.o"), small))
	if err == nil {
		err = b.checkSame("full.wasm", "piped.wasm", "relinked.wasm")
	}
	if err != nil {
		return err
	}
	t := newTable("Ways to build "+p.Name+" at -O2, in seconds", "way", "time", "ratio", "CPU", "ratio")
	for i, way := range []string{"the driver", "six-stage pipe", "edit and relink"} {
		t.row(way, seconds(c[i].wall), ratio(c[i].wall, c[0].wall), seconds(c[i].cpu), ratio(c[i].cpu, c[0].cpu))
	}
	return nil
}

// measurePipe runs Weir's commands, each reading what the one before writes.
func (b *bench) measurePipe(stages ...[]string) (total cost, err error) {
	start := time.Now()
	var running []*exec.Cmd
	var input *os.File
	for _, args := range stages {
		cmd := exec.Command(b.path("bin", args[0]), args[1:]...)
		if input, err = startStage(cmd, input); err != nil {
			break
		}
		running = append(running, cmd)
	}
	defer func() { _ = input.Close() }()
	for _, cmd := range running {
		if err = errors.Join(err, cmd.Wait()); err == nil {
			c := costOf(cmd.ProcessState, start)
			total = cost{c.wall, total.cpu + c.cpu, total.peak + c.peak}
		}
	}
	return total, err
}

// startStage hands input, if there is one, over to cmd, and returns its output.
func startStage(cmd *exec.Cmd, input *os.File) (*os.File, error) {
	if input != nil {
		cmd.Stdin = input
		defer func() { _ = input.Close() }()
	}
	r, w, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	cmd.Stdout, cmd.Stderr = w, os.Stderr
	return r, errors.Join(cmd.Start(), w.Close())
}

func (b *bench) checkSame(first string, others ...string) error {
	want, err := os.ReadFile(b.path(first))
	for _, name := range others {
		if got, _ := os.ReadFile(b.path(name)); err == nil && !bytes.Equal(got, want) {
			return fmt.Errorf("%s differs from %s", name, first)
		}
	}
	return err
}

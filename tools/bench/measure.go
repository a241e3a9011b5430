package main

import (
	"fmt"
	"os"
	"os/exec"
	"time"
)

// cost is what a command took, with the processes that it waited for.
type cost struct {
	wall, cpu float64 // seconds
	peak      float64 // MB; zero where the system does not tell
}

func measure(args ...string) (cost, error) {
	cmd := exec.Command(args[0], args[1:]...)
	start := time.Now()
	out, err := cmd.CombinedOutput()
	if err != nil {
		return cost{}, fmt.Errorf("%s: %w\n%s", args[0], err, out)
	}
	return costOf(cmd.ProcessState, start), nil
}

func costOf(state *os.ProcessState, start time.Time) cost {
	return cost{time.Since(start).Seconds(), (state.UserTime() + state.SystemTime()).Seconds(), peakMemory(state)}
}

// interleave gives each contender a turn in every round, and returns the least
// of each one's costs. Noise only ever adds to a cost.
func interleave(contenders ...func() (cost, error)) ([]cost, error) {
	least := make([]cost, len(contenders))
	for round := range *rounds {
		for i, contender := range contenders {
			c, err := contender()
			if err != nil {
				return nil, err
			}
			if round > 0 {
				c = cost{min(c.wall, least[i].wall), min(c.cpu, least[i].cpu), min(c.peak, least[i].peak)}
			}
			least[i] = c
		}
	}
	return least, nil
}

func command(args []string) func() (cost, error) {
	return func() (cost, error) { return measure(args...) }
}

// Package timing collects the figures of -ftime-report.
package timing

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"sync"
	"time"
)

// Report sums the time of each part of a compilation. A nil one measures nothing.
type Report struct {
	began time.Time

	mu    sync.Mutex
	spent map[Part]time.Duration
	order []Part // as they first ended
}

// Part is a pass of a stage, or the whole stage if Pass is empty.
type Part struct{ Stage, Pass string }

// New returns an empty report, whose clock starts now.
func New() *Report { return &Report{began: time.Now(), spent: map[Part]time.Duration{}} }

// Timer measures one piece of work.
type Timer struct {
	report *Report
	part   Part
	began  time.Time
}

// Start begins a piece of work.
func (report *Report) Start(stage, pass string) Timer {
	if report == nil {
		return Timer{}
	}
	return Timer{report, Part{stage, pass}, time.Now()}
}

// Stop ends the work.
func (t Timer) Stop() {
	report := t.report
	if report == nil {
		return
	}
	spent := time.Since(t.began)
	report.mu.Lock()
	defer report.mu.Unlock()
	if _, known := report.spent[t.part]; !known {
		report.order = append(report.order, t.part)
	}
	report.spent[t.part] += spent
}

// Print writes what was collected.
func (report *Report) Print(w io.Writer) {
	var text strings.Builder
	line := func(name string, spent time.Duration) {
		fmt.Fprintf(&text, "%-22s %9.1f\n", name, spent.Seconds()*1000)
	}
	text.WriteString("Milliseconds, summed over work that ran in parallel:\n")
	var stages []string
	for _, part := range report.order {
		if !slices.Contains(stages, part.Stage) {
			stages = append(stages, part.Stage)
		}
	}
	for _, stage := range stages {
		var passes []Part
		total := time.Duration(0)
		for _, part := range report.order {
			if part.Stage != stage {
				continue
			}
			if total += report.spent[part]; part.Pass != "" {
				passes = append(passes, part)
			}
		}
		line(stage, total)
		for _, part := range passes {
			line("  "+part.Pass, report.spent[part])
		}
	}
	line("elapsed in all", time.Since(report.began))
	_, _ = io.WriteString(w, text.String())
}

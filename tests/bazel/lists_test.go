package bazel

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/weircc/weir/internal/base/cli"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/tests/internal/harness"
)

// A build with a WORKSPACE must use the Go modules that go.mod names.
func TestGoModules(t *testing.T) {
	checkout := harness.Process{Dir: "../.."}
	required := regexp.MustCompile(`\S+\.\S+/\S+ v\S+`).FindAllString(checkout.Read(t, "go.mod"), -1)
	if len(required) == 0 {
		t.Fatal("go.mod requires nothing")
	}
	for _, module := range required {
		line := regexp.MustCompile(regexp.QuoteMeta(module) + ` \S+`).FindString(checkout.Read(t, "go.sum"))
		if !strings.Contains(checkout.Read(t, "tools/rules/workspace.bzl"), `"`+line+`"`) {
			t.Errorf("tools/rules/workspace.bzl lacks %q", line)
		}
	}
}

// The rules give weir-parse every one of copts that they do not know as weir-opt's.
func TestOptimizerOptions(t *testing.T) {
	rules := harness.Process{}.Read(t, "../../tools/rules/options.bzl")
	j := &job.Job{Process: new(cli.Process)}
	for _, flag := range j.Flags(job.Lower | job.Opt) {
		forParser := slices.ContainsFunc(j.Flags(job.Parse), func(f cli.Flag) bool { return f.Name == flag.Name })
		if !forParser && !strings.Contains(rules, `"`+flag.Name+`"`) {
			t.Errorf("tools/rules/options.bzl lacks %s", flag.Name)
		}
	}
}

package job

import (
	"reflect"
	"slices"
	"testing"

	"github.com/weircc/weir/internal/base/cli"
)

func TestNoCommandHasAFlagTwice(t *testing.T) {
	for _, stages := range []Stages{Driver, WasmLD} {
		seen := map[string]bool{}
		for _, flag := range (&Job{Process: new(cli.Process)}).Flags(stages) {
			if seen[flag.Name] {
				t.Errorf("%s has two rows", flag.Name)
			}
			seen[flag.Name] = true
		}
	}
}

func TestEachOptionHasARow(t *testing.T) {
	j, set := new(Job), map[string]bool{}
	var note func(v reflect.Value)
	note = func(v reflect.Value) {
		for i := range v.NumField() {
			if field, name := v.Field(i), v.Type().Field(i).Name; field.Kind() == reflect.Struct {
				note(field)
			} else {
				set[name] = set[name] || !field.IsZero()
			}
		}
	}
	for _, flag := range j.Flags(Driver | WasmLD) {
		for _, value := range []string{"", "a=b", "65536", "2", "reactor", "stack-size=8", "--export"} {
			_ = flag.Set(value)
			note(reflect.ValueOf(*j))
		}
	}
	// The optimiser has the flag for Passes, since it knows their names, and the linker works out Padded.
	others := []string{"Process", "Context", "Files", "Times", "Report", "Observe", "OnFrame", "Source", "OnFile", "IsDeclared", "Window", "Headers", "Passes", "Padded"}
	for name, ok := range set {
		if !ok && !slices.Contains(others, name) {
			t.Errorf("no flag sets %s", name)
		}
	}
}

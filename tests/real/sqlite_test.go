//go:build real

package real_test

import (
	"slices"
	"testing"

	"github.com/weircc/weir/tests/internal/harness"
)

// nativeSQLite runs SQL in the system's shell for SQLite.
func nativeSQLite(t *testing.T, p harness.Process, database, sql string) string {
	t.Helper()
	return p.With(sql).Output(t, harness.Tool(t, "sqlite3"), "-batch", "-bail", "-init", "/dev/null", database)
}

func TestSQLiteInMemory(t *testing.T) {
	t.Parallel()
	p := load(t, "sqlite")
	work := read(t, p.Input)
	want := nativeSQLite(t, harness.Process{}, ":memory:", work)
	everywhere(t, p, func(t *testing.T, run runner) {
		expect(t, "the output", run(harness.In(t, nil).With(work), ":memory:"), want)
	})
}

func TestSQLiteWithFile(t *testing.T) {
	t.Parallel()
	p := load(t, "sqlite")
	p.Options = slices.DeleteFunc(p.Options, func(option string) bool { return option == "-DSQLITE_OS_OTHER" })
	const change = "DELETE FROM note WHERE id % 7 = 0;"
	const summary = "SELECT count(*), sum(length(body)), max(title) FROM note; PRAGMA integrity_check;"
	create := read(t, "testdata/create.sql")
	want := nativeSQLite(t, harness.Process{}, ":memory:", create+summary)
	wantChanged := nativeSQLite(t, harness.Process{}, ":memory:", create+change+summary)

	everywhere(t, p, func(t *testing.T, run runner) {
		dir := harness.In(t, nil)
		run(dir.With(create), "notes.db")
		expectGone(t, dir, "notes.db-journal")
		expect(t, "what native SQLite reads", nativeSQLite(t, dir, "notes.db", summary), want)
		nativeSQLite(t, dir, "notes.db", change)
		expect(t, "what the module reads back", run(dir.With(summary), "notes.db"), wantChanged)
	})
}

func TestPipeGivesDriversBytes(t *testing.T) {
	t.Parallel()
	p := load(t, "sqlite")
	var process harness.Process
	var objects string
	for _, source := range p.Sources {
		tree := process.Output(t, "weir-parse", slices.Concat(p.Options, []string{"-w", source})...)
		objects += process.With(process.With(tree).Output(t, "weir-lower")).Output(t, "weir-opt")
	}
	piped := objects
	for _, stage := range []string{"weir-link", "weir-codegen", "weir-emit"} {
		piped = process.With(piped).Output(t, stage)
	}
	direct := process.Output(t, "weir", slices.Concat([]string{"cc", "-O2", "-w", "-o", "-"}, p.Options, p.Sources)...)
	expect(t, "the module", piped, direct)
}

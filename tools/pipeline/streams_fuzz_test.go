package pipeline_test

import (
	"bytes"
	"reflect"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"

	"github.com/weircc/weir/backend"
	"github.com/weircc/weir/frontend"
	"github.com/weircc/weir/internal/ast/astcheck"
	"github.com/weircc/weir/internal/ast/asttext"
	"github.com/weircc/weir/internal/base/archive"
	"github.com/weircc/weir/internal/base/diag"
	"github.com/weircc/weir/internal/base/stream"
	"github.com/weircc/weir/internal/ir"
	"github.com/weircc/weir/internal/ir/irtext"
	"github.com/weircc/weir/internal/ir/irwire"
	"github.com/weircc/weir/internal/job"
	"github.com/weircc/weir/middle"
	"github.com/weircc/weir/proto/astpb"
	"github.com/weircc/weir/proto/irpb"
	"github.com/weircc/weir/proto/modulepb"
	"github.com/weircc/weir/tools/pipeline"
)

// What a stage accepts must pass through all later ones. What it refuses must get a
// message of Weir's, and not one of Go's.

func refused(t testing.TB, err error) bool {
	t.Helper()
	if err != nil && (strings.Contains(err.Error(), "internal error in") || strings.Contains(err.Error(), "internal error: ") || strings.Contains(err.Error(), "runtime error: ")) {
		t.Fatal(err)
	}
	return err != nil
}

// build returns a build of one input of any kind, with no C library.
func build(t testing.TB, input []byte, level ir.Level) *pipeline.Build {
	b := pipeline.NewBuild(job.Job{Files: fstest.MapFS{"in.o": {Data: input}}, Level: level})
	b.Report, b.Verify, b.Positions = func(diag.Diagnostic) {}, true, true
	b.Link.NoLibc, b.Link.NoEntry, b.Link.ExportAll, b.Link.ImportUndefined, b.Link.WholeArchive = true, true, true, true, true
	b.Add("in.o")
	return b
}

// expectValid has wazero validate the module, if there is one.
func expectValid(t *testing.T, b *pipeline.Build) {
	module, err := b.Module()
	if refused(t, err) {
		return
	}
	config := wazero.NewRuntimeConfigInterpreter().WithCoreFeatures(api.CoreFeaturesV2 | experimental.CoreFeaturesTailCall)
	engine := wazero.NewRuntimeWithConfig(t.Context(), config)
	defer func() { _ = engine.Close(t.Context()) }()
	if _, err := engine.CompileModule(t.Context(), module); err != nil {
		t.Fatalf("the module is invalid: %v", err)
	}
}

// eachSeed passes on the sample programs as AST streams.
func eachSeed(f *testing.F, add func(tree []byte)) {
	for _, text := range programs {
		var tree bytes.Buffer
		out, config := stream.NewWriter(&tree, stream.AST), job.Job{Source: strings.NewReader(text), Report: func(diag.Diagnostic) {}}
		if strings.HasPrefix(text, "constexpr") {
			config.Std = "gnu23"
		}
		if frontend.Parse("t.c", config, func(d *astpb.Decl) error { return out.Write(d) }) == nil && out.Close() == nil {
			add(tree.Bytes())
		}
	}
}

// eachSeedUnit passes them on as IR, both as lowered and as optimised.
func eachSeedUnit(f *testing.F, add func(*ir.Unit)) {
	eachSeed(f, func(tree []byte) {
		for _, level := range []ir.Level{ir.O0, ir.O2} {
			if err := build(f, tree, level).EachUnit(func(_ string, u *ir.Unit) error { add(u); return nil }); err != nil {
				f.Fatal(err)
			}
		}
	})
}

func encoded(t testing.TB, u *ir.Unit) []byte {
	var out bytes.Buffer
	if err := irwire.Write(&out, u); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func FuzzASTStream(f *testing.F) {
	eachSeed(f, func(tree []byte) { addWithEdits(f, tree) })
	f.Fuzz(func(t *testing.T, tree, edits []byte) {
		tree = edited[astpb.Decl](tree, stream.AST, edits)
		if decls, err := astcheck.Read(bytes.NewReader(tree)); !refused(t, err) {
			asttext.Print(decls)
			_, err = backend.ThreeAddress(decls, 0, func(diag.Diagnostic) {})
			refused(t, err)
		}
		expectValid(t, build(t, tree, ir.O2))
	})
}

// optimiseAndLink also checks that a unit survives being written and read.
func optimiseAndLink(t *testing.T, u *ir.Unit) {
	text := irtext.Print(u)
	for _, form := range [][]byte{[]byte(text), encoded(t, u)} {
		if _, err := irwire.Read(bytes.NewReader(form)); err != nil {
			t.Fatalf("%v, on reading back\n%s", err, text)
		}
	}
	expectValid(t, build(t, encoded(t, u), ir.O0))
	if !refused(t, middle.Optimize(u, &job.Job{Level: ir.O2, Verify: true})) {
		expectValid(t, build(t, encoded(t, u), ir.O2))
	}
}

func FuzzIRStream(f *testing.F) {
	eachSeedUnit(f, func(u *ir.Unit) { addWithEdits(f, encoded(f, u)) })
	f.Fuzz(func(t *testing.T, data, edits []byte) {
		if u, err := irwire.Read(bytes.NewReader(edited[irpb.Item](data, stream.IR, edits))); !refused(t, err) {
			optimiseAndLink(t, u)
		}
	})
}

func FuzzIRText(f *testing.F) {
	eachSeedUnit(f, func(u *ir.Unit) { f.Add(irtext.Print(u)) })
	f.Fuzz(func(t *testing.T, text string) {
		if u, err := irtext.Parse(text); !refused(t, err) {
			optimiseAndLink(t, u)
		}
	})
}

func FuzzModuleStream(f *testing.F) {
	eachSeed(f, func(tree []byte) {
		program, err := build(f, tree, ir.O2).Program()
		if err != nil {
			f.Fatal(err)
		}
		var out bytes.Buffer
		if err := backend.GenerateStream(program, &job.Job{}, &out); err != nil {
			f.Fatal(err)
		}
		addWithEdits(f, out.Bytes())
	})
	f.Fuzz(func(t *testing.T, data, edits []byte) {
		data = edited[modulepb.Part](data, stream.Module, edits)
		for _, format := range []backend.Format{backend.Binary, backend.FlatText, backend.FoldedText} {
			refused(t, backend.EmitStream(bytes.NewReader(data), new(bytes.Buffer), format))
		}
	})
}

func FuzzArchive(f *testing.F) {
	eachSeedUnit(f, func(u *ir.Unit) {
		f.Add(archive.Format([]archive.Member{{Name: "a member with a long name.o", Data: encoded(f, u)}, {Name: "b.o", Data: encoded(f, new(ir.Unit))}}))
	})
	f.Add([]byte(archive.Magic + "#1/4            0           0     0     644     5         `\nbsd\x00x\n"))
	f.Fuzz(func(t *testing.T, data []byte) {
		members, err := archive.Parse(data)
		if refused(t, err) {
			return
		}
		if again, err := archive.Parse(archive.Format(members)); err != nil || !reflect.DeepEqual(again, members) {
			t.Fatalf("%q came back as %q: %v", members, again, err)
		}
		expectValid(t, build(t, data, ir.O0))
	})
}
